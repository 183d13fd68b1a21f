import { INNER, MissingAwaitError, readOptions } from "@koalas-ts/core";
import { FrameBase, Handle, isIndex, SeriesBase } from "../classes/base.js";
import type { Series } from "../classes/series.js";
import type { Untyped } from "../classes/types.js";
import { asSeries } from "../classes/wrap.js";
import { labelsOf, seriesOf } from "../model/frame.js";
import { mapRows, rowSeries, streamTuples } from "./iterate.js";

/** The options of `itertuples`. */
export interface ItertuplesOptions {
  /** False leaves out the row's label, which otherwise comes first, under the name `Index`. */
  index?: boolean;
  /** Null gives plain arrays, whose values have no names. */
  name?: null;
}

/** Loops over a frame. Rows are streamed, so they need not all fit in memory. */
export abstract class FrameIteration<Row> extends FrameBase {
  /** Each column's label. */
  [Symbol.iterator](): IterableIterator<Untyped> {
    return labelsOf(this[INNER].columns).values();
  }

  /** Each column's label and values. */
  items(): [label: Untyped, values: Series][] {
    return this[INNER].columns.map((column) => [column.label, asSeries(seriesOf(this[INNER], column))]);
  }

  /** Each row's label, and its values as a Series. {@link itertuples} is much faster. */
  iterrows(): AsyncGenerator<[label: Untyped, values: Series]> {
    const frame = this[INNER];
    return mapRows(frame, (label, values) => [label, asSeries(rowSeries(frame, label, values))]);
  }

  /**
   * Each row as an array whose values can also be read by name.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ city: ["Oslo", "Lima"], rain: [12.5, 0.4] });
   * for await (const row of df.itertuples()) console.log(row.Index, row.city, row.rain);
   * ```
   */
  itertuples(options?: ItertuplesOptions): AsyncGenerator<Row & { Index: Untyped } & Untyped[]> {
    return streamTuples(this[INNER], readOptions("itertuples", options, ["index", "name"])) as Untyped;
  }
}

/** Loops over the values of a Series or the labels of an Index. */
export abstract class ValueIteration<Item> extends Handle {
  /** Each value, streamed, for `for await`. */
  [Symbol.asyncIterator](): AsyncGenerator<Item> {
    return mapRows(this[INNER], (label, values) => (isIndex(this) ? label : values[0]) as Item);
  }

  /** Without this, `Array.from(series)` would quietly be empty. @internal */
  [Symbol.iterator](): never {
    throw new MissingAwaitError(
      `The values of a ${this.constructor.name} are lazy. Use \`for await\`, or \`await x.to_list()\`.`,
    );
  }
}

/** Loops over a Series with its labels. */
export abstract class SeriesIteration<Item> extends SeriesBase {
  /** Each label and value, streamed, for `for await`. */
  items(): AsyncGenerator<[label: Untyped, value: Item]> {
    return mapRows(this[INNER], (label, [value]) => [label, value as Item]);
  }
}
