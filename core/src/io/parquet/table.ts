// Parquet as pandas reads and writes it.
import {
  ARROW_SCHEMA_NOTE,
  decodeSchemaNote,
  encodeSchemaNote,
  type FieldNotes,
  isFloating,
  TIMESTAMP_NTZ,
} from "@koalas-ts/interop";
import type { NamedRows } from "../../engines/engine.js";
import { long } from "../../functions/build.js";
import { call } from "../../functions/registry.js";
import type { Expr } from "../../plan/expr.js";
import type { LocalFile } from "../../plan/plan.js";
import { select, sort } from "../../plan/relations.js";
import type { Session } from "../../session/session.js";
import { ParserError } from "../errors.js";
import { embeddedSession, readAnywhere } from "../locate.js";
import { partitionFields } from "../partitions.js";
import { isStoreUrl, type ReadSource } from "../paths.js";
import { withValues } from "../scan-rows.js";
import { spool } from "../spool.js";
import { PANDAS_NOTE, type StoredRows, type TableToStore } from "../stored-table.js";
import { readDictionaries } from "./dictionaries.js";
import { type Footer, hasNoNulls, readFooter } from "./footer.js";

const MICROS_PER_SECOND = 1e6;

function asDuration(count: Expr, unitsPerSecond: number): Expr {
  const factor = MICROS_PER_SECOND / unitsPerSecond;
  return call(
    "duration_from_micros",
    factor < 1 ? call("div", count, long(Math.round(1 / factor))) : call("*", count, long(factor)),
  );
}

function fieldNotesOf(file: LocalFile, { notes }: Footer): Map<string, FieldNotes> {
  try {
    return notes.has(ARROW_SCHEMA_NOTE) ? decodeSchemaNote(notes.get(ARROW_SCHEMA_NOTE)!) : new Map();
  } catch (cause) {
    throw new ParserError(`The Arrow schema in ${file.name} cannot be read.`, { cause });
  }
}

/** Adds what the footers say, where this machine can read them. */
async function withNotes(rows: NamedRows, files: readonly LocalFile[] | undefined): Promise<StoredRows> {
  if (!files) return { ...rows, pandas: undefined, fieldNotes: new Map(), dictionaries: new Map(), partitions: [] };
  const footer = await readFooter(files[0]);
  const fieldNotes = fieldNotesOf(files[0], footer);
  const values = rows.columns.map((column, i) => {
    const { unitsPerSecond } = fieldNotes.get(rows.names[i]) ?? {};
    if (unitsPerSecond && column.type.kind === "long") return asDuration(column, unitsPerSecond);
    const isNaive = footer.columns[i]?.isInt96 && !fieldNotes.get(rows.names[i])?.zone && column.type !== TIMESTAMP_NTZ;
    return isNaive ? call("wall_clock_from_micros", call("unix_micros", column)) : column;
  });
  const coded = rows.names.filter((name, i) => fieldNotes.get(name)?.isDictionary && values[i].type.kind === "string");
  return {
    ...withValues(rows, values),
    // Statistics do not count NaN.
    complete: rows.names.map(
      (name, i) => files.length === 1 && !isFloating(values[i].type) && hasNoNulls(footer, name),
    ),
    pandas: footer.notes.get(PANDAS_NOTE),
    fieldNotes,
    dictionaries: await readDictionaries(files, coded),
    partitions: partitionFields(files).map(({ name }) => name),
  };
}

export function readParquetTable(session: Session, source: ReadSource): Promise<StoredRows> {
  const request = { format: "parquet", paths: [], options: { mergeSchema: "true" } };
  return readAnywhere(session, source, {
    local: async (embedded, files) => withNotes(await (await embedded.engine()).open({ ...request, files }), files),
    onServer: async (paths, files) => withNotes(await (await session.engine()).open({ ...request, paths }), files),
  });
}

export interface ParquetTarget {
  readonly path: string;
  readonly compression: string;
  /** With any, the path is a folder, to which the rows are added. */
  readonly partitionBy: readonly string[];
}

/** Writes on this machine, unless the path is in a store that only a Spark server can reach. */
export async function writeParquetTable(
  session: Session,
  { plan, fields, pandas }: TableToStore,
  target: ParquetTarget,
): Promise<void> {
  const { path, compression, partitionBy } = target;
  const names = fields.map(({ name }) => name);
  const shared = {
    format: "parquet",
    path,
    names,
    options: { compression },
    partitionBy,
    mode: partitionBy.length ? "append" : "overwrite",
  } as const;
  if (isStoreUrl(path)) return (await session.engine()).write(plan, shared);

  const stored = fields.filter(({ name }) => !partitionBy.includes(name));
  const notes = new Map([[PANDAS_NOTE, pandas]]);
  notes.set(ARROW_SCHEMA_NOTE, encodeSchemaNote(stored, notes));
  const dictionaries = new Map(
    stored.flatMap(({ name, dictionary }) => (dictionary?.values ? [[name, dictionary.values] as const] : [])),
  );
  const engine = await embeddedSession(session).engine();
  const fetched =
    session.remote &&
    (await spool(
      engine,
      session.stream(plan),
      fields.map(({ type }) => type),
      names,
    ));
  const rows = fetched ? select(sort(fetched.plan, fetched.order), fetched.columns) : plan;
  await engine.write(rows, { ...shared, isOneFile: !partitionBy.length, notes, dictionaries });
}
