import { INNER, oneOf, readArguments, readOptions, ValueError } from "@koalas-ts/core";
import { FrameBase, SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import { axisNumber } from "../classes/operands.js";
import type { ColumnLabel } from "../classes/types.js";
import { asFrame, awaited, like } from "../classes/wrap.js";
import type { Frame } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { sortColumnsByRows } from "./by-rows.js";
import {
  SORT_OPTIONS,
  sortByIndex,
  sortByLabels,
  sortByValues,
  type SortIndexOptions,
  type SortOptions,
} from "./sort.js";

/** The columns, or the levels of the index, to sort by. */
export type SortKeys<Row> = ColumnLabel<Row> | readonly ColumnLabel<Row>[];

function sortFrame(frame: Frame, args: readonly unknown[]): DataFrame | Promise<DataFrame> {
  const { by, ...options } = readArguments<SortOptions & { by?: unknown }>(
    { name: "sort_values", positional: ["by"], named: SORT_OPTIONS },
    args,
  );
  if (by === undefined) throw new ValueError("sort_values() needs the labels of the columns to sort by.");
  return axisNumber(options.axis)
    ? awaited(sortColumnsByRows(frame, by, options).then(asFrame))
    : asFrame(sortByLabels(frame, by, options));
}

const indexOptions = (options: SortIndexOptions | undefined): SortIndexOptions =>
  readOptions("sort_index", options, [...SORT_OPTIONS, "level", "sort_remaining"]);

function alongRows<Options extends SortOptions>(options: Options): Options {
  oneOf("axis", options.axis ?? 0, [0, "index", "rows"]);
  return options;
}

/** Sorting a frame. */
export abstract class FrameSorting<Row> extends FrameBase {
  /** Orders the columns by their values in the rows `by`. */
  sort_values(by: Label | readonly Label[], options: SortOptions & { axis: 1 | "columns" }): Promise<DataFrame<Row>>;
  /**
   * Orders the rows by some columns or levels of the index. Rows that tie keep their order.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ city: ["Oslo", "Lima", "Oslo"], rain: [3, 0.4, 12.5] });
   * await df.sort_values(["city", "rain"], { ascending: [true, false] }).print();
   * ```
   */
  sort_values(by: SortKeys<Row>, options?: SortOptions): DataFrame<Row>;
  /** The same, with the keys among the options. */
  sort_values(options: SortOptions & { by: SortKeys<Row>; axis?: 0 | "index" }): DataFrame<Row>;
  sort_values(...args: unknown[]): DataFrame | Promise<DataFrame> {
    return sortFrame(this[INNER], args);
  }

  /** Orders the rows, or the columns, by their labels. */
  sort_index(options?: SortIndexOptions): this {
    return like(this, sortByIndex(this[INNER], indexOptions(options)));
  }
}

/** Sorting a Series. */
export abstract class SeriesSorting extends SeriesBase {
  /** Orders the values. Those that tie keep their order. */
  sort_values(options?: SortOptions): this {
    return like(
      this,
      sortByValues(this[INNER], this[INNER].columns, alongRows(readOptions("sort_values", options, SORT_OPTIONS))),
    );
  }

  /** Orders the values by their labels. */
  sort_index(options?: SortIndexOptions): this {
    return like(this, sortByIndex(this[INNER], alongRows(indexOptions(options))));
  }
}
