import { oneOf, OptionError, type PathLike, readArguments, ValueError, wholeNumber } from "@koalas-ts/core";
import { type Collected, collectFrame, streamColumns } from "../../model/collect.js";
import { type Frame, isMulti, labelsOf } from "../../model/frame.js";
import { compareLabels, distinctLabels, type Label, partsOf } from "../../model/label.js";
import { tupleRepr } from "../../values/label-repr.js";
import { withoutNulls } from "../arguments.js";
import { deliverText, type TextTargetOptions } from "../text-target.js";
import { type Document, type JsonStyle, keyText, render, valueWriter } from "./document.js";
import { schemaField, unnamedLevel } from "./table-schema.js";

/** The shape of a frame or a Series in JSON. */
export type JsonOrient = "columns" | "index" | "records" | "split" | "values" | "table";

export const ORIENTS = ["columns", "index", "records", "split", "values", "table"] as const;

/** The options of `to_json`. */
export interface ToJsonOptions extends TextTargetOptions {
  /** The default is `columns` for a frame, and `index` for a Series. */
  orient?: JsonOrient;
  /** With `records`, writes one on each line. The rows then stream out. */
  lines?: boolean;
  /** Times as counts since 1970 (the default, except in `table`), or as ISO text. */
  date_format?: "epoch" | "iso";
  /** The unit of those counts, or the precision of that text. The default is `ms`. */
  date_unit?: "s" | "ms" | "us" | "ns";
  /** The most digits after the point, up to 15. The default is 10. */
  double_precision?: number;
  /** False writes characters beyond ASCII as they are. */
  force_ascii?: boolean;
  /** False leaves the index out of `split` and `table`. */
  index?: boolean;
  /** The spaces by which each level is indented. */
  indent?: number;
}

const OPTIONS = [
  "orient",
  "lines",
  "date_format",
  "date_unit",
  "double_precision",
  "force_ascii",
  "index",
  "indent",
  "mode",
  "compression",
] as const;

function styleOf(options: ToJsonOptions): JsonStyle {
  const { orient, date_format = orient === "table" ? "iso" : "epoch", double_precision = 10 } = options;
  if (wholeNumber("double_precision", double_precision, 0) > 15)
    throw new OptionError("'double_precision' is at most 15.");
  return {
    isIso: oneOf("date_format", date_format, orient === "table" ? ["iso"] : ["epoch", "iso"]) === "iso",
    unit: oneOf("date_unit", options.date_unit ?? "ms", ["s", "ms", "us", "ns"]),
    precision: double_precision,
    isAscii: options.force_ascii ?? true,
    indent: wholeNumber("indent", options.indent ?? 0, 0),
  };
}

function uniqueKeys(labels: readonly Label[], keyOf: (label: Label) => string, axis: string): string[] {
  if (distinctLabels(labels).length < labels.length)
    throw new ValueError(`The ${axis} must have no repeated label for this 'orient'.`);
  return labels.map(keyOf);
}

const objectOf = (keys: readonly string[], values: readonly Document[]): Document => ({
  entries: keys.map((key, i) => [key, values[i]]),
});

const transposed = (columns: readonly (readonly Document[])[], length: number): Document[][] =>
  Array.from({ length }, (_, row) => columns.map((column) => column[row]));

async function* recordLines(frame: Frame, isSeries: boolean, style: JsonStyle): AsyncGenerator<string> {
  const keys = uniqueKeys(labelsOf(frame.columns), (label) => keyText(label, style), "columns");
  const writers = frame.columns.map((column) => valueWriter(column, style));
  for await (const columns of streamColumns(frame, frame.columns)) {
    const rows = transposed(
      columns.map((values, i) => values.map(writers[i])),
      columns[0]?.length ?? 0,
    );
    yield rows.map((row) => `${render(isSeries ? row[0] : objectOf(keys, row), style)}\n`).join("");
  }
}

