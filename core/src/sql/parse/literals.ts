import {
  BINARY,
  BYTE,
  type DataType,
  DATE,
  dateFromMicros,
  Decimal,
  decimalOf,
  DOUBLE,
  FLOAT,
  INT,
  LONG,
  MAX_PRECISION,
  microsOfDate,
  SHORT,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  timestampText,
  typeName,
  type Value,
} from "@koalas-ts/interop";
import { doubleText } from "../../floating-text.js";
import type { Syntax } from "../../analysis/syntax.js";
import { cast, literal } from "../../plan/expressions.js";
import type { Cursor } from "./cursor.js";

export function literalSyntax(value: Value, type: DataType, name: string): Syntax {
  return { kind: "resolved", value: literal(value, type), name };
}

export const textSyntax = (value: string): Syntax => literalSyntax(value, STRING, value);
export const intSyntax = (value: number): Syntax => literalSyntax(value, INT, String(value));

const INTEGER_TYPES: Readonly<Record<string, readonly (readonly [DataType, bits: number])[]>> = {
  "": [
    [INT, 32],
    [LONG, 64],
  ],
  L: [[LONG, 64]],
  S: [[SHORT, 16]],
  Y: [[BYTE, 8]],
};

/** A number has the narrowest of int, bigint and decimal that holds it, unless a suffix or an exponent says otherwise. */
export function readNumber(cursor: Cursor): Syntax {
  const sign = cursor.accept("-") ? "-" : "";
  const token = cursor.next();
  const suffix = /(?:BD|[LSYDF])?$/.exec(token.value.slice(-2).toUpperCase())![0];
  const digits = sign + token.value.slice(0, token.value.length - suffix.length);
  const outOfRange = (type: string): Error =>
    cursor.error(`This number does not fit the type ${type}`, "INVALID_NUMERIC_LITERAL_RANGE", token);

  if (suffix === "D" || suffix === "F" || (!suffix && /e/i.test(digits))) {
    const [value, type] = suffix === "F" ? [Math.fround(Number(digits)), FLOAT] : [Number(digits), DOUBLE];
    if (!Number.isFinite(value)) throw outOfRange(typeName(type));
    return literalSyntax(value, type, doubleText(Number(digits)));
  }
  if (digits.length > 200 || /e[+-]?\d{4}/i.test(digits)) throw outOfRange("decimal");
  if (suffix !== "BD" && /^-?\d+$/.test(digits)) {
    const value = BigInt(digits);
    const fitting = INTEGER_TYPES[suffix].find(([, bits]) => BigInt.asIntN(bits, value) === value);
    if (fitting)
      return literalSyntax(Number.isSafeInteger(Number(value)) ? Number(value) : value, fitting[0], `${value}`);
  }
  if (suffix && suffix !== "BD") throw outOfRange(typeName(INTEGER_TYPES[suffix][0][0]));
  const decimal = Decimal.from(digits);
  if (decimal.precision > MAX_PRECISION) throw outOfRange("decimal");
  return literalSyntax(decimal, decimalOf(decimal.precision, decimal.scale), String(decimal));
}

const TYPED_LITERALS: Readonly<Record<string, ((text: string) => Syntax | undefined) | undefined>> = {
  X: binaryLiteral,
  DATE: dateLiteral,
  TIMESTAMP: timestampLiteral,
  TIMESTAMP_LTZ: timestampLiteral,
  TIMESTAMP_NTZ: (text) => {
    const { clock, zone } = readDateTime(text) ?? {};
    return clock && !zone ? literalSyntax(clock, TIMESTAMP_NTZ, `TIMESTAMP_NTZ '${clockName(clock)}'`) : undefined;
  },
};

/** A type's name and then a string, such as `DATE '2020-01-31'`. */
export function readTypedLiteral(cursor: Cursor): Syntax {
  const token = cursor.next();
  const read = TYPED_LITERALS[token.key];
  if (!read) throw cursor.error(`There are no literals of the type ${token.key}`, "UNSUPPORTED_TYPED_LITERAL", token);
  const syntax = read(cursor.string());
  if (!syntax) throw cursor.error(`This is not a valid ${token.key} literal`, "INVALID_TYPED_LITERAL", token);
  return syntax;
}

function binaryLiteral(text: string): Syntax | undefined {
  if (!/^[\da-f]*$/i.test(text)) return undefined;
  const hex = (text.length % 2 ? `0${text}` : text).toUpperCase();
  return literalSyntax(new Uint8Array(Buffer.from(hex, "hex")), BINARY, `X'${hex}'`);
}

function dateLiteral(text: string): Syntax | undefined {
  const day = readDateTime(text.trim().replace(/^(\d+-\d+-\d+)[ T].*$/s, "$1"))?.clock;
  return day && literalSyntax(day, DATE, `DATE '${timestampText(day).slice(0, 10)}'`);
}

/** The engine applies the zone: the literal's own, or else the session's. */
function timestampLiteral(text: string): Syntax | undefined {
  const { clock, zone } = readDateTime(text) ?? {};
  if (!clock) return undefined;
  const value = cast(zone ? literal(text, STRING) : literal(clock, TIMESTAMP_NTZ), TIMESTAMP);
  return {
    kind: "resolved",
    value: { ...value, nullable: false },
    name: `TIMESTAMP '${zone ? text : clockName(clock)}'`,
  };
}

const clockName = (clock: Date): string => timestampText(clock).replace(/(\.\d*?)0+$/, "$1");

const DATE_TIME =
  /^(\d{4})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))? ?([A-Za-z+-][\w/:+-]*)?)?)?)?)?)?$/;

function readDateTime(text: string): { clock: Date; zone: string | undefined } | undefined {
  const match = DATE_TIME.exec(text === "epoch" ? "1970" : text.trim());
  if (!match) return undefined;
  const [, year, month = "1", day = "1", hour = "0", minute = "0", second = "0", fraction = "", zone] = match;
  const two = (part: string): string => part.padStart(2, "0");
  const iso = `${year}-${two(month)}-${two(day)}T${two(hour)}:${two(minute)}:${two(second)}.000Z`;
  const whole = new Date(iso);
  // A Date turns 30 February into a day in March, so read it back.
  if (Number.isNaN(whole.getTime()) || whole.toISOString() !== iso) return undefined;
  return { clock: dateFromMicros(microsOfDate(whole) + BigInt(fraction.padEnd(6, "0").slice(0, 6))), zone };
}
