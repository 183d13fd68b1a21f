// Reads the many forms of `replace`'s arguments.
import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isSeries } from "../classes/base.js";
import { entriesOf, isDict, isList } from "../classes/operands.js";
import { collectColumnsNow } from "../model/collect.js";
import { type Label, sameLabel } from "../model/label.js";

/** The options of `replace`. */
export interface ReplaceOptions {
  /** What to look for: a value, a list, a dict from old values to new, or for a frame a dict by column. */
  to_replace?: unknown;
  /** What takes its place: a value, a list as long as `to_replace`, or for a frame a dict by column. */
  value?: unknown;
  /** True reads the text in `to_replace` as Python's regular expressions. It can also be those expressions. */
  regex?: unknown;
}

export interface Rule {
  readonly from: unknown;
  readonly to: unknown;
  /** `from` is a pattern. */
  readonly isRegex: boolean;
}

function asDict(given: unknown): [Label, unknown][] | undefined {
  if (!isSeries(given)) return isDict(given) ? entriesOf(given) : undefined;
  const series = given[INNER];
  const [keys, values] = collectColumnsNow(series, [series.index[0], series.columns[0]], "replace()");
  return keys.map((key, i) => [key as Label, values[i]]);
}

function pairsOf(from: unknown, to: unknown): [unknown, unknown][] {
  if (!isList(from)) {
    if (isList(to)) throw new core.ValueError("replace() takes a list of new values only with a list of old ones.");
    return [[from, to]];
  }
  if (isList(to) && to.length !== from.length)
    throw new core.ValueError(`replace() was given ${from.length} old values and ${to.length} new ones.`);
  return Array.from(from, (item, i) => [item, isList(to) ? to[i] : to]);
}

/** The old and new values for the column with a label. */
function pairsByColumn(from: unknown, to: unknown, isFrame: boolean): (label: Label) => [unknown, unknown][] {
  const [fromDict, toDict] = [asDict(from), asDict(to)];
  const at = (dict: [Label, unknown][], label: Label): unknown[] =>
    dict.flatMap(([key, item]) => (sameLabel(key, label) ? [item] : []));
  if (to === undefined) {
    if (!fromDict)
      throw new core.ValueError("replace() needs a 'value', unless it is given a dict of old and new values.");
    const nested = fromDict.filter(([, item]) => asDict(item));
    if (!nested.length) return () => fromDict;
    if (nested.length < fromDict.length || !isFrame)
      throw new core.DataTypeError("replace() takes dicts within a dict only for a frame, and then one for every key.");
    return (label) => at(fromDict, label).flatMap((dict) => asDict(dict)!);
  }
  if (!isFrame && (fromDict || toDict))
    throw new core.ValueError("For a Series, replace() takes a dict only on its own.");
  return (label) => {
    const [olds, news] = [fromDict ? at(fromDict, label) : [from], toDict ? at(toDict, label) : [to]];
    return olds.length && news.length ? pairsOf(olds[0], news[0]) : [];
  };
}

export function readRules(
  { to_replace, value, regex = false }: ReplaceOptions,
  isFrame: boolean,
): (label: Label) => Rule[] {
  const holdsPatterns = typeof regex !== "boolean";
  if (holdsPatterns && to_replace !== undefined && to_replace !== null)
    throw new core.ValueError("replace() takes patterns in 'to_replace' or in 'regex', but not in both.");
  const sought = holdsPatterns ? regex : to_replace;
  if (sought === undefined) throw new core.ValueError("replace() needs something to look for.");
  const pairsFor = pairsByColumn(sought, value, isFrame);
  return (label) =>
    pairsFor(label).map(([from, to]) => ({
      from,
      to,
      isRegex: from instanceof RegExp || (regex !== false && typeof from === "string" && from !== ""),
    }));
}
