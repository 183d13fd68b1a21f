import { existsSync } from "node:fs";
import { DuckDBTypeId, type DuckDBType } from "@duckdb/node-api";
import * as types from "@koalas-ts/interop";
import { type DataType, type Field, fieldOf } from "@koalas-ts/interop";
import { FileNotFoundError } from "../../errors.js";
import type { FileSource, Scan } from "../../plan/plan.js";
import type { FileTarget } from "../engine.js";
import { unsupported } from "./bridges/bridge.js";
import { withConnection } from "./database.js";
import type { Lowering } from "./lower-expr.js";
import { selectList } from "./lower-plan.js";
import { quoteName, quoteText, sqlType } from "./sql-text.js";

function readerSql({ format, paths, options }: FileSource): string {
  const files = `[${paths.map(quoteText).join(", ")}]`;
  if (format === "parquet") return `read_parquet(${files})`;
  if (format !== "csv") throw unsupported(`the format ${format}`);
  const { sep = ",", header = "false", escape = "\\" } = options;
  const dialect = `delim = ${quoteText(sep)}, quote = '"', escape = ${quoteText(escape)}, header = ${header === "true"}`;
  return `read_csv(${files}, ${dialect}, all_varchar = true)`;
}

export function lowerScan({ source, fields, columns, location, output }: Scan, { nameOf }: Lowering): string {
  const isParquet = source.format === "parquet";
  const values = new Map([
    ...columns.map(({ id, type }, i): [number, string] => [
      id,
      `CAST(${quoteName(fields[i].name)} AS ${sqlType(type)})`,
    ]),
    [location.file.id, "''"],
    [location.block.id, isParquet ? "CAST(file_index AS BIGINT)" : "CAST(0 AS BIGINT)"],
    [location.row.id, isParquet ? "file_row_number" : "row_number() OVER ()"],
  ]);
  return `SELECT ${selectList(output.map((column) => `${values.get(column.id)} AS ${nameOf(column)}`))} FROM ${readerSql(source)}`;
}

export async function fieldsOfFiles(source: FileSource): Promise<Field[]> {
  const missing = source.paths.find((path) => !/[*?]/.test(path) && !existsSync(path));
  if (missing) throw new FileNotFoundError(`No such file: ${missing}`);
  const result = await withConnection((connection) => connection.run(`FROM ${readerSql(source)} LIMIT 0`));
  return result.columnNames().map((name, i) => fieldOf(name, typeFromDuckDB(result.columnType(i))));
}

export function copySql(query: string, { format, path, names }: FileTarget): string {
  if (format !== "parquet") throw unsupported(`writing the format ${format}`);
  return `COPY (FROM (${query}) AS written(${names.map(quoteName).join(", ")})) TO ${quoteText(path)} (FORMAT parquet)`;
}

const FILE_TYPES: Partial<Record<DuckDBTypeId, DataType>> = {
  [DuckDBTypeId.BOOLEAN]: types.BOOLEAN,
  [DuckDBTypeId.TINYINT]: types.BYTE,
  [DuckDBTypeId.SMALLINT]: types.SHORT,
  [DuckDBTypeId.INTEGER]: types.INT,
  [DuckDBTypeId.BIGINT]: types.LONG,
  [DuckDBTypeId.FLOAT]: types.FLOAT,
  [DuckDBTypeId.DOUBLE]: types.DOUBLE,
  [DuckDBTypeId.VARCHAR]: types.STRING,
  [DuckDBTypeId.BLOB]: types.BINARY,
  [DuckDBTypeId.DATE]: types.DATE,
  [DuckDBTypeId.TIMESTAMP]: types.TIMESTAMP_NTZ,
  [DuckDBTypeId.TIMESTAMP_NS]: types.TIMESTAMP_NTZ,
  [DuckDBTypeId.TIMESTAMP_TZ]: types.TIMESTAMP,
};

function typeFromDuckDB(type: DuckDBType): DataType {
  switch (type.typeId) {
    case DuckDBTypeId.DECIMAL:
      return types.decimalOf(type.width, type.scale);
    case DuckDBTypeId.LIST:
      return types.arrayOf(typeFromDuckDB(type.valueType));
    case DuckDBTypeId.MAP:
      return types.mapOf(typeFromDuckDB(type.keyType), typeFromDuckDB(type.valueType));
    case DuckDBTypeId.STRUCT:
      return types.structOf(type.entryNames.map((name, i) => fieldOf(name, typeFromDuckDB(type.entryTypes[i]))));
    default:
      if (!FILE_TYPES[type.typeId]) throw unsupported(`columns of type ${type.toString()}`);
      return FILE_TYPES[type.typeId]!;
  }
}
