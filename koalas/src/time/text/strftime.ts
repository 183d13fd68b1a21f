// Writes times by a format of `%` directives. Names are English, whatever the machine's locale.
import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import * as days from "../calendar/days.js";
import { DAY_NAMES, HOUR, MINUTE, MONTH_NAMES, SECOND } from "../calendar/days.js";
import {
  isKnown,
  larger,
  less,
  minus,
  oneIf,
  plus,
  quotient,
  remainder,
  times,
  type Whole,
} from "../calendar/whole.js";
import { offsetAt, wallClockOf, type Zone } from "../calendar/zones.js";
import type { Text } from "./match.js";

/** The digits, with enough of `filler` in front to fill the width. */
export function padded(number: Whole, width = 0, filler = "0"): Text {
  if (isKnown(number)) return String(number).padStart(width, filler);
  const digits = core.cast(number, core.STRING);
  return width > 1 ? call("lpad", digits, core.int(width), core.text(filler)) : digits;
}

export function wordAt(words: readonly string[], place: Whole): Text {
  if (isKnown(place)) return words[Number(place)];
  return call("get", call("array", ...words.map(core.text)), core.cast(place, core.INT));
}

export const textExpr = (text: Text): core.Expr => (typeof text === "string" ? core.text(text) : text);

export function joined(...parts: readonly Text[]): Text {
  return parts.every((part) => typeof part === "string") ? parts.join("") : call("concat", ...parts.map(textExpr));
}

export const partOfClock = (time: Whole, unit: bigint, count: bigint): Whole =>
  remainder(quotient(days.clockOf(time), unit), count);

const hourOf = (time: Whole): Whole => quotient(days.clockOf(time), HOUR);
const weekdayFromSunday = (day: Whole): Whole => remainder(plus(days.weekdayOf(day), 1n), 7n);
const weekNumber = (day: Whole, weekday: Whole): Whole => quotient(minus(plus(days.dayOfYear(day), 6n), weekday), 7n);
const short = (names: readonly string[]): string[] => names.map((name) => name.slice(0, 3));

type Read<Result> = (day: Whole, time: Whole) => Result;

const NUMBERS: Readonly<Record<string, readonly [width: number, read: Read<Whole>, filler?: string]>> = {
  Y: [0, days.yearOf],
  G: [0, days.isoYearOf],
  C: [2, (day) => quotient(days.yearOf(day), 100n)],
  y: [2, (day) => remainder(days.yearOf(day), 100n)],
  g: [2, (day) => remainder(days.isoYearOf(day), 100n)],
  m: [2, days.monthOfYear],
  d: [2, days.dayOfMonth],
  e: [2, days.dayOfMonth, " "],
  j: [3, days.dayOfYear],
  u: [1, (day) => plus(days.weekdayOf(day), 1n)],
  w: [1, weekdayFromSunday],
  U: [2, (day) => weekNumber(day, weekdayFromSunday(day))],
  W: [2, (day) => weekNumber(day, days.weekdayOf(day))],
  V: [2, days.isoWeekOf],
  H: [2, (_, time) => hourOf(time)],
  k: [2, (_, time) => hourOf(time), " "],
  I: [2, (_, time) => plus(remainder(plus(hourOf(time), 11n), 12n), 1n)],
  l: [2, (_, time) => plus(remainder(plus(hourOf(time), 11n), 12n), 1n), " "],
  M: [2, (_, time) => partOfClock(time, MINUTE, 60n)],
  S: [2, (_, time) => partOfClock(time, SECOND, 60n)],
  f: [6, (_, time) => remainder(time, SECOND)],
  N: [9, (_, time) => times(remainder(time, SECOND), 1000n)],
};

const WORDS: Readonly<Record<string, Read<Text>>> = {
  B: (day) => wordAt(MONTH_NAMES, minus(days.monthOfYear(day), 1n)),
  b: (day) => wordAt(short(MONTH_NAMES), minus(days.monthOfYear(day), 1n)),
  A: (day) => wordAt(DAY_NAMES, days.weekdayOf(day)),
  a: (day) => wordAt(short(DAY_NAMES), days.weekdayOf(day)),
  p: (_, time) => wordAt(["AM", "PM"], quotient(hourOf(time), 12n)),
  P: (_, time) => wordAt(["am", "pm"], quotient(hourOf(time), 12n)),
};

const SHORTHANDS: Readonly<Record<string, string>> = {
  F: "%Y-%m-%d",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  R: "%H:%M",
  r: "%I:%M:%S %p",
  D: "%m/%d/%y",
  x: "%m/%d/%y",
  c: "%a %b %e %H:%M:%S %Y",
  h: "%b",
  n: "\n",
  t: "\t",
};

/** Directives that add to the usual ones, or replace them. */
export type Directives = Readonly<Record<string, () => Text>>;

export function formatWallClock(time: Whole, format: string, own: Directives = {}): Text {
  const day = days.dayOf(time);
  const write = (token: string): Text => {
    const [, flag, letter] = /^%([-_]?)(:?.)$/s.exec(token) ?? [];
    if (!letter || letter === "%") return letter ?? token;
    if (own[letter]) return own[letter]();
    if (WORDS[letter]) return WORDS[letter](day, time);
    if (SHORTHANDS[letter]) return formatWallClock(time, SHORTHANDS[letter]);
    if (!NUMBERS[letter]) throw new core.ValueError(`The directive '${token}' is not supported in a format.`);
    const [width, read, filler] = NUMBERS[letter];
    return padded(read(day, time), flag === "-" ? 0 : width, flag === "_" ? " " : filler);
  };
  return joined(...(format.match(/%[-_]?:?.?|[^%]+/gs) ?? []).map(write));
}

export function formatInstant(instant: Whole, zone: Zone, format: string): Text {
  const offsetText = (separator: string): Text => {
    if (!zone) return "";
    const offset = offsetAt(instant, zone);
    const size = formatWallClock(larger(offset, minus(0n, offset)), `%H${separator}%M`);
    return joined(wordAt(["+", "-"], oneIf(less(offset, 0n))), size);
  };
  const zoneName = (): string => {
    if (!zone || zone.startsWith("UTC")) return zone ?? "";
    throw new core.NotImplementedError("The directive %Z is not supported for a region's time zone. Use %z.");
  };
  return formatWallClock(wallClockOf(instant, zone), format, {
    z: () => offsetText(""),
    ":z": () => offsetText(":"),
    Z: zoneName,
    s: () => padded(quotient(instant, SECOND)),
  });
}
