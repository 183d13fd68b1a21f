import { randomInt } from "node:crypto";
import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";

/** Which bitmap holds this integer. */
export const bitmap_bucket_number = (col: ColumnOrName): Column => invoke("bitmap_bucket_number", col);

/** Which bit of its bitmap stands for this integer. */
export const bitmap_bit_position = (col: ColumnOrName): Column => invoke("bitmap_bit_position", col);

/** A bitmap with the bits at these positions set. */
export const bitmap_construct_agg = (col: ColumnOrName): Column => invoke("bitmap_construct_agg", col);

/** The bits that are set in any of the bitmaps. */
export const bitmap_or_agg = (col: ColumnOrName): Column => invoke("bitmap_or_agg", col);

/** The bits that are set in all the bitmaps. */
export const bitmap_and_agg = (col: ColumnOrName): Column => invoke("bitmap_and_agg", col);

/** How many bits of a bitmap are set. */
export const bitmap_count = (col: ColumnOrName): Column => invoke("bitmap_count", col);

/** A sketch of how often each value occurs, as bytes. It needs Spark. */
export const count_min_sketch = (
  col: ColumnOrName,
  eps: Column | number,
  confidence: Column | number,
  seed: Column | number = randomInt(2 ** 31),
): Column => invoke("count_min_sketch", col, eps, confidence, seed);

/** A HyperLogLog sketch of the different values, as bytes. It needs Spark, as do the functions that read one. */
export const hll_sketch_agg = (col: ColumnOrName, lgConfigK?: Column | number): Column =>
  invoke("hll_sketch_agg", col, lgConfigK);

/** The union of a group's HyperLogLog sketches. */
export const hll_union_agg = (col: ColumnOrName, allowDifferentLgConfigK?: Column | boolean): Column =>
  invoke("hll_union_agg", col, allowDifferentLgConfigK);

/** The union of two HyperLogLog sketches. */
export const hll_union = (col1: ColumnOrName, col2: ColumnOrName, allowDifferentLgConfigK?: boolean): Column =>
  invoke("hll_union", col1, col2, allowDifferentLgConfigK);

/** About how many different values a HyperLogLog sketch has seen. */
export const hll_sketch_estimate = (col: ColumnOrName): Column => invoke("hll_sketch_estimate", col);

/** A theta sketch of the different values, as bytes. It needs Spark, as do the functions that read one. */
export const theta_sketch_agg = (col: ColumnOrName, lgNomEntries?: Column | number): Column =>
  invoke("theta_sketch_agg", col, lgNomEntries);

/** The union of a group's theta sketches. */
export const theta_union_agg = (col: ColumnOrName, lgNomEntries?: Column | number): Column =>
  invoke("theta_union_agg", col, lgNomEntries);

/** What all of a group's theta sketches have in common. */
export const theta_intersection_agg = (col: ColumnOrName): Column => invoke("theta_intersection_agg", col);

/** The union of two theta sketches. */
export const theta_union = (col1: ColumnOrName, col2: ColumnOrName, lgNomEntries?: Column | number): Column =>
  invoke("theta_union", col1, col2, lgNomEntries);

/** What two theta sketches have in common. */
export const theta_intersection = (col1: ColumnOrName, col2: ColumnOrName): Column =>
  invoke("theta_intersection", col1, col2);

/** What the first theta sketch has and the second lacks. */
export const theta_difference = (col1: ColumnOrName, col2: ColumnOrName): Column =>
  invoke("theta_difference", col1, col2);

/** About how many different values a theta sketch has seen. */
export const theta_sketch_estimate = (col: ColumnOrName): Column => invoke("theta_sketch_estimate", col);
