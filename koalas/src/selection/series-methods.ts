import { INNER } from "@koalas-ts/core";
import { SeriesBase } from "../classes/base.js";
import type { Series } from "../classes/series.js";
import type { Untyped } from "../classes/types.js";
import { asSeries } from "../classes/wrap.js";
import { dropRows } from "../labels/drop.js";
import type { Label } from "../model/label.js";
import type { Tuple } from "../values/tuple.js";
import type { GetOptions } from "./column-methods.js";
import type { ManyKey, OneKey } from "./indexer-types.js";
import { getItem, getItemOr, setItem } from "./items.js";
import type { Derived } from "./value-methods.js";
import { replaceCases } from "./where.js";

/** Reading and changing a Series' values. */
export abstract class SeriesItems<Item> extends SeriesBase {
  /** One label of a MultiIndex is awaited. A tuple that holds slices or lists is not. */
  get(key: Tuple): Untyped;
  /** The values that a list of labels, a mask or a slice picks. A slice of whole numbers goes by position. */
  get(key: ManyKey<Series<Item>>): Series<Item>;
  /** The value with this label: Python's `s["a"]`. A label that is not there is a `KeyError`, unless `default` is given. */
  get(label: OneKey, options?: GetOptions<unknown>): Promise<Untyped>;
  get(key: unknown, options?: GetOptions<unknown>): Untyped;
  get(key: unknown, options?: GetOptions<unknown>): unknown {
    return getItemOr(this, key, options);
  }

  /** Changes or adds values of this handle: Python's `s[key] = value`. */
  set(key: unknown, value: unknown): void {
    this[INNER] = setItem(this, key, value);
  }

  /** Takes a label out of this handle at once, and gives its value. */
  pop(item: Label): Promise<Item> {
    const value = getItem(this, item) as Promise<Item>;
    this[INNER] = dropRows(this[INNER], item, { errors: "ignore" });
    return value;
  }

  /** Replaces each value by the replacement of the first condition that is true for it. */
  case_when(caselist: readonly (readonly Derived<Series<Item>>[])[]): Series {
    return asSeries(replaceCases(this, caselist));
  }
}
