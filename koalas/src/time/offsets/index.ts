// What `ks.offsets` holds.
export { BaseOffset, type OffsetArguments, type OffsetOptions } from "./base.js";
export * from "./business.js";
export {
  BusinessDay as BDay,
  CustomBusinessDay as CDay,
  CustomBusinessMonthBegin as CBMonthBegin,
  CustomBusinessMonthEnd as CBMonthEnd,
} from "./business.js";
export * from "./date-offset.js";
export {
  BHalfYearBegin,
  BHalfYearEnd,
  BQuarterBegin,
  BQuarterEnd,
  BusinessMonthBegin,
  BusinessMonthBegin as BMonthBegin,
  BusinessMonthEnd,
  BusinessMonthEnd as BMonthEnd,
  BYearBegin,
  BYearEnd,
  HalfYearBegin,
  HalfYearEnd,
  MonthBegin,
  MonthEnd,
  QuarterBegin,
  QuarterEnd,
  type QuarterOptions,
  YearBegin,
  YearEnd,
  type YearOptions,
} from "./edges.js";
export * from "./fixed.js";
export {
  Easter,
  LastWeekOfMonth,
  SemiMonthBegin,
  SemiMonthEnd,
  type SemiMonthOptions,
  Week,
  WeekOfMonth,
  type WeekOfMonthOptions,
  type WeekOptions,
} from "./weeks.js";
