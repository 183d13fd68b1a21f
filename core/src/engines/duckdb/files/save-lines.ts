// Spark's text formats. The plan makes text of each value, and lines are put together as the rows stream out.
import { join } from "node:path";
import { columnsOfTable, isNested, STRING, typeName } from "@koalas-ts/interop";
import { AnalysisException } from "../../../errors.js";
import { struct, text } from "../../../functions/build.js";
import { call } from "../../../functions/registry.js";
import { appendText } from "../../../io/write-text.js";
import { ascending } from "../../../plan/attributes.js";
import type { Expr } from "../../../plan/expr.js";
import { cast } from "../../../plan/expressions.js";
import type { Plan } from "../../../plan/plan.js";
import { numbered, select, sort } from "../../../plan/relations.js";
import { sparkFieldWriter } from "./csv-fields.js";
import { type TimeFormats, timeFormatsOf } from "./csv-values.js";
import { type FolderWriter, makePartition, type Saving } from "./saving.js";

type Cells = readonly (string | null)[];

interface LineFormat {
  readonly extension: string;
  readonly cells: readonly Expr[];
  readonly lineOf: (cells: Cells) => string;
  readonly header?: string;
}

async function* rowsOf({ runner }: Saving, plan: Plan): AsyncGenerator<Cells[]> {
  const types = plan.output.map(({ type }) => type);
  for await (const batch of runner.run(plan)) {
    const columns = columnsOfTable({ types, batches: [batch] }) as Cells[];
    yield Array.from({ length: batch.length }, (_, row) => columns.map((column) => column[row]));
  }
}

function lineWriter(saving: Saving, { extension, cells, lineOf, header }: LineFormat): FolderWriter {
  const { plan, options, keys } = saving;
  const lineEnd = options.text("lineSep") ?? "\n";
  const codec = options.choice("compression", ["none", "uncompressed", "gzip", "zstd"], "none");
  const output = {
    encoding: options.text("encoding", "charset"),
    compression: codec === "gzip" || codec === "zstd" ? codec : null,
  };
  const headerText = header === undefined ? "" : header + lineEnd;
  const textOf = (rows: readonly Cells[]): string => rows.map((row) => lineOf(row) + lineEnd).join("");

  async function* allText(): AsyncGenerator<string> {
    yield headerText;
    for await (const rows of rowsOf(saving, select(plan, cells))) yield textOf(rows);
  }

  async function writePartitions(folder: string, fileName: string): Promise<void> {
    const [ordered, keyValues] = [numbered(plan), keys.map(({ value }) => value)];
    const sorted = select(sort(ordered, [...keyValues, ordered.position].map(ascending)), [...keyValues, ...cells]);
    let current: string | undefined;
    for await (const rows of rowsOf(saving, sorted)) {
      const ids = rows.map((row) => JSON.stringify(row.slice(0, keys.length)));
      for (let start = 0, end; start < rows.length; current = ids[start], start = end) {
        end = ids.lastIndexOf(ids[start]) + 1;
        const path = join(await makePartition(folder, keys, rows[start] as string[]), fileName);
        const lines = textOf(rows.slice(start, end).map((row) => row.slice(keys.length)));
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

const DEFAULT_TIMES: TimeFormats = {
  date: "yyyy-MM-dd",
  timestamp: "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  timestamp_ntz: "yyyy-MM-dd'T'HH:mm:ss.SSS",
};

function fieldText(value: Expr, times: TimeFormats): Expr {
  const { type } = value;
  if (isNested(type) || type.kind === "binary" || type.kind === "null")
    throw new AnalysisException("UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE", `CSV cannot hold the type ${typeName(type)}.`);
  const pattern = times[type.kind] ?? DEFAULT_TIMES[type.kind];
  if (!pattern || (type.kind === "date" && !times.date)) return cast(value, STRING);
  return call(type.kind === "timestamp_ntz" ? "wall_clock_format" : "date_format", value, text(pattern));
}

export function csvWriter(saving: Saving): FolderWriter {
  const { options, columns } = saving;
  const [lineOf, times] = [sparkFieldWriter(options), timeFormatsOf(options)];
  const header = options.flag("header") ? lineOf(columns.map(({ name }) => name)) : undefined;
  return lineWriter(saving, {
    extension: ".csv",
    cells: columns.map(({ value }) => fieldText(value, times)),
    lineOf,
    header,
  });
}

export function jsonWriter(saving: Saving): FolderWriter {
  const { options, columns } = saving;
  const settings = ["dateFormat", "timestampFormat", "timestampNTZFormat", "ignoreNullFields"].flatMap((name) => {
    const value = options.text(name);
    return value === undefined ? [] : [text(name), text(value)];
  });
  const row = struct(columns.map(({ name, value }) => [name, value]));
  const cells = [settings.length ? call("to_json", row, call("map", ...settings)) : call("to_json", row)];
  return lineWriter(saving, { extension: ".json", cells, lineOf: ([line]) => line! });
}

export function textWriter(saving: Saving): FolderWriter {
  const cells = saving.columns.map(({ value }) => value);
  if (cells.length !== 1 || cells[0].type.kind !== "string")
    throw new AnalysisException("UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE", "A text file has one column, of strings.");
  return lineWriter(saving, { extension: ".txt", cells, lineOf: ([line]) => line ?? "" });
}
