// Between an instant and the wall clock of a zone. With no zone they are the same.
import * as core from "@koalas-ts/core";
import { DAY, HOUR, MINUTE, timeOf, timestampOf } from "./days.js";
import { allOf, anyOf, equal, isKnown, less, minus, MISSING, negate, pick, plus, refuse, roundDown } from "./whole.js";
import type { Truth, Whole } from "./whole.js";

export type Zone = string | null;

/** pandas' name for the zone that is always this far ahead of UTC. */
export function zoneAtOffset(offset: bigint): string {
  return offset ? `UTC${offset < 0n ? "-" : "+"}${core.clockText(offset < 0n ? -offset : offset).slice(0, 5)}` : "UTC";
}

/** Checks a zone from a user: a region, an offset such as `+02:00`, or a count of seconds ahead of UTC. */
export function toZone(name: unknown): Zone {
  if (name === null || name === undefined) return null;
  if (typeof name === "number" && name % 60 === 0) return toZone(zoneAtOffset(BigInt(name / 60) * MINUTE));
  const spelling = typeof name === "string" ? name.replace(/^dateutil\//, "").replace(/^utc$/, "UTC") : "";
  const zone = core.findZone(spelling);
  if (zone) return /^(UTC)?[+-]|^Z$/.test(spelling) ? zoneAtOffset(zone.offsetAt(0n)) : spelling;
  throw new core.ValueError(
    `${core.describeValue(name)} is not a time zone. Give a region such as 'Europe/Paris' or an offset such as '+02:00'.`,
  );
}

function fixedOffset(zone: Zone): bigint | undefined {
  const { region, offsetAt } = core.findZone(zone ?? "UTC")!;
  return region ? undefined : offsetAt(0n);
}

export function wallClockOf(instant: Whole, zone: Zone): Whole {
  const offset = fixedOffset(zone);
  if (offset !== undefined) return plus(instant, offset);
  if (isKnown(instant)) return instant + core.findZone(zone!)!.offsetAt(instant);
  return timeOf(core.call("convert_timezone", core.text("UTC"), core.text(zone!), timestampOf(instant)));
}

export const offsetAt = (instant: Whole, zone: Zone): Whole => minus(wallClockOf(instant, zone), instant);

/** What to do with a time that the clocks show twice, or skip. */
export interface ClockChanges {
  /** A truth says whether the first of the two is meant. A function works that out from where there are two. */
  readonly ambiguous?: "raise" | "NaT" | Truth | ((isTwice: Truth) => Truth);
  /** A number is added to the time. */
  readonly nonexistent?: "raise" | "NaT" | "shift_forward" | "shift_backward" | bigint;
}

export function instantOf(wallClock: Whole, zone: Zone, changes: ClockChanges = {}): Whole {
  const offset = fixedOffset(zone);
  if (offset !== undefined) return minus(wallClock, offset);
  const { ambiguous = "raise", nonexistent = "raise" } = changes;
  const [first, second] = [-DAY, DAY].map((shift) => minus(wallClock, offsetAt(plus(wallClock, shift), zone)));
  // Nearly always the offset is the same a day before and a day after, and there is nothing to check.
  const isSteady = equal(first, second);
  if (isSteady === true) return first;
  const [fitsFirst, fitsSecond] = [first, second].map((instant) =>
    anyOf(isSteady, equal(wallClockOf(pick(negate(isSteady), instant), zone), wallClock)),
  );
  const isTwice = allOf(fitsFirst, fitsSecond, less(first, second));
  const isSkipped = negate(anyOf(fitsFirst, fitsSecond));

  let instant = pick(fitsFirst, first, second);
  if (ambiguous === "raise") {
    const message = `A time comes twice in ${zone}, as its clocks go back. Say which is meant with the option 'ambiguous'.`;
    instant = refuse(isTwice, message, instant);
  } else if (ambiguous === "NaT") instant = pick(isTwice, MISSING, instant);
  else
    instant = pick(
      allOf(isTwice, negate(typeof ambiguous === "function" ? ambiguous(isTwice) : ambiguous)),
      second,
      instant,
    );

  if (nonexistent === "NaT") return pick(isSkipped, MISSING, instant);
  const message = `A time does not exist in ${zone}, as its clocks go forward. Move it with the option 'nonexistent'.`;
  if (nonexistent === "raise") return refuse(isSkipped, message, instant);
  const hour = roundDown(wallClock, HOUR);
  const moved =
    typeof nonexistent === "bigint"
      ? plus(wallClock, nonexistent)
      : plus(hour, nonexistent === "shift_forward" ? HOUR : -1n);
  return pick(isSkipped, instantOf(pick(isSkipped, moved, 0n), zone, { ambiguous: true }), instant);
}

/** The instant after a change to the wall clock. */
export function onWallClock(instant: Whole, zone: Zone, change: (time: Whole) => Whole, changes?: ClockChanges): Whole {
  return instantOf(change(wallClockOf(instant, zone)), zone, changes);
}
