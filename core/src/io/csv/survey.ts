// Shows, without parsing them, that files are plain CSV and which type each column has in all of their rows.
import { checkLines } from "./check-lines.js";
import { GapWatch } from "./gaps.js";
import { MISSING_TEXTS } from "./options.js";
import type { PlainFiles } from "./plain-csv.js";
import type { Spelling } from "./spellings.js";
import { pandasSplitter } from "./split-fields.js";
import { ANY_TEXT, type TypedField, typedLinePattern } from "./typed-patterns.js";
import { type ColumnPlan, sampleEvidence } from "./typed-rows.js";

export interface Survey {
  readonly isPlain: boolean;
  /** One for each column that is read, if the scanner can read them all as they are written. */
  readonly spellings?: readonly Spelling[];
  /** Beside the spellings: whether each column is sure to have no missing value. */
  readonly complete?: readonly boolean[];
}

/** Past these, making patterns costs more than it saves, and the engine works out the types. */
const MAX_PATTERN_LENGTH = 2 ** 18;
const MAX_REVISED_COLUMNS = 50_000;

/** The texts that mean a missing value, if all the columns agree on them and the empty one is among them. */
export function sharedMissing({ requests }: ColumnPlan): readonly string[] | undefined {
  const [first = MISSING_TEXTS, ...others] = requests.map(({ missing = MISSING_TEXTS }) => missing);
  const isShared = others.every((missing) => missing.join("\n") === first.join("\n"));
  return isShared && first.includes("") ? [...new Set(first)] : undefined;
}

/** Types are guessed from the first rows. A line that does not fit them joins those rows, so the guess only widens. */
export async function surveyFiles({ files, layout }: PlainFiles, width: number, columns: ColumnPlan): Promise<Survey> {
  const { separator, quote, hasHeader } = layout;
  const missing = sharedMissing(columns);
  const gaps = new GapWatch(columns, missing ?? [], width);
  const patternOf = (chosen: readonly Spelling[] = []): string => {
    const fields = new Array<TypedField>(width).fill(ANY_TEXT);
    chosen.forEach(
      (spelling, i) => (fields[columns.requests[i].position] = { spelling, isComplete: gaps.complete[i] }),
    );
    return typedLinePattern(fields, missing ?? [], layout);
  };

  const sample = [...columns.sample];
  const guess = (): readonly Spelling[] | undefined => {
    if ((sample.length - columns.sample.length) * width > MAX_REVISED_COLUMNS) return undefined;
    const chosen = columns.chooser.chooseScannable(sampleEvidence({ ...columns, sample }));
    return patternOf(chosen).length > MAX_PATTERN_LENGTH ? undefined : chosen;
  };
  const isBare = (word: string): boolean => ![separator, quote || "\n", "\n", "\r"].some((mark) => word.includes(mark));
  let spellings = missing?.every(isBare) && !/[\w .+-]/.test(separator + quote) && sample.length ? guess() : undefined;

  const split = pandasSplitter({ separator, quote: quote || null, escape: null });
  const revise = (line: string): string | undefined => {
    const [before, fields] = [spellings, split(line, true)];
    if (!before || fields?.length !== width) return undefined;
    if (gaps.findsNewGap(fields)) return patternOf(spellings);
    sample.push(fields);
    spellings = guess();
    if (spellings?.every((spelling, i) => spelling === before[i])) spellings = undefined;
    return patternOf(spellings);
  };
  for (const file of files) {
    const first = hasHeader ? patternOf() : undefined;
    if (!(await checkLines(file, { first, pattern: patternOf(spellings), revise }))) return { isPlain: false };
  }
  return { isPlain: true, spellings, complete: spellings && gaps.complete };
}
