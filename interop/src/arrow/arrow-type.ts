import * as arrow from "apache-arrow";
import * as types from "../data-type.js";
import type { DataType, Field } from "../data-type.js";
import { NotImplementedError } from "../errors.js";

const { Type, TimeUnit } = arrow;

/** The one Arrow layout that stands for each type. It is also the one that Spark sends and takes. */
export function arrowType(type: DataType): arrow.DataType {
  switch (type.kind) {
    case "null":
      return new arrow.Null();
    case "boolean":
      return new arrow.Bool();
    case "byte":
      return new arrow.Int8();
    case "short":
      return new arrow.Int16();
    case "int":
      return new arrow.Int32();
    case "long":
      return new arrow.Int64();
    case "float":
      return new arrow.Float32();
    case "double":
      return new arrow.Float64();
    case "decimal":
      return new arrow.Decimal(type.scale, type.precision, 128);
    case "string":
      return new arrow.Utf8();
    case "binary":
      return new arrow.Binary();
    case "date":
      return new arrow.DateDay();
    case "timestamp":
      return new arrow.Timestamp(TimeUnit.MICROSECOND, "UTC");
    case "timestamp_ntz":
      return new arrow.Timestamp(TimeUnit.MICROSECOND);
    case "duration":
      return new arrow.Duration(TimeUnit.MICROSECOND);
    case "months":
      return new arrow.Interval(arrow.IntervalUnit.YEAR_MONTH);
    case "array":
      return new arrow.List(arrowField(types.fieldOf("element", type.element)));
    case "map":
      return new arrow.Map_(arrowField(types.fieldOf("entries", entryType(type), false)) as arrow.Field<arrow.Struct>);
    case "struct":
      return new arrow.Struct(type.fields.map(arrowField));
  }
}

export const arrowField = ({ name, type, nullable }: Field): arrow.Field =>
  new arrow.Field(name, arrowType(type), nullable);

/** Arrow and DuckDB both hold a map as a list of these. */
export function entryType(type: types.MapType): types.StructType {
  return types.structOf([types.fieldOf("key", type.key, false), types.fieldOf("value", type.value)]);
}

const INTEGERS: Record<number, DataType> = { 8: types.BYTE, 16: types.SHORT, 32: types.INT, 64: types.LONG };

/** Reads `typeId`, never `instanceof`, so that types from another copy of apache-arrow work too. */
export function typeFromArrow(type: arrow.DataType): DataType {
  switch (type.typeId) {
    case Type.Null:
      return types.NULL;
    case Type.Bool:
      return types.BOOLEAN;
    case Type.Int: {
      const { bitWidth, isSigned } = type as arrow.Int;
      return INTEGERS[isSigned ? bitWidth : Math.min(bitWidth * 2, 64)];
    }
    case Type.Float:
      return (type as arrow.Float).precision === arrow.Precision.DOUBLE ? types.DOUBLE : types.FLOAT;
    case Type.Decimal:
      return types.decimalOf((type as arrow.Decimal).precision, (type as arrow.Decimal).scale);
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Utf8View:
      return types.STRING;
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
    case Type.FixedSizeBinary:
      return types.BINARY;
    case Type.Date:
      return (type as arrow.Date_).unit === arrow.DateUnit.DAY ? types.DATE : types.TIMESTAMP_NTZ;
    case Type.Timestamp:
      return (type as arrow.Timestamp).timezone ? types.TIMESTAMP : types.TIMESTAMP_NTZ;
    case Type.Duration:
      return types.DURATION;
    case Type.Dictionary:
      return typeFromArrow((type as arrow.Dictionary).dictionary);
    case Type.List:
    case Type.LargeList:
    case Type.FixedSizeList:
      return types.arrayOf(typeFromArrow(type.children[0].type));
    case Type.Map: {
      const [key, value] = type.children[0].type.children;
      return types.mapOf(typeFromArrow(key.type), typeFromArrow(value.type));
    }
    case Type.Struct:
      return types.structOf(type.children.map((field) => types.fieldOf(field.name, typeFromArrow(field.type))));
    default:
      if ((type as arrow.Interval).unit === arrow.IntervalUnit.YEAR_MONTH && type.typeId === Type.Interval) {
        return types.MONTHS;
      }
      throw new NotImplementedError(`The Arrow type ${String(type)} is not supported.`);
  }
}
