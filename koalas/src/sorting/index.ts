import { mixIn } from "@koalas-ts/core";
import { DataFrame, Series } from "../classes/index.js";
import { FrameSorting, SeriesSorting } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameSorting<Row> {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesSorting {}
}

mixIn(DataFrame, [FrameSorting]);
mixIn(Series, [SeriesSorting]);

export type { SortKeys } from "./methods.js";
export type { SortIndexOptions, SortOptions } from "./sort.js";
