import { mixIn } from "@koalas-ts/core";
import { DataFrame } from "../classes/index.js";
import { Merging } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends Merging<Row> {}
}

mixIn(DataFrame, [Merging]);

export type { AsofOptions } from "./asof.js";
export { concat, type ConcatOptions, type Parts } from "./concat.js";
export type { KeyOptions } from "./keys.js";
export type { Cardinality, JoinOptions, MatchOptions, MergeOptions } from "./merge.js";
export type { Suffixes } from "./merged-frame.js";
export {
  merge,
  merge_asof,
  merge_ordered,
  type Merged,
  type MergeOptionsFor,
  type OneOrMore,
  type Suffixed,
} from "./methods.js";
export type { OrderedOptions } from "./ordered.js";
export type { MergeHow } from "./pair-rows.js";
