import type { Column, ColumnOrName } from "../column.js";
import { asConstant, invoke } from "../operands.js";

/**
 * The row's place in its window, counting from 1.
 * @example
 * ```ts
 * await spark.range(4).select("id", F.row_number().over(Window.orderBy(F.desc("id"))).alias("place")).show();
 * ```
 */
export const row_number = (): Column => invoke("row_number");

/** The row's place, where ties share one and leave a gap after it. */
export const rank = (): Column => invoke("rank");

/** The row's place, where ties share one and leave no gap. */
export const dense_rank = (): Column => invoke("dense_rank");

/** The row's rank, scaled to run from 0 to 1. */
export const percent_rank = (): Column => invoke("percent_rank");

/** The share of the window's rows that sort before this one or with it. */
export const cume_dist = (): Column => invoke("cume_dist");

/** Which of `n` nearly equal runs of rows holds this one, counting from 1. */
export const ntile = (n: number): Column => invoke("ntile", n);

/** The value `offset` rows earlier, or `fallback` when there is no such row. */
export const lag = (col: ColumnOrName, offset = 1, fallback?: unknown): Column =>
  invoke("lag", col, offset, asConstant(fallback));

/** The value `offset` rows later, or `fallback` when there is no such row. */
export const lead = (col: ColumnOrName, offset = 1, fallback?: unknown): Column =>
  invoke("lead", col, offset, asConstant(fallback));

/** The value in row `offset` of the window's frame, counting from 1. */
export const nth_value = (col: ColumnOrName, offset: number, ignoreNulls = false): Column =>
  invoke("nth_value", col, offset, ignoreNulls);

/** How much a counter rose since the row before, or null where it was reset. */
export const counter_diff = (value: ColumnOrName, startTime?: ColumnOrName): Column =>
  invoke("counter_diff", value, startTime);
