import { INNER, type Optional, readArguments, readOptions, type Signature, ValueError } from "@koalas-ts/core";
import { FrameBase, SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { ColumnLabel, Dict } from "../classes/types.js";
import { asFrame, asSeries, awaited } from "../classes/wrap.js";
import { columnOf } from "../model/columns.js";
import type { Frame } from "../model/frame.js";
import { type Label, toLabels } from "../model/label.js";
import { explode, type ExplodeOptions } from "./explode.js";
import { melt, type MeltOptions } from "./melt.js";
import { pivot, type PivotOptions } from "./pivot.js";
import type { TableKeys } from "./table/keys.js";
import type { Aggregations } from "./table/measures.js";
import { isSeriesOfCounts, MARGIN_OPTIONS, pivotTable, type PivotTableOptions } from "./table/pivot-table.js";

/** The arguments of `pivot_table`. */
export type PivotTableArguments<Key = Label> = Optional<
  [values: Key | readonly Key[], index: TableKeys, columns: TableKeys, aggfunc: Exclude<Aggregations, Dict<unknown>>],
  PivotTableOptions<Key>
>;

/** The arguments of `melt`. */
export type MeltArguments<Key = Label> = Optional<
  [id_vars: Key | readonly Key[], value_vars: Key | readonly Key[]],
  MeltOptions<Key>
>;

const PIVOT_TABLE: Signature<PivotTableOptions> = {
  name: "pivot_table",
  positional: ["values", "index", "columns", "aggfunc"],
  named: [...MARGIN_OPTIONS, "fill_value", "observed", "sort", "skipna", "min_count", "ddof", "q", "interpolation"],
};

const MELT: Signature<MeltOptions> = {
  name: "melt",
  positional: ["id_vars", "value_vars"],
  named: ["var_name", "value_name", "col_level", "ignore_index"],
};

async function tableFor(frame: Frame, options: PivotTableOptions): Promise<DataFrame> {
  const table = await pivotTable(frame, options);
  return (isSeriesOfCounts(table, options.aggfunc) ? asSeries(table) : asFrame(table)) as DataFrame;
}

function placesToExplode(frame: Frame, column: unknown): number[] {
  const places = toLabels(column).map((label) => frame.columns.indexOf(columnOf(frame, label)));
  if (places.length && new Set(places).size === places.length) return places;
  throw new ValueError("explode() needs at least one column, and takes each only once.");
}

const explodeOptions = (args: readonly unknown[]): ExplodeOptions =>
  readArguments({ name: "explode", positional: ["ignore_index"] }, args);

/** Turning a frame from long to wide, and back. */
export abstract class FrameReshaping<Row> extends FrameBase {
  /**
   * Spreads the values over a column for each value of `columns`. Two rows for one cell are an error.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ city: ["Oslo", "Oslo", "Lima"], year: [2023, 2024, 2024], rain: [760, 820, 9] });
   * await (await df.pivot({ index: "city", columns: "year", values: "rain" })).print();
   * ```
   */
  pivot(options: PivotOptions<ColumnLabel<Row>>): Promise<DataFrame> {
    const given = readOptions<Partial<PivotOptions>>("pivot", options, ["columns", "index", "values"]);
    return awaited(pivot(this[INNER], given).then(asFrame));
  }

  /**
   * Groups the rows by keys that label the rows and keys that label the columns, and aggregates each cell.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ city: ["Oslo", "Oslo", "Lima"], year: [2024, 2024, 2023], rain: [70, 82, 1] });
   * const table = await df.pivot_table({ values: "rain", index: "city", columns: "year", aggfunc: "sum", margins: true });
   * await table.print();
   * ```
   */
  pivot_table(...args: PivotTableArguments<ColumnLabel<Row>>): Promise<DataFrame> {
    return awaited(tableFor(this[INNER], readArguments(PIVOT_TABLE, args)));
  }

  /**
   * Turns columns into rows that hold a column's label and its value.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ city: ["Oslo", "Lima"], low: [1, 14], high: [9, 22] });
   * await df.melt({ id_vars: "city", value_name: "degrees" }).print();
   * ```
   */
  melt(...args: MeltArguments<ColumnLabel<Row>>): DataFrame {
    return asFrame(melt(this[INNER], readArguments(MELT, args)));
  }

  /**
   * Gives each item of a column's lists a row of its own. Several columns must have lists of the same lengths.
   * @example
   * ```ts
   * await new ks.DataFrame({ city: ["Oslo", "Lima"], rivers: [["Aker", "Alna"], []] }).explode("rivers").print();
   * ```
   */
  explode(
    column: ColumnLabel<Row> | readonly ColumnLabel<Row>[],
    ...args: Optional<[ignore_index: boolean], ExplodeOptions>
  ): DataFrame {
    return asFrame(explode(this[INNER], placesToExplode(this[INNER], column), explodeOptions(args)));
  }
}

/** Lengthening a Series. */
export abstract class SeriesReshaping extends SeriesBase {
  /** Gives each item of the lists a row of its own, under the list's label. An empty list gives a missing value. */
  explode(...args: Optional<[ignore_index: boolean], ExplodeOptions>): Series {
    return asSeries(explode(this[INNER], [0], explodeOptions(args)));
  }
}
