import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { truthOf } from "../../arithmetic/operators.js";
import { callAndKeep, typedValues } from "../../callbacks/infer-results.js";
import { isFrame, isSeries, type NDFrame } from "../../classes/base.js";
import { bringAllTo, scalarValues } from "../../classes/operands.js";
import type { Series } from "../../classes/series.js";
import type { Untyped } from "../../classes/types.js";
import { asSeries } from "../../classes/wrap.js";
import { buildFrame } from "../../construct/frame.js";
import { buildSeries } from "../../construct/series.js";
import { widen } from "../../dtypes/convert.js";
import { BOOL, INT64 } from "../../dtypes/dtype.js";
import { putWhere } from "../../missing/put.js";
import { alignColumns } from "../../model/align-columns.js";
import { inLevelsOf, refuseLoneLevel } from "../../model/align-levels.js";
import { alignOnUnion } from "../../model/align-union.js";
import { alignRows, alignTo, withAgreedNames } from "../../model/align.js";
import { findColumns } from "../../model/columns.js";
import { failIf } from "../../model/failure.js";
import { type Column, type Frame, labelled, labelsOf, mapColumns, seriesOf, type Values } from "../../model/frame.js";
import { type Aligned } from "../../model/join-rows.js";
import { distinctLabels, isMissing, labelKey, sameLabel, sharedNames } from "../../model/label.js";
import { readLocal } from "../../model/local.js";
import { scalarOver } from "../../model/reduce.js";
import { alignedRows, frameOf } from "./align.js";

/** The options of a frame's `combine`. */
export interface CombineOptions {
  /** Stands in for missing values before the function sees them. */
  fill_value?: unknown;
  /** False keeps a column as it is when the other frame has no values for it. */
  overwrite?: boolean;
}

/** The options of a frame's `update`. */
export interface UpdateOptions {
  /** The labels are always those of this frame. */
  join?: "left";
  /** False fills only the missing values. */
  overwrite?: boolean;
  /** Is given each column, and says which of its values may change. */
  filter_func?: (column: Series) => unknown;
  /** `"raise"` makes an error of a cell for which both sides have a value. */
  errors?: "raise" | "ignore";
}

const orElse = (values: Values, other: Values): Values => putWhere(core.isNull(values.expr), other, values);

/** Pairs the columns, and leaves their labels in the order in which they first appear. */
function unitedColumns(left: Frame, right: Frame): Aligned {
  const [own, others] = [labelsOf(left.columns), labelsOf(right.columns)];
  if (own.length && others.length && left.columnNames.length !== right.columnNames.length)
    throw new core.ValueError("The columns of the two sides have different counts of levels.");
  const [a, b] = alignColumns(left, right);
  if (sameLabel(own, others)) return [a, b];
  const places = new Map(distinctLabels([...own, ...others]).map((label, i) => [labelKey(label), i]));
  const placeOf = ({ label }: Column): number => places.get(labelKey(label))!;
  const inOrder = (side: Frame): Frame => ({
    ...side,
    columns: side.columns.toSorted((x, y) => placeOf(x) - placeOf(y)),
  });
  return [inOrder(a), inOrder(b)];
}

export function combineFirst(self: NDFrame, other: unknown): Frame {
  const [left, right] = [self[INNER], frameOf(other, "combine_first")];
  if (isFrame(self) !== isFrame(other)) throw new core.DataTypeError("combine_first() takes two Series or two frames.");
  const [a, b] = isFrame(self)
    ? alignOnUnion(...unitedColumns(left, inLevelsOf(left, right)), "left")
    : alignOnUnion(left, right);
  const columnNames = sharedNames([left.columnNames, right.columnNames]);
  const rows = isFrame(self) ? { ...a, columnNames } : withAgreedNames(a, left, right);
  return mapColumns(rows, (column, i) => orElse(column, b.columns[i]));
}

