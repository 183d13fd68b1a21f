import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import { ColumnMethods } from "./column-methods.js";
import { EndMethods } from "./end-methods.js";
import { IndexItems } from "./index-methods.js";
import { FrameIndexers, SeriesIndexers } from "./indexers.js";
import { SeriesItems } from "./series-methods.js";
import { FrameSubsets, SeriesSubsets, Subsets } from "./subset-methods.js";
import { ValueSelection } from "./value-methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row>
    extends ColumnMethods<Row>, EndMethods, FrameIndexers<Row>, FrameSubsets<Row>, Subsets, ValueSelection {}
}
declare module "../classes/series.js" {
  interface Series<Item>
    extends EndMethods, SeriesIndexers<Item>, SeriesItems<Item>, SeriesSubsets<Item>, Subsets, ValueSelection {}
}
declare module "../classes/index-class.js" {
  interface Index extends IndexItems {}
}

mixIn(Index, [IndexItems]);
mixIn(DataFrame, [ColumnMethods, EndMethods, FrameIndexers, FrameSubsets, Subsets, ValueSelection]);
mixIn(Series, [EndMethods, SeriesIndexers, SeriesItems, SeriesSubsets, Subsets, ValueSelection]);

export type { Assignable, AssignedValue, GetOptions, InsertOptions } from "./column-methods.js";
export type { EndOptions } from "./end-methods.js";
export type { Keep } from "./duplicates.js";
export type * from "./indexer-types.js";
export type { Derived, DropDuplicatesOptions, DuplicatedOptions } from "./value-methods.js";
export type { WhereOptions } from "./where.js";
export { col, type Expression } from "./col.js";
export type { CrossSectionOptions } from "./cross-section.js";
export type { ExtremeOptions } from "./extremes.js";
export type { FilterOptions } from "./filter.js";
export type { EvalOptions } from "./query/evaluate.js";
export { eval, type TopLevelEvalOptions } from "./query/top-level.js";
export type { SampleOptions } from "./sample.js";
export type { AlongOptions, SeriesExtremeOptions, TruncateOptions } from "./subset-methods.js";
