// Single values to and from the text that stands for them in JSON, CSV and XML.
import {
  type DataType,
  dateFromMicros,
  type Decimal,
  type DecimalType,
  type IntervalType,
  microsOfDate,
  Timedelta,
  type Value,
} from "@koalas-ts/interop";
import { doubleText, floatText } from "../floating-text.js";
import { parseDecimal, parseDouble } from "../number-parsing.js";
import { formatInstant } from "../time/format.js";
import { formatInterval, parseInterval } from "../time/interval-text.js";
import { instantOf, parseByPattern, parseDate, parseTimestamp } from "../time/parse.js";
import type { DocumentOptions } from "./options.js";

/** Undefined when the text is no value of the type. */
export type TextReader = (text: string) => Value | undefined;

const BITS: Partial<Record<DataType["kind"], number>> = { byte: 8, short: 16, int: 32, long: 64 };

const PATTERNS = {
  date: ["dateFormat", "yyyy-MM-dd"],
  timestamp: ["timestampFormat", "yyyy-MM-dd'T'HH:mm:ss.SSSXXX"],
  timestamp_ntz: ["timestampNTZFormat", "yyyy-MM-dd'T'HH:mm:ss.SSS"],
} as const;

type MomentKind = keyof typeof PATTERNS;

const zoneOf = (options: DocumentOptions): string => options.text("timeZone") ?? "UTC";

export function textReader(type: DataType, options: DocumentOptions): TextReader {
  switch (type.kind) {
    case "string":
      return (text) => text;
    case "binary":
      return (text) => Buffer.from(text);
    case "boolean":
      return (text) => (/^(true|false)$/i.test(text) ? text.length === 4 : undefined);
    case "float":
    case "double":
      return (text) =>
        /^[+-]?inf|^nan$/i.test(text) && !/^[+-]?Infinity$|^NaN$/.test(text) ? undefined : parseDouble(text);
    case "decimal":
      return (text) => readDecimal(text, type);
    case "date":
    case "timestamp":
    case "timestamp_ntz":
      return momentReader(type.kind, options);
    case "duration":
    case "months":
      return (text) => readInterval(text, type);
    default:
      return (text) => readWhole(text, BITS[type.kind] ?? 0);
  }
}

function readWhole(text: string, bits: number): number | bigint | undefined {
  if (!bits || !/^[+-]?\d+$/.test(text)) return undefined;
  const whole = BigInt(text);
  return BigInt.asIntN(bits, whole) !== whole ? undefined : bits === 64 ? whole : Number(whole);
}

function readDecimal(text: string, { precision, scale }: DecimalType): Decimal | undefined {
  const value = text === text.trim() ? parseDecimal(text.replaceAll(",", ""))?.rescale(scale) : undefined;
  return value && value.precision <= precision ? value : undefined;
}

function readInterval(text: string, { kind, from, to }: IntervalType): Value | undefined {
  const amount = parseInterval(text, from, to);
  return amount === undefined ? undefined : kind === "months" ? Number(amount) : new Timedelta(amount);
}

/** Without a pattern it takes what a cast takes. */
function momentReader(kind: MomentKind, options: DocumentOptions): TextReader {
  const [pattern, zone] = [options.text(PATTERNS[kind][0]), zoneOf(options)];
  const asCast = (text: string) =>
    kind === "date" ? parseDate(text) : parseTimestamp(text, kind === "timestamp" ? zone : undefined);
  return (text) => {
    const parsed = pattern ? parseByPattern(text, pattern) : asCast(text);
    if (!parsed || (kind === "timestamp_ntz" && parsed.zone)) return undefined;
    return dateFromMicros(kind === "timestamp" ? instantOf(parsed, zone) : parsed.wallClock);
  };
}

/** As Java's `BigDecimal`, which turns to an exponent below a millionth. */
function decimalText(value: Decimal): string {
  const digits = String(value.unscaled).replace("-", "");
  const exponent = digits.length - 1 - value.scale;
  if (exponent >= -6) return String(value);
  return `${value.unscaled < 0n ? "-" : ""}${digits.replace(/^(\d)(?=\d)/, "$1.")}E${exponent}`;
}

export function scalarText(value: Value, type: DataType, options: DocumentOptions): string {
  switch (type.kind) {
    case "float":
      return floatText(value as number);
    case "double":
      return doubleText(value as number);
    case "decimal":
      return decimalText(value as Decimal);
    case "date":
    case "timestamp":
    case "timestamp_ntz": {
      const [option, fallback] = PATTERNS[type.kind];
      const zone = type.kind === "timestamp" ? zoneOf(options) : "UTC";
      return formatInstant(microsOfDate(value as Date), options.text(option) ?? fallback, zone);
    }
    case "duration":
    case "months":
      return formatInterval(value instanceof Timedelta ? value.micros : (value as number), type.from, type.to);
    default:
      return String(value as string | number | bigint | boolean);
  }
}
