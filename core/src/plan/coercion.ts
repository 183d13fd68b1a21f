import * as types from "@koalas-ts/interop";
import {
  type DataType,
  type DecimalType,
  isFloating,
  isIntegral,
  isNested,
  isNumeric,
  isTimestamp,
} from "@koalas-ts/interop";

const INTEGRALS = ["byte", "short", "int", "long"];
const INTEGRAL_DIGITS = [3, 5, 10, 20];
const DATETIMES = ["date", "timestamp_ntz", "timestamp"];
const UNITS: readonly types.IntervalUnit[] = ["year", "month", "day", "hour", "minute", "second"];

const isDatetime = ({ kind }: DataType): boolean => DATETIMES.includes(kind);
const isInterval = (type: DataType): type is types.IntervalType => type.kind === "duration" || type.kind === "months";

/** The decimal type that holds every value of an integral or decimal type. */
export function asDecimalType(type: DataType): DecimalType {
  return type.kind === "decimal" ? type : types.decimalOf(INTEGRAL_DIGITS[INTEGRALS.indexOf(type.kind)], 0);
}

/** The narrowest type that all of these convert to without being asked, under ANSI mode. */
export function commonType(all: readonly DataType[]): DataType | undefined {
  // Text goes first, as in Spark, or the result would depend on the order.
  const ordered = all.toSorted((a, b) => Number(b.kind === "string") - Number(a.kind === "string"));
  return ordered.reduce<DataType | undefined>((common, type) => common && widerType(common, type), types.NULL);
}

export function widerType(a: DataType, b: DataType): DataType | undefined {
  if (a.kind === "null") return b;
  if (b.kind === "null" || (!isNested(a) && types.sameType(a, b))) return a;
  if (isNumeric(a) && isNumeric(b)) return widerNumber(a, b);
  if (isDatetime(a) && isDatetime(b)) return DATETIMES.indexOf(a.kind) > DATETIMES.indexOf(b.kind) ? a : b;
  if (a.kind === "string" || b.kind === "string") return typeForText(a.kind === "string" ? b : a);
  if (isInterval(a) && isInterval(b) && a.kind === b.kind) {
    const units = UNITS.filter((unit) => [a.from, a.to, b.from, b.to].includes(unit));
    return { kind: a.kind, from: units[0], to: units.at(-1)! };
  }
  return widerNested(a, b);
}

function widerNumber(a: DataType, b: DataType): DataType {
  if (isFloating(a) || isFloating(b)) return types.DOUBLE;
  if (isIntegral(a) && isIntegral(b)) return INTEGRALS.indexOf(a.kind) > INTEGRALS.indexOf(b.kind) ? a : b;
  const [x, y] = [a, b].map(asDecimalType);
  const wholeDigits = Math.max(x.precision - x.scale, y.precision - y.scale);
  const scale = Math.min(Math.max(x.scale, y.scale), types.MAX_PRECISION - wholeDigits);
  return types.decimalOf(wholeDigits + scale, scale);
}

/** What text is read as when it meets another type. */
function typeForText(other: DataType): DataType | undefined {
  if (isIntegral(other)) return types.LONG;
  if (isNumeric(other)) return types.DOUBLE;
  return isNested(other) || isInterval(other) ? undefined : other;
}

function widerNested(a: DataType, b: DataType): DataType | undefined {
  if (a.kind === "array" && b.kind === "array") {
    const element = widerType(a.element, b.element);
    return element && types.arrayOf(element, a.containsNull || b.containsNull);
  }
  if (a.kind === "map" && b.kind === "map") {
    const [key, value] = [widerType(a.key, b.key), widerType(a.value, b.value)];
    return key && value && types.mapOf(key, value, a.valueContainsNull || b.valueContainsNull);
  }
  if (a.kind !== "struct" || b.kind !== "struct" || a.fields.length !== b.fields.length) return undefined;
  const fields = a.fields.map(({ name, type, nullable }, i) => {
    const wider = widerType(type, b.fields[i].type);
    return wider && types.fieldOf(name, wider, nullable || b.fields[i].nullable);
  });
  return fields.every((field) => field !== undefined) ? types.structOf(fields) : undefined;
}

/** Whether a function that takes `to` accepts `from`, and casts it. */
export function canCoerce(from: DataType, to: DataType): boolean {
  if (from.kind === "null" || types.sameType(from, to)) return true;
  if (from.kind === "array" && to.kind === "array") return canCoerce(from.element, to.element);
  if (isNested(from) || isNested(to)) return false;
  if (from.kind === "string" || to.kind === "string") return true;
  return (
    [isNumeric, isDatetime].some((isKind) => isKind(from) && isKind(to)) || (isInterval(from) && from.kind === to.kind)
  );
}

/** Whether an explicit cast is allowed, under ANSI mode. */
export function canCast(from: DataType, to: DataType): boolean {
  if (from.kind === "null" || to.kind === "string") return true;
  if (from.kind === "array" && to.kind === "array") return canCast(from.element, to.element);
  if (from.kind === "map" && to.kind === "map") return canCast(from.key, to.key) && canCast(from.value, to.value);
  if (from.kind === "struct" && to.kind === "struct") {
    return (
      from.fields.length === to.fields.length && from.fields.every((field, i) => canCast(field.type, to.fields[i].type))
    );
  }
  if (canCoerce(from, to)) return true;
  const other = isNumeric(from) ? to : isNumeric(to) ? from : types.NULL;
  if (isInterval(other)) return !isFloating(from) && !isFloating(to);
  return other.kind === "boolean" || (isTimestamp(other) && other.kind !== "timestamp_ntz");
}
