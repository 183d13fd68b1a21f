import { mixIn } from "@koalas-ts/core";
import { DataFrame, Index, Scalar, Series } from "../classes/index.js";
import { FrameText, Printing, ScalarPrinting, SeriesText, Summaries } from "./methods.js";

declare module "../classes/data-frame.js" {
  interface DataFrame<Row> extends FrameText, Printing, Summaries {}
}
declare module "../classes/series.js" {
  interface Series<Item> extends SeriesText, Printing, Summaries {}
}
declare module "../classes/index-class.js" {
  interface Index extends Printing {}
}
declare module "../classes/scalar.js" {
  interface Scalar<Item> extends ScalarPrinting {}
}

mixIn(DataFrame, [FrameText, Printing, Summaries]);
mixIn(Series, [SeriesText, Printing, Summaries]);
mixIn(Index, [Printing]);
mixIn(Scalar, [ScalarPrinting]);

export type { FrameTextOptions } from "./frame-text.js";
export type { Justify } from "./grid.js";
export type { HtmlOptions } from "./html.js";
export type { InfoOptions } from "./info.js";
export type { MarkdownOptions } from "./markdown.js";
export type { SeriesTextOptions } from "./series-text.js";
export type { TableOptions, TextOptions } from "./style.js";
export type { TextFileOptions, ToFile } from "./deliver.js";
