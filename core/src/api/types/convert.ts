// Between the public type classes and the plan's plain types.
import * as plan from "@koalas-ts/interop";
import type { NamedColumn } from "../../analysis/relation.js";
import { parseDataType } from "../../sql/index.js";
import { INNER } from "../internal.js";
import * as atomic from "./atomic.js";
import { type DataType, requireDataType, type TypeJson } from "./data-type.js";
import { DayTimeIntervalType, INTERVAL_UNITS, YearMonthIntervalType } from "./intervals.js";
import { ArrayType, MapType, StructField, StructType } from "./nested.js";

/** The plan's type for a type object, or for text such as `"array<int>"` or `"a int, b string"`. */
export function internalType(type: DataType | string): plan.DataType {
  return typeof type === "string" ? parseDataType(type) : requireDataType(type, "dataType")[INNER];
}

/** Like {@link internalType}, for a parameter that must be a list of fields. */
export function internalSchema(schema: StructType | string): plan.StructType {
  const type = internalType(schema);
  if (type.kind === "struct") return type;
  throw new plan.DataTypeError(`A schema is a list of fields such as "a int, b string", not ${plan.typeName(type)}.`);
}

const SIMPLE_TYPES: Record<plan.SimpleKind, new () => DataType> = {
  null: atomic.NullType,
  boolean: atomic.BooleanType,
  byte: atomic.ByteType,
  short: atomic.ShortType,
  int: atomic.IntegerType,
  long: atomic.LongType,
  float: atomic.FloatType,
  double: atomic.DoubleType,
  string: atomic.StringType,
  binary: atomic.BinaryType,
  date: atomic.DateType,
  timestamp: atomic.TimestampType,
  timestamp_ntz: atomic.TimestampNTZType,
};

/** The public object for one of the plan's types. */
export function typeObject(type: plan.DataType): DataType {
  switch (type.kind) {
    case "decimal":
      return new atomic.DecimalType(type.precision, type.scale);
    case "duration":
    case "months": {
      const [start, end] = [type.from, type.to].map((unit) => INTERVAL_UNITS[type.kind].indexOf(unit));
      return type.kind === "months" ? new YearMonthIntervalType(start, end) : new DayTimeIntervalType(start, end);
    }
    case "array":
      return new ArrayType(typeObject(type.element), type.containsNull);
    case "map":
      return new MapType(typeObject(type.key), typeObject(type.value), type.valueContainsNull);
    case "struct":
      return new StructType(
        type.fields.map((field) => new StructField(field.name, typeObject(field.type), field.nullable)),
      );
    default:
      return new SIMPLE_TYPES[type.kind]();
  }
}

export function schemaOf(columns: readonly NamedColumn[]): StructType {
  return new StructType(
    columns.map(
      ({ name, value, metadata }) =>
        new StructField(name, typeObject(value.type), { nullable: value.nullable, metadata: { ...metadata } }),
    ),
  );
}

interface FieldJson {
  readonly name: string;
  readonly type: TypeJson;
  readonly nullable?: boolean;
  readonly metadata?: Record<string, unknown>;
}

export function typeFromJson(json: TypeJson): DataType {
  if (typeof json === "string") return typeObject(parseDataType(json));
  const part = (key: string): DataType => typeFromJson(json[key] as TypeJson);
  if (json?.type === "array") return new ArrayType(part("elementType"), json.containsNull as boolean);
  if (json?.type === "map") return new MapType(part("keyType"), part("valueType"), json.valueContainsNull as boolean);
  if (!Array.isArray(json?.fields))
    throw new plan.ValueError(`${plan.describeValue(json)} is not the JSON form of a type.`);
  const fields = json.fields as readonly FieldJson[];
  return new StructType(
    fields.map(
      ({ name, type, nullable, metadata }) => new StructField(name, typeFromJson(type), { nullable, metadata }),
    ),
  );
}
