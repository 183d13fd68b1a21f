import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Series } from "../classes/index.js";
import { addIndexKind } from "../classes/wrap.js";
import { isMulti } from "../model/frame.js";
import { IndexForms } from "./convert-methods.js";
import { IndexEdits } from "./edit-methods.js";
import { IndexFacts } from "./facts-methods.js";
import { IndexLabels } from "./label-methods.js";
import { IndexLevelOrder, LevelOrder } from "./level-order-methods.js";
import { IndexLocations } from "./locate-methods.js";
import { MultiIndex } from "./multi-index.js";
import { IndexLevels } from "./multi-methods.js";
import { IndexRange, RangeIndex } from "./range-index.js";
import { rangeOf } from "./range.js";
import { IndexSets } from "./set-methods.js";
import { IndexSorting } from "./sort-methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends LevelOrder {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends LevelOrder {}
}
declare module "../classes/index-class.js" {
  interface Index
    extends
      IndexEdits,
      IndexFacts,
      IndexForms,
      IndexLabels,
      IndexLevelOrder,
      IndexLevels,
      IndexLocations,
      IndexRange,
      IndexSets,
      IndexSorting {}
}

mixIn(DataFrame, [LevelOrder]);
mixIn(Series, [LevelOrder]);
mixIn(Index, [
  IndexEdits,
  IndexFacts,
  IndexForms,
  IndexLabels,
  IndexLevelOrder,
  IndexLevels,
  IndexLocations,
  IndexRange,
  IndexSets,
  IndexSorting,
]);

addIndexKind(MultiIndex, ({ index }) => isMulti(index));
addIndexKind(RangeIndex, (frame) => rangeOf(frame) !== undefined);

export type { IndexCopyOptions, LevelNames, SetNamesOptions } from "./convert-methods.js";
export type { IndexToFrameOptions, ToSeriesOptions } from "./convert.js";
export type { LevelAxisOptions, SwapLevelOptions } from "./level-order-methods.js";
export * from "./multi-index.js";
export { RangeIndex, type RangeIndexOptions } from "./range-index.js";
export type { IndexTakeOptions } from "./edit-methods.js";
export type { IndexJoinOptions } from "./join.js";
export type { LabelSliceArguments, LabelSliceOptions } from "./locate-methods.js";
export type { IndexTruncateOptions, LocLevelOptions, RecodeOptions } from "./multi-methods.js";
export type { JoinedIndex, SetOperationOptions, SymmetricDifferenceOptions } from "./set-methods.js";
export type { IndexSortOptions, SortedIndex, SortLevelOptions } from "./sort-methods.js";
