// Casts from and to dates, timestamps and intervals.
import {
  type DataType,
  type IntervalType,
  isFloating,
  isIntegral,
  isTimestamp,
  LONG,
  STRING,
  typeName,
} from "@koalas-ts/interop";
import { callJs } from "../js-functions.js";
import { failWith, quoteText, sqlType } from "../sql-text.js";
import { formatInterval, parseInterval, UNIT_SIZE } from "../../../time/interval-text.js";
import { instantOf, parseDate, parseTimestamp } from "../../../time/parse.js";
import type { BridgeContext } from "./bridge.js";
import { formatByJs, hasPlainYear } from "./datetime-making.js";
import { floorDivided } from "./datetime.js";
import { toInstant, wallClockOf } from "./time-zones.js";

const isInterval = (type: DataType): type is IntervalType => type.kind === "duration" || type.kind === "months";

const isTemporalType = (type: DataType): boolean => type.kind === "date" || isTimestamp(type) || isInterval(type);

export function castTemporal(
  value: string,
  from: DataType,
  to: DataType,
  lenient: boolean,
  context: BridgeContext,
): string {
  const plain = (operand: string): string => `${lenient ? "TRY_CAST" : "CAST"}(${operand} AS ${sqlType(to)})`;
  const orRefuse = (result: string): string => {
    const message = `'The value ''' || ${value} || ''' cannot be cast to ${typeName(to)}.'`;
    return lenient
      ? result
      : `coalesce(${result}, CASE WHEN ${value} IS NOT NULL THEN ${failWith("CAST_INVALID_INPUT", message)} END)`;
  };
  if (to.kind === "string") return toText(value, from, context);
  if (from.kind === "string") return orRefuse(plain(fromText(value, to, context.timeZone)));
  if (isInterval(from)) return plain(fromInterval(value, from, to));
  if (isInterval(to)) return plain(toInterval(value, from, to));
  if (!isTemporalType(to)) return plain(toSeconds(`epoch_us(${value})`, to));
  if (!isTemporalType(from))
    return orRefuse(`make_timestamp(TRY_CAST(trunc(${widened(value, from)} * 1000000) AS BIGINT))`);
  return to.kind === "timestamp" ? toInstant(plain(value), context.timeZone) : plain(wallClockOf(value, from, context));
}

const widened = (number: string, type: DataType): string =>
  `${number}::${isFloating(type) ? "DOUBLE" : isIntegral(type) ? "HUGEINT" : "DECIMAL(30,9)"}`;

function toSeconds(micros: string, to: DataType): string {
  if (isIntegral(to)) return floorDivided(micros, 1_000_000n);
  return isFloating(to) ? `${micros} / 1e6` : `${micros} * 0.000001`;
}

/** As a number, an interval counts its last unit. */
function fromInterval(amount: string, from: IntervalType, to: DataType): string {
  if (isInterval(to)) return to.to === "second" ? amount : `${amount} - ${amount} % ${UNIT_SIZE[to.to]}`;
  return from.to === "second" && !isIntegral(to) ? toSeconds(amount, to) : `${amount} // ${UNIT_SIZE[from.to]}`;
}

function toInterval(number: string, from: DataType, to: IntervalType): string {
  return `round(${widened(number, from)} * ${UNIT_SIZE[to.to]})`;
}

const spanOf = ({ from, to }: IntervalType): string[] => [quoteText(from), quoteText(to)];

function toText(value: string, from: DataType, context: BridgeContext): string {
  if (isInterval(from)) {
    return callJs({ run: formatInterval, parameters: [LONG, STRING, STRING], result: STRING }, [
      value,
      ...spanOf(from),
    ]);
  }
  const wallClock = wallClockOf(value, from, context);
  const exact =
    from.kind === "date"
      ? formatByJs(value, "'yyyy-MM-dd'", "UTC")
      : `rtrim(rtrim(${formatByJs(wallClock, "'yyyy-MM-dd HH:mm:ss.SSSSSS'", "UTC")}, '0'), '.')`;
  return `CASE WHEN ${hasPlainYear(value)} THEN CAST(${wallClock} AS VARCHAR) ELSE ${exact} END`;
}

function readMoment(text: string, kind: string, zone: string): bigint | undefined {
  if (kind !== "timestamp") return (kind === "date" ? parseDate(text) : parseTimestamp(text))?.wallClock;
  const parsed = parseTimestamp(text, zone);
  return parsed && instantOf(parsed, zone);
}

const ISO_TEXT = String.raw`'[1-9]\d{3}-\d\d-\d\d([ T]([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,6})?)?'`;

/** Null for text that cannot be read. DuckDB reads the usual form, and JavaScript the rest. */
function fromText(text: string, to: DataType, zone: string): string {
  if (isInterval(to)) {
    return callJs({ run: parseInterval, parameters: [STRING, STRING, STRING], result: LONG }, [text, ...spanOf(to)]);
  }
  const exact = callJs({ run: readMoment, parameters: [STRING, STRING, STRING], result: LONG }, [
    text,
    quoteText(to.kind),
    quoteText(zone),
  ]);
  const quick = toInstant(`TRY_CAST(${text} AS TIMESTAMP)`, to.kind === "timestamp" ? zone : "UTC");
  return `CASE WHEN regexp_full_match(${text}, ${ISO_TEXT}) THEN ${quick} ELSE make_timestamp(${exact}) END`;
}
