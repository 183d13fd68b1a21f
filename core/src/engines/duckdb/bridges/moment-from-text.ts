// The cast of text to a date or a timestamp.
import { type DataType, dateFromMicros, LONG, STRING } from "@koalas-ts/interop";
import { int } from "../../../functions/build.js";
import { call } from "../../../functions/registry.js";
import { cast, literal } from "../../../plan/expressions.js";
import { instantOf, parseDate, parseTimestamp } from "../../../time/parse.js";
import { callJs } from "../js-functions.js";
import { quoteText } from "../sql-text.js";
import type { BridgeContext } from "./bridge.js";
import { toInstant } from "./time-zones.js";

function readMoment(text: string, kind: string, zone: string): bigint | undefined {
  if (kind !== "timestamp") return (kind === "date" ? parseDate(text) : parseTimestamp(text))?.wallClock;
  const parsed = parseTimestamp(text, zone);
  return parsed && instantOf(parsed, zone);
}

const DAYS_FROM_TODAY = new Map(Object.entries({ yesterday: -1, today: 0, tomorrow: 1 }));

/** Reads a constant at once, which keeps the SQL short. Spark takes a few words too, but only as constants. */
export function constantMoment(to: DataType, { args: [operand], lower, timeZone }: BridgeContext): string | undefined {
  if (operand.kind !== "literal" || typeof operand.value !== "string") return undefined;
  const word = operand.value.trim().toLowerCase();
  const micros = word === "epoch" ? 0n : readMoment(operand.value, to.kind, timeZone);
  if (micros !== undefined) return lower(literal(dateFromMicros(micros), to));
  if (word === "now") return lower(cast(call("current_timestamp"), to));
  const days = DAYS_FROM_TODAY.get(word);
  return days === undefined ? undefined : lower(cast(call("date_add", call("current_date"), int(days)), to));
}

const DATE_TEXT = String.raw`[1-9]\d{3}-\d\d-\d\d`;
const CLOCK_TEXT = String.raw`[ T]([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,6})?`;

/** Null for text that cannot be read. DuckDB reads the usual forms, and JavaScript the rest. */
export function momentFromText(text: string, to: DataType, zone: string): string {
  const definition = { run: readMoment, parameters: [STRING, STRING, STRING], result: LONG };
  const exact = callJs(definition, [text, quoteText(to.kind), quoteText(zone)]);
  const isInstant = to.kind === "timestamp";
  const hasShape = (shape: string): string => `regexp_full_match(${text}, '${DATE_TEXT}${shape}')`;
  const read = (part: string): string => `TRY_CAST(${part} AS TIMESTAMP)`;
  const minutesAhead = `(${text}[-6:-6] || '1')::INTEGER * (${text}[-5:-4]::INTEGER * 60 + ${text}[-2:]::INTEGER)`;
  return `CASE WHEN ${hasShape(`(${CLOCK_TEXT})?`)} THEN ${toInstant(read(text), isInstant ? zone : "UTC")}
    WHEN ${hasShape(`${CLOCK_TEXT}Z`)} THEN ${read(`${text}[:-2]`)}
    WHEN ${hasShape(`${CLOCK_TEXT}[+-](0\\d|1[0-7]):[0-5]\\d`)} THEN ${read(`${text}[:-7]`)} - to_minutes(${isInstant ? minutesAhead : 0})
    ELSE make_timestamp(${exact}) END`;
}
