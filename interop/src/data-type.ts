/** The types of Spark SQL. Plans, engines and Arrow data all speak in these. */
export type DataType = { readonly kind: SimpleKind } | DecimalType | IntervalType | ArrayType | MapType | StructType;

export type SimpleKind =
  | "null"
  | "boolean"
  | "byte"
  | "short"
  | "int"
  | "long"
  | "float"
  | "double"
  | "string"
  | "binary"
  | "date"
  | "timestamp"
  | "timestamp_ntz";

export interface DecimalType {
  readonly kind: "decimal";
  readonly precision: number;
  readonly scale: number;
}

export type IntervalUnit = "year" | "month" | "day" | "hour" | "minute" | "second";

/** A `duration` counts microseconds (day-time interval), and `months` counts months (year-month interval). */
export interface IntervalType {
  readonly kind: "duration" | "months";
  readonly from: IntervalUnit;
  readonly to: IntervalUnit;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: DataType;
  readonly containsNull: boolean;
}

export interface MapType {
  readonly kind: "map";
  readonly key: DataType;
  readonly value: DataType;
  readonly valueContainsNull: boolean;
}

export interface StructType {
  readonly kind: "struct";
  readonly fields: readonly Field[];
}

export interface Field {
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
}

export const NULL: DataType = { kind: "null" };
export const BOOLEAN: DataType = { kind: "boolean" };
export const BYTE: DataType = { kind: "byte" };
export const SHORT: DataType = { kind: "short" };
export const INT: DataType = { kind: "int" };
export const LONG: DataType = { kind: "long" };
export const FLOAT: DataType = { kind: "float" };
export const DOUBLE: DataType = { kind: "double" };
export const STRING: DataType = { kind: "string" };
export const BINARY: DataType = { kind: "binary" };
export const DATE: DataType = { kind: "date" };
export const TIMESTAMP: DataType = { kind: "timestamp" };
export const TIMESTAMP_NTZ: DataType = { kind: "timestamp_ntz" };
export const DURATION: DataType = { kind: "duration", from: "day", to: "second" };
export const MONTHS: DataType = { kind: "months", from: "year", to: "month" };

export const MAX_PRECISION = 38;

export const decimalOf = (precision: number, scale: number): DecimalType => ({ kind: "decimal", precision, scale });

export const arrayOf = (element: DataType, containsNull = true): ArrayType => ({
  kind: "array",
  element,
  containsNull,
});

export function mapOf(key: DataType, value: DataType, valueContainsNull = true): MapType {
  return { kind: "map", key, value, valueContainsNull };
}

export const fieldOf = (name: string, type: DataType, nullable = true): Field => ({ name, type, nullable });

export const structOf = (fields: readonly Field[]): StructType => ({ kind: "struct", fields });

export const isIntegral = ({ kind }: DataType): boolean =>
  kind === "byte" || kind === "short" || kind === "int" || kind === "long";

export const isFloating = ({ kind }: DataType): boolean => kind === "float" || kind === "double";

export const isNumeric = (type: DataType): boolean => isIntegral(type) || isFloating(type) || type.kind === "decimal";

export const isTimestamp = ({ kind }: DataType): boolean => kind === "timestamp" || kind === "timestamp_ntz";

export const isNested = ({ kind }: DataType): boolean => kind === "array" || kind === "map" || kind === "struct";

const SQL_NAMES: Partial<Record<SimpleKind, string>> = {
  null: "void",
  byte: "tinyint",
  short: "smallint",
  long: "bigint",
};

/** The type as Spark writes it, such as `array<bigint>`. `quote` escapes field names where the text is parsed again. */
export function typeName(type: DataType, quote: (name: string) => string = String): string {
  switch (type.kind) {
    case "decimal":
      return `decimal(${type.precision},${type.scale})`;
    case "duration":
    case "months":
      return type.from === type.to ? `interval ${type.from}` : `interval ${type.from} to ${type.to}`;
    case "array":
      return `array<${typeName(type.element, quote)}>`;
    case "map":
      return `map<${typeName(type.key, quote)},${typeName(type.value, quote)}>`;
    case "struct":
      return `struct<${type.fields.map((field) => `${quote(field.name)}:${typeName(field.type, quote)}`).join(",")}>`;
    default:
      return SQL_NAMES[type.kind] ?? type.kind;
  }
}

/** Equality that ignores whether nested values may be null. */
export function sameType(a: DataType, b: DataType): boolean {
  return a === b || (a.kind === b.kind && typeName(a, JSON.stringify) === typeName(b, JSON.stringify));
}
