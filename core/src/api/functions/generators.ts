// Functions that give any number of rows for each row.
import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";

/** Lays the values out in rows. The first argument is a constant: how many rows. */
export const stack = (...cols: readonly ColumnOrName[]): Column => invoke("stack", ...cols);

/**
 * A row for each item of an array or entry of a map.
 *
 * @example
 * ```ts
 * const df = spark.createDataFrame([["tea", ["green", "black"]]], ["drink", "kinds"]);
 * await df.select("drink", F.explode("kinds").alias("kind")).show();
 * ```
 */
export const explode = (col: ColumnOrName): Column => invoke("explode", col);

/** Like {@link explode}, with one row of nulls for a collection that is null or empty. */
export const explode_outer = (col: ColumnOrName): Column => invoke("explode_outer", col);

/** Like {@link explode}, with each item's position from 0 in front. */
export const posexplode = (col: ColumnOrName): Column => invoke("posexplode", col);

/** Like {@link posexplode}, with one row of nulls for a collection that is null or empty. */
export const posexplode_outer = (col: ColumnOrName): Column => invoke("posexplode_outer", col);

/** A row for each struct of an array, with a column for each field. */
export const inline = (col: ColumnOrName): Column => invoke("inline", col);

/** Like {@link inline}, with one row of nulls for an array that is null or empty. */
export const inline_outer = (col: ColumnOrName): Column => invoke("inline_outer", col);
