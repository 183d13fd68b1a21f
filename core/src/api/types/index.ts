export * from "./atomic.js";
export { DataType, type TypeJson } from "./data-type.js";
export { AnsiIntervalType, DayTimeIntervalType, type IntervalOptions, YearMonthIntervalType } from "./intervals.js";
export * from "./nested.js";
