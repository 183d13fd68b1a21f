// Single points in time. Each is a Date: a naive one is its wall clock in UTC, and a zoned one is the instant.
import {
  dateFromMicros,
  describeValue,
  markZone,
  microsOfDate,
  requireAwaited,
  ValueError,
  zoneOfDate,
} from "@koalas-ts/core";
import { clockOf, now } from "../time/calendar/days.js";
import { knownValue } from "../time/calendar/whole.js";
import { type ClockChanges, instantOf, wallClockOf, type Zone, zoneAtOffset } from "../time/calendar/zones.js";
import { type DateOrder, guessFormats } from "../time/text/guess-format.js";
import { isBlank } from "../time/text/match.js";
import { hasZone, readByFormat, type TimeFormat } from "../time/text/strptime.js";

/** A Date, or text such as `"2024-03-01 09:30"`. */
export type TimestampLike = Date | string;

/** An instant in microseconds, and the zone that it is told in. */
export interface Moment {
  readonly instant: bigint;
  readonly zone: Zone;
}

export const dateAt = (instant: bigint, zone: Zone): Date => markZone(dateFromMicros(instant), zone);

export const wallClockAt = ({ instant, zone }: Moment): bigint => wallClockOf(instant, zone) as bigint;

/** A moment that was read from text, and the format that it had. */
export interface ParsedMoment extends Moment {
  readonly format: TimeFormat;
}

export function readMoment(text: string, formats: readonly TimeFormat[], isExact = true): ParsedMoment | undefined {
  for (const format of formats) {
    const reading = readByFormat(text, format, isExact);
    if (!reading) continue;
    const [wallClock, offset] = [reading.wallClock, reading.offset] as bigint[];
    return { instant: wallClock - offset, zone: hasZone(format) ? zoneAtOffset(offset) : null, format };
  }
  return undefined;
}

export const hasDate = ({ groups }: TimeFormat): boolean => groups.has("Y") || groups.has("y");

// Texts of one shape share their formats, so a long list is not guessed at value by value.
const formatsByShape = new Map<string, TimeFormat[]>();
const MAX_SHAPES = 500;

function likelyFormats(text: string): TimeFormat[] {
  if (/m\b/i.test(text)) return guessFormats(text);
  const shape = text.replace(/\d/g, "0");
  if (formatsByShape.size > MAX_SHAPES) formatsByShape.clear();
  if (!formatsByShape.has(shape)) formatsByShape.set(shape, guessFormats(text));
  return formatsByShape.get(shape)!;
}

/** Undefined when the text is no date or time. */
export function tryParseMoment(text: string, order?: DateOrder): ParsedMoment | undefined {
  const trimmed = text.trim();
  return readMoment(trimmed, order ? guessFormats(trimmed, order) : likelyFormats(trimmed));
}

export function parseMoment(text: string, order?: DateOrder): Moment {
  if (text === "now" || text === "today") return { instant: now(), zone: null };
  const parsed = tryParseMoment(text, order);
  if (parsed) return parsed;
  throw new ValueError(`${describeValue(text)} is not a date that can be read.`);
}

export function momentOf(value: unknown): Moment {
  requireAwaited(value, "A time");
  if (typeof value === "string") return parseMoment(value);
  if (value instanceof Date && !Number.isNaN(value.getTime()))
    return { instant: microsOfDate(value), zone: zoneOfDate(value) };
  throw new ValueError(`${describeValue(value)} is not a point in time. Give a Date, or text such as '2024-03-01'.`);
}

/** A zoned moment is converted, and a naive one is taken for the zone's wall clock. */
export function instantIn(moment: Moment, zone: Zone, changes?: ClockChanges): bigint | null {
  return moment.zone ? moment.instant : knownValue(instantOf(moment.instant, zone, changes));
}

/** Reads text as a value of a column in this zone. */
export function parseTimestamp(text: string, zone: Zone = null): Date | null {
  if (isBlank(text)) return null;
  const moment = parseMoment(text);
  if (moment.zone && !zone)
    throw new ValueError(`${describeValue(text)} has a time zone, but the times beside it have none.`);
  return dateAt(instantIn(moment, zone)!, zone);
}

/** The microseconds since midnight of text such as `"9:30"`, `"0930"` or `"9:30pm"`. */
export function parseClock(text: unknown): bigint {
  const spelled = String(text).replace(/^(\d\d)(\d\d)(\d\d)?(?=\D*$)/, (_, ...parts: string[]) =>
    parts.slice(0, 3).filter(Boolean).join(":"),
  );
  const parsed = tryParseMoment(spelled);
  if (parsed && !hasDate(parsed.format) && !parsed.zone) return clockOf(parsed.instant) as bigint;
  throw new ValueError(`${describeValue(text)} is not a time of day, such as '09:30'.`);
}
