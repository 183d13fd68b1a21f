import { arrayOf, type Batch, type DataType, encodeValues, LONG, STRING, timestampText } from "@koalas-ts/interop";
import type { Engine, NamedRows } from "../../engines/engine.js";
import { QueryError } from "../../errors.js";
import { call } from "../../functions/registry.js";
import type { Expr } from "../../plan/expr.js";
import { cast, lambda } from "../../plan/expressions.js";
import { DatabaseError } from "../errors.js";
import { withValues } from "../scan-rows.js";
import { spool } from "../spool.js";
import { type Access, withDatabase } from "./connect.js";
import type { Dialect, Parameters, QueryResult } from "./connection.js";

export interface DatabaseQuery extends Access {
  readonly sql: (dialect: Dialect) => string;
  readonly parameters?: Parameters;
  /** The type to read a column as, given the one that the database has for it. */
  readonly typeOf: (type: DataType) => DataType;
}

const BATCH_ROWS = 8192;

async function* textBatches({ columns, rows }: QueryResult, types: readonly DataType[]): AsyncGenerator<Batch> {
  const batchOf = (taken: readonly (readonly unknown[])[]): Batch => ({
    length: taken.length,
    columns: columns.map(({ textOf }, i) =>
      encodeValues(
        taken.map((row) => (row[i] === null ? null : textOf(row[i] as never))),
        types[i],
      ),
    ),
  });
  const waiting: (readonly unknown[])[] = [];
  for await (const row of rows) if (waiting.push(row) === BATCH_ROWS) yield batchOf(waiting.splice(0));
  if (waiting.length) yield batchOf(waiting);
}

function fromText(text: Expr, type: DataType, typeOf: DatabaseQuery["typeOf"]): Expr {
  if (type.kind === "array")
    return call(
      "transform",
      text,
      lambda([STRING], (item) => fromText(item, type.element, typeOf)),
    );
  if (type.kind === "binary") return call("unhex", text);
  return type.kind === "duration" ? call("duration_from_micros", cast(text, LONG)) : cast(text, typeOf(type));
}

/** A driver would write a Date in this machine's zone, where here it is a wall clock in UTC. */
function bound(parameters: Parameters | undefined): Parameters | undefined {
  const convert = (value: unknown): unknown => (value instanceof Date ? timestampText(value) : (value ?? null));
  if (Array.isArray(parameters)) return parameters.map(convert);
  return parameters && Object.fromEntries(Object.entries(parameters).map(([key, value]) => [key, convert(value)]));
}

/** Streams a query's result into the embedded engine, which keeps it. */
export function readDatabase(engine: Engine, query: DatabaseQuery): Promise<NamedRows> {
  return withDatabase(query, false, async (connection) => {
    const result = await connection.query(query.sql(connection.dialect), bound(query.parameters));
    const { columns } = result;
    if (!columns.length) throw new DatabaseError("The statement gives no rows to read.");
    const types = columns.map(({ isList }) => (isList ? arrayOf(STRING) : STRING));
    const texts = await spool(
      engine,
      textBatches(result, types),
      types,
      columns.map(({ name }) => name),
    );
    const typed = withValues(
      texts,
      columns.map(({ type }, i) => fromText(texts.columns[i], type(), query.typeOf)),
    );
    const stored = await engine.snapshot(typed).catch((cause: unknown) => {
      if (!(cause instanceof QueryError)) throw cause;
      throw new DatabaseError(
        `A value has no counterpart here, so cast its column to text in the query. ${cause.message}`,
        { cause },
      );
    });
    return { ...stored, names: texts.names };
  });
}
