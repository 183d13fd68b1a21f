import { INNER, ValueError } from "@koalas-ts/core";
import { isIndex, isSeries } from "../classes/base.js";
import { bringAllTo, entriesOf, isDict, isList, levelNamesFor, seriesFromDict } from "../classes/operands.js";
import { beside } from "../combine/beside.js";
import type { Dtype } from "../dtypes/dtype.js";
import { type Frame, isMulti, labelled, type Values } from "../model/frame.js";
import { distinctLabels, type Label, labelKey } from "../model/label.js";
import { asLocalColumns, type LocalColumn, localFrame } from "../model/local.js";
import { withDefaultIndex } from "../model/position.js";
import { indexOfLabels, withDomainsOf, withIndex } from "./labels.js";
import { localColumn, withDtype } from "./typed-values.js";

export type Entry = readonly [label: Label, data: unknown];

/** The rows of the frame that is being built, with the columns that came with them, by their place among the entries. */
type Start = readonly [rows: Frame, places: readonly number[]];

const placesOf = (entries: readonly Entry[], test: (data: unknown, i: number) => unknown): number[] =>
  entries.flatMap(([, data], i) => (test(data, i) ? [i] : []));

function startFromLabelled(entries: readonly Entry[]): Start {
  const places = placesOf(entries, (data) => isSeries(data) || isDict(data));
  const all = places
    .map((place) => entries[place][1])
    .map((data) => (isSeries(data) ? data[INNER] : seriesFromDict(data)));
  return [beside(all, "outer", true), places];
}

function asLocal([label, data]: Entry, dtype: Dtype | undefined): LocalColumn | undefined {
  if (isList(data)) return localColumn(label, data, dtype);
  return isIndex(data) && !isMulti(data[INNER].index) ? asLocalColumns(data[INNER], data[INNER].index)?.[0] : undefined;
}

function startFromLists(entries: readonly Entry[], index: Frame | undefined, dtype: Dtype | undefined): Start {
  const locals = entries.map((entry) => asLocal(entry, dtype));
  const lists = locals.filter((column) => column !== undefined);
  if (lists.length) {
    const levels = index && asLocalColumns(index, index.index);
    const rows = localFrame(lists, levels);
    const indexed = !index ? rows : levels ? withDomainsOf(index, rows) : withIndex(rows, index);
    return [indexed, placesOf(entries, (_, i) => locals[i])];
  }
  if (index) return [index, []];
  const lazy = entries.map(([, data]) => data).find(isIndex);
  if (lazy) return [withDefaultIndex(lazy[INNER]), []];
  if (entries.length) throw new ValueError("All the columns are single values, so the frame needs an index.");
  return [localFrame([]), []];
}

/** Dicts alone keep their labels in the order in which they appear, where Series would be sorted. */
function dictsAsLists(entries: readonly Entry[]): [Entry[], Frame] {
  const labels = distinctLabels(
    entries.flatMap(([, data]) => (isDict(data) ? entriesOf(data).map(([label]) => label) : [])),
  );
  const asList = (dict: unknown): unknown[] => {
    const byLabel = new Map(entriesOf(dict).map(([label, value]) => [labelKey(label), value]));
    return labels.map((label) => byLabel.get(labelKey(label)));
  };
  return [entries.map(([label, data]) => [label, isDict(data) ? asList(data) : data]), indexOfLabels(labels)];
}

/** A frame whose columns are each a list, an Index, a Series, a dict or one value for all rows. */
export function frameFromColumns(entries: readonly Entry[], index: Frame | undefined, dtype: Dtype | undefined): Frame {
  const hasSeries = entries.some(([, data]) => isSeries(data));
  if (!index && !hasSeries && entries.some(([, data]) => isDict(data)))
    return frameFromColumns(...dictsAsLists(entries), dtype);

  const [start, places] = hasSeries && !index ? startFromLabelled(entries) : startFromLists(entries, index, dtype);
  const started = new Set(places);
  const rest = placesOf(entries, (_, i) => !started.has(i));
  const [rows, brought] = bringAllTo(
    start,
    rest.map((place) => entries[place][1]),
  );
  const values: readonly Values[] = [...rows.columns, ...brought];
  const byPlace = new Map([...places, ...rest].map((place, i) => [place, values[i]]));
  const columns = entries.map(([label], place) => labelled(label, byPlace.get(place)!));
  return {
    ...rows,
    columns: withDtype(rows, columns, dtype),
    columnNames: levelNamesFor(entries.map(([label]) => label)),
  };
}
