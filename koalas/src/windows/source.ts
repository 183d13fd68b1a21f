// What every kind of window shares: the values that it moves over, and the shape of its results.
import * as core from "@koalas-ts/core";
import { call, type Expr, INNER } from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import { isList } from "../classes/operands.js";
import type { Series } from "../classes/series.js";
import { asFrame, asSeries } from "../classes/wrap.js";
import { carrying, unloaded } from "../model/carry.js";
import { requireColumns, takeColumns } from "../model/columns.js";
import { type Column, type Frame, labelled, type Values } from "../model/frame.js";
import { type Groups, isGrouped, keyExprs } from "../model/groups.js";
import { toLabel, toLabels } from "../model/label.js";
import { ordinalOf, positionOf } from "../model/position.js";
import { filterRows, sortKeyOf, sortRows } from "../model/rows.js";
import { doublesFor } from "../reductions/operands.js";
import { columnsUnder } from "../selection/get-columns.js";

/** How the rows are split, for a window over groups. */
export interface Split extends Omit<Groups, "frame"> {
  /** Puts the keys in front of the index. Otherwise they go in front of the columns. */
  readonly asIndex: boolean;
}

export interface WindowSource {
  /** Its columns are the ones that the window moves over. */
  readonly frame: Frame;
  readonly ndim: 1 | 2;
  readonly split?: Split;
  /** The times that the window is measured by, where they are not the index. */
  readonly on?: Column;
  /** Only every `step`-th row is kept. */
  readonly step?: number;
}

export const partitionOf = ({ frame, split }: WindowSource): Expr[] => (split ? keyExprs({ ...split, frame }) : []);

/** A window over each row's group, in the order of the rows. */
export function specOf(source: WindowSource, frame: core.WindowFrame | null): core.WindowSpec {
  return { partition: partitionOf(source), order: source.frame.order, frame };
}

/** As in pandas, a window takes every value as a float, and infinity as missing. */
export function observed(operation: string, values: Values): Expr {
  const value = doublesFor(operation, values);
  const isFinite = core.and(call(">", value, core.double(-Infinity)), call("<", value, core.double(Infinity)));
  return values.dtype.kind === "float" ? core.when(isFinite, value) : value;
}

/** As in pandas, once columns are picked from groups, the times label the rows under the keys. */
export function labelledByTimes(source: WindowSource): WindowSource {
  const { frame, on, split, ndim } = source;
  // The times lose their label here, so a second pick leaves them where they are.
  if (!on || !split || on.label === null) return source;
  const columns = ndim === 1 ? frame.columns : frame.columns.filter((column) => column !== on);
  const rows = { ...frame, index: [on], columns };
  return { ...source, frame: rows, on: labelled(null, on), split: { ...split, asIndex: true } };
}

/** With no groups, the column of times stays with a frame as its last. */
export function selectColumns(source: WindowSource, key: unknown): WindowSource {
  const { on, split } = source;
  const { [INNER]: frame, ndim } = isList(key)
    ? asFrame(takeColumns(source.frame, requireColumns(source.frame, toLabels(key))))
    : columnsUnder(source.frame, toLabel(key));
  if (split) return labelledByTimes({ ...source, ndim, frame });
  const isAdded = on && ndim === 2 && ![...frame.index, ...frame.columns].includes(on);
  return { ...source, ndim, frame: isAdded ? { ...frame, columns: [...frame.columns, on] } : frame };
}

/** The frame with the keys and the times as more columns, and the way back to a source once it is on another plan. */
export function asOneFrame(source: WindowSource): [Frame, (moved: Frame) => WindowSource] {
  const { frame, split, on } = source;
  const extra = [...(split?.keys ?? []), ...(on ? [on] : [])];
  const restore = (moved: Frame): WindowSource => {
    const [rows, carried] = unloaded(moved, extra.length);
    const named = carried.map((values, i) => labelled(extra[i].label, values));
    return {
      ...source,
      frame: rows,
      split: split && { ...split, keys: named.slice(0, split.keys.length) },
      on: on && named.at(-1),
    };
  };
  return [carrying(frame, extra), restore];
}

function byGroup(frame: Frame, split: Split): Frame {
  const groups = { ...split, frame };
  const firstRow = core.callOver("min", [ordinalOf(frame)], {
    partition: keyExprs(groups),
    order: [],
    frame: core.WHOLE_PARTITION,
  });
  const sorted = sortRows(frame, split.sort ? split.keys.map((key) => sortKeyOf(key)) : [core.ascending(firstRow)]);
  const keyed = split.asIndex
    ? { ...sorted, index: [...split.keys, ...frame.index] }
    : { ...sorted, columns: [...split.keys, ...frame.columns] };
  return split.dropna ? filterRows(keyed, isGrouped(groups)) : keyed;
}

/** The rows and labels of a window's result, whose columns are expressions over the source's rows. */
export function resultFrame(source: WindowSource, result: Frame): Frame {
  const { split, step = 1 } = source;
  if (split) return byGroup(result, split);
  return step === 1
    ? result
    : filterRows(result, call("=", call("%", positionOf(source.frame), core.long(step)), core.long(0)));
}

export function wrapResult(source: WindowSource, result: Frame, ndim = source.ndim): Series | DataFrame {
  return ndim === 1 && source.split?.asIndex !== false
    ? asSeries(resultFrame(source, result))
    : asFrame(resultFrame(source, result));
}
