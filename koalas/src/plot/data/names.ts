// Labels and values as the text that a chart shows.
import { cellTexts } from "../../display/cells.js";
import type { Values } from "../../model/frame.js";
import type { Cell } from "../../model/label.js";
import { valueText } from "../../values/python-text.js";

const STYLE = { margin: "", missing: "NaN", precision: 6, decimal: ".", floatFormat: null } as const;
const INVISIBLE_BITS = ["\u200b", "\u200c"];

/** Text that a chart can hold. XML has no way to write most control characters, or half of a surrogate pair. */
export function printable(text: string): string {
  // Vega keeps text as keys of plain objects, and rewrites "if" in its expressions.
  if (text in Object.prototype || text === "if") return text + INVISIBLE_BITS[0].repeat(2);
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, " ");
}

export const labelText = (label: unknown): string => printable(typeof label === "string" ? label : valueText(label));

/** The name of an axis or a legend that shows these columns or levels, if they have one. */
export const titleOf = (labels: readonly unknown[]): string | null =>
  labels
    .filter((label) => label !== null)
    .map(labelText)
    .join(", ") || null;

/** Each row's text, from its values in these columns. */
export function rowTexts(cells: readonly (readonly Cell[])[], columns: readonly Pick<Values, "dtype">[]): string[] {
  const texts = cells.map((values, i) =>
    columns[i].dtype.kind === "float"
      ? values.map((value) => (value === null ? STYLE.missing : valueText(value)))
      : cellTexts(values, columns[i].dtype, STYLE),
  );
  return texts[0].map((_, row) => printable(texts.map((level) => level[row]).join(", ")));
}

/** A scale would merge equal names, so each repeat gets an ending that cannot be seen. */
export function distinctNames(names: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => {
    const repeats = seen.get(name) ?? 0;
    seen.set(name, repeats + 1);
    return repeats ? name + repeats.toString(2).replace(/./g, (bit) => INVISIBLE_BITS[Number(bit)]) : name;
  });
}

export const countText = (count: number): string => count.toLocaleString("en-US");
