// Shows, without parsing them, that files are plain CSV and which type each column has in all of their rows.
import { bytePattern, checkLines, MAX_CHECKED_COLUMNS, textPattern } from "./check-lines.js";
import { MISSING_TEXTS } from "./options.js";
import type { PlainFiles } from "./plain-csv.js";
import { type Spelling, TEXT } from "./spellings.js";
import { pandasSplitter } from "./split-fields.js";
import { type ColumnPlan, sampleEvidence } from "./typed-rows.js";

export interface Survey {
  readonly isPlain: boolean;
  /** One for each column that is read, if the scanner can read them all as they are written. */
  readonly spellings?: readonly Spelling[];
}

/** The texts that mean a missing value, if all the columns agree on them and the empty one is among them. */
export function sharedMissing({ requests }: ColumnPlan): readonly string[] | undefined {
  const [first = MISSING_TEXTS, ...others] = requests.map(({ missing = MISSING_TEXTS }) => missing);
  const isShared = others.every((missing) => missing.join("\n") === first.join("\n"));
  return isShared && first.includes("") ? first : undefined;
}

/** Types are guessed from the first rows. A line that does not fit them joins those rows, so the guess only widens. */
export async function surveyFiles({ files, layout }: PlainFiles, width: number, columns: ColumnPlan): Promise<Survey> {
  const { separator, quote, hasHeader } = layout;
  if (width > MAX_CHECKED_COLUMNS) return { isPlain: false };
  const anyText = textPattern(separator, quote);
  const missing = sharedMissing(columns);
  const isSafe = (word: string): boolean => new RegExp(`^${textPattern(separator + quote, "")}$`).test(word);
  const canScanTypes = missing?.every(isSafe) && !/[\w.+-]/.test(separator) && columns.sample.length > 0;
  const sample = [...columns.sample];
  const guess = (): readonly Spelling[] | undefined =>
    columns.chooser.chooseScannable(sampleEvidence({ ...columns, sample }));

  const patternOf = (chosen?: readonly Spelling[]): string => {
    const fields = new Array<string>(width).fill(anyText);
    chosen?.forEach((spelling, i) => {
      const value = [spelling.scannable, ...missing!.map(bytePattern)].join("|");
      const quoted = quote && `|${bytePattern(quote)}(?:${value})${bytePattern(quote)}`;
      if (spelling !== TEXT) fields[columns.requests[i].position] = `(?:${value}${quoted})`;
    });
    return fields.join(bytePattern(separator));
  };

  let spellings = canScanTypes ? guess() : undefined;
  const split = pandasSplitter({ separator, quote: quote || null, escape: null });
  const revise = (line: string): string | undefined => {
    const [before, fields] = [spellings, split(line, true)];
    if (!before || fields?.length !== width) return undefined;
    sample.push(fields);
    spellings = guess();
    if (spellings?.every((spelling, i) => spelling === before[i])) spellings = undefined;
    return patternOf(spellings);
  };
  for (const file of files) {
    const first = hasHeader ? patternOf() : undefined;
    if (!(await checkLines(file, { first, pattern: patternOf(spellings), revise }))) return { isPlain: false };
  }
  return { isPlain: true, spellings };
}
