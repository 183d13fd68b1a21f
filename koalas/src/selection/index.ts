import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { ColumnMethods } from "./column-methods.js";
import { EndMethods } from "./end-methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends ColumnMethods<Row>, EndMethods {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends EndMethods {}
}

mixIn(DataFrame, [ColumnMethods, EndMethods]);
mixIn(Series, [EndMethods]);

export type { Assignable, AssignedValue, GetOptions, InsertOptions } from "./column-methods.js";
export type { EndOptions } from "./end-methods.js";
