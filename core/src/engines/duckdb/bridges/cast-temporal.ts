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
import type { BridgeContext } from "./bridge.js";
import { formatByJs, hasPlainYear } from "./date-patterns.js";
import { floorDivided } from "./fragments.js";
import { constantMoment, momentFromText } from "./moment-from-text.js";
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
  if (from.kind === "string" && isInterval(to)) return orRefuse(plain(intervalFromText(value, to)));
  if (from.kind === "string")
    return constantMoment(to, context) ?? orRefuse(plain(momentFromText(value, to, context.timeZone)));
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

const intervalFromText = (text: string, to: IntervalType): string =>
  callJs({ run: parseInterval, parameters: [STRING, STRING, STRING], result: LONG }, [text, ...spanOf(to)]);
