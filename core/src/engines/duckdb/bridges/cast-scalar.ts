// Casts among numbers, text, booleans and bytes.
import {
  BOOLEAN,
  type DataType,
  Decimal,
  DOUBLE,
  isFloating,
  isIntegral,
  isNumeric,
  STRING,
  typeName,
} from "@koalas-ts/interop";
import { doubleText, floatText } from "../../../floating-text.js";
import { wholeDigits } from "../../../functions/decimal-types.js";
import { asDecimalType } from "../../../plan/coercion.js";
import { parseDecimal, parseDouble } from "../../../number-parsing.js";
import { failWith, sqlType } from "../sql-text.js";
import { fitDecimal } from "./decimal.js";
import { choose, INFINITY } from "./fragments.js";
import { inJs, inJsByType, signature } from "./in-js.js";

interface Conversion {
  readonly value: string;
  readonly from: DataType;
  readonly to: DataType;
  readonly lenient: boolean;
}

export const isScalarType = (type: DataType): boolean =>
  isNumeric(type) || ["string", "boolean", "binary"].includes(type.kind);

const plain = (value: string, type: DataType): string => `CAST(${value} AS ${sqlType(type)})`;
const attempt = (value: string, type: DataType): string => `TRY_CAST(${value} AS ${sqlType(type)})`;

export function castScalar(value: string, from: DataType, to: DataType, lenient: boolean): string {
  const conversion = { value, from, to, lenient };
  if (to.kind === "string") return toText(value, from);
  if (from.kind === "string") return fromText(conversion);
  if (to.kind === "boolean") return `(${value} != 0)`;
  if (isFloating(to)) return toFloating(conversion);
  if (to.kind === "decimal" && isFloating(from)) return floatingToDecimal(conversion);
  return toExact(conversion);
}

/** `result`, where null for a value that is present means that the cast failed. */
function orRefuse(result: string, errorClass: string, { value, from, to, lenient }: Conversion): string {
  if (lenient) return result;
  const message = `'The value ''' || ${toText(value, from)} || ''' cannot be cast to ${typeName(to)}. try_cast() gives null instead.'`;
  return `coalesce(${result}, CASE WHEN ${value} IS NOT NULL THEN ${failWith(errorClass, message)} END)`;
}

const repairedText = inJs((bytes: Uint8Array) => Buffer.from(bytes).toString());

function toText(value: string, from: DataType): string {
  if (from.kind === "binary")
    return `CASE WHEN encode(decode(${value}, 'replace')) = ${value} THEN decode(${value}) ELSE ${repairedText([value], signature([from], STRING))} END`;
  const text = plain(value, STRING);
  if (from.kind === "decimal" && wholeDigits(from) === 0) return `regexp_replace(${text}, '^(-?)\\.', '\\10.')`;
  if (!isFloating(from)) return text;
  const inJava = inJs(from.kind === "float" ? floatText : doubleText)([value], signature([from], STRING));
  return choose(`abs(${value}) >= 1e7 OR (abs(${value}) < 1e-3 AND ${value} != 0)`, inJava, text);
}

const PADDING = "[\\x00-\\x20\\x7f]*";
const PLAIN_NUMBER = "'-?\\d{1,38}(\\.\\d{1,38})?'";

const readDecimal = inJsByType((_, type) => (text: string, lenient: boolean) => {
  const value = parseDecimal(text);
  return value && fitDecimal(value, type, lenient);
});

// DuckDB reads more than Spark does, such as 1_000, 0x1F, and 1.5 as an integer, so it gets only what is plain.
function fromText(conversion: Conversion): string {
  const { value, to, lenient } = conversion;
  if (to.kind === "binary") return `encode(${value})`;
  const trimmed = (pattern: string): string => `regexp_extract(${value}, '^${PADDING}(${pattern})${PADDING}$', 1)`;
  const checked = (result: string): string => orRefuse(result, "CAST_INVALID_INPUT", conversion);
  if (to.kind === "boolean")
    return checked(
      `CASE WHEN ${trimmed("(?i:t|true|y|yes|1)")} != '' THEN TRUE WHEN ${trimmed("(?i:f|false|n|no|0)")} != '' THEN FALSE END`,
    );
  if (isIntegral(to))
    return checked(attempt(choose(`regexp_full_match(${value}, '-?\\d+')`, value, trimmed("[+-]?\\d+")), to));
  const inJava = isFloating(to)
    ? inJs(parseDouble)([value], signature([STRING], to))
    : readDecimal([value, String(lenient)], signature([STRING, BOOLEAN], to));
  return checked(choose(`NOT regexp_full_match(${value}, ${PLAIN_NUMBER})`, inJava, attempt(value, to)));
}

/** A double holds this many digits exactly. */
const DOUBLE_DIGITS = 15;

function toFloating({ value, from, to }: Conversion): string {
  // DuckDB rounds twice on the way from a long decimal, but only once from its text.
  if (from.kind === "decimal" && (from.precision > DOUBLE_DIGITS || to.kind === "float"))
    return plain(plain(value, STRING), to);
  if (from.kind === "double") return `coalesce(${attempt(value, to)}, ${plain(`${value} * ${INFINITY}`, to)})`;
  return plain(value, to);
}

const decimalOfDouble = inJsByType(
  (_, type) => (value: number, lenient: boolean) =>
    Number.isFinite(value) ? fitDecimal(Decimal.from(value), type, lenient) : null,
);

/** Spark rounds the double's shortest digits. */
function floatingToDecimal({ value, to, lenient }: Conversion): string {
  const inJava = decimalOfDouble([value, String(lenient)], signature([DOUBLE, BOOLEAN], to));
  const limit = Math.min(10 ** wholeDigits(asDecimalType(to)) - 1, 1e15);
  const isDelicate = `abs(${value}) >= ${limit} OR abs(${value}) < 1e-3`;
  return choose(isDelicate, inJava, plain(plain(plain(value, DOUBLE), STRING), to));
}

function toExact(conversion: Conversion): string {
  const { value, from, to } = conversion;
  const source = isIntegral(to) && (isFloating(from) || from.kind === "decimal") ? `trunc(${value})` : value;
  if (alwaysFits(from, to)) return plain(source, to);
  const errorClass = isIntegral(to) ? "CAST_OVERFLOW" : "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION";
  return orRefuse(attempt(source, to), errorClass, conversion);
}

function alwaysFits(from: DataType, to: DataType): boolean {
  if (from.kind === "boolean" || isFloating(from)) return from.kind === "boolean" && isIntegral(to);
  const [source, target] = [asDecimalType(from), asDecimalType(to)];
  if (isIntegral(to)) return isIntegral(from) && source.precision <= target.precision;
  return wholeDigits(source) + Number(source.scale > target.scale) <= wholeDigits(target);
}
