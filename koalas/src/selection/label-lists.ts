// Looks rows up by a list of labels.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { isList } from "../classes/operands.js";
import { indexFrom, indexOfLabels } from "../construct/labels.js";
import { plainValues, widen, widenAll } from "../dtypes/convert.js";
import { BOOL, hasNaT, isNothing } from "../dtypes/dtype.js";
import { KeyError } from "../errors.js";
import { flattened } from "../indexes/multi.js";
import { arePointsOf, holdsPoint } from "../intervals/points.js";
import { failIf } from "../model/failure.js";
import { type Column, type Frame, isMulti, labelled, refilled, type Values } from "../model/frame.js";
import { localFrame, readLocal } from "../model/local.js";
import { isolate, moveTo } from "../model/rows.js";
import { carrying, unloaded } from "../model/carry.js";
import { spanOf } from "./label-tests.js";

/** Text and plain Dates become times of the level's own kind, if they all can. */
function readAs(level: Values, wanted: Column, items: readonly unknown[]): Parameters<typeof localFrame>[0][number] {
  const { dtype } = plainValues(level);
  const isReadable = (item: unknown): boolean =>
    item === null ||
    (typeof item === "string" && (dtype.kind === "timedelta" || spanOf(item, level) !== undefined)) ||
    (item instanceof Date && dtype.kind === "datetime" && !core.zoneOfDate(item));
  return {
    label: wanted.label,
    inTuples: wanted.inTuples,
    values: items,
    dtype: items.every(isReadable) ? { ...dtype, freq: wanted.dtype.freq } : wanted.dtype,
  };
}

/** A list, a Series or an Index of labels, as an index that can be matched with the frame's first levels. */
export function wantedLabels(frame: Frame, key: unknown): Frame {
  const wanted = isList(key) ? indexOfLabels(key) : indexFrom(key);
  if (isMulti(wanted.index) && !isMulti(frame.index)) return flattened(wanted);
  if (wanted.index.length > frame.index.length)
    throw new KeyError(`The labels have ${wanted.index.length} levels, and the index has ${frame.index.length}.`);
  const isTime = ({ dtype }: Values): boolean => hasNaT(dtype);
  const local = frame.index.map(plainValues).some(isTime) && readLocal(wanted, wanted.index);
  if (local)
    return localFrame(
      [],
      wanted.index.map((level, i) => readAs(frame.index[i], level, local[i])),
    );
  const index = wanted.index.map((level, i) =>
    isNothing(level.dtype) ? refilled(level, widen(level, frame.index[i].dtype)) : level,
  );
  return { ...wanted, index };
}

const isMatch = (wanted: Values, key: Values): Expr =>
  arePointsOf(key, wanted)
    ? holdsPoint(key, wanted)
    : arePointsOf(wanted, key)
      ? holdsPoint(wanted, key)
      : call("<=>", ...widenAll([wanted, key]).map(({ expr }) => expr));

const sameKeys = (wanted: readonly Values[], keys: readonly Values[]): Expr =>
  core.and(...wanted.map((level, i) => isMatch(level, keys[i])));

/** Each wanted label with the rows that have it, or with one row of missing values. */
export interface Matches {
  readonly rows: Frame;
  readonly labels: readonly Column[];
  readonly isFound: Expr;
}

/** `keys` are what the labels are matched with, where that is not the start of the index. */
export function matchLabels(frame: Frame, wanted: Frame, keys: readonly Values[] = frame.index): Matches {
  const [left] = isolate({ ...wanted, columns: [] });
  const [right] = isolate(carrying(frame, [{ expr: core.TRUE, dtype: BOOL }, ...keys]));
  const plan = core.join(left.plan, right.plan, "left", sameKeys(left.index, right.columns.slice(-keys.length)));
  const [rows, [mark]] = unloaded(moveTo(right, plan), keys.length + 1);
  return {
    rows: { ...rows, order: [...left.order, ...rows.order] },
    labels: left.index,
    isFound: core.isNotNull(mark.expr),
  };
}

/** The rows that have one of the labels (`semi`), or none of them (`anti`). */
export function siftRows(
  frame: Frame,
  wanted: Frame,
  kind: "semi" | "anti",
  keys: readonly Values[] = frame.index,
): Frame {
  const [[left], [right]] = [isolate(carrying(frame, keys)), isolate({ ...wanted, columns: [] })];
  const [rows, own] = unloaded(left, keys.length);
  return { ...rows, plan: core.join(rows.plan, right.plan, kind, sameKeys(right.index, own)) };
}

function absenceMessage(labels: readonly Values[]): Expr {
  const texts = labels.map(({ expr, dtype }) =>
    core.coalesce(dtype.kind === "mixed" ? core.fieldAt(expr, "text") : core.cast(expr, core.STRING), core.text("NaN")),
  );
  return call("concat", core.text("There is no label "), call("concat_ws", core.text(", "), ...texts), core.text("."));
}

/** `value`, unless a wanted label is not among the keys: then the query fails with a KeyError. */
export function ifAllPresent(frame: Frame, wanted: Frame, value: Expr, keys: readonly Values[] = frame.index): Expr {
  const absent = siftRows(
    wanted,
    { ...frame, index: keys.slice(0, wanted.index.length).map((key) => labelled(null, key)) },
    "anti",
  );
  const message = core.scalarSubquery(core.aggregate(absent.plan, [], [call("min", absenceMessage(absent.index))]));
  return failIf(core.isNotNull(message), "KeyError", message, value);
}
