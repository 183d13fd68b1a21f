import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import { addIndexKind } from "../classes/wrap.js";
import { isMulti } from "../model/frame.js";
import { DatetimeIndex, PeriodIndex, TimedeltaIndex } from "./index-classes.js";
import { FrameTimes, FrameAsof, SeriesAsof } from "./methods/frames.js";
import { IndexTimes } from "./methods/indexes.js";
import { ResampleMethods } from "./resample/methods.js";
import { SeriesTimes, TIME_MEMBERS, type TimeMembers } from "./methods/accessor.js";

declare module "../classes/series.js" {
  interface Series<Item> extends SeriesTimes, FrameTimes, SeriesAsof<Item>, ResampleMethods {}
}
declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameTimes, FrameAsof, ResampleMethods {}
}
declare module "../classes/index-class.js" {
  interface Index extends TimeMembers<"index">, IndexTimes {}
}

mixIn(Series, [SeriesTimes, FrameTimes, SeriesAsof, ResampleMethods]);
mixIn(DataFrame, [FrameTimes, FrameAsof, ResampleMethods]);
mixIn(Index, [...TIME_MEMBERS, IndexTimes]);

for (const [kind, indexClass] of Object.entries({
  datetime: DatetimeIndex,
  timedelta: TimedeltaIndex,
  period: PeriodIndex,
})) {
  addIndexKind(indexClass, ({ index }) => !isMulti(index) && index[0].dtype.kind === kind && !index[0].dtype.asObject);
}

export type { PeriodEdgeArguments, PeriodEdgeOptions } from "../values/period.js";
export type { TimedeltaLike } from "../values/timedelta.js";
export type { TimestampLike } from "../values/timestamp.js";
export type { ClockChangeOptions } from "./clock-changes.js";
export * from "./index-classes.js";
export { TimeAccessor, type TimeMembers } from "./methods/accessor.js";
export type { AsUnitOptions, LocaleOptions } from "./methods/datetimes.js";
export type { Over } from "./methods/host.js";
export type { ToPeriodOptions } from "./methods/periods.js";
export type { Frequency } from "./offsets/aliases.js";
export { DateOffset } from "./offsets/date-offset.js";
export * as offsets from "./offsets/index.js";
export type { PeriodEdge } from "./periods/convert.js";
export type { PeriodFields } from "./periods/from-fields.js";
export * from "./range-functions.js";
export type { Resolution } from "./rounding.js";
export * from "./scalars.js";
export type { DateOrder } from "./text/guess-format.js";
export type { AsFreqOptions } from "./conform.js";
export type { ToDatetimeOptions } from "./conversion/datetimes.js";
export * from "./conversion/functions.js";
export type { TextTimeOptions } from "./conversion/read-texts.js";
export type { TimeAxisOptions } from "./labels.js";
export type { FrameAsofOptions, BetweenTimeOptions } from "./methods/frames.js";
export type { IndexerOptions, IndexShiftOptions } from "./methods/indexes.js";
export type { BinOptions } from "./resample/bins.js";
export { type BinFillOptions, type BinReductionOptions, Resampler } from "./resample/resampler.js";
export type { ResampleOptions } from "./resample/resampling.js";
