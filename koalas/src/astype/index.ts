import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import { AsArray } from "./array.js";
import { Conversions, DtypeSelection, IndexConversions } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends Conversions, DtypeSelection {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends Conversions, AsArray {}
}
declare module "../classes/index-class.js" {
  interface Index extends IndexConversions, AsArray {}
}

mixIn(DataFrame, [Conversions, DtypeSelection]);
mixIn(Series, [Conversions, AsArray]);
mixIn(Index, [IndexConversions, AsArray]);

export type { AsTypeOptions, SelectDtypesOptions } from "./methods.js";
export * as api from "./api.js";
export { array, type ArrayOptions, NA } from "./array.js";
export * from "./dtype-classes.js";
export type { ConvertDtypesOptions } from "./infer.js";
export { to_numeric, type ToNumericOptions } from "./to-numeric.js";
