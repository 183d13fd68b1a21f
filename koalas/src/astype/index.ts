import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import { Conversions, DtypeSelection, IndexConversions } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends Conversions, DtypeSelection {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends Conversions {}
}
declare module "../classes/index-class.js" {
  interface Index extends IndexConversions {}
}

mixIn(DataFrame, [Conversions, DtypeSelection]);
mixIn(Series, [Conversions]);
mixIn(Index, [IndexConversions]);

export type { AsTypeOptions, SelectDtypesOptions } from "./methods.js";
export * as api from "./api.js";
export type { ConvertDtypesOptions } from "./infer.js";
export { to_numeric, type ToNumericOptions } from "./to-numeric.js";
