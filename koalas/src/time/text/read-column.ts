// Reads a column of text as times.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { HOUR, MINUTE, timeOf } from "../calendar/days.js";
import { exprOf, MISSING, pick, plus, times, type Truth, type Whole } from "../calendar/whole.js";
import { wallClockOfParts } from "../calendar/parts.js";
import { fractionIn, isText, lowered, matchText, numberIn } from "./match.js";
import { compileFormat, hasZone, readByFormat, type Reading, type TimeFormat } from "./strptime.js";

/** The letters of the plan's own date patterns, for the directives that mean the same there. */
const PATTERN_LETTERS: Readonly<Record<string, string>> = {
  Y: "yyyy",
  m: "M",
  b: "MMM",
  d: "d",
  H: "H",
  I: "h",
  p: "a",
  M: "m",
  S: "s",
};

const ISO_FORMAT = /^%Y-%m-%d([ T]%H:%M:%S(\.%f)?)?$/;
const ISO_PARTS: Readonly<Record<string, string>> = { Y: "[1-9][0-9]{3}", H: "(?:[01][0-9]|2[0-3])", f: "[0-9]{1,6}" };

/** Which texts an engine can read by itself, and its reading of them. */
function byEngine(text: Expr, { source, pattern, groups }: TimeFormat): [isUsual: Truth, timestamp: Expr] | undefined {
  if (ISO_FORMAT.test(source)) {
    const usual = source.replace(".", "\\.").replace(/%(.)/g, (_, letter: string) => ISO_PARTS[letter] ?? "[0-5][0-9]");
    return [matchText(text, usual).isMatch, core.cast(text, core.TIMESTAMP_NTZ, true)];
  }
  const isWholeDate = groups.has("Y") && groups.has("d") && (groups.has("m") || groups.has("b"));
  if (!isWholeDate || groups.has("I") !== groups.has("p") || !/^(%[YmbdHIpMS]([-/.,: T]+|$))+$/.test(source))
    return undefined;
  const letters = source.replace(/%(.)|T/g, (_, letter?: string) => (letter ? PATTERN_LETTERS[letter] : "'T'"));
  return [matchText(lowered(text), pattern).isMatch, call("try_to_timestamp_ntz", text, core.text(letters))];
}

/**
 * An engine's own parser is many times faster than a regular expression, but takes only the usual spellings.
 * This gives its reading of those, and the same without the check, for when all the values have passed it.
 */
export function quickReadings(text: Expr, format: TimeFormat): [checked: Reading, trusting: Reading] | undefined {
  const [isUsual, timestamp] = byEngine(text, format) ?? [];
  if (!isUsual || !timestamp) return undefined;
  return [
    { wallClock: pick(isUsual, timeOf(timestamp)), offset: MISSING },
    { wallClock: timeOf(timestamp), offset: MISSING },
  ];
}

/** Each text by the first of the formats that fits it. The offset is missing where that format has none. */
export function readColumn(text: Expr, formats: readonly TimeFormat[], isExact = true): Reading {
  if (!formats.length) return { wallClock: MISSING, offset: MISSING };
  const readings = formats.map((format) => readByFormat(text, format, isExact)!);
  const offsets = readings.map(
    ({ wallClock, offset }, i) =>
      [core.isNotNull(exprOf(wallClock)), hasZone(formats[i]) ? exprOf(offset) : MISSING] as const,
  );
  return {
    wallClock: core.coalesce(...readings.map(({ wallClock }) => exprOf(wallClock))),
    offset: formats.some(hasZone) ? core.caseWhen(offsets) : MISSING,
  };
}

const ISO =
  "([0-9]{4})(?:[-/.]?([0-9]{1,2})(?:[-/.]?([0-9]{1,2})" +
  "(?:[ T]([01]?[0-9]|2[0-3])(?::?([0-5][0-9])(?::?([0-5][0-9])(?:\\.([0-9]+))?)?)? ?(Z|[+-])?([0-9]{2})?:?([0-9]{2})?)?)?)?";

/** ISO 8601 in any of its lengths, which needs no look at the text first. The offset is missing where there is none. */
export function readIso(column: Expr): Reading {
  const { isMatch, group } = matchText(call("trim", column), ISO);
  const [year, hour, minute, second, zoneHours, zoneMinutes] = [1, 4, 5, 6, 9, 10].map((i) => numberIn(group(i)));
  const [month, day] = [2, 3].map((i) => pick(isText(group(i), ""), 1n, numberIn(group(i))));
  const time = wallClockOfParts({ year, month, day, hour, minute, second, microsecond: fractionIn(group(7), 6) }, true);
  const offset = times(plus(times(zoneHours, HOUR), times(zoneMinutes, MINUTE)), pick(isText(group(8), "-"), -1n, 1n));
  return { wallClock: pick(isMatch, time), offset: pick(isMatch, pick(isText(group(8), ""), MISSING, offset)) };
}

export const readQuarters = (text: Expr): Whole =>
  readColumn(call("replace", text, core.text("-"), core.text("")), [compileFormat("%YQ%q")]).wallClock;
