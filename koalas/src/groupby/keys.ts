// Reads the arguments of `groupby`.
import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isIndex, isSeries, type NDFrame } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { bringAllTo, isDict, isList } from "../classes/operands.js";
import type { Series } from "../classes/series.js";
import type { Dict, Untyped } from "../classes/types.js";
import { asIndex } from "../classes/wrap.js";
import { isArrayLike, nameOfArray } from "../construct/labels.js";
import { labelValues } from "../dtypes/tuples.js";
import { flattened } from "../indexes/multi.js";
import { labelsNow } from "../model/collect.js";
import { columnOrLevel, findColumns, levelNumber, unknownLabel } from "../model/columns.js";
import { type Column, type Frame, isMulti, labelled, labelsOf } from "../model/frame.js";
import { isMissing, type Label, sameLabel, toLabel, toLabels } from "../model/label.js";
import { knownLength } from "../model/position.js";
import { sortKeyOf, sortRows } from "../model/rows.js";
import { ungrouped } from "../time/conform.js";
import { binLabels, type Resampling, resamplingOf } from "../time/resample/resampling.js";
import { Grouper } from "./grouper.js";
import type { Grouping } from "./grouping.js";

/** A column or a level by its name, a value for each row, or a dict or a function from the rows' labels to their groups. */
export type GroupKey<Name = Label> =
  | Name
  | Series
  | Index
  | Grouper
  | readonly unknown[]
  | ArrayBufferView
  | Dict<unknown>
  | ((label: Untyped) => unknown);

/** The options of `groupby`. */
export interface GroupByOptions {
  /** One key, or a list of them. */
  by?: GroupKey | null;
  /** Groups by one or more levels of the index. */
  level?: Label | readonly Label[];
  /** Whether the keys index a reduction's result, as they do by default, or are its first columns. */
  as_index?: boolean;
  /** Orders the groups by their keys, which is the default. Otherwise they come as they first appear. */
  sort?: boolean;
  /** Whether `apply` puts the keys in front of the labels of the rows that it gives. It does by default. */
  group_keys?: boolean;
  /** False adds the groups of categories that no row has. */
  observed?: boolean;
  /** Leaves out the rows that have a missing key, which is the default. */
  dropna?: boolean;
}

const FLAGS = ["as_index", "sort", "group_keys", "observed", "dropna"] as const;

function readGroupBy(args: readonly unknown[]): GroupByOptions {
  const named = ["level", ...FLAGS] as const;
  const names: readonly string[] = ["by", "axis", ...named];
  // An object in first place maps labels to groups, unless it names an option.
  const dictFirst = core.isPlainObject(args[0]) && !Object.keys(args[0]).some((key) => names.includes(key));
  const options = core.readArguments<GroupByOptions>({ name: "groupby", positional: ["by"], named, dictFirst }, args);
  for (const flag of FLAGS) core.oneOf(flag, options[flag] ?? true, [true, false]);
  return options;
}

export const isValuesKey = (key: unknown): boolean => isArrayLike(key) || isDict(key) || typeof key === "function";

/** A list holds keys, unless it may have a value for each row and some item of it names nothing. */
function listsKeys(self: NDFrame, by: unknown): by is unknown[] {
  if (!Array.isArray(by) || !isList(by)) return false;
  if (by.some((key) => isValuesKey(key) || key instanceof Grouper)) return true;
  const frame = self[INNER];
  const isName = (key: unknown): boolean =>
    (isFrame(self) && findColumns(frame, toLabel(key)).length > 0) ||
    frame.index.some(({ label }) => label !== null && sameLabel(label, key));
  if (by.every(isName)) return true;
  const length = knownLength(frame);
  return length === undefined ? isFrame(self) && (by.length < 2 || by.some(isName)) : length !== by.length;
}

const levelOf = ({ index }: Frame, level: Label): Column => index[levelNumber(labelsOf(index), level)];

function binsOf(frame: Frame, { options }: Grouper): Resampling {
  const { key, level, freq, closed, label, convention, origin, offset } = options;
  return resamplingOf(ungrouped(frame), freq, { on: key, level, closed, label, convention, origin, offset });
}

