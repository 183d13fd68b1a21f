export { union_categoricals, type UnionCategoricalsOptions } from "../categories/union.js";
export { CategoricalDtype } from "../categories/classes.js";
export { DatetimeTZDtype, IntervalDtype, PeriodDtype } from "./dtype-classes.js";
export * from "./dtype-tests.js";
