// Fields of a fixed width are cut apart here, and then read as delimited text is.
import * as core from "@koalas-ts/core";
import type { Frame } from "../model/frame.js";
import { readCsv } from "./read-csv.js";
import { type ReadTableOptions, TABLE_OPTIONS } from "./table-options.js";

/** Where a field starts, and the place after its end. Null is the start or the end of the line. */
export type ColumnSpan = readonly [from: number | null, to: number | null];

/** The options of `read_fwf`. */
export interface ReadFwfOptions extends ReadTableOptions {
  /** The characters of each field. By default the fields are where the first rows have anything but filler. */
  colspecs?: readonly ColumnSpan[] | "infer" | null;
  /** In place of `colspecs`, the widths of fields that lie side by side. */
  widths?: readonly number[];
  /** How many rows the fields are inferred from, 100 by default. */
  infer_nrows?: number;
  /** The characters that fill a field out. The default is the space and the tab. */
  delimiter?: string;
  /** By default it is worked out, among UTF-8, UTF-16 and Windows-1252. */
  encoding?: string;
}

/** A line as its characters, so that one outside the basic plane takes one place. */
type Line = readonly string[];

function inferSpans(lines: readonly Line[], filler: string): ColumnSpan[] {
  const width = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const marks = Array.from({ length: width }, (_, i) =>
    lines.some((line) => line[i] && !filler.includes(line[i])) ? "x" : " ",
  );
  return Array.from(marks.join("").matchAll(/x+/g), ({ index, 0: run }) => [index, index + run.length]);
}

function givenSpans({ colspecs, widths }: ReadFwfOptions): readonly ColumnSpan[] | undefined {
  const spans = colspecs === "infer" ? undefined : (colspecs ?? undefined);
  if (spans && widths) throw new core.OptionError("Give 'colspecs' or 'widths', not both.");
  const isSpan = (span: unknown): boolean =>
    Array.isArray(span) && span.length === 2 && span.every((end) => end === null || Number.isInteger(end));
  if (spans && !(Array.isArray(spans) && spans.every(isSpan)))
    throw new core.OptionError("'colspecs' must be a list of pairs of whole numbers.");
  let end = 0;
  return spans ?? widths?.map((width) => [end, (end += core.wholeNumber("widths", width, 1))]);
}

function isSkipped({ skiprows }: ReadFwfOptions, row: number): boolean {
  if (typeof skiprows === "function") return skiprows(row);
  return typeof skiprows === "number" ? row < skiprows : (skiprows?.includes(row) ?? false);
}

function fieldOf(line: Line, [from, to]: ColumnSpan, filler: string): string {
  const characters = line.slice(from ?? 0, to ?? line.length);
  const isKept = (character: string): boolean => !filler.includes(character);
  const text = characters.slice(characters.findIndex(isKept), characters.findLastIndex(isKept) + 1).join("");
  return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function readFwf(source: core.ReadSource, given: ReadFwfOptions | undefined): Promise<Frame> {
  const own = ["colspecs", "widths", "infer_nrows", "delimiter", "encoding"] as const;
  const {
    colspecs,
    widths,
    infer_nrows = 100,
    delimiter: filler = " \t",
    encoding,
    ...table
  } = core.readOptions("read_fwf", given, [...TABLE_OPTIONS, ...own]);
  const files = await core.filesOfSource(source);
  if (files.length !== 1) throw new core.ValueError(`read_fwf() reads one file, and ${files.length} were named.`);
  const lines = (await core.readText(files[0], encoding)).split(/\r\n?|\n/);
  const sample = lines
    .filter((_, row) => !isSkipped(table, row))
    .slice(0, core.wholeNumber("infer_nrows", infer_nrows, 1));
  const spans =
    givenSpans({ colspecs, widths }) ??
    inferSpans(
      sample.map((line) => [...line]),
      filler,
    );
  const rows = lines.map((line) => {
    const characters = [...line];
    const fields = spans.map((span) => fieldOf(characters, span, filler));
    return fields.some(Boolean) ? fields.join(",") : "";
  });
  return readCsv("read_fwf", Buffer.from(rows.join("\n")), { ...table, sep: ",", encoding: "utf-8" });
}
