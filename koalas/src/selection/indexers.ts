import { INNER, isPlainObject, readOptions, ValueError } from "@koalas-ts/core";
import { FrameBase, isFrame, type NDFrame, SeriesBase } from "../classes/base.js";
import { axisNumber } from "../classes/operands.js";
import type { Axis, Untyped } from "../classes/types.js";
import { type Label, labelOf, partsOf, toLabel } from "../model/label.js";
import { slice } from "../values/slice.js";
import { tuple } from "../values/tuple.js";
import { assignKeys } from "./assign.js";
import type { CellIndexer, FrameAt, FrameIloc, FrameLoc, SeriesIloc, SeriesLoc } from "./indexer-types.js";
import { readKeys } from "./read.js";
import { isSingle, type KeyKind } from "./row-keys.js";

type Keys = readonly unknown[];

/** `arrange` checks the keys that were given, and puts them on their axes. */
function indexer(self: NDFrame, kind: KeyKind, arrange = (keys: Keys): Keys => keys): Untyped {
  const read = (...keys: Keys): unknown =>
    keys.length === 1 && isPlainObject(keys[0])
      ? axisIndexer(self, kind, keys[0])
      : readKeys(self, arrange(keys), kind);
  const set = (...args: Keys): void => {
    if (args.length < 2) throw new ValueError("set() takes the keys and then the value.");
    self[INNER] = assignKeys(self, arrange(args.slice(0, -1)), args.at(-1), kind);
  };
  return Object.assign(read, { set });
}

function axisIndexer(self: NDFrame, kind: KeyKind, options: { axis?: Axis }): unknown {
  const axis = axisNumber(readOptions("loc", options, ["axis"]).axis);
  if (axis === 1 && !isFrame(self)) throw new ValueError("A Series has no columns.");
  return indexer(self, kind, (keys) => [...(axis ? [slice()] : []), labelOf(keys as Label[])]);
}

function cellIndexer(self: NDFrame, kind: KeyKind): Untyped {
  return indexer(self, kind, (keys) => {
    const isWhole = kind === "labels" && self[INNER].index[0].inTuples;
    if (keys.length >= self.ndim && keys.every(isSingle))
      return isWhole ? keys.with(0, tuple(...partsOf(toLabel(keys[0])))) : keys;
    throw new ValueError("at and iat take one label or position for each axis. Use loc or iloc for more.");
  });
}

/** Picks a frame's rows and columns. */
export abstract class FrameIndexers<Row> extends FrameBase {
  /**
   * Picks by label: `df.loc(rows, columns)`. A key is a label, a list, a slice that takes in both its ends, a mask or a
   * function. `df.loc.set(rows, columns, value)` assigns.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ rain: [12.5, 0.4], sun: [2, 9] }, { index: ["Oslo", "Lima"] });
   * df.loc.set(df.get("rain").lt(1), "rain", 0);
   * await df.loc(ks.slice("Oslo", "Lima"), ["rain"]).print();
   * console.log(await df.loc("Lima", "sun"));
   * ```
   */
  get loc(): FrameLoc<Row> {
    return indexer(this, "labels");
  }

  /** Picks by position, as {@link loc} does by label. A slice leaves out its stop, and a negative position counts from the end. */
  get iloc(): FrameIloc<Row> {
    return indexer(this, "positions");
  }

  /** One value, by the labels of its row and column. */
  get at(): FrameAt<Row> {
    return cellIndexer(this, "labels");
  }

  /** One value, by the positions of its row and column. */
  get iat(): CellIndexer<[row: number, column: number], Untyped> {
    return cellIndexer(this, "positions");
  }
}

/** Picks a Series' values. */
export abstract class SeriesIndexers<Item> extends SeriesBase {
  /** Picks by a label, a list, a slice that takes in both its ends, a mask or a function. `s.loc.set(key, value)` assigns. */
  get loc(): SeriesLoc<Item> {
    return indexer(this, "labels");
  }

  /** Picks by position. A slice leaves out its stop, and a negative position counts from the end. */
  get iloc(): SeriesIloc<Item> {
    return indexer(this, "positions");
  }

  /** One value, by its label. */
  get at(): CellIndexer<unknown[], Item> {
    return cellIndexer(this, "labels");
  }

  /** One value, by its position. */
  get iat(): CellIndexer<[position: number], Item> {
    return cellIndexer(this, "positions");
  }
}