/** The keys that are a column or a level, or are made from one. */
function namedKey(frame: Frame, hasColumns: boolean, key: unknown): Column {
  if (!(key instanceof Grouper)) {
    const label = toLabel(key);
    if (hasColumns) return columnOrLevel(frame, label);
    if (frame.index.some((level) => sameLabel(level.label, label))) return levelOf(frame, label);
    throw unknownLabel(label, labelsOf(frame.index), "level");
  }
  const { key: label, level, freq } = key.options;
  if (freq) return binLabels(binsOf(frame, key));
  if (label !== undefined) return namedKey(frame, hasColumns, label);
  return level === undefined && isMulti(frame.index)
    ? labelled(null, labelValues(frame.index))
    : levelOf(frame, level ?? 0);
}

/** A function's results decide the key's dtype, so it must be called before there is a plan. */
function mapLabels(frame: Frame, map: (label: Label) => unknown): unknown[] {
  return labelsNow(frame, "The labels that groupby() gives to a function").map((label) => map(label));
}

/** The rows that the keys are expressions over, and the keys. */
function resolveKeys(self: NDFrame, given: readonly unknown[]): [Frame, Column[]] {
  const arrays = given.filter(isValuesKey);
  const values = arrays.map((key) => (typeof key === "function" ? mapLabels(self[INNER], key as () => unknown) : key));
  const [rows, brought] = bringAllTo(self[INNER], values);
  const indexName = !isMulti(rows.index) ? rows.index[0].label : null;
  const nameOf = (key: unknown): Label => (isArrayLike(key) ? nameOfArray(key) : indexName);
  const keyOf = (key: unknown): Column =>
    isValuesKey(key) ? labelled(nameOf(key), brought[arrays.indexOf(key)]) : namedKey(rows, isFrame(self), key);
  return [rows, given.map(keyOf)];
}

/** Whether a key stands for one of the frame's own columns, which is then not aggregated. */
function usesColumn(key: unknown, column: Column, resolved: Column): boolean {
  if (!sameLabel(column.label, resolved.label)) return false;
  if (key instanceof Grouper) return key.options.key !== undefined;
  return isSeries(key) ? core.sameExpr(column.expr, resolved.expr) : !isValuesKey(key);
}

function keysGiven(self: NDFrame, { by, level }: GroupByOptions): [keys: unknown[], isList: boolean] {
  if (isMissing(by) && isMissing(level)) throw new core.OptionError("groupby() needs 'by' or 'level'.");
  if (!isMissing(by) && !isMissing(level)) throw new core.OptionError("groupby() takes 'by' or 'level', but not both.");
  if (isMissing(by)) return [toLabels(level).map((name) => new Grouper({ level: name })), isList(level)];
  if (isFrame(by)) throw new core.ValueError("A key of groupby() must have one dimension, and a frame has two.");
  if (isIndex(by) && isMulti(by[INNER].index)) return [[asIndex(flattened(by[INNER]))], false];
  return listsKeys(self, by) ? [by, true] : [[by], false];
}

export function groupingOf(self: NDFrame, args: readonly unknown[]): Grouping {
  const options = readGroupBy(args);
  const { by, as_index = true, sort = true, group_keys = true, observed = true, dropna = true } = options;
  const [given, hasKeyList] = keysGiven(self, options);
  if (!given.length) throw new core.ValueError("groupby() needs at least one key.");
  if (!as_index && !isFrame(self)) throw new core.DataTypeError("'as_index' can be false only for a DataFrame.");
  const [rows, keys] = resolveKeys(self, given);
  const alone = by instanceof Grouper ? by : undefined;
  const bins =
    given.length === 1 && given[0] instanceof Grouper && given[0].options.freq ? binsOf(rows, given[0]) : undefined;
  const source = bins && alone ? sortRows(rows, [sortKeyOf(bins.times)]) : rows;
  const isKey = (column: Column): boolean => isFrame(self) && given.some((key, i) => usesColumn(key, column, keys[i]));
  return {
    frame: { ...source, columns: source.columns.filter((column) => !isKey(column)) },
    source,
    whole: source,
    keys,
    sort: bins !== undefined || (alone ? (alone.options.sort ?? false) : sort),
    dropna: alone ? (alone.options.dropna ?? true) : dropna,
    ndim: self.ndim,
    asIndex: as_index,
    observed,
    groupKeys: group_keys,
    hasKeyList,
    bins,
  };
}
