import {
  arrayOf,
  BINARY,
  BOOLEAN,
  BYTE,
  type DataType,
  DATE,
  decimalOf,
  DOUBLE,
  type Field,
  fieldOf,
  FLOAT,
  INT,
  type IntervalType,
  type IntervalUnit,
  LONG,
  mapOf,
  MAX_PRECISION,
  NULL,
  SHORT,
  STRING,
  structOf,
  TIMESTAMP,
  TIMESTAMP_NTZ,
} from "@koalas-ts/interop";
import type { Cursor } from "./cursor.js";

const SIMPLE_TYPES: Readonly<Record<string, DataType | undefined>> = {
  VOID: NULL,
  BOOLEAN,
  TINYINT: BYTE,
  BYTE,
  SMALLINT: SHORT,
  SHORT,
  INT,
  INTEGER: INT,
  BIGINT: LONG,
  LONG,
  FLOAT,
  REAL: FLOAT,
  DOUBLE,
  STRING,
  BINARY,
  DATE,
  TIMESTAMP_LTZ: TIMESTAMP,
  TIMESTAMP_NTZ,
};

export const INTERVAL_UNITS: readonly IntervalUnit[] = ["year", "month", "day", "hour", "minute", "second"];

export function readDataType(cursor: Cursor): DataType {
  if (cursor.peek().kind !== "word") throw cursor.unexpected("a data type");
  const token = cursor.next();
  switch (token.key) {
    case "DECIMAL":
    case "DEC":
    case "NUMERIC":
      return readDecimal(cursor);
    case "CHAR":
    case "CHARACTER":
    case "VARCHAR":
      // Outside a table's definition Spark reads these as plain strings too.
      cursor.bracketed(() => cursor.integer());
      return STRING;
    case "TIMESTAMP":
      if (cursor.accept("WITHOUT", "TIME", "ZONE")) return TIMESTAMP_NTZ;
      cursor.accept("WITH", "LOCAL", "TIME", "ZONE");
      return TIMESTAMP;
    case "INTERVAL":
      return readIntervalType(cursor);
    case "ARRAY":
      return inAngles(cursor, () => arrayOf(readDataType(cursor)));
    case "MAP":
      return inAngles(cursor, () => {
        const key = readDataType(cursor);
        cursor.expect(",");
        return mapOf(key, readDataType(cursor));
      });
    case "STRUCT":
      if (cursor.accept("<>") || cursor.accept("<", ">")) return structOf([]);
      return inAngles(cursor, () => structOf(cursor.list(() => readField(cursor))));
  }
  const type = SIMPLE_TYPES[token.key];
  if (!type) throw cursor.error(`The data type ${token.key} is not supported`, "UNSUPPORTED_DATATYPE", token);
  return type;
}

/** `name [:] type [NOT NULL] [COMMENT '…']` */
export function readField(cursor: Cursor): Field {
  const name = cursor.name();
  cursor.accept(":");
  const type = readDataType(cursor);
  const nullable = !cursor.accept("NOT", "NULL");
  if (cursor.accept("COMMENT")) cursor.string();
  return fieldOf(name, type, nullable);
}

function inAngles(cursor: Cursor, read: () => DataType): DataType {
  cursor.expect("<");
  const type = cursor.nested(read);
  cursor.expectClosingAngle();
  return type;
}

function readDecimal(cursor: Cursor): DataType {
  const token = cursor.peek();
  const sizes = cursor.at("(") ? cursor.bracketedList(() => cursor.integer()) : [];
  const [precision = 10, scale = 0] = sizes;
  if (sizes.length <= 2 && precision >= 1 && precision <= MAX_PRECISION && scale <= precision) {
    return decimalOf(precision, scale);
  }
  const problem = `A decimal has a precision from 1 to ${MAX_PRECISION}, and a scale no greater than that`;
  throw cursor.error(problem, "DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION", token);
}

export function intervalType(from: IntervalUnit, to: IntervalUnit): IntervalType {
  return { kind: from === "year" || from === "month" ? "months" : "duration", from, to };
}

/** `unit [TO unit]` */
export function readIntervalType(cursor: Cursor): IntervalType {
  const readUnit = (): IntervalUnit =>
    cursor.expectOneOf(...INTERVAL_UNITS.map((unit) => unit.toUpperCase())).toLowerCase() as IntervalUnit;
  const token = cursor.peek();
  const from = readUnit();
  if (!cursor.accept("TO")) return intervalType(from, from);
  const type = intervalType(from, readUnit());
  const descends = INTERVAL_UNITS.indexOf(from) < INTERVAL_UNITS.indexOf(type.to);
  if (descends && intervalType(type.to, type.to).kind === type.kind) return type;
  throw cursor.error(`An interval cannot run from ${from} to ${type.to}`, "PARSE_SYNTAX_ERROR", token);
}
