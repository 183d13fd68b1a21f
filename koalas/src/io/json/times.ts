import { dateFromMicros, floorDivide, Timedelta, ValueError } from "@koalas-ts/core";
import { DATETIME, datetimeDtype, type Dtype } from "../../dtypes/dtype.js";
import { parseMoment, parseTimestamp } from "../../values/timestamp.js";
import { asNumbers } from "../cell-values.js";
import { UNITS_PER_SECOND } from "./document.js";

export type TimeUnit = keyof typeof UNITS_PER_SECOND;

export interface TypedCells {
  readonly values: readonly unknown[];
  readonly dtype: Dtype;
}

/** The labels of the columns that pandas takes for dates unasked. */
export const isDateLabel = (label: unknown): boolean =>
  typeof label === "string" && /(_at|_time)$|^timestamp|^(modified|date|datetime)$/i.test(label);

const SECONDS_IN_A_YEAR = 31_536_000;
/** The year 2262, past which a count must be in a smaller unit. */
const MAX_SECONDS = 9_223_372_036;

/** A count within a year of 1970 is taken for a plain number, unless its unit was given. */
function datesOfCounts(
  counts: readonly (number | bigint | null)[],
  given: TimeUnit | undefined,
): TypedCells | undefined {
  const present = counts.filter((count) => count !== null);
  if (
    !present.length ||
    present.some((count) => Math.abs(Number(count)) <= SECONDS_IN_A_YEAR && !(given && Number(count) === 0))
  )
    return undefined;
  const units = given ? [given] : (Object.keys(UNITS_PER_SECOND) as TimeUnit[]);
  const perSecond = units
    .map((unit) => UNITS_PER_SECOND[unit])
    .find((size) => present.every((count) => Math.abs(Number(count)) / Number(size) < MAX_SECONDS));
  if (!perSecond) return undefined;
  const microsOf = (count: number | bigint): bigint =>
    floorDivide(
      typeof count === "number" && !Number.isInteger(count)
        ? BigInt(Math.round(count * 1e6))
        : BigInt(count) * UNITS_PER_SECOND.us,
      perSecond,
    );
  return { values: counts.map((count) => (count === null ? null : dateFromMicros(microsOf(count)))), dtype: DATETIME };
}

function datesOfTexts(texts: readonly (string | null)[]): TypedCells | undefined {
  try {
    const zones = new Set(texts.flatMap((text) => (text ? [parseMoment(text).zone] : [])));
    if (zones.has(null) && zones.size > 1) return undefined;
    const [zone = null] = zones.size > 1 ? ["UTC"] : zones;
    return {
      values: texts.map((text) => (text === null ? null : parseTimestamp(text, zone))),
      dtype: datetimeDtype(zone),
    };
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

/** The cells as dates, if all of them are counts since 1970, or texts that start with the year. */
export function asDates(cells: readonly unknown[], unit: TimeUnit | undefined): TypedCells | undefined {
  const counts = asNumbers(cells);
  if (counts) return datesOfCounts(counts, unit);
  const areTexts = cells.every((cell) => cell === null || (typeof cell === "string" && /^\d{4}[-/]\d/.test(cell)));
  return areTexts ? datesOfTexts(cells as (string | null)[]) : undefined;
}

/** Reads what `to_json` writes for a length of time, such as `P1DT2H0M0.5S`. */
export function timedeltaOfIso(text: unknown): Timedelta | null {
  if (text === null) return null;
  const parts = /^P(-?\d+)DT(\d+)H(\d+)M([\d.]+)S$/.exec(String(text))?.slice(1).map(Number);
  if (!parts) throw new ValueError(`'${String(text)}' is not a length of time.`);
  const [days, hours, minutes, seconds] = parts;
  return new Timedelta(BigInt((days * 24 + hours) * 60 + minutes) * 60_000_000n + BigInt(Math.round(seconds * 1e6)));
}
