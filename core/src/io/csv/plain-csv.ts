import { type Field, fieldOf, STRING } from "@koalas-ts/interop";
import type { FileSource, LocalFile } from "../../plan/plan.js";
import { copyOf } from "../local-files.js";
import { remove, scratchPath } from "../scratch.js";
import { appendText } from "../write-text.js";

/**
 * The one text format that the embedded engine scans: UTF-8, one kind of line end, every row as wide as the rest.
 * A file that is not shown to be in this form is first rewritten in it, by the rules of pandas or of Spark.
 */
export const PLAIN_CSV = "plain-csv";

export interface PlainLayout {
  readonly separator: string;
  /** Empty when nothing is quoted. */
  readonly quote: string;
  readonly hasHeader: boolean;
  /** In bytes, when a row may be long. */
  readonly longestRow?: number;
  /** Some field has a line break in it. */
  readonly hasBreaks?: boolean;
  /** The texts that are read as null. By default only the empty one is. */
  readonly missing?: readonly string[];
  /** A text in quotes is never null. */
  readonly keepsQuoted?: boolean;
}

export interface PlainFiles {
  readonly files: readonly LocalFile[];
  readonly layout: PlainLayout;
}

export function plainSource({ files, layout }: PlainFiles): FileSource {
  return {
    format: PLAIN_CSV,
    paths: files.map(({ name }) => name),
    options: { layout: JSON.stringify(layout) },
    files,
  };
}

export const plainLayoutOfSource = ({ options }: FileSource): PlainLayout => JSON.parse(options.layout) as PlainLayout;

export const textFields = (width: number): Field[] =>
  Array.from({ length: width }, (_, i) => fieldOf(`_c${i}`, STRING));

/** A null is written as nothing, and an empty text as two quotes. */
export type PlainRow = readonly (string | null)[];

export interface RowsOfFile {
  readonly file: LocalFile;
  readonly rows: AsyncIterable<readonly PlainRow[]>;
}

/** Writes each file's rows, all `width` wide, to a temporary file that stands for it. */
export async function plainCopies(originals: readonly RowsOfFile[], width: number): Promise<PlainFiles> {
  let longest = 0;
  let hasBreaks = false;
  const plainField = (field: string | null): string => {
    if (field === null || (field && !/[",\r\n]|^ /.test(field))) return field ?? "";
    hasBreaks ||= /[\r\n]/.test(field);
    return `"${field.replaceAll('"', '""')}"`;
  };
  const lineOf = (fields: PlainRow): string => {
    const line = `${fields.map(plainField).join(",")}\n`;
    longest = Math.max(longest, line.length);
    return line;
  };
  async function* textOf({ rows }: RowsOfFile): AsyncGenerator<string> {
    // The scanner takes the kind of line end from the first line break, even a quoted one.
    yield lineOf(textFields(width).map(({ name }) => name));
    for await (const batch of rows) yield batch.map(lineOf).join("");
  }

  const files = [];
  for (const original of originals) {
    const path = scratchPath();
    await appendText(path, textOf(original)).catch(async (error: unknown) => {
      await remove(path);
      throw error;
    });
    files.push(copyOf(original.file, path));
  }
  return { files, layout: { separator: ",", quote: '"', hasHeader: true, longestRow: longest * 3, hasBreaks } };
}
