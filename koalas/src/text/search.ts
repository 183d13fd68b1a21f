import * as core from "@koalas-ts/core";
import { call, type Expr, text } from "@koalas-ts/core";
import { INT64, STR } from "../dtypes/dtype.js";
import { withPlainLevel } from "../model/align.js";
import { failIf } from "../model/failure.js";
import type { Column, Frame } from "../model/frame.js";
import { materialize } from "../model/rows.js";
import { allMatches, concat, equals, isBelow, lengthOf, mapItems, matches, minus, plus, requireText } from "./build.js";
import { firstMatchGroups } from "./groups.js";
import { textIn } from "./host.js";
import { upper } from "./letter-case.js";
import { type CaseOptions, compile, literalOf, type Pattern, requireGroups } from "./patterns.js";
import type { PythonRegex } from "./python-regex.js";
import { boundOf, sliceOf } from "./slices.js";

export function contains(value: Expr, pattern: Pattern, options: CaseOptions, isRegex: boolean): Expr {
  const literal = isRegex ? literalOf(pattern, options) : requireText("pat", pattern);
  if (literal === undefined) return matches(value, compile(pattern, options).pattern);
  if (options.case === false) return call("contains", upper(value), text(literal.toUpperCase()));
  return call("contains", value, text(literal));
}

export function matchesFromStart(value: Expr, pattern: Pattern, options: CaseOptions, isWhole: boolean): Expr {
  return matches(value, `\\A(?:${compile(pattern, options).pattern})${isWhole ? "\\z" : ""}`);
}

export function hasAffix(value: Expr, side: "startswith" | "endswith", affixes: string | readonly string[]): Expr {
  return core.or(...[affixes].flat().map((affix) => call(side, value, text(requireText("pat", affix)))));
}

/** Each match, or its one group, or a list of its groups. */
export function findAll(value: Expr, { pattern, groups }: PythonRegex): Expr {
  if (groups.length < 2) return allMatches(value, pattern, groups.length);
  const zipped = call("arrays_zip", ...groups.map((_, i) => allMatches(value, pattern, i + 1)));
  return mapItems(zipped, (match) => call("array", ...groups.map((_, i) => core.fieldAt(match, i))));
}

/** The part of the text to search. */
export interface FindOptions {
  /** The position to search from. */
  start?: number | null;
  /** The position to stop before. */
  end?: number | null;
}

/** The position of the first or last `part`, or -1. */
export function find(value: Expr, part: string, { start, end }: FindOptions, fromEnd: boolean): Expr {
  const characters = [...requireText("sub", part)];
  const searched = sliceOf(value, { start, stop: end });
  const place = fromEnd
    ? call("instr", call("reverse", searched), text(characters.toReversed().join("")))
    : call("instr", searched, text(part));
  const offset = fromEnd ? minus(lengthOf(searched), plus(place, characters.length - 1)) : minus(place, 1);
  const first = start ? boundOf(value, start) : 0;
  // Even empty text is not found in a range that starts past its end.
  const isBeyond = part ? core.FALSE : isBelow(boundOf(value, end ?? 2 ** 30), start && start > 0 ? start : first);
  return core.when(core.or(equals(place, 0), isBeyond), core.int(-1), plus(offset, first));
}

export function findOrFail(value: Expr, part: string, options: FindOptions, fromEnd: boolean): Expr {
  const position = find(value, part, options, fromEnd);
  return failIf(isBelow(position, 0), "ValueError", concat(`'${part}' is not found in '`, value, "'."), position);
}

const groupColumns = ({ groups }: PythonRegex, values: readonly Expr[]): Column[] =>
  values.map((expr, i) => ({ label: groups[i] ?? i, expr, dtype: STR }));

/** One column for each group of the first match. */
export function extract(series: Frame, regex: PythonRegex): Frame {
  const values = firstMatchGroups(textIn(series.columns[0]), requireGroups(regex).pattern);
  return { ...series, columns: groupColumns(regex, values) };
}

/** One row for each match, numbered in a new level of the index. */
export function extractAll(series: Frame, regex: PythonRegex): Frame {
  const value = textIn(series.columns[0]);
  const lists = requireGroups(regex).groups.map((_, i) => allMatches(value, regex.pattern, i + 1));
  const [rows, [first, ...others]] = materialize({ ...withPlainLevel(series), columns: [] }, lists);
  const plan = core.generate(rows.plan, call("posexplode", first) as core.Call);
  const [position, match] = plan.output.slice(-2);
  const values = [match, ...others.map((list) => call("get", list, position))].map((found) =>
    call("nullif", found, text("")),
  );
  return {
    ...rows,
    plan,
    index: [...rows.index, { label: "match", expr: core.cast(position, core.LONG), dtype: INT64 }],
    columns: groupColumns(regex, values),
    order: [...rows.order, core.ascending(position)],
  };
}
