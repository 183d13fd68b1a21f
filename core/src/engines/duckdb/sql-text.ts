import {
  type DataType,
  Decimal,
  microsOfDate,
  MILLIS_PER_DAY,
  type StructType,
  type Timedelta,
} from "@koalas-ts/interop";
import type { Literal } from "../../plan/expr.js";

export function quoteText(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes("\0") ? `(${quoted.replaceAll("\0", "' || chr(0) || '")})` : quoted;
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** An expression that fails with one of Spark's error classes. `message` is SQL that gives text. */
export const failWith = (errorClass: string, message: string): string =>
  `error(${quoteText(`[${errorClass}] `)} || ${message})`;

/** A struct's quoted field names. DuckDB needs them to be non-empty and to differ by more than case. */
export function fieldNames({ fields }: StructType): string[] {
  const taken = new Set<string>();
  return fields.map(({ name }) => {
    let unique = name.replaceAll("\0", "") || "_";
    while (taken.has(unique.toLowerCase())) unique += "_";
    taken.add(unique.toLowerCase());
    return quoteName(unique);
  });
}

const SIMPLE_TYPES = {
  null: "INTEGER",
  boolean: "BOOLEAN",
  byte: "TINYINT",
  short: "SMALLINT",
  int: "INTEGER",
  long: "BIGINT",
  float: "FLOAT",
  double: "DOUBLE",
  string: "VARCHAR",
  binary: "BLOB",
  date: "DATE",
  // An instant is its time in UTC. The bridges apply the session's zone, so no setting of DuckDB's affects a result.
  timestamp: "TIMESTAMP",
  timestamp_ntz: "TIMESTAMP",
  // Plain counts, as in Spark: DuckDB's INTERVAL would take 30 days for a month.
  duration: "BIGINT",
  months: "INTEGER",
};

export function sqlType(type: DataType): string {
  switch (type.kind) {
    case "decimal":
      return `DECIMAL(${type.precision},${type.scale})`;
    case "array":
      return `${sqlType(type.element)}[]`;
    case "map":
      return `MAP(${sqlType(type.key)}, ${sqlType(type.value)})`;
    case "struct":
      return `STRUCT(${fieldNames(type)
        .map((name, i) => `${name} ${sqlType(type.fields[i].type)}`)
        .join(", ")})`;
    default:
      return SIMPLE_TYPES[type.kind];
  }
}

export function sqlLiteral({ value, type }: Literal): string {
  const typed = (text: string): string => `CAST(${text} AS ${sqlType(type)})`;
  if (value === null) return typed("NULL");
  switch (type.kind) {
    case "boolean":
      return value ? "TRUE" : "FALSE";
    case "string":
      return typed(quoteText(value as string));
    case "float":
    case "double":
      return typed(`'${Object.is(value, -0) ? "-0.0" : Number(value)}'`);
    case "decimal":
      return typed(`'${Decimal.from(value as Decimal).toString()}'`);
    case "binary":
      return `unhex('${Buffer.from(value as Uint8Array).toString("hex")}')`;
    case "date":
      return `(DATE '1970-01-01' + ${Math.floor((value as Date).getTime() / MILLIS_PER_DAY)})`;
    case "timestamp":
    case "timestamp_ntz":
      return `make_timestamp(CAST(${microsOfDate(value as Date)} AS BIGINT))`;
    case "duration":
      return typed(String((value as Timedelta).micros));
    default:
      return typed(String(BigInt(value as number | bigint)));
  }
}
