// JSON files for the pandas API, which are read into memory on this machine.
import { type Dialect, parseJsonValues } from "../documents/json/parse.js";
import type { Json } from "../documents/json/tree.js";
import type { LocalFile } from "../plan/plan.js";
import { readLines } from "./csv/tokenizer.js";
import { detectEncoding, encodingName, readText, textChunks } from "./encoding.js";
import { EmptyDataError, ParserError } from "./errors.js";
import { filesOfSource } from "./local-files.js";
import type { ReadSource } from "./paths.js";

/** Python writes NaN and Infinity, and pandas reads them. */
const DIALECT: Dialect = { nonNumbers: true, controlCharacters: true };

export interface JsonRequest {
  readonly encoding?: string;
  /** The values stand one on each line. Then the file may be of any length. */
  readonly isLines?: boolean;
  readonly maxValues?: number;
}

function valuesIn(text: string, { name }: LocalFile, firstLine: number): Json[] {
  const { values, faultAt } = parseJsonValues(text, DIALECT);
  if (faultAt === undefined) return values;
  const line = firstLine + text.slice(0, faultAt).split(/\r\n?|\n/).length - 1;
  const what =
    faultAt >= text.trimEnd().length
      ? "ends too soon"
      : `is broken, or nested too deeply, at: ${text.slice(faultAt, faultAt + 40).trimEnd()}`;
  throw new ParserError(`${name}, line ${line}: the JSON ${what}`);
}

/** The values at the top of each file. */
export async function readJsonValues(
  source: ReadSource,
  { encoding, isLines, maxValues = Infinity }: JsonRequest,
): Promise<{ name: string; values: Json[] }[]> {
  const results = [];
  for (const file of await filesOfSource(source)) {
    const values = isLines ? [] : valuesIn(await readText(file, encoding), file, 1);
    if (!isLines && !values.length) throw new EmptyDataError(`${file.name} is empty.`);
    const chunks = isLines
      ? textChunks(file, encoding ? encodingName(encoding) : await detectEncoding(file))
      : undefined;
    for await (const lines of chunks ? readLines(file.name, chunks) : []) {
      for (const { text, line } of lines) if (values.length < maxValues) values.push(...valuesIn(text, file, line));
      if (values.length >= maxValues) break;
    }
    results.push({ name: file.name, values });
  }
  return results;
}
