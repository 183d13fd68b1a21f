import type { Column, ColumnOrName } from "../column.js";
import { asConstant, invoke } from "../operands.js";

/**
 * A sketch of the different keys, each with its double values combined by `mode`. It needs Spark, as do the functions
 * that read one.
 */
export const tuple_sketch_agg_double = (
  key: ColumnOrName,
  summary: ColumnOrName,
  lgNomEntries: Column | number = 12,
  mode: Column | string = "sum",
): Column => invoke("tuple_sketch_agg_double", key, summary, lgNomEntries, asConstant(mode));

/** The union of a group's tuple sketches with double summaries. */
export const tuple_union_agg_double = (
  col: ColumnOrName,
  lgNomEntries: Column | number = 12,
  mode: Column | string = "sum",
): Column => invoke("tuple_union_agg_double", col, lgNomEntries, asConstant(mode));

/** The keys common to a group's tuple sketches with double summaries. */
export const tuple_intersection_agg_double = (col: ColumnOrName, mode: Column | string = "sum"): Column =>
  invoke("tuple_intersection_agg_double", col, asConstant(mode));

/** About how many keys a tuple sketch with double summaries has seen. */
export const tuple_sketch_estimate_double = (col: ColumnOrName): Column => invoke("tuple_sketch_estimate_double", col);

/** The double summaries of a tuple sketch, combined by `mode`. */
export const tuple_sketch_summary_double = (col: ColumnOrName, mode: Column | string = "sum"): Column =>
  invoke("tuple_sketch_summary_double", col, asConstant(mode));

/** The share of keys that a tuple sketch with double summaries keeps. */
export const tuple_sketch_theta_double = (col: ColumnOrName): Column => invoke("tuple_sketch_theta_double", col);

/** The union of two tuple sketches with double summaries. */
export const tuple_union_double = (
  col1: ColumnOrName,
  col2: ColumnOrName,
  lgNomEntries: Column | number = 12,
  mode: Column | string = "sum",
): Column => invoke("tuple_union_double", col1, col2, lgNomEntries, asConstant(mode));

/** The keys common to two tuple sketches with double summaries. */
export const tuple_intersection_double = (
  col1: ColumnOrName,
  col2: ColumnOrName,
  mode: Column | string = "sum",
): Column => invoke("tuple_intersection_double", col1, col2, asConstant(mode));

/** The keys of one tuple sketch with double summaries that another lacks. */
export const tuple_difference_double = (col1: ColumnOrName, col2: ColumnOrName): Column =>
  invoke("tuple_difference_double", col1, col2);

/** Like {@link tuple_union_double}, where the second is a theta sketch. */
export const tuple_union_theta_double = (
  col1: ColumnOrName,
  col2: ColumnOrName,
  lgNomEntries: Column | number = 12,
  mode: Column | string = "sum",
): Column => invoke("tuple_union_theta_double", col1, col2, lgNomEntries, asConstant(mode));

/** Like {@link tuple_intersection_double}, where the second is a theta sketch. */
export const tuple_intersection_theta_double = (
  col1: ColumnOrName,
  col2: ColumnOrName,
  mode: Column | string = "sum",
): Column => invoke("tuple_intersection_theta_double", col1, col2, asConstant(mode));

/** Like {@link tuple_difference_double}, where the second is a theta sketch. */
export const tuple_difference_theta_double = (col1: ColumnOrName, col2: ColumnOrName): Column =>
  invoke("tuple_difference_theta_double", col1, col2);

/**
 * A sketch of the different keys, each with its integer values combined by `mode`. It needs Spark, as do the functions
 * that read one.
 */
export const tuple_sketch_agg_integer = (
  key: ColumnOrName,
  summary: ColumnOrName,
  lgNomEntries: Column | number = 12,
  mode: Column | string = "sum",
): Column => invoke("tuple_sketch_agg_integer", key, summary, lgNomEntries, asConstant(mode));

/** The union of a group's tuple sketches with integer summaries. */
export const tuple_union_agg_integer = (
  col: ColumnOrName,
  lgNomEntries: Column | number = 12,
  mode: Column | string = "sum",
): Column => invoke("tuple_union_agg_integer", col, lgNomEntries, asConstant(mode));

/** The keys common to a group's tuple sketches with integer summaries. */
export const tuple_intersection_agg_integer = (col: ColumnOrName, mode: Column | string = "sum"): Column =>
  invoke("tuple_intersection_agg_integer", col, asConstant(mode));

/** About how many keys a tuple sketch with integer summaries has seen. */
export const tuple_sketch_estimate_integer = (col: ColumnOrName): Column =>
  invoke("tuple_sketch_estimate_integer", col);

/** The integer summaries of a tuple sketch, combined by `mode`. */
export const tuple_sketch_summary_integer = (col: ColumnOrName, mode: Column | string = "sum"): Column =>
  invoke("tuple_sketch_summary_integer", col, asConstant(mode));

/** The share of keys that a tuple sketch with integer summaries keeps. */
export const tuple_sketch_theta_integer = (col: ColumnOrName): Column => invoke("tuple_sketch_theta_integer", col);

/** The union of two tuple sketches with integer summaries. */
export const tuple_union_integer = (
  col1: ColumnOrName,
  col2: ColumnOrName,
  lgNomEntries: Column | number = 12,
  mode: Column | string = "sum",
): Column => invoke("tuple_union_integer", col1, col2, lgNomEntries, asConstant(mode));

/** The keys common to two tuple sketches with integer summaries. */
export const tuple_intersection_integer = (
  col1: ColumnOrName,
  col2: ColumnOrName,
  mode: Column | string = "sum",
): Column => invoke("tuple_intersection_integer", col1, col2, asConstant(mode));

/** The keys of one tuple sketch with integer summaries that another lacks. */
export const tuple_difference_integer = (col1: ColumnOrName, col2: ColumnOrName): Column =>
  invoke("tuple_difference_integer", col1, col2);

/** Like {@link tuple_union_integer}, where the second is a theta sketch. */
export const tuple_union_theta_integer = (
  col1: ColumnOrName,
  col2: ColumnOrName,
  lgNomEntries: Column | number = 12,
  mode: Column | string = "sum",
): Column => invoke("tuple_union_theta_integer", col1, col2, lgNomEntries, asConstant(mode));

/** Like {@link tuple_intersection_integer}, where the second is a theta sketch. */
export const tuple_intersection_theta_integer = (
  col1: ColumnOrName,
  col2: ColumnOrName,
  mode: Column | string = "sum",
): Column => invoke("tuple_intersection_theta_integer", col1, col2, asConstant(mode));

/** Like {@link tuple_difference_integer}, where the second is a theta sketch. */
export const tuple_difference_theta_integer = (col1: ColumnOrName, col2: ColumnOrName): Column =>
  invoke("tuple_difference_theta_integer", col1, col2);