function tableDocument(
  frame: Frame,
  { levels, columns, labels }: Collected,
  hasIndex: boolean,
  style: JsonStyle,
): Document {
  if (frame.columnNames.length > 1) throw new ValueError("The orient 'table' takes columns of one level.");
  const index = hasIndex
    ? frame.index.map((level, i) => ({ ...level, label: level.label ?? unnamedLevel(i, levels.length) }))
    : [];
  const [fields, values] = [
    [...index, ...frame.columns],
    [...(hasIndex ? levels : []), ...columns],
  ];
  const keys = uniqueKeys(
    fields.map(({ label }) => label ?? "values"),
    (label) => keyText(label, style),
    "index and the columns",
  );
  const schema = {
    fields: fields.map(({ label, dtype }, i) => {
      const seen = (): Label[] =>
        distinctLabels(values[i] as Label[])
          .filter((value) => value !== null)
          .sort(compareLabels);
      return schemaField(
        typeof label === "number" ? label : keys[i],
        dtype,
        dtype.kind === "category" ? (dtype.categories ?? seen()) : [],
      );
    }),
    ...(hasIndex && { primaryKey: keys.slice(0, index.length) }),
    pandas_version: "1.4.0",
  };
  const rows = transposed(
    values.map((cells, i) => cells.map(valueWriter(fields[i], style))),
    labels.length,
  );
  return objectOf(["schema", "data"], [valueWriter(undefined, style)(schema), rows.map((row) => objectOf(keys, row))]);
}

function wholeDocument(
  frame: Frame,
  data: Collected,
  isSeries: boolean,
  { orient, index = true }: ToJsonOptions,
  style: JsonStyle,
): Document {
  if (orient === "table") return tableDocument(frame, data, index, style);
  const level = !isMulti(frame.index) ? frame.index[0] : undefined;
  const columns = data.columns.map((values, i) => values.map(valueWriter(frame.columns[i], style)));
  const dtypes = frame.index.map(({ dtype }) => dtype);
  const rowKey = (label: Label): string =>
    level ? keyText(label, style, level.dtype) : tupleRepr(partsOf(label), dtypes);
  const rowKeys = (): string[] => uniqueKeys(data.labels, rowKey, "index");
  const columnKeys = (): string[] => uniqueKeys(labelsOf(frame.columns), (label) => keyText(label, style), "columns");
  const rows = (): Document[] => (isSeries ? columns[0] : transposed(columns, data.labels.length));
  const records = (keys = columnKeys()): Document[] =>
    rows().map((row) => (isSeries ? row : objectOf(keys, row as Document[])));

  if (orient === "values") return rows();
  if (orient === "records") return records();
  if (orient === "index" || (isSeries && orient !== "split")) return objectOf(rowKeys(), records());
  if (orient !== "split") {
    const keys = rowKeys();
    return objectOf(
      columnKeys(),
      columns.map((values) => objectOf(keys, values)),
    );
  }
  const labels = labelsOf(frame.columns).map(valueWriter(undefined, style));
  const head = isSeries ? (["name", labels[0]] as const) : (["columns", labels] as const);
  return {
    entries: [
      head,
      ...(index ? [["index", data.labels.map(valueWriter(level, style))] as const] : []),
      ["data", rows()],
    ],
  };
}

export async function writeJson(
  frame: Frame,
  isSeries: boolean,
  args: readonly unknown[],
): Promise<string | undefined> {
  const signature = { name: "to_json", positional: ["path_or_buf"], named: OPTIONS } as const;
  const options = withoutNulls(
    readArguments<ToJsonOptions & { path_or_buf?: PathLike }>(signature, args),
    "compression",
  );
  const { lines, mode, index } = options;
  const [orient, style] = [oneOf("orient", options.orient ?? "columns", ORIENTS), styleOf(options)];
  if (lines && orient !== "records") throw new OptionError("'lines' needs the orient 'records'.");
  if (mode === "a" && !lines) throw new OptionError("Only JSON in 'lines' can be added to.");
  if (index === (orient === "records" || orient === "values") && orient !== "split" && orient !== "table")
    throw new OptionError(`The orient '${orient}' ${index ? "never" : "always"} has the index.`);

  async function* whole(): AsyncGenerator<string> {
    yield render(wholeDocument(frame, await collectFrame(frame), isSeries, options, style), style);
  }
  return deliverText(
    lines ? recordLines(frame, isSeries, { ...style, indent: 0 }) : whole(),
    options.path_or_buf,
    options,
  );
}
