import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";

/** The cosine of the angle between two arrays of floats. It needs Spark, as do the other `vector_` functions. */
export const vector_cosine_similarity = (left: ColumnOrName, right: ColumnOrName): Column =>
  invoke("vector_cosine_similarity", left, right);

/** The dot product of two arrays of floats. */
export const vector_inner_product = (left: ColumnOrName, right: ColumnOrName): Column =>
  invoke("vector_inner_product", left, right);

/** The straight-line distance between two arrays of floats. */
export const vector_l2_distance = (left: ColumnOrName, right: ColumnOrName): Column =>
  invoke("vector_l2_distance", left, right);

/** The length of a vector under the norm of this degree, which is 2 by default. */
export const vector_norm = (vector: ColumnOrName, degree?: ColumnOrName): Column =>
  invoke("vector_norm", vector, degree);

/** The vector divided by its {@link vector_norm}. */
export const vector_normalize = (vector: ColumnOrName, degree?: ColumnOrName): Column =>
  invoke("vector_normalize", vector, degree);

/** The total of a group's vectors, item by item. */
export const vector_sum = (col: ColumnOrName): Column => invoke("vector_sum", col);

/** The mean of a group's vectors, item by item. */
export const vector_avg = (col: ColumnOrName): Column => invoke("vector_avg", col);
