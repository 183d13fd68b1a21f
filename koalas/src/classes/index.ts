import { NotImplementedError } from "@koalas-ts/core";
import { Handle } from "./base.js";
import { DataFrame } from "./data-frame.js";
import { Index } from "./index-class.js";
import { Scalar } from "./scalar.js";
import { Series } from "./series.js";
import { classes } from "./wrap.js";

Object.assign(classes, { frame: DataFrame, series: Series, scalar: Scalar, index: Index });
Object.defineProperty(DataFrame.prototype, "ndim", { value: 2 });
Object.defineProperty(Series.prototype, "ndim", { value: 1 });

// Otherwise `s > 1` would quietly compare text, and `s + 1` would join it.
Object.defineProperty(Handle.prototype, Symbol.toPrimitive, {
  value(this: Handle): never {
    const advice = "Use a method such as add() or gt() for an operator, and `await x.to_string()` for its text.";
    throw new NotImplementedError(`A ${this.constructor.name} cannot be used as a plain value. ${advice}`);
  },
});

export type { FrameOptions } from "../construct/frame.js";
export { range, type RangeOptions } from "../construct/range.js";
export type { SeriesOptions } from "../construct/series.js";
export { type ColumnData, DataFrame } from "./data-frame.js";
export { Index, type IndexOptions } from "./index-class.js";
export { Scalar } from "./scalar.js";
export { Series } from "./series.js";
export type * from "./types.js";
