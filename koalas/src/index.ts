/**
 * The pandas API. Each topic's module adds its methods to the classes, and exports its functions and types.
 * @module koalas-ts
 */
export { Decimal } from "@koalas-ts/core";
export * from "@koalas-ts/core/errors";
export * from "./classes/index.js";
export * from "./errors.js";
export type { JoinHow } from "./model/join-rows.js";
export type { Cell, Label } from "./model/label.js";
export * from "./option-tree.js";
export { get_option, option_context, type Options, reset_option, set_option } from "./options.js";
export { slice, Slice } from "./values/slice.js";
export { tuple, type Tuple } from "./values/tuple.js";

export * from "./arithmetic/index.js";
export * from "./axes/index.js";
export * from "./callbacks/index.js";
export * from "./combine/index.js";
export * from "./convert/index.js";
export * from "./display/index.js";
export * from "./io/index.js";
export * from "./labels/index.js";
export * from "./output/index.js";
export * from "./selection/index.js";
export * from "./sorting/index.js";
export * from "./sql-query/index.js";
export * from "./reductions/index.js";
export * from "./running/index.js";
export * from "./missing/index.js";
export * from "./statistics/index.js";
export * from "./time/index.js";
export * from "./aggregate/index.js";
export * from "./numpy/index.js";
export * from "./reshape/index.js";
export * from "./astype/index.js";
export * from "./text/index.js";
export * from "./indexes/index.js";
export * from "./windows/index.js";
export * from "./groupby/index.js";
export * from "./categories/index.js";
export * from "./intervals/index.js";
export * from "./plot/index.js";
export * from "./nested/index.js";
export * from "./testing/index.js";

// Last, since it fills only the names that no topic has taken.
import "./unsupported/index.js";
