import { INNER } from "@koalas-ts/core";
import { SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import { asFrame, asSeries } from "../classes/wrap.js";
import { type Frame, mapColumns } from "../model/frame.js";
import { lengthValues } from "../text/slices.js";
import type { Slice } from "../values/slice.js";
import { type FieldKey, fieldsOf, flattenLists, listItems, requireNested, structField } from "./parts.js";

/** The methods of a Series of lists. A missing list gives a missing result. */
export class ListAccessor {
  /** @internal */
  constructor(private readonly series: Frame) {
    requireNested(series.columns[0], "array");
  }

  /** The count of items in each list. */
  len(): Series<number> {
    return asSeries(mapColumns(this.series, lengthValues));
  }

  /** The item at a position of each list, or a slice of each. A list that is too short for a position is an error. */
  get(key: number | Slice): Series {
    return asSeries(listItems(this.series, key));
  }

  /** A row for each item, under its list's label. An empty or missing list gives none. */
  flatten(): Series {
    return asSeries(flattenLists(this.series));
  }
}

/** The methods of a Series of structs. */
export class StructAccessor {
  /** @internal */
  constructor(private readonly series: Frame) {
    requireNested(series.columns[0], "struct");
  }

  /** One field, by its name or position. A list of those is a path into structs within structs. */
  field(name_or_index: FieldKey | readonly FieldKey[]): Series {
    return asSeries(structField(this.series, [name_or_index].flat()));
  }

  /** A column for each field. */
  explode(): DataFrame {
    return asFrame({ ...this.series, columns: fieldsOf(this.series.columns[0]) });
  }

  /** The dtype of each field, under its name. */
  get dtypes(): Series<string> {
    return this.explode().dtypes;
  }
}

/** The way into nested values, such as Parquet and JSON files hold. */
export abstract class NestedAccess extends SeriesBase {
  /** The methods of lists. */
  get list(): ListAccessor {
    return new ListAccessor(this[INNER]);
  }

  /**
   * The methods of structs.
   * @example
   * ```ts
   * const places = new ks.Series([{ city: "Oslo", rain: 49 }, { city: "Lima", rain: 1 }]);
   * await places.struct.field("rain").print();
   * ```
   */
  get struct(): StructAccessor {
    return new StructAccessor(this[INNER]);
  }
}