export function combineColumns(
  left: Frame,
  other: unknown,
  func: (a: Series, b: Series) => unknown,
  { fill_value, overwrite = true }: CombineOptions,
): Frame {
  const right = frameOf(other, "combine");
  const [a, b] = alignRows(...unitedColumns(left, right));
  const labels = labelsOf(a.columns);
  const operand = (side: Frame, i: number): Series =>
    asSeries(
      seriesOf(
        side,
        isMissing(fill_value)
          ? side.columns[i]
          : labelled(labels[i], orElse(side.columns[i], scalarValues(fill_value))),
      ),
    );
  const results = labels.map((label, i) => {
    if (!overwrite && !findColumns(right, label).length) return asSeries(seriesOf(a, a.columns[i]));
    return func(operand(a, i), operand(b, i));
  });
  const [rows, values] = bringAllTo({ ...a, columns: [...a.columns, ...b.columns] }, results);
  const columns = labels.map((label, i) => {
    if (overwrite) return labelled(label, values[i]);
    const isEmpty = scalarOver(b, {
      expr: core.call("=", core.call("count", b.columns[i].expr), core.long(0)),
      dtype: BOOL,
    });
    return labelled(label, putWhere(isEmpty.expr, rows.columns[i], values[i]));
  });
  return { ...rows, columns };
}

/** The rows of a repeated label pair off in turn, the first with the first. */
function pairedInTurn(left: Frame, right: Frame, fill_value: unknown): Frame[] {
  const numbered = (side: Frame): Frame => {
    const partition = side.index.map(({ expr }) => expr);
    const turn = core.cast(core.callOver("row_number", [], { partition, order: side.order, frame: null }), core.LONG);
    return { ...side, index: [...side.index, labelled(null, { expr: turn, dtype: INT64 })] };
  };
  const sides = alignedRows(numbered(left), numbered(right), "outer", { fill_value });
  return sides.map((side) => ({ ...side, index: side.index.slice(0, -1) }));
}

/** `fill` stands in for a label that one side lacks. As in any callback, a missing number is NaN. */
export async function combineValues(
  self: NDFrame,
  other: unknown,
  func: (a: Untyped, b: Untyped) => unknown,
  fill: unknown,
): Promise<Frame> {
  const frame = self[INNER];
  const [a, b] = isSeries(other)
    ? pairedInTurn(frame, other[INNER], fill)
    : [frame, mapColumns(frame, () => scalarValues(other))];
  const operands = [a.columns[0], b.columns[0]];
  const [rows, [results]] = await callAndKeep(a, ([x, y]) => func(x, y), [operands]);
  const [name, otherName] = labelsOf(operands);
  const named = isSeries(other) ? withAgreedNames(rows, frame, other[INNER]) : rows;
  return seriesOf(named, labelled(sameLabel(name, otherName) ? name : null, typedValues(results)));
}

function mayChange(rows: Frame, column: Column, { overwrite = true, filter_func }: UpdateOptions): core.Expr {
  if (!filter_func) return overwrite ? core.TRUE : core.isNull(column.expr);
  const flags = filter_func(asSeries(seriesOf(rows, column)));
  if (isSeries(flags) && flags[INNER].plan === rows.plan) return truthOf(flags[INNER].columns[0]);
  throw new core.DataTypeError("'filter_func' must give a Series of booleans that is computed from its column.");
}

/** Gaps alone make whole numbers floats, and that is no reason to widen the column that they update. */
function isWhole(frame: Frame, column: Column): boolean {
  return (
    column.dtype.kind === "float" &&
    (readLocal(frame, [column])?.[0].every((value) => value === null || Number.isSafeInteger(value)) ?? false)
  );
}

export function updated(self: NDFrame, other: unknown, options: UpdateOptions): Frame {
  core.oneOf("join", options.join ?? "left", ["left"]);
  const isStrict = core.oneOf("errors", options.errors ?? "ignore", ["ignore", "raise"]) === "raise";
  const given = isFrame(self) ? buildFrame(other, undefined) : buildSeries(other, undefined);
  refuseLoneLevel(self[INNER], given);
  const [rows, others] = alignTo(self[INNER], given);
  return mapColumns(rows, (column) => {
    const [place] = isFrame(self) ? findColumns(others, column.label) : [0];
    if (place === undefined) return column;
    const staysWhole = column.dtype.kind === "int" && isWhole(given, given.columns[place]);
    const value = staysWhole ? widen(others.columns[place], INT64) : others.columns[place];
    const result = putWhere(core.and(core.isNotNull(value.expr), mayChange(rows, column, options)), value, column);
    const overlaps = core.and(core.isNotNull(value.expr), core.isNotNull(column.expr));
    return isStrict
      ? { ...result, expr: failIf(overlaps, "ValueError", "Both sides have a value for a cell.", result.expr) }
      : result;
  });
}
