import { mixIn } from "@koalas-ts/core";
import { Index } from "../classes/index.js";
import { addIndexKind } from "../classes/wrap.js";
import { isMulti } from "../model/frame.js";
import { IntervalIndex, IntervalMembers } from "./interval-index.js";

declare module "../classes/index-class.js" {
  interface Index extends IntervalMembers {}
}

mixIn(Index, [IntervalMembers]);

addIndexKind(IntervalIndex, ({ index }) => !isMulti(index) && index[0].dtype.kind === "interval");

export { type Bound, type IntervalClosed, type ClosedOptions, Interval, IntervalValue } from "../values/interval.js";
export type { QuantileCutOptions, CutOptions } from "./bins.js";
export { type Binned, cut, qcut } from "./cut.js";
export {
  interval_range,
  type IntervalArguments,
  IntervalIndex,
  type IntervalIndexOptions,
  type IntervalRangeOptions,
} from "./interval-index.js";
