import {
  type DataType,
  type Field,
  fieldOf,
  isIntegral,
  isTimestamp,
  sameType,
  structOf,
  type StructType,
  TIMESTAMP,
  typeName,
} from "@koalas-ts/interop";
import { AnalysisException } from "../../../errors.js";
import { fieldAt, isNotNull, struct } from "../../../functions/build.js";
import { call } from "../../../functions/registry.js";
import { type Footer, readFooter } from "../../../io/parquet/footer.js";
import { emptyRows } from "../../../io/scan-rows.js";
import { commonType } from "../../../plan/coercion.js";
import type { Expr } from "../../../plan/expr.js";
import { cast, lambda, literal, when } from "../../../plan/expressions.js";
import type { LocalFile } from "../../../plan/plan.js";
import type { NamedRows } from "../../engine.js";
import { execute } from "../database.js";
import { nodeApi } from "../node-api.js";
import { cannotInfer, finish, type Opening, sameName, scanFiles } from "./opening.js";
import { SPARK_SCHEMA, typeFromDuckDB, withSparkTypes } from "./parquet-types.js";
import { parquetSql } from "./scan-sql.js";

/** The columns of all the files, those of the first file first. */
async function storedFields(files: readonly LocalFile[], { columns, notes }: Footer): Promise<readonly Field[]> {
  const empty = await execute(`FROM ${parquetSql(files)} LIMIT 0`).catch(async (error: unknown) => {
    for (const file of files) await readFooter(file);
    throw error;
  });
  const result = new (nodeApi().DuckDBResult)(empty);
  // DuckDB renames columns whose names differ only in case.
  const fields = result
    .columnNames()
    .map((name, i) =>
      fieldOf(columns[i]?.name ?? name, columns[i]?.isInt96 ? TIMESTAMP : typeFromDuckDB(result.columnType(i))),
    );
  const note = notes.get(SPARK_SCHEMA);
  return note?.startsWith("{") ? (withSparkTypes(structOf(fields), JSON.parse(note)) as StructType).fields : fields;
}

export async function openParquet(opening: Opening): Promise<NamedRows> {
  const { files, options, schema } = opening;
  const mergesSchemas = options.flag("mergeSchema");
  options.checkAllRead();
  if (!files.length && schema) return emptyRows(schema);
  if (!files.length) throw cannotInfer("Parquet");

  const footer = await readFooter(files[0]);
  const fields = await storedFields(files, footer);
  const scanned = scanFiles(
    { format: "parquet", paths: files.map(({ name }) => name), options: {}, files },
    fields,
    opening,
  );
  const wanted = schema ?? fields.slice(0, mergesSchemas ? undefined : footer.columns.length);
  const values = schema ? byName(fields, scanned.stored, schema) : scanned.stored.slice(0, wanted.length);
  return finish(
    scanned,
    wanted.map(({ name }) => name),
    values,
    opening,
  );
}

/** The declared columns, found by name. One that the files lack is null. */
function byName(stored: readonly Field[], values: readonly Expr[], declared: readonly Field[]): Expr[] {
  return declared.map(({ name, type }) => {
    const place = stored.findIndex((field) => sameName(field.name, name));
    return place < 0 ? literal(null, type) : readAs(values[place], type, name);
  });
}

function readAs(value: Expr, type: DataType, name: string): Expr {
  const from = value.type;
  if (sameType(from, type)) return value;
  if (from.kind === "struct" && type.kind === "struct") {
    const parts = byName(
      from.fields,
      from.fields.map((_, i) => fieldAt(value, i)),
      type.fields,
    );
    return when(isNotNull(value), struct(type.fields.map((field, i) => [field.name, parts[i]])));
  }
  if (from.kind === "array" && type.kind === "array")
    return call(
      "transform",
      value,
      lambda([from.element], (item) => readAs(item, type.element, name)),
    );
  const isWider = sameType(commonType([from, type]) ?? from, type) && from.kind !== "string" && type.kind !== "string";
  const isSameStorage = [isTimestamp, isIntegral, ({ kind }: DataType) => kind === "string" || kind === "binary"].some(
    (is) => is(from) && is(type),
  );
  if (isWider || isSameStorage) return cast(value, type);
  const message = `The column ${name} is stored as ${typeName(from)}, and cannot be read as ${typeName(type)}.`;
  throw new AnalysisException("FAILED_READ_FILE.PARQUET_COLUMN_DATA_TYPE_MISMATCH", message);
}
