import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import { addIndexKind } from "../classes/wrap.js";
import { IndexForms } from "./convert-methods.js";
import { IndexLevelOrder, LevelOrder } from "./level-order-methods.js";
import { MultiIndex } from "./multi-index.js";
import { IndexRange, RangeIndex } from "./range-index.js";
import { rangeOf } from "./range.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends LevelOrder {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends LevelOrder {}
}
declare module "../classes/index-class.js" {
  interface Index extends IndexForms, IndexLevelOrder, IndexRange {}
}

mixIn(DataFrame, [LevelOrder]);
mixIn(Series, [LevelOrder]);
mixIn(Index, [IndexForms, IndexLevelOrder, IndexRange]);

addIndexKind(MultiIndex, ({ index }) => index.length > 1);
addIndexKind(RangeIndex, (frame) => rangeOf(frame) !== undefined);

export type { IndexCopyOptions, LevelNames, SetNamesOptions } from "./convert-methods.js";
export type { IndexToFrameOptions, ToSeriesOptions } from "./convert.js";
export type { LevelAxisOptions, SwapLevelOptions } from "./level-order-methods.js";
export * from "./multi-index.js";
export { RangeIndex, type RangeIndexOptions } from "./range-index.js";
