// Lays out columns of text. Widths count code points, as Python's do.

/** Where text stands in a wider column. */
export type Justify = "left" | "right" | "center";

export const widthOf = (text: string): number => [...text].length;

export const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

export function pad(text: string, width: number, justify: Justify): string {
  const room = Math.max(width - widthOf(text), 0);
  // Python's `center` gives the odd space to the left when the width is odd.
  const before = { left: 0, right: room, center: (room >> 1) + (room & width & 1) }[justify];
  return " ".repeat(before) + text + " ".repeat(room - before);
}

export function shorten(text: string, limit: number | null): string {
  if (limit === null || widthOf(text) <= limit) return text;
  return [...[...text].slice(0, Math.max(limit - 3, 0)), ..."..."].slice(0, limit).join("");
}

export function padAll(texts: readonly string[], justify: Justify, least = 0): string[] {
  const width = Math.max(widest(texts), least);
  return texts.map((text) => pad(text, width, justify));
}

/** The lines of some columns side by side. */
export function sideBySide(columns: readonly (readonly string[])[], gap: number): string[] {
  const padded = columns.map((column) => padAll(column, "left"));
  return padded[0].map((_, row) => padded.map((column) => column[row]).join(" ".repeat(gap)));
}

/** What marks left-out rows in a column of this width. */
export const dotsFor = (width: number): string => (width > 3 ? "..." : "..");
