import type { Column, ColumnOrName } from "../column.js";
import { asConstant, invoke, invokeDistinct } from "../operands.js";

/** How many values are not null. `count("*")` counts rows. */
export const count = (col: ColumnOrName): Column => invoke("count", col);

/** For how many rows the condition is true. */
export const count_if = (col: ColumnOrName): Column => invoke("count_if", col);

/** How many different values, or combinations of values, there are without a null. */
export const count_distinct = (col: ColumnOrName, ...cols: ColumnOrName[]): Column =>
  invokeDistinct("count", col, ...cols);

/** Another name for {@link count_distinct}. */
export const countDistinct = (col: ColumnOrName, ...cols: ColumnOrName[]): Column =>
  invokeDistinct("count", col, ...cols);

/**
 * About how many different values there are, with the relative deviation `rsd` (0.05 by default). The embedded engine
 * counts exactly.
 */
export const approx_count_distinct = (col: ColumnOrName, rsd?: number): Column =>
  invoke("approx_count_distinct", col, rsd);

/** An older name for {@link approx_count_distinct}. */
export const approxCountDistinct = (col: ColumnOrName, rsd?: number): Column =>
  invoke("approx_count_distinct", col, rsd);

/**
 * The total, or null when there is no value. An overflow fails the query.
 * @example
 * ```ts
 * await spark.range(10).groupBy(F.col("id").mod(2).alias("odd")).agg(F.sum("id"), F.avg("id")).show();
 * ```
 */
export const sum = (col: ColumnOrName): Column => invoke("sum", col);

/** The total of the different values. */
export const sum_distinct = (col: ColumnOrName): Column => invokeDistinct("sum", col);

/** An older name for {@link sum_distinct}. */
export const sumDistinct = (col: ColumnOrName): Column => invokeDistinct("sum", col);

/** The total, or null when it overflows. */
export const try_sum = (col: ColumnOrName): Column => invoke("try_sum", col);

/** The mean of the values. */
export const avg = (col: ColumnOrName): Column => invoke("avg", col);

/** Another name for {@link avg}. */
export const mean = (col: ColumnOrName): Column => invoke("avg", col);

/** The mean, or null when it overflows. */
export const try_avg = (col: ColumnOrName): Column => invoke("try_avg", col);

/** The values multiplied together, as a double. */
export const product = (col: ColumnOrName): Column => invoke("product", col);

/** The smallest value. */
export const min = (col: ColumnOrName): Column => invoke("min", col);

/** The largest value. NaN is larger than any number. */
export const max = (col: ColumnOrName): Column => invoke("max", col);

/** The value in the row where `ord` is smallest. With `k`, an array of those of the first `k` such rows. */
export const min_by = (col: ColumnOrName, ord: ColumnOrName, k?: number): Column => invoke("min_by", col, ord, k);

/** The value in the row where `ord` is largest. With `k`, an array of those of the first `k` such rows. */
export const max_by = (col: ColumnOrName, ord: ColumnOrName, k?: number): Column => invoke("max_by", col, ord, k);

/** The first value that the engine meets. Only a window's order makes that a particular one. */
export const first = (col: ColumnOrName, ignorenulls = false): Column => invoke("first", col, ignorenulls);

/** The last value that the engine meets. Only a window's order makes that a particular one. */
export const last = (col: ColumnOrName, ignorenulls = false): Column => invoke("last", col, ignorenulls);

/** Another name for {@link first}. */
export const first_value = (col: ColumnOrName, ignoreNulls?: Column | boolean): Column =>
  invoke("first_value", col, ignoreNulls);

/** Another name for {@link last}. */
export const last_value = (col: ColumnOrName, ignoreNulls?: Column | boolean): Column =>
  invoke("last_value", col, ignoreNulls);

/** The value of some row of the group. */
export const any_value = (col: ColumnOrName, ignoreNulls?: Column | boolean): Column =>
  invoke("any_value", col, ignoreNulls);

/** Whether all the values are true. */
export const bool_and = (col: ColumnOrName): Column => invoke("bool_and", col);

/** Another name for {@link bool_and}. */
export const every = (col: ColumnOrName): Column => invoke("every", col);

/** Whether any value is true. */
export const bool_or = (col: ColumnOrName): Column => invoke("bool_or", col);

/** Another name for {@link bool_or}. */
export const some = (col: ColumnOrName): Column => invoke("some", col);

/** The bits that are set in every value. */
export const bit_and = (col: ColumnOrName): Column => invoke("bit_and", col);

/** The bits that are set in any value. */
export const bit_or = (col: ColumnOrName): Column => invoke("bit_or", col);

/** The bits that are set in an odd number of values. */
export const bit_xor = (col: ColumnOrName): Column => invoke("bit_xor", col);

/** The values that are not null, as an array. */
export const collect_list = (col: ColumnOrName): Column => invoke("collect_list", col);

/** Another name for {@link collect_list}. */
export const array_agg = (col: ColumnOrName): Column => invoke("array_agg", col);

/** The different values that are not null, as an array in no set order. */
export const collect_set = (col: ColumnOrName): Column => invoke("collect_set", col);

/** The different items of all the arrays, as one array. */
export const collect_union = (col: ColumnOrName): Column => invoke("collect_union", col);

/** The texts or bytes joined by `delimiter`, passing over nulls. */
export const listagg = (col: ColumnOrName, delimiter?: Column | string | Uint8Array): Column =>
  invoke("listagg", col, asConstant(delimiter));

/** Another name for {@link listagg}. */
export const string_agg = (col: ColumnOrName, delimiter?: Column | string | Uint8Array): Column =>
  invoke("string_agg", col, asConstant(delimiter));

/** Like {@link listagg}, with each value once. */
export const listagg_distinct = (col: ColumnOrName, delimiter?: Column | string | Uint8Array): Column =>
  invokeDistinct("listagg", col, asConstant(delimiter));

/** Another name for {@link listagg_distinct}. */
export const string_agg_distinct = (col: ColumnOrName, delimiter?: Column | string | Uint8Array): Column =>
  invokeDistinct("string_agg", col, asConstant(delimiter));

/** In a rollup or a cube, 1 in the rows that total over this key, and else 0. */
export const grouping = (col: ColumnOrName): Column => invoke("grouping", col);

/** The {@link grouping} of every key, as the bits of one number. */
export const grouping_id = (...cols: ColumnOrName[]): Column => invoke("grouping_id", ...cols);
