// Arrays of floats as vectors.
import { arrayOf, FLOAT } from "@koalas-ts/interop";
import { aggregator, type FunctionDefinition, optional, scalar } from "./define.js";
import { NULLABLE } from "./signatures.js";

const VECTOR = arrayOf(FLOAT);

export const vectorFunctions: readonly FunctionDefinition[] = [
  ...["vector_cosine_similarity", "vector_inner_product", "vector_l2_distance"].map((name) =>
    scalar(name, [VECTOR, VECTOR], FLOAT, NULLABLE),
  ),
  scalar("vector_norm", [VECTOR, optional(FLOAT)], FLOAT, NULLABLE),
  scalar("vector_normalize", [VECTOR, optional(FLOAT)], VECTOR, NULLABLE),
  ...["vector_sum", "vector_avg"].map((name) => aggregator(name, [VECTOR], VECTOR)),
];
