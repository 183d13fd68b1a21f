import * as core from "@koalas-ts/core";
import type { DatabaseLike, SqlParameters, SqlSource } from "@koalas-ts/core";
import type { Dict, DtypeLike } from "../classes/types.js";
import { castValues } from "../dtypes/cast.js";
import { exportValues } from "../dtypes/convert.js";
import { type Dtype, FLOAT64, INT64, isNumber } from "../dtypes/dtype.js";
import { optionalDtype } from "../construct/typed-values.js";
import { orderedPlan } from "../model/collect.js";
import { requireColumns } from "../model/columns.js";
import { restoreError } from "../model/failure.js";
import { type Column, type Frame, labelled, type Values } from "../model/frame.js";
import { type Label, toLabels } from "../model/label.js";
import { forColumn, withoutNulls } from "./arguments.js";
import { readDates } from "./dates.js";
import { frameOfRows, withLevels } from "./from-rows.js";
import { labelText } from "./pandas-note.js";
import type { PerColumn } from "./table-options.js";

/** The options of `read_sql`, `read_sql_query` and `read_sql_table`. */
export interface ReadSqlOptions {
  /** The columns that become the index. */
  index_col?: string | readonly string[];
  /** For a query, the values of its placeholders: `$1` in PostgreSQL, `?` in MySQL, and `?` or `:name` in SQLite. */
  params?: SqlParameters;
  /** For a table, the columns to read. */
  columns?: readonly string[];
  /** For a table, the schema that it is in. */
  schema?: string;
  /** False keeps decimals exact, where the default reads them as floats. */
  coerce_float?: boolean;
  /** The columns to read as dates, or a strftime pattern for each. */
  parse_dates?: readonly string[] | Readonly<Record<string, string>>;
  /** The dtype of every column, or of some. */
  dtype?: PerColumn<DtypeLike>;
}

/** The options of `to_sql`. */
export interface ToSqlOptions {
  /** The schema that the table is in. */
  schema?: string;
  /** What to do if the table exists. The default is to fail. `delete_rows` keeps its definition and replaces its rows. */
  if_exists?: "fail" | "replace" | "append" | "delete_rows";
  /** False leaves the index out. */
  index?: boolean;
  /** The names of the index's columns. */
  index_label?: string | readonly string[];
  /** The SQL type of every column of a new table, or of some, such as `"VARCHAR(20)"`. It is used as it is written. */
  dtype?: string | Dict<string>;
  /** The most rows in one statement. All statements are one transaction. */
  chunksize?: number;
  /** Rows are always inserted many at a time, which is what this asks for. */
  method?: "multi";
}

const SHARED = ["index_col", "coerce_float", "parse_dates", "dtype"] as const;
const STATEMENT =
  /^\s*(\(|--|\/\*|(select|with|values|table|show|pragma|explain|call|describe|insert|update|delete)\b.*\s)/is;

export const looksLikeQuery = (sql: string): boolean => STATEMENT.test(sql);

/** pandas has one size of number for what a database gives. */
const widest = (dtype: Dtype): Dtype => (dtype.kind === "int" ? INT64 : dtype.kind === "float" ? FLOAT64 : dtype);

async function finishColumn(
  frame: Frame,
  column: Column,
  { parse_dates = [], dtype }: ReadSqlOptions,
): Promise<Values> {
  const name = column.label as string;
  const format = Array.isArray(parse_dates) ? undefined : forColumn<string>(parse_dates as Dict<string>, name);
  const isDate = format !== undefined || (Array.isArray(parse_dates) && parse_dates.includes(name));
  const values = isDate
    ? await readDates(frame, column, { format, unit: isNumber(column.dtype) && !format ? "s" : undefined })
    : { ...column, dtype: widest(column.dtype) };
  const wanted = optionalDtype(forColumn(dtype, name));
  return wanted ? castValues(values, wanted) : values;
}

export async function readSql(
  method: string,
  isQuery: boolean,
  sql: string,
  database: DatabaseLike,
  given: ReadSqlOptions | undefined,
): Promise<Frame> {
  const options = withoutNulls(
    core.readOptions(method, given, [
      ...SHARED,
      ...(isQuery ? (["params"] as const) : (["columns", "schema"] as const)),
    ]),
  );
  const { schema, columns, params, index_col = [], coerce_float = true, parse_dates = [] } = options;
  const keys = [index_col].flat();
  const table = {
    table: schema === undefined ? [sql] : [schema, sql],
    columns: columns && [...new Set([...keys, ...columns])],
  };
  const source: SqlSource = {
    database,
    from: isQuery ? sql : table,
    parameters: params,
    readsDecimalsAsFloats: coerce_float,
  };
  const frame = frameOfRows(await core.readSqlTable(core.activeSession(), source));
  requireColumns(frame, Array.isArray(parse_dates) ? parse_dates : Object.keys(parse_dates));
  const finished = [];
  for (const column of frame.columns) finished.push(labelled(column.label, await finishColumn(frame, column, options)));
  return withLevels({ ...frame, columns: finished }, requireColumns(frame, keys));
}

function levelNames(frame: Frame, { index_label }: ToSqlOptions): Label[] {
  const names = index_label === undefined ? frame.index.map(({ label }) => label) : toLabels(index_label);
  if (names.length !== frame.index.length)
    throw new core.ValueError(`'index_label' must have ${frame.index.length} names.`);
  const isIndexFree = names.length === 1 && !frame.columns.some(({ label }) => label === "index");
  return names.map((name, level) => name ?? (isIndexFree ? "index" : `level_${level}`));
}

export async function writeSql(
  frame: Frame,
  name: string,
  database: DatabaseLike,
  given: ToSqlOptions | undefined,
): Promise<number | null> {
  const options = withoutNulls(
    core.readOptions("to_sql", given, ["schema", "if_exists", "index", "index_label", "dtype", "chunksize", "method"]),
  );
  const { schema, index = true, chunksize } = options;
  core.oneOf("method", options.method ?? "multi", ["multi"]);
  const levels = index ? levelNames(frame, options).map((label, i) => labelled(label, frame.index[i])) : [];
  const columns = [...levels, ...frame.columns];
  const target = {
    database,
    table: schema === undefined ? [name] : [schema, name],
    names: columns.map(({ label }) => labelText(label)),
    sqlTypes: columns.map(({ label }) => forColumn<string>(options.dtype, label)),
    ifExists: core.oneOf("if_exists", options.if_exists ?? "fail", ["fail", "replace", "append", "delete_rows"]),
    rowsPerStatement: chunksize === undefined ? undefined : core.wholeNumber("chunksize", chunksize, 1),
  };
  return core
    .writeSqlTable(core.activeSession(), orderedPlan(frame, columns.map(exportValues)), target)
    .catch((error: unknown) => {
      throw restoreError(error);
    });
}
