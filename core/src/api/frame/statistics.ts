import { ValueError } from "@koalas-ts/interop";
import { selectFrom } from "../../analysis/operators.js";
import { summarize } from "../../analysis/summary.js";
import { guardAwait, oneOf, readArguments } from "../../arguments.js";
import { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import { columnList } from "../operands.js";
import { nameList, numberUpTo } from "./arguments.js";
import type { Dataset } from "./dataset.js";
import { derive } from "./derive.js";
import { crossTable, frequentItems, measurePair, quantilesOf } from "./measures.js";

type Names = (string | readonly string[])[];

const DESCRIBED = ["count", "mean", "stddev", "min", "max"];
const SUMMARIZED = ["count", "mean", "stddev", "min", "25%", "50%", "75%", "max"];

/** The methods of a DataFrame that describe its values. */
export class FrameStatistics {
  /** @internal */
  declare [INNER]: Dataset;

  /** The frame's statistical methods, under the name that Spark groups them by. */
  get stat(): DataFrameStatFunctions {
    return new DataFrameStatFunctions(new DataFrame(this[INNER]));
  }

  /**
   * The count, mean, standard deviation, least and greatest of these columns, or of all with numbers or text.
   * @example
   * ```ts
   * await spark.range(10).describe().show();
   * ```
   */
  describe(...cols: Names): DataFrame {
    const chosen = columnList(cols.flat().length ? cols : ["*"], "describe");
    return derive(this, (input) => summarize(selectFrom(input, chosen), DESCRIBED));
  }

  /** Like {@link describe} with the quartiles too, or just these statistics, such as `"mean"`, `"count_distinct"` or `"90%"`. */
  summary(...statistics: Names): DataFrame {
    const names = nameList(statistics.flat(), "statistics");
    return derive(this, (input) => summarize(input, names.length ? names : SUMMARIZED));
  }

  /** Values of a column whose ranks are within `relativeError` of these shares of the rows. 0 asks for exact ones. */
  approxQuantile(col: string, probabilities: readonly number[], relativeError: number): Promise<number[]>;
  /** The quantiles of each of several columns. */
  approxQuantile(col: readonly string[], probabilities: readonly number[], relativeError: number): Promise<number[][]>;
  async approxQuantile(
    col: Names[number],
    probabilities: readonly number[],
    relativeError: number,
  ): Promise<number[] | number[][]> {
    const quantiles = await quantilesOf(this[INNER], nameList(col, "col"), probabilities, relativeError);
    return typeof col === "string" ? quantiles[0] : quantiles;
  }

  /** Pearson's correlation of two columns. A null counts as 0. */
  corr(col1: string, col2: string, method?: "pearson" | { method?: "pearson" }): Promise<number> {
    const options = readArguments<{ method?: string }>({ name: "corr", positional: ["method"] }, [method]);
    oneOf("method", options.method ?? "pearson", ["pearson"]);
    return measurePair(this[INNER], "corr", [col1, col2]);
  }

  /** The sample covariance of two columns. A null counts as 0. */
  cov(col1: string, col2: string): Promise<number> {
    return measurePair(this[INNER], "covar_samp", [col1, col2]);
  }

  /** How often each pair of values occurs, with a row for each value of `col1` and a column for each of `col2`. */
  crosstab(col1: string, col2: string): Promise<DataFrame> {
    return guardAwait(crossTable(new DataFrame(this[INNER]), col1, col2), DataFrame);
  }

  /** One row that lists, for each column, the values found in at least `support` of the rows: 1% by default. */
  freqItems(cols: readonly string[], support?: number | null | { support?: number }): DataFrame {
    const options = readArguments<{ support?: number }>({ name: "freqItems", positional: ["support"] }, [support]);
    const names = nameList(cols, "cols");
    if (!names.length) throw new ValueError("freqItems() needs at least one column.");
    return derive(this, (input) => frequentItems(input, names, numberUpTo("support", options.support ?? 0.01, 1)));
  }
}

/** A frame's statistical methods, as `df.stat`. */
export class DataFrameStatFunctions {
  /** The same as {@link DataFrame.approxQuantile}. */
  readonly approxQuantile: DataFrame["approxQuantile"];
  /** The same as {@link DataFrame.corr}. */
  readonly corr: DataFrame["corr"];
  /** The same as {@link DataFrame.cov}. */
  readonly cov: DataFrame["cov"];
  /** The same as {@link DataFrame.crosstab}. */
  readonly crosstab: DataFrame["crosstab"];
  /** The same as {@link DataFrame.freqItems}. */
  readonly freqItems: DataFrame["freqItems"];
  /** The same as {@link DataFrame.sampleBy}. */
  readonly sampleBy: DataFrame["sampleBy"];

  /** @internal */
  constructor(frame: DataFrame) {
    this.approxQuantile = frame.approxQuantile.bind(frame);
    this.corr = frame.corr.bind(frame);
    this.cov = frame.cov.bind(frame);
    this.crosstab = frame.crosstab.bind(frame);
    this.freqItems = frame.freqItems.bind(frame);
    this.sampleBy = frame.sampleBy.bind(frame);
  }
}
