// Time zones as Java names and applies them. Instants and wall clocks are microseconds since 1970.
import { floorDivide, MICROS_PER_DAY, MICROS_PER_SECOND } from "@koalas-ts/interop";
import { QueryError } from "../errors.js";

export interface Zone {
  /** The name that `Intl` and DuckDB know it by. A fixed offset has none. */
  readonly region?: string;
  /** How far its clocks are ahead of UTC at an instant. */
  readonly offsetAt: (instant: bigint) => bigint;
}

const OFFSET = /^(?:UTC|GMT|UT)?([+-])(?:(\d\d?)(?::(\d\d?)(?::(\d\d))?)?|(\d\d)(\d\d)(\d\d)?)$/;
const zones = new Map<string, Zone>();

/** Undefined when the text names no zone. */
export function findZone(id: string): Zone | undefined {
  const zone = zones.get(id) ?? fixedZone(id) ?? regionZone(id);
  if (zone) zones.set(id, zone);
  return zone;
}

export function zoneNamed(id: string): Zone {
  const zone = findZone(id);
  if (zone) return zone;
  throw new QueryError(
    "INVALID_TIMEZONE",
    `\`${id}\` is neither a region such as Europe/Paris nor an offset such as +02:00.`,
  );
}

function parseOffset(text: string): bigint | undefined {
  if (/^(Z|UTC?|GMT|Etc\/UTC)$/.test(text)) return 0n;
  const [, sign, ...digits] = OFFSET.exec(text) ?? [];
  if (!sign) return undefined;
  const [hours, minutes = 0, seconds = 0] = digits.filter(Boolean).map(Number);
  const total = (hours * 60 + minutes) * 60 + seconds;
  if (minutes > 59 || seconds > 59 || total > 18 * 3600) return undefined;
  return BigInt(sign === "-" ? -total : total) * MICROS_PER_SECOND;
}

/** Java reads these as offsets, where the zone database has regions with a history. */
const FIXED_NAMES = new Map(Object.entries({ EST: "-05:00", MST: "-07:00", HST: "-10:00" }));

function fixedZone(id: string): Zone | undefined {
  const offset = parseOffset(FIXED_NAMES.get(id) ?? id);
  return offset === undefined ? undefined : { offsetAt: () => offset };
}

function regionZone(id: string): Zone | undefined {
  if (!/^[A-Z]/.test(id)) return undefined;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone: id, timeZoneName: "longOffset" });
  } catch {
    return undefined;
  }
  const ask = (instant: bigint): bigint =>
    parseOffset(format.format(Number(floorDivide(instant, 1000n))).split(" ")[1])!;
  // Asking is slow, and on nearly every day the offset is the same throughout.
  const atMidnight = new Map<bigint, bigint>();
  const onDay = (day: bigint): bigint => {
    if (!atMidnight.has(day)) atMidnight.set(day, ask(day * MICROS_PER_DAY));
    return atMidnight.get(day)!;
  };
  return {
    region: format.resolvedOptions().timeZone,
    offsetAt(instant) {
      const day = floorDivide(instant, MICROS_PER_DAY);
      return onDay(day) === onDay(day + 1n) ? onDay(day) : ask(instant);
    },
  };
}

export const wallClockIn = (instant: bigint, zone: Zone): bigint => instant + zone.offsetAt(instant);

/** A time that comes twice is the first. One that the clocks skip is read with the offset before the jump. */
export function instantIn(wallClock: bigint, zone: Zone): bigint {
  const [before, after] = [-MICROS_PER_DAY, MICROS_PER_DAY].map(
    (shift) => wallClock - zone.offsetAt(wallClock + shift),
  );
  return wallClockIn(before, zone) !== wallClock && wallClockIn(after, zone) === wallClock ? after : before;
}
