// Reads text by a format of `%` directives. Names are English, whatever the machine's locale.
import { describeValue, ValueError } from "@koalas-ts/core";
import * as days from "../calendar/days.js";
import { DAY_NAMES, HOUR, MINUTE, MONTH_NAMES, SECOND } from "../calendar/days.js";
import { atMost, oneIf, pick, plus, remainder, times, type Whole } from "../calendar/whole.js";
import { fractionIn, isText, lowered, matchText, numberIn, placeAmong, type Text } from "./match.js";

const shortened = (names: readonly string[]): string[] => names.map((name) => name.slice(0, 3).toLowerCase());
const [MONTHS, WEEKDAYS] = [MONTH_NAMES, DAY_NAMES].map(shortened);

/** The group is a name's first three letters, and the rest of it may follow. */
const namePattern = (names: readonly string[]): string =>
  `(${shortened(names).join("|")})(?:${[...new Set(names.map((name) => name.slice(3)).filter(Boolean)), "t", "s", "rs"].join("|")})?`;

const UP_TO_12 = "(1[0-2]|0?[1-9])";
const WEEK = "(5[0-3]|[0-4]?[0-9])";

const PATTERNS: Readonly<Record<string, string>> = {
  Y: "([0-9]{4})",
  G: "([0-9]{4})",
  y: "([0-9]{2})",
  q: "([1-4])",
  m: UP_TO_12,
  b: namePattern(MONTH_NAMES),
  d: " ?(3[01]|[12][0-9]|0?[1-9])",
  o: "(?:st|nd|rd|th)()",
  j: "(36[0-6]|3[0-5][0-9]|[12][0-9][0-9]|0?[1-9][0-9]|0{0,2}[1-9])",
  a: namePattern(DAY_NAMES),
  u: "([1-7])",
  w: "([0-6])",
  U: WEEK,
  W: WEEK,
  V: WEEK,
  H: "(2[0-3]|[01]?[0-9])",
  I: UP_TO_12,
  p: "([ap])\\.?m\\.?",
  M: "([0-5]?[0-9])",
  S: "(6[01]|[0-5]?[0-9])",
  f: "([0-9]{1,18})",
  z: "(?:z|([+-])([01][0-9]|2[0-3]):?([0-5][0-9])?)",
  Z: "(utc|gmt)",
};

const SYNONYMS: Readonly<Record<string, string>> = {
  B: "%b",
  h: "%b",
  A: "%a",
  e: "%d",
  F: "%Y-%m-%d",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  R: "%H:%M",
  D: "%m/%d/%y",
  x: "%m/%d/%y",
  c: "%a %b %d %H:%M:%S %Y",
};

/** A format as a regular expression, with the number of each directive's first group. */
export interface TimeFormat {
  readonly source: string;
  readonly pattern: string;
  readonly groups: ReadonlyMap<string, number>;
  /** What it leaves open is then filled in from the present: the date, or the century. */
  readonly isGuessed?: boolean;
}

export function compileFormat(source: string): TimeFormat {
  const groups = new Map<string, number>();
  let next = 1;
  const translate = (token: string, letter: string | undefined): string => {
    if (letter === undefined || letter === "%")
      return /\s/.test(token) ? "\\s+" : (letter ?? token).toLowerCase().replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
    if (!PATTERNS[letter] || groups.has(letter))
      throw new ValueError(`The format ${describeValue(source)} has an unknown or repeated directive, '${token}'.`);
    groups.set(letter, next);
    next += letter === "z" ? 3 : 1;
    return PATTERNS[letter];
  };
  const expanded = source.replace(/%(.)/g, (token, letter: string) => SYNONYMS[letter] ?? token);
  return { source, pattern: expanded.replace(/%(.?)|\s+|[^]/gu, translate), groups };
}

export const hasZone = ({ groups }: TimeFormat): boolean => groups.has("z") || groups.has("Z");

/** A time as it was written. It is missing where the text does not fit. */
export interface Reading {
  readonly wallClock: Whole;
  /** How far the writer's zone is ahead of UTC. */
  readonly offset: Whole;
}

