// Spark's text formats. The plan makes each row's line, and the lines stream out to the files.
import { join } from "node:path";
import { columnsOfTable, fieldOf, isNested, STRING, structOf, typeName } from "@koalas-ts/interop";
import { writeCsv } from "../../../documents/csv/write.js";
import { AnalysisException } from "../../../errors.js";
import { struct, text } from "../../../functions/build.js";
import { call } from "../../../functions/registry.js";
import { appendText } from "../../../io/write-text.js";
import { ascending } from "../../../plan/attributes.js";
import type { Expr } from "../../../plan/expr.js";
import type { Plan } from "../../../plan/plan.js";
import { numbered, select, sort } from "../../../plan/relations.js";
import { type FolderWriter, makePartition, type Saving } from "./saving.js";

type Cells = readonly (string | null)[];

async function* rowsOf({ runner }: Saving, plan: Plan): AsyncGenerator<Cells[]> {
  const types = plan.output.map(({ type }) => type);
  for await (const batch of runner.run(plan)) {
    const columns = columnsOfTable({ types, batches: [batch] }) as Cells[];
    yield Array.from({ length: batch.length }, (_, row) => columns.map((column) => column[row]));
  }
}

function lineWriter(saving: Saving, extension: string, line: Expr, header?: string): FolderWriter {
  const { plan, options, keys } = saving;
  const lineEnd = options.text("lineSep") ?? "\n";
  const codec = options.choice("compression", ["none", "uncompressed", "gzip", "zstd"], "none");
  const output = {
    encoding: options.first("encoding", "charset"),
    compression: codec === "gzip" || codec === "zstd" ? codec : null,
  };
  const headerText = header === undefined ? "" : header + lineEnd;
  const textOf = (rows: readonly Cells[]): string => rows.map((row) => (row.at(-1) ?? "") + lineEnd).join("");

  async function* allText(): AsyncGenerator<string> {
    yield headerText;
    for await (const rows of rowsOf(saving, select(plan, [line]))) yield textOf(rows);
  }

  async function writePartitions(folder: string, fileName: string): Promise<void> {
    const [ordered, keyValues] = [numbered(plan), keys.map(({ value }) => value)];
    const sorted = select(sort(ordered, [...keyValues, ordered.position].map(ascending)), [...keyValues, line]);
    let current: string | undefined;
    for await (const rows of rowsOf(saving, sorted)) {
      const ids = rows.map((row) => JSON.stringify(row.slice(0, keys.length)));
      for (let start = 0, end; start < rows.length; current = ids[start], start = end) {
        end = ids.lastIndexOf(ids[start]) + 1;
        const path = join(await makePartition(folder, keys, rows[start] as string[]), fileName);
        const lines = textOf(rows.slice(start, end));
        await appendText(path, [ids[start] === current ? lines : headerText + lines], output);
      }
    }
  }
  return {
    extension: extension + (output.compression ? { gzip: ".gz", zstd: ".zst" }[output.compression] : ""),
    writeFile: (path) => appendText(path, allText(), output),
    writePartitions,
  };
}

const TIME_OPTIONS = ["dateFormat", "timestampFormat", "timestampNTZFormat", "timeZone"];
const CSV_OPTIONS = [
  ...["sep", "delimiter", "quote", "escape", "nullValue", "emptyValue", "quoteAll", "escapeQuotes"],
  ...["ignoreLeadingWhiteSpace", "ignoreTrailingWhiteSpace"],
];

/** Each row's line, as `to_csv` or `to_json` writes it. */
function documentOf({ options, columns }: Saving, writer: string, optionNames: readonly string[]): Expr {
  const settings = options
    .pick(...TIME_OPTIONS, ...optionNames)
    .flat()
    .map(text);
  const row = struct(columns.map(({ name, value }) => [name, value]));
  return settings.length ? call(writer, row, call("map", ...settings)) : call(writer, row);
}

export function csvWriter(saving: Saving): FolderWriter {
  const { options, columns } = saving;
  const odd = columns.map(({ value }) => value.type).find((type) => isNested(type) || type.kind === "null");
  if (odd)
    throw new AnalysisException("UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE", `CSV cannot hold the type ${typeName(odd)}.`);
  const names = columns.map(({ name }) => name);
  const header = options.flag("header")
    ? writeCsv(structOf(names.map((name) => fieldOf(name, STRING))), options)(names)
    : undefined;
  return lineWriter(saving, ".csv", documentOf(saving, "to_csv", CSV_OPTIONS), header);
}

export function jsonWriter(saving: Saving): FolderWriter {
  return lineWriter(saving, ".json", documentOf(saving, "to_json", ["ignoreNullFields"]));
}

export function textWriter(saving: Saving): FolderWriter {
  const cells = saving.columns.map(({ value }) => value);
  if (cells.length !== 1 || cells[0].type.kind !== "string")
    throw new AnalysisException("UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE", "A text file has one column, of strings.");
  return lineWriter(saving, ".txt", cells[0]);
}
