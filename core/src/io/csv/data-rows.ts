import type { LocalFile } from "../../plan/plan.js";
import { detectEncoding, encodingName, textChunks } from "../encoding.js";
import { ParserError } from "../errors.js";
import { findLayout, type Layout, rowKeeper } from "./layout.js";
import type { CsvOptions } from "./options.js";
import { rowReader } from "./sniff.js";
import { readRows, type TextRow } from "./tokenizer.js";

const SAMPLE_LENGTH = 2 ** 16;

export interface CsvFile extends Layout {
  readonly file: LocalFile;
  readonly encoding: string;
}

/** Works out a file's layout from its start. The encoding comes from the first `checkedBytes`. */
export async function openCsvFile(
  file: LocalFile,
  options: CsvOptions,
  checkedBytes = SAMPLE_LENGTH,
): Promise<CsvFile> {
  const encoding = options.encoding ? encodingName(options.encoding) : await detectEncoding(file, checkedBytes);
  let text = "";
  let wanted = SAMPLE_LENGTH;
  for await (const chunk of textChunks(file, encoding, options.replacesBadBytes)) {
    for (text += chunk; text.length > wanted; wanted *= 4) {
      const layout = findLayout({ name: file.name, text: text.slice(0, wanted), isWhole: false }, options);
      if (layout) return { ...layout, file, encoding };
    }
  }
  return { ...findLayout({ name: file.name, text, isWhole: true }, options)!, file, encoding };
}

/** The rows of data by pandas' rules, each as wide as the header. */
export async function* dataRows(csv: CsvFile, options: CsvOptions): AsyncGenerator<(readonly string[])[]> {
  const { file, encoding, dialect, headerLine } = csv;
  const isKept = rowKeeper(options, dialect);
  const chunks = textChunks(file, encoding, options.replacesBadBytes);
  let remaining = options.maxRows ?? Infinity;
  let waiting: TextRow[] = [];
  for await (const rows of readRows(chunks, rowReader(file.name, dialect, options))) {
    // The last rows wait, since they may turn out to be the footer.
    waiting = waiting.concat(rows.filter((row) => isKept(row) && row.line > headerLine));
    const fitted: (readonly string[])[] = [];
    for (const row of waiting.splice(0, waiting.length - (options.skipFooter ?? 0))) {
      const fields = fitted.length < remaining && fitRow(row, csv, options);
      if (fields) fitted.push(fields);
    }
    yield fitted;
    if ((remaining -= fitted.length) <= 0) return;
  }
}

/** The files that have had their one warning. */
const cutFiles = new WeakSet<LocalFile>();

function fitRow(
  { fields, line }: TextRow,
  { file, header }: CsvFile,
  options: CsvOptions,
): readonly string[] | undefined {
  const { width } = header;
  if (fields.length === width) return fields;
  if (fields.length < width) return [...fields, ...new Array<string>(width - fields.length).fill("")];
  if (fields.slice(width).every((field) => !field)) return fields.slice(0, width);
  const problem = `${file.name}, line ${line}: expected ${width} fields, saw ${fields.length}.`;
  if (options.onBadLines === "truncate") {
    if (!cutFiles.has(file)) process.emitWarning(`${problem} Fields past the last name are left out.`, "ParserWarning");
    cutFiles.add(file);
    return fields.slice(0, width);
  }
  if (options.onBadLines === "warn") process.emitWarning(`Skipped ${problem}`, "ParserWarning");
  else if (options.onBadLines !== "skip")
    throw new ParserError(`${problem} To leave such rows out, set 'on_bad_lines'.`);
  return undefined;
}