type Fields = (letter: string, read?: (text: Text) => Whole) => Whole | undefined;

/** A year of two digits is among the hundred from `earliestYear` on. */
function dayFrom(field: Fields, earliestYear: bigint): Whole {
  const century = (short: Whole): Whole => plus(remainder(plus(short, -earliestYear), 100n), earliestYear);
  const year = field("Y") ?? field("y", (text) => century(numberIn(text))) ?? 1900n;
  const weekday =
    field("u") ??
    field("a", (text) => placeAmong(text, WEEKDAYS)) ??
    field("w", (text) => plus(remainder(plus(numberIn(text), 6n), 7n), 1n));
  const inWeek = (first: Whole, week: Whole, day: Whole): Whole => plus(first, times(week, 7n), day, -8n);
  const [isoYear, isoWeek, mondays, sundays, dayOfYear] = [..."GVWUj"].map((letter) => field(letter));
  if (isoYear !== undefined || isoWeek !== undefined) {
    if (isoYear === undefined || isoWeek === undefined || weekday === undefined)
      throw new ValueError("The directives %G and %V go together, and with a day of the week such as %u.");
    return inWeek(days.onOrBefore(plus(days.newYearOf(isoYear), 3n), 0n), isoWeek, weekday);
  }
  if (dayOfYear !== undefined) return plus(days.newYearOf(year), dayOfYear, -1n);
  if (weekday !== undefined && mondays !== undefined)
    return inWeek(days.onOrAfter(days.newYearOf(year), 0n), mondays, weekday);
  if (weekday !== undefined && sundays !== undefined)
    return inWeek(days.onOrAfter(days.newYearOf(year), 6n), sundays, plus(remainder(weekday, 7n), 1n));

  const quarterStart = field("q", (text) => plus(times(numberIn(text), 3n), -2n));
  const month = days.monthNumber(
    year,
    field("m") ?? field("b", (text) => placeAmong(text, MONTHS)) ?? quarterStart ?? 1n,
  );
  const day = plus(days.firstDayOf(month), field("d") ?? 1n, -1n);
  return pick(atMost(day, days.lastDayOf(month)), day);
}

function clockFrom(field: Fields): Whole {
  const afternoon = field("p", (text) => times(oneIf(isText(text, "p")), 12n)) ?? 0n;
  const hour = field("H") ?? field("I", (text) => plus(remainder(numberIn(text), 12n), afternoon)) ?? 0n;
  const fraction = field("f", (text) => fractionIn(text, 6)) ?? 0n;
  return plus(times(hour, HOUR), times(field("M") ?? 0n, MINUTE), times(field("S") ?? 0n, SECOND), fraction);
}

/** Undefined when one given text does not fit. With a column, the rows that do not fit are missing. */
export function readByFormat(
  text: Text,
  { pattern, groups, isGuessed }: TimeFormat,
  isExact = true,
): Reading | undefined {
  const { isMatch, group } = matchText(lowered(text), isExact ? ` *${pattern} *` : pattern, isExact);
  if (isMatch === false) return undefined;
  const field: Fields = (letter, read = numberIn) =>
    groups.has(letter) ? read(group(groups.get(letter)!)) : undefined;
  const today = isGuessed ? days.dayOf(days.now()) : undefined;
  const hasYear = groups.has("Y") || groups.has("y");
  const day = today && !hasYear ? today : dayFrom(field, today ? (days.yearOf(today) as bigint) - 50n : 1969n);
  const wallClock = pick(isMatch, plus(days.startOfDay(day), clockFrom(field)));
  if (isMatch === true && typeof wallClock !== "bigint") return undefined;
  if (!groups.has("z")) return { wallClock, offset: 0n };
  const [sign, hours, minutes] = [0, 1, 2].map((i) => group(groups.get("z")! + i));
  const size = plus(times(numberIn(hours), HOUR), times(numberIn(minutes), MINUTE));
  return { wallClock, offset: times(size, pick(isText(sign, "-"), -1n, 1n)) };
}
