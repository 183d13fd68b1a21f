import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";

/** A KLL sketch of the quantiles of bigint values, as bytes. It needs Spark, as do the functions that read one. */
export const kll_sketch_agg_bigint = (col: ColumnOrName, k?: Column | number): Column =>
  invoke("kll_sketch_agg_bigint", col, k);

/** A group's KLL sketches of bigint values, merged. */
export const kll_merge_agg_bigint = (col: ColumnOrName, k?: Column | number): Column =>
  invoke("kll_merge_agg_bigint", col, k);

/** Two KLL sketches of bigint values, merged. */
export const kll_sketch_merge_bigint = (left: ColumnOrName, right: ColumnOrName): Column =>
  invoke("kll_sketch_merge_bigint", left, right);

/** How many bigint values a KLL sketch has seen. */
export const kll_sketch_get_n_bigint = (col: ColumnOrName): Column => invoke("kll_sketch_get_n_bigint", col);

/** The bigint value at a fraction of the way through a KLL sketch, or at each of an array of fractions. */
export const kll_sketch_get_quantile_bigint = (sketch: ColumnOrName, rank: ColumnOrName): Column =>
  invoke("kll_sketch_get_quantile_bigint", sketch, rank);

/** The fraction of a KLL sketch that is at or below a bigint value, or each of an array of them. */
export const kll_sketch_get_rank_bigint = (sketch: ColumnOrName, quantile: ColumnOrName): Column =>
  invoke("kll_sketch_get_rank_bigint", sketch, quantile);

/** A readable summary of a KLL sketch of bigint values. */
export const kll_sketch_to_string_bigint = (col: ColumnOrName): Column => invoke("kll_sketch_to_string_bigint", col);

/** A KLL sketch of the quantiles of float values, as bytes. It needs Spark, as do the functions that read one. */
export const kll_sketch_agg_float = (col: ColumnOrName, k?: Column | number): Column =>
  invoke("kll_sketch_agg_float", col, k);

/** A group's KLL sketches of float values, merged. */
export const kll_merge_agg_float = (col: ColumnOrName, k?: Column | number): Column =>
  invoke("kll_merge_agg_float", col, k);

/** Two KLL sketches of float values, merged. */
export const kll_sketch_merge_float = (left: ColumnOrName, right: ColumnOrName): Column =>
  invoke("kll_sketch_merge_float", left, right);

/** How many float values a KLL sketch has seen. */
export const kll_sketch_get_n_float = (col: ColumnOrName): Column => invoke("kll_sketch_get_n_float", col);

/** The float value at a fraction of the way through a KLL sketch, or at each of an array of fractions. */
export const kll_sketch_get_quantile_float = (sketch: ColumnOrName, rank: ColumnOrName): Column =>
  invoke("kll_sketch_get_quantile_float", sketch, rank);

/** The fraction of a KLL sketch that is at or below a float value, or each of an array of them. */
export const kll_sketch_get_rank_float = (sketch: ColumnOrName, quantile: ColumnOrName): Column =>
  invoke("kll_sketch_get_rank_float", sketch, quantile);

/** A readable summary of a KLL sketch of float values. */
export const kll_sketch_to_string_float = (col: ColumnOrName): Column => invoke("kll_sketch_to_string_float", col);

/** A KLL sketch of the quantiles of double values, as bytes. It needs Spark, as do the functions that read one. */
export const kll_sketch_agg_double = (col: ColumnOrName, k?: Column | number): Column =>
  invoke("kll_sketch_agg_double", col, k);

/** A group's KLL sketches of double values, merged. */
export const kll_merge_agg_double = (col: ColumnOrName, k?: Column | number): Column =>
  invoke("kll_merge_agg_double", col, k);

/** Two KLL sketches of double values, merged. */
export const kll_sketch_merge_double = (left: ColumnOrName, right: ColumnOrName): Column =>
  invoke("kll_sketch_merge_double", left, right);

/** How many double values a KLL sketch has seen. */
export const kll_sketch_get_n_double = (col: ColumnOrName): Column => invoke("kll_sketch_get_n_double", col);

/** The double value at a fraction of the way through a KLL sketch, or at each of an array of fractions. */
export const kll_sketch_get_quantile_double = (sketch: ColumnOrName, rank: ColumnOrName): Column =>
  invoke("kll_sketch_get_quantile_double", sketch, rank);

/** The fraction of a KLL sketch that is at or below a double value, or each of an array of them. */
export const kll_sketch_get_rank_double = (sketch: ColumnOrName, quantile: ColumnOrName): Column =>
  invoke("kll_sketch_get_rank_double", sketch, quantile);

/** A readable summary of a KLL sketch of double values. */
export const kll_sketch_to_string_double = (col: ColumnOrName): Column => invoke("kll_sketch_to_string_double", col);
