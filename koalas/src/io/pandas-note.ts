// The JSON in which pandas and pyarrow keep a frame's index, labels and dtypes in Parquet and Arrow files.
import { ParserError, timestampText } from "@koalas-ts/core";
import type { Dtype } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { type Label, labelOf, partsOf } from "../model/label.js";
import { parseTimestamp } from "../values/timestamp.js";
import { valueText } from "../values/python-text.js";

export interface NotedColumn {
  readonly name: string | number | null;
  /** Its name in the file. */
  readonly field_name?: string | number | null;
  readonly pandas_type: string;
  readonly numpy_type: string;
  readonly metadata: {
    readonly timezone?: string;
    readonly ordered?: boolean;
    readonly num_categories?: number;
  } | null;
}

export interface NotedRange {
  readonly kind: "range";
  readonly name: string | null;
  readonly start: number;
  readonly stop: number;
  readonly step: number;
}

export interface PandasNote {
  /** The fields that hold the index, or a range that stands for it. */
  readonly index_columns: readonly (string | NotedRange)[];
  /** The levels of the column labels. */
  readonly column_indexes?: readonly NotedColumn[];
  readonly columns: readonly NotedColumn[];
}

export function parseNote(json: string): PandasNote {
  try {
    const note = JSON.parse(json) as PandasNote;
    if (Array.isArray(note.index_columns) && Array.isArray(note.columns)) return note;
  } catch {
    // It is reported below, like JSON of the wrong shape.
  }
  throw new ParserError("The pandas metadata in the file is damaged.");
}

/** The name of the field that holds a level with no usable name. */
export const levelField = (level: number): string => `__index_level_${level}__`;
export const isLevelField = (name: string): boolean => /^__index_level_\d+__$/.test(name);

export function notedColumn(name: NotedColumn["name"], field_name: NotedColumn["name"], dtype: Dtype): NotedColumn {
  const noted = (pandas_type: string, numpy_type: string, metadata: NotedColumn["metadata"] = null): NotedColumn => ({
    name,
    field_name,
    pandas_type,
    numpy_type,
    metadata,
  });
  if (dtype.kind === "category")
    return noted("categorical", "int32", { num_categories: dtype.categories?.length ?? 0, ordered: dtype.ordered });
  if (dtype.kind === "datetime")
    return dtype.zone
      ? noted("datetimetz", "datetime64[us]", { timezone: dtype.zone })
      : noted("datetime", "datetime64[us]");
  if (dtype.kind === "str") return noted("unicode", "str");
  if (dtype.kind === "period") return noted("unicode", "str");
  return noted(["int", "float", "bool"].includes(dtype.kind) ? dtypeName(dtype) : "object", dtypeName(dtype));
}

const partText = (part: Label): string =>
  typeof part === "string" ? part : part instanceof Date ? timestampText(part) : valueText(part);

/** A column's name in a file is text. A tuple is written as Python writes one of texts. */
export function labelText(label: Label): string {
  if (!Array.isArray(label)) return partText(label);
  return `(${partsOf(label)
    .map((part) => `'${JSON.stringify(partText(part)).slice(1, -1).replaceAll("'", "\\'")}'`)
    .join(", ")}${label.length === 1 ? "," : ""})`;
}

const PYTHON_STRING = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/gs;

const unescaped = (text: string): string =>
  text.replace(/\\(?:x(..)|u(....)|(.))/gs, (_, byte?: string, unit?: string, char?: string) =>
    char ? ({ n: "\n", r: "\r", t: "\t" }[char] ?? char) : String.fromCharCode(parseInt(byte ?? unit!, 16)),
  );

function partOfText(text: string, { numpy_type: type }: NotedColumn): Label {
  if (/^(u?int|float)/.test(type) && !Number.isNaN(Number(text))) return Number(text);
  if (type === "bool") return text === "True";
  return type.startsWith("datetime") && /^[-\d :.]+$/.test(text) ? parseTimestamp(text) : text;
}

/** The reverse of {@link labelText}, given the levels' types. */
export function labelOfText(text: string, levels: readonly NotedColumn[]): Label {
  if (levels.length < 2) return levels.length ? partOfText(text, levels[0]) : text;
  const parts = [...text.matchAll(PYTHON_STRING)].map(([, single, double]) => unescaped(single ?? double));
  return labelOf(
    levels.map((level, i) => (parts.length === levels.length ? partOfText(parts[i], level) : i ? "" : text)),
  );
}
