import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Scalar, Series } from "../classes/index.js";
import { IndexOperators } from "./index-methods.js";
import { OperatorMethods } from "./methods.js";
import { ScalarOperators } from "./scalar-methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends OperatorMethods {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends OperatorMethods {}
}
declare module "../classes/index-class.js" {
  interface Index extends IndexOperators {}
}
declare module "../classes/scalar.js" {
  interface Scalar<Item> extends ScalarOperators {}
}

mixIn(DataFrame, [OperatorMethods]);
mixIn(Series, [OperatorMethods]);
mixIn(Index, [IndexOperators]);
mixIn(Scalar, [ScalarOperators]);

export type { OperatorOptions } from "./broadcast.js";
export type { BesideIndex } from "./index-methods.js";
export type { Beside } from "./scalar-methods.js";
