import * as core from "@koalas-ts/core";
import { call, type Expr, int, text } from "@koalas-ts/core";
import { castValues } from "../dtypes/cast.js";
import { BOOL, type Dtype, INT64, STR } from "../dtypes/dtype.js";
import { collectScalar, collectSmall } from "../model/collect.js";
import { type Frame, labelled } from "../model/frame.js";
import { reduceSeries } from "../model/reduce.js";
import { materialize } from "../model/rows.js";
import * as build from "./build.js";
import { equals, filterItems, isBelow, joined, lengthOf, mapItems, modulo, quoted, substring } from "./build.js";
import { WHITESPACE } from "./characters.js";
import { shapeOf } from "./groups.js";
import { textIn } from "./host.js";
import { compile, literalOf, type Pattern } from "./patterns.js";
import { groupTemplates, piecesOf } from "./pieces.js";

/** The options of `str.rsplit`. */
export interface RightSplitOptions {
  /** The separator. The default is any run of white space. */
  pat?: Pattern | null;
  /** The most splits to make. The default is all. */
  n?: number | null;
  /** Gives a column for each part, not a list. Their count depends on the data, so the result is awaited. */
  expand?: boolean;
}

/** The options of `str.split`. */
export interface SplitOptions extends RightSplitOptions {
  /** Whether the separator is a regular expression. By default it is, unless it is a single character. */
  regex?: boolean | null;
}

const reverse = (value: Expr): Expr => call("reverse", value);
const reverseText = (value: string): string => [...value].reverse().join("");
const splitAt = (value: Expr, pattern: string, most: number): Expr =>
  call("split", value, text(pattern), int(most > 0 ? most + 1 : -1));

function requireSeparator(name: string, value: unknown): string {
  if (value === "") throw new core.ValueError("The separator cannot be empty.");
  return build.requireText(name, value);
}

function splitAtSpace(value: Expr, most: number): Expr {
  if (most <= 0) return build.allMatches(value, `[^${WHITESPACE}]+`);
  const parts = splitAt(call("ltrim", text(WHITESPACE), value), `[${WHITESPACE}]+`, most);
  return filterItems(parts, (part) => call("!=", part, text("")));
}

/** Unlike Java, Python keeps the groups of each separator, and splits at an empty match at the start. */
function splitAtRegex(value: Expr, pattern: string, most: number): Expr {
  const { groups, mayBeEmpty } = shapeOf(pattern);
  if (!groups.length && !mayBeEmpty) return splitAt(value, pattern, most);
  const stride = groups.length + 2;
  const pieces = piecesOf(value, pattern, groupTemplates(groups.length));
  const lastPiece = build.minus(lengthOf(pieces), 1);
  const cut = most > 0 ? build.least(lastPiece, most * stride) : lastPiece;
  const head = filterItems(pieces, (_, i) => core.and(isBelow(i, cut), core.not(equals(modulo(i, stride), 1))));
  const rest = filterItems(pieces, (_, i) => core.and(core.not(isBelow(i, cut)), isBelow(modulo(i, stride), 2)));
  const neverEmpty = (i: Expr): Expr =>
    core.or(...groups.flatMap((group, j) => (group.mayBeEmpty ? [] : [equals(modulo(i, stride - 1), j + 1)])));
  const parts = mapItems(head, (part, i) => core.when(neverEmpty(i), call("nullif", part, text("")), part));
  return call("array_append", parts, joined(rest));
}

const mostSplits = (n: unknown): number => Math.min(core.wholeNumber("n", n ?? -1), 2 ** 24);

export function split(value: Expr, { pat = null, n, regex }: SplitOptions): Expr {
  const most = mostSplits(n);
  if (pat === null) return splitAtSpace(value, most);
  const isRegex = regex ?? (typeof pat !== "string" || [...pat].length !== 1);
  const literal = isRegex ? literalOf(pat) : requireSeparator("pat", pat);
  return literal === undefined
    ? splitAtRegex(value, compile(pat).pattern, most)
    : splitAt(value, quoted(literal), most);
}

export function splitFromRight(value: Expr, { pat = null, n }: RightSplitOptions): Expr {
  const separator = pat === null ? null : reverseText(requireSeparator("pat", pat));
  if (mostSplits(n) <= 0 && (separator ?? "").length < 2) return split(value, { pat, regex: false });
  return reverse(mapItems(split(reverse(value), { pat: separator, n, regex: false }), reverse));
}

/** What comes before the first or last separator, the separator, and what comes after. */
export function partition(value: Expr, separator: string, fromEnd: boolean): Expr[] {
  const width = [...requireSeparator("sep", separator)].length;
  if (fromEnd) return partition(reverse(value), reverseText(separator), false).map(reverse).reverse();
  const found = call("instr", value, text(separator));
  const place = core.when(equals(found, 0), build.plus(lengthOf(value), 1), found);
  return [
    substring(value, 1, build.minus(place, 1)),
    substring(value, place, width),
    substring(value, build.plus(place, width)),
  ];
}

export const partColumns = (series: Frame, parts: readonly Expr[]): Frame => ({
  ...series,
  columns: parts.map((expr, label) => ({ label, expr, dtype: STR })),
});

/** As many columns as the longest list has items. */
export async function expandLists(series: Frame, lists: Expr): Promise<Frame> {
  const sizes = { ...series, columns: [{ label: null, expr: core.cast(lengthOf(lists), core.LONG), dtype: INT64 }] };
  const width = await collectScalar(
    reduceSeries(sizes, ({ expr, dtype }) => ({ expr: call("max", core.coalesce(expr, core.long(1))), dtype })),
  );
  return partColumns(
    series,
    Array.from({ length: Number(width) }, (_, i) => call("get", lists, int(i))),
  );
}

/** One column for each distinct tag, in sorted order, that tells which rows have it. */
export async function tagColumns(series: Frame, separator: string, dtype: Dtype): Promise<Frame> {
  const tags = split(textIn(series.columns[0]), { pat: separator, regex: false });
  const [rows, [list]] = materialize({ ...series, index: [], columns: [], order: [] }, [tags]);
  const each = core.generate(rows.plan, call("explode", list) as core.Call);
  const plan = core.aggregate(each, [core.bindNew(each.output.at(-1)!)], []);
  const [expr] = plan.output;
  const distinct = { ...rows, plan, index: [{ label: null, expr, dtype: STR }], order: [core.ascending(expr)] };
  const { labels } = await collectSmall(distinct, "str.get_dummies()");
  const has = (tag: string): Expr => core.coalesce(call("array_contains", tags, text(tag)), core.FALSE);
  const columns = (labels as string[])
    .filter(Boolean)
    .map((tag) => labelled(tag, castValues({ expr: has(tag), dtype: BOOL }, dtype)));
  return { ...series, columns };
}
