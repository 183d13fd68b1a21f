// Tells which columns have no missing value, in the same pass that checks their types.
import { bytePattern } from "./line-patterns.js";
import type { PlainLayout } from "./plain-csv.js";
import type { ColumnPlan } from "./typed-rows.js";

/** Each gap that the first rows did not show costs a new pattern, whose size grows with the width. */
const MAX_WIDTH = 256;
const MAX_LATE_GAPS = 32;

/** Holds each column to be complete until a row shows otherwise. */
export class GapWatch {
  readonly complete: boolean[];
  private lateGaps = 0;

  constructor(
    private readonly columns: ColumnPlan,
    private readonly missing: readonly string[],
    width: number,
  ) {
    // A blank line passes any pattern, and where there is one column it is a gap.
    this.complete = columns.requests.map(() => width > 1 && width <= MAX_WIDTH);
    for (const fields of columns.sample) this.strikeGaps(fields);
  }

  /** Whether this row has a gap in a column that had none so far. */
  findsNewGap(fields: readonly string[]): boolean {
    if (!this.strikeGaps(fields)) return false;
    if (++this.lateGaps > MAX_LATE_GAPS) this.complete.fill(false);
    return true;
  }

  private strikeGaps(fields: readonly string[]): boolean {
    const struck = this.columns.requests.flatMap(({ position }, i) =>
      this.complete[i] && this.missing.includes(fields[position] ?? "") ? [i] : [],
    );
    for (const i of struck) this.complete[i] = false;
    return struck.length > 0;
  }
}

/** A lookahead that refuses a field which is one of these words, bare or in quotes. */
export function noneOf(words: readonly string[], { separator, quote }: PlainLayout): string {
  if (!words.length) return "";
  const bare = words.map(bytePattern).join("|");
  const quoted = quote && `|${bytePattern(quote)}(?:${bare})${bytePattern(quote)}`;
  return `(?!(?:${bare}${quoted})(?:${bytePattern(separator)}|[\\r\\n]))`;
}
