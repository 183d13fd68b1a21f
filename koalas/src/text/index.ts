import { mixIn } from "@koalas-ts/core";
import { Index, Series } from "../classes/index.js";
import { TextAccess } from "./accessor.js";

declare module "../classes/series.js" {
  interface Series<Item> extends TextAccess<"series"> {}
}
declare module "../classes/index-class.js" {
  interface Index extends TextAccess<"index"> {}
}

mixIn(Series, [TextAccess]);
mixIn(Index, [TextAccess]);

export { StringAccessor } from "./accessor.js";
export type { FillCharOptions, PadOptions, SliceReplaceOptions, StripOptions } from "./edit-methods.js";
export type { NormalForm, PadSide } from "./edit.js";
export type { CaseOptions, FlagOptions, Pattern } from "./patterns.js";
export type { Match, Replacement, TextReplaceOptions } from "./replace.js";
export type {
  ContainsOptions,
  ExtractOptions,
  FindArguments,
  TextMatchOptions,
  MissingTextOptions,
} from "./search-methods.js";
export type { FindOptions } from "./search.js";
export type { SliceOptions } from "./slices.js";
export type { ExpandArguments, Expanded, PartitionOptions, TagOptions } from "./split-methods.js";
export type { RightSplitOptions, SplitOptions } from "./split.js";
export type { ConcatenateOptions } from "./concatenate.js";
export type { EncodingOptions } from "./encodings.js";
export type { WrapOptions } from "./wrap.js";
