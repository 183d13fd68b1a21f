import { oneOf } from "@koalas-ts/core";
import { isNumber, MIXED } from "../dtypes/dtype.js";
import { isMulti } from "../model/frame.js";
import { generalText, valueText } from "../values/python-text.js";
import { nameText } from "./axis-text.js";
import { type Excerpt, type ShownColumn, shownLabels } from "./excerpt.js";
import { pad, widest, widthOf } from "./grid.js";

/** The options of `to_markdown`. */
export interface MarkdownOptions {
  /** False leaves out the labels of the rows. */
  index?: boolean;
  /** A Markdown table, the default, or one with a line around every cell. */
  tablefmt?: "pipe" | "grid";
}

const HEADER_ROOM = 2;

const escaped = (text: string): string => text.replaceAll("|", "\\|").replaceAll("<", "\\<");

/** Numbers line up on their decimal points. */
function numberTexts({ values, dtype }: ShownColumn): string[] {
  const texts = values.map((value) =>
    value === null ? "nan" : dtype.kind === "float" ? generalText(value as number, 6) : String(value),
  );
  const tails = texts.map((text) => /[.e].*/.exec(text)?.[0] ?? "");
  const longest = widest(tails);
  return texts.map((text, i) => text + " ".repeat(longest - tails[i].length));
}

function stripOf(column: ShownColumn): { texts: string[]; width: number; isRight: boolean } {
  const isRight = isNumber(column.dtype);
  const header = escaped(nameText(column.label));
  const cells = isRight
    ? numberTexts(column)
    : column.values.map((value) => escaped(value === null ? "nan" : valueText(value)));
  const width = Math.max(widthOf(header) + HEADER_ROOM, widest(cells));
  return { texts: [header, ...cells].map((text) => pad(text, width, isRight ? "right" : "left")), width, isRight };
}

export function markdownText(excerpt: Excerpt, { index = true, tablefmt = "pipe" }: MarkdownOptions): string {
  const labels = !isMulti(excerpt.index)
    ? excerpt.index[0]
    : { label: null, dtype: MIXED, values: shownLabels(excerpt.index) };
  const strips = [...(index ? [labels] : []), ...excerpt.columns].map(stripOf);
  const [header, ...rows] = (strips[0]?.texts ?? []).map(
    (_, row) => `| ${strips.map(({ texts }) => texts[row]).join(" | ")} |`,
  );
  if (oneOf("tablefmt", tablefmt, ["pipe", "grid"]) === "pipe") {
    const rules = strips.map(({ width, isRight }) =>
      isRight ? `${"-".repeat(width + 1)}:` : `:${"-".repeat(width + 1)}`,
    );
    return [header, `|${rules.join("|")}|`, ...rows].join("\n");
  }
  const rule = (stroke: string): string => `+${strips.map(({ width }) => stroke.repeat(width + 2)).join("+")}+`;
  return [rule("-"), header, rule("="), ...rows.flatMap((row) => [row, rule("-")])].join("\n");
}
