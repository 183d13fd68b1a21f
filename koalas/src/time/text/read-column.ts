// Reads a column of text as times.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { HOUR, MINUTE, timeOf } from "../calendar/days.js";
import { exprOf, MISSING, pick, plus, times, type Whole } from "../calendar/whole.js";
import { wallClockOfParts } from "../calendar/parts.js";
import { fractionIn, isText, matchText, numberIn } from "./match.js";
import { compileFormat, hasZone, readByFormat, type Reading, type TimeFormat } from "./strptime.js";

/** The usual spelling of the formats that an engine's own cast reads, which is many times faster than a pattern. */
function castPattern({ source }: TimeFormat): string | undefined {
  if (!/^%Y-%m-%d([ T]%H:%M:%S(\.%f)?)?$/.test(source)) return undefined;
  const parts: Record<string, string> = {
    Y: "[1-9][0-9]{3}",
    H: "(?:[01][0-9]|2[0-3])",
    f: "[0-9]{1,6}",
    m: "[01][0-9]",
    d: "[0-3][0-9]",
  };
  return source.replace(".", "\\.").replace(/%(.)/g, (_, letter: string) => parts[letter] ?? "[0-5][0-9]");
}

const byCast = (text: Expr): Whole => timeOf(core.cast(text, core.TIMESTAMP_NTZ, true));

function readOne(text: Expr, format: TimeFormat, isExact: boolean): Reading {
  const pattern = isExact && castPattern(format);
  if (!pattern) return readByFormat(text, format, isExact)!;
  const { isMatch } = matchText(text, pattern);
  const others = readByFormat(core.when(core.not(isMatch as Expr), text), format)!;
  return { wallClock: pick(isMatch, byCast(text), others.wallClock), offset: 0n };
}

/** Each text by the first of the formats that fits it. The offset is missing where that format has none. */
export function readColumn(text: Expr, formats: readonly TimeFormat[], isExact = true): Reading {
  if (!formats.length) return { wallClock: MISSING, offset: MISSING };
  const readings = formats.map((format) => readOne(text, format, isExact));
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
  return { wallClock: pick(isMatch, time), offset: pick(isText(group(8), ""), MISSING, offset) };
}

export const readQuarters = (text: Expr): Whole =>
  readColumn(call("replace", text, core.text("-"), core.text("")), [compileFormat("%YQ%q")]).wallClock;
