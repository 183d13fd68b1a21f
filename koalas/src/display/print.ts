// What `print`, `console.log` and a notebook show.
import { INNER } from "@koalas-ts/core";
import { withKnownCategories } from "../categories/categories.js";
import { type Handle, isFrame, isIndex } from "../classes/base.js";
import { dtypeName } from "../dtypes/names.js";
import { rangeOf } from "../indexes/range.js";
import type { Column } from "../model/frame.js";
import { knownLength } from "../model/position.js";
import { get_option } from "../options.js";
import { valueText } from "../values/python-text.js";
import { type Excerpt, fetchExcerpt, type Limits, localExcerpt } from "./excerpt.js";
import { frameText } from "./frame-text.js";
import { htmlText } from "./html.js";
import { INDEX_LIMITS, indexText, rangeText } from "./index-text.js";
import { seriesText } from "./series-text.js";
import { displayLimits } from "./style.js";

const NOTEBOOK_COLUMNS = 20;

const limitsFor = (self: Handle): Limits => (isIndex(self) ? INDEX_LIMITS : displayLimits());

const terminalWidth = (): number => Number(process.env.COLUMNS) || process.stdout.columns || 80;

function shownText(self: Handle, excerpt: Excerpt): string {
  const range = isIndex(self) && rangeOf(self[INNER]);
  if (range) return rangeText(range, self[INNER].index[0].label, excerpt.length);
  if (isIndex(self)) return indexText(excerpt, self.constructor.name);
  if (!isFrame(self)) return seriesText(excerpt, { name: true, dtype: true, length: "truncate" });
  const options = { max_colwidth: get_option("display.max_colwidth"), show_dimensions: "truncate" } as const;
  if (get_option("display.max_columns") === 0) return frameText(excerpt, options, terminalWidth());
  return frameText(excerpt, { ...options, line_width: get_option("display.width") ?? terminalWidth() });
}

export const printedText = async (self: Handle): Promise<string> =>
  shownText(
    self,
    await fetchExcerpt(
      isFrame(self) ? self[INNER] : await withKnownCategories(self[INNER], isIndex(self)),
      limitsFor(self),
    ),
  );

export const printLine = (text: string): void => console.log("%s", text);

/** The table when its data is local, and otherwise what is known with no query. */
export function inspectedText(self: Handle): string {
  const excerpt = localExcerpt(self[INNER], limitsFor(self));
  if (excerpt) return shownText(self, excerpt);
  const [range, length] = [isIndex(self) && rangeOf(self[INNER]), knownLength(self[INNER])];
  if (range && length !== undefined) return rangeText(range, self[INNER].index[0].label, length);
  const describe = ({ label, dtype }: Column): string =>
    (label === null ? "" : `${valueText(label)}: `) + dtypeName(dtype);
  const columns = isIndex(self) ? self[INNER].index : self[INNER].columns;
  return `${self.constructor.name}[${columns.map(describe).join(", ")}] (lazy: \`await x.print()\` shows the rows)`;
}

export async function notebookBundle(self: Handle): Promise<Record<string, string>> {
  if (!isFrame(self)) return { "text/plain": await printedText(self) };
  const limits = displayLimits();
  const excerpt = await fetchExcerpt(self[INNER], {
    ...limits,
    max_cols: limits.max_cols === 0 ? NOTEBOOK_COLUMNS : limits.max_cols,
  });
  return { "text/html": htmlText(excerpt, { show_dimensions: "truncate" }), "text/plain": shownText(self, excerpt) };
}
