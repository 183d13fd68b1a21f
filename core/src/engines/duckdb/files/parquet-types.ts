import type { DuckDBType } from "@duckdb/node-api";
import * as types from "@koalas-ts/interop";
import { type DataType, type Field, fieldOf } from "@koalas-ts/interop";
import { unsupported } from "../bridges/bridge.js";
import { nodeApi } from "../node-api.js";
import { fieldNames, sqlType } from "../sql-text.js";

const { DuckDBTypeId } = nodeApi();

const READ_AS: Partial<Record<DuckDBType["typeId"], DataType>> = {
  [DuckDBTypeId.SQLNULL]: types.NULL,
  [DuckDBTypeId.BOOLEAN]: types.BOOLEAN,
  [DuckDBTypeId.TINYINT]: types.BYTE,
  [DuckDBTypeId.SMALLINT]: types.SHORT,
  [DuckDBTypeId.INTEGER]: types.INT,
  [DuckDBTypeId.BIGINT]: types.LONG,
  [DuckDBTypeId.UTINYINT]: types.SHORT,
  [DuckDBTypeId.USMALLINT]: types.INT,
  [DuckDBTypeId.UINTEGER]: types.LONG,
  [DuckDBTypeId.UBIGINT]: types.decimalOf(20, 0),
  [DuckDBTypeId.FLOAT]: types.FLOAT,
  [DuckDBTypeId.DOUBLE]: types.DOUBLE,
  [DuckDBTypeId.VARCHAR]: types.STRING,
  [DuckDBTypeId.UUID]: types.STRING,
  [DuckDBTypeId.TIME]: types.STRING,
  [DuckDBTypeId.TIME_NS]: types.STRING,
  [DuckDBTypeId.BLOB]: types.BINARY,
  [DuckDBTypeId.DATE]: types.DATE,
  [DuckDBTypeId.TIMESTAMP]: types.TIMESTAMP_NTZ,
  [DuckDBTypeId.TIMESTAMP_NS]: types.TIMESTAMP_NTZ,
  [DuckDBTypeId.TIMESTAMP_TZ]: types.TIMESTAMP,
};

export function typeFromDuckDB(type: DuckDBType): DataType {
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
      if (!READ_AS[type.typeId]) throw unsupported(`Parquet columns of type ${type.toString()}`);
      return READ_AS[type.typeId]!;
  }
}

/** The type under which a column is written. In a file, an instant must say that it is one. */
export function writtenType(type: DataType): string {
  if (type.kind === "array") return `${writtenType(type.element)}[]`;
  if (type.kind === "map") return `MAP(${writtenType(type.key)}, ${writtenType(type.value)})`;
  if (type.kind !== "struct") return type.kind === "timestamp" ? "TIMESTAMPTZ" : sqlType(type);
  return `STRUCT(${fieldNames(type)
    .map((name, i) => `${name} ${writtenType(type.fields[i].type)}`)
    .join(", ")})`;
}

/** The note in which Spark keeps a file's schema. Only it tells an interval from the count that is stored. */
export const SPARK_SCHEMA = "org.apache.spark.sql.parquet.row.metadata";

type TypeJson = string | { elementType?: TypeJson; keyType?: TypeJson; valueType?: TypeJson; fields?: FieldJson[] };
type FieldJson = { name: string; type: TypeJson };

const JSON_NAMES: Partial<Record<DataType["kind"], string>> = {
  byte: "byte",
  short: "short",
  int: "integer",
  long: "long",
  null: "integer",
};

export function sparkJson(type: DataType): unknown {
  switch (type.kind) {
    case "array":
      return { type: "array", elementType: sparkJson(type.element), containsNull: true };
    case "map":
      return { type: "map", keyType: sparkJson(type.key), valueType: sparkJson(type.value), valueContainsNull: true };
    case "struct":
      return {
        type: "struct",
        fields: type.fields.map(({ name, type }) => ({ name, type: sparkJson(type), nullable: true, metadata: {} })),
      };
    default:
      return JSON_NAMES[type.kind] ?? types.typeName(type);
  }
}

/** The stored type, with the intervals and instants that Spark's note declares in it. */
export function withSparkTypes(type: DataType, note: TypeJson | undefined): DataType {
  if (typeof note === "string") {
    const [, from, to = from] = (/^interval (\w+)(?: to (\w+))?$/.exec(note) ?? []) as types.IntervalUnit[];
    if (from && types.isIntegral(type)) return { kind: type.kind === "int" ? "months" : "duration", from, to };
    return note === "timestamp" && types.isTimestamp(type) ? types.TIMESTAMP : type;
  }
  if (type.kind === "array") return types.arrayOf(withSparkTypes(type.element, note?.elementType));
  if (type.kind === "map")
    return types.mapOf(withSparkTypes(type.key, note?.keyType), withSparkTypes(type.value, note?.valueType));
  if (type.kind !== "struct") return type;
  const noted = new Map(note?.fields?.map(({ name, type }) => [name, type]));
  return types.structOf(
    type.fields.map(({ name, type }): Field => fieldOf(name, withSparkTypes(type, noted.get(name)))),
  );
}
