import { INNER } from "@koalas-ts/core";
import { IndexBase, isSeries } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import type { Untyped } from "../classes/types.js";
import { asIndex } from "../classes/wrap.js";
import { IndexError } from "../errors.js";
import { collectFrame } from "../model/collect.js";
import type { Frame } from "../model/frame.js";
import type { Label } from "../model/label.js";
import type { ManyKey } from "./indexer-types.js";
import { rowAt, toPosition } from "./positions.js";
import { isSingle, takeRows } from "./row-keys.js";

async function labelAt(index: Frame, position: number): Promise<Label> {
  const { labels } = await collectFrame(rowAt(index, position));
  if (!labels.length) throw new IndexError(`The position ${position} is past the end of the index.`);
  return labels[0];
}

/** A Series of booleans goes by position here, since an Index has no labels to match it with. */
function labelsAt(index: Frame, key: unknown): Frame {
  return takeRows(index, isSeries(key) ? asIndex({ ...key[INNER], index: key[INNER].columns }) : key, "positions");
}

/** Reads an Index by position. */
export abstract class IndexItems extends IndexBase {
  /** The label at a position: Python's `index[0]`. */
  get(position: number): Promise<Untyped>;
  /** The labels that a slice, a mask or a list of positions picks. */
  get(key: Exclude<ManyKey<never>, (self: never) => unknown>): Index;
  get(key: unknown): unknown {
    return isSingle(key) ? labelAt(this[INNER], toPosition(key)) : asIndex(labelsAt(this[INNER], key));
  }
}
