// Assigns through `loc` and `iloc`.
import * as core from "@koalas-ts/core";
import { type Expr, INNER } from "@koalas-ts/core";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import { entriesOf, isDict, isList, positionalSeries } from "../classes/operands.js";
import { BOOL, isNothing } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { putWhere } from "../missing/put.js";
import { refuseLoneLevel } from "../model/align-levels.js";
import { alignByPosition } from "../model/align.js";
import { type Column, type Frame, mapColumns, type Values } from "../model/frame.js";
import { describeLabel, sameLabel, toLabel } from "../model/label.js";
import { positionOf } from "../model/position.js";
import { isolate, moveTo } from "../model/rows.js";
import { isTuple } from "../values/tuple.js";
import { carrying, unloaded } from "../model/carry.js";
import { failIf } from "../model/failure.js";
import { cellsFor, isTable, requireWidth, tableOf } from "./cells.js";
import { columnPlaces, isEverything, spelledOut } from "./column-keys.js";
import { withoutDuplicates } from "./duplicates.js";
import {
  blankRow,
  flattened,
  isPointAmongIntervals,
  withConstantRow,
  withLabelledColumns,
  withLabelledRow,
} from "./enlarge.js";
import { fewLabels, surelyHas, surelyLacks } from "./known-labels.js";
import { splitKeys } from "./read.js";
import { isListed, isSingle, type KeyKind, markRows, takePlaces } from "./row-keys.js";

/** The rows, whether each is assigned to, and a value for each of the columns that are. */
type Change = [rows: Frame, isChosen: Expr, cells: readonly Values[]];

interface Target {
  readonly frame: Frame;
  readonly key: unknown;
  readonly kind: KeyKind;
  readonly columns: readonly Column[];
  /** The axis that a Series or a list runs along. */
  readonly axis: 0 | 1;
}

/** Brings the columns of `chosen` back to the rows at the positions in its first. The last of a repeated one wins. */
function joinBack(frame: Frame, chosen: Frame): Change {
  const [left, [position]] = isolate(frame, [positionOf(frame)]);
  const [right] = isolate({ ...withoutDuplicates(chosen, chosen.columns.slice(0, 1), "last"), index: [], order: [] });
  const plan = core.join(left.plan, right.plan, "left", core.call("=", position, right.columns[0].expr));
  const [place, ...cells] = moveTo(right, plan).columns;
  return [moveTo(left, plan), core.isNotNull(place.expr), cells];
}

/** Values that go to the chosen rows in turn, with no regard for labels. */
function valuesInTurn({ kind, columns, axis }: Target, value: unknown): Frame | undefined {
  if (isTable(value) && (columns.length > 1 || value[0].length === 1)) return tableOf(value, columns.length);
  if (kind === "positions" && isFrame(value)) return value[INNER];
  if (axis === 1) return undefined;
  return kind === "positions" && isSeries(value) ? value[INNER] : positionalSeries(value);
}

function changeInTurn({ frame, key, kind, columns }: Target, values: Frame): Change {
  if (values.columns.length > 1) requireWidth(columns.length, values.columns.length);
  const spread = (cells: readonly Values[]): Values[] => columns.map((_, i) => cells[i] ?? cells[0]);
  if (isEverything(key)) {
    const [rows, given] = alignByPosition(frame, values);
    return [rows, core.TRUE, spread(given.columns)];
  }
  const [chosen, given] = alignByPosition(takePlaces(frame, key, kind), values);
  const [rows, isChosen, cells] = joinBack(frame, carrying(chosen, given.columns));
  return [rows, isChosen, spread(cells)];
}

/** The values of a Series, one a column in turn. */
function rowInTurn(series: Frame, columns: readonly Column[]): Values[] {
  const isMisfit = core.call("!=", core.countRows(), core.long(columns.length));
  const ordered = core.aggregate(
    series.plan,
    [],
    columns.map((_, i) => {
      const isThere = core.call("=", positionOf(series), core.long(i));
      const cell = core.call("first", core.when(isThere, series.columns[0].expr), core.TRUE);
      return failIf(isMisfit, "ValueError", `Expected ${columns.length} values, one a column.`, cell);
    }),
  );
  return ordered.output.map((cell) => ({
    expr: core.scalarSubquery(core.select(ordered, [cell])),
    dtype: series.columns[0].dtype,
  }));
}

function changeOf(target: Target, value: unknown): Change {
  const { frame, key, kind, columns, axis } = target;
  const inTurn = valuesInTurn(target, value);
  if (inTurn) return changeInTurn(target, inTurn);
  const [marked, isChosen] = isListed(key) ? joinBack(frame, takePlaces(frame, key, kind)) : markRows(frame, key, kind);
  if (kind === "positions" && isSeries(value)) return [marked, isChosen, rowInTurn(value[INNER], columns)];
  if (isFrame(value) || (isSeries(value) && axis === 0)) refuseLoneLevel(frame, value[INNER]);
  const [loaded, cells] = cellsFor(carrying(marked, [{ expr: isChosen, dtype: BOOL }]), columns, value, axis);
  const [rows, [flag]] = unloaded(loaded, 1);
  return [rows, flag.expr, cells];
}

function axisOf(
  self: NDFrame,
  rowKey: unknown,
  columnKey: unknown,
  width: number,
  value: unknown,
  kind: KeyKind,
): 0 | 1 {
  if (!isFrame(self) || (isSingle(columnKey) && width === 1)) return 0;
  if (isSingle(rowKey) || isDict(value)) return 1;
  if (kind === "positions" && isSeries(value) && width > 1) return 1;
  return isList(value) && (width > 1 || value.length === 1) ? 1 : 0;
}

/** As in pandas 3, assignment does not turn a column into one of mixed values, except by adding a row. */
function put(isChosen: Expr, value: Values, column: Values, mayMix: boolean): Values {
  if (isNothing(column.dtype)) return { expr: core.when(isChosen, value.expr), dtype: value.dtype };
  const result = putWhere(isChosen, value, column);
  if (
    mayMix ||
    result.dtype.kind !== "mixed" ||
    [column, value].some(({ dtype }) => dtype.kind === "mixed" || dtype.asObject)
  )
    return result;
  throw new core.DataTypeError(
    `A column of dtype ${dtypeName(column.dtype)} cannot take values of dtype ${dtypeName(value.dtype)}. Convert it with astype() first.`,
  );
}

/** The frame after `self.loc[keys] = value`. */
export function assignKeys(self: NDFrame, keys: readonly unknown[], given: unknown, kind: KeyKind): Frame {
  core.requireAwaited(given, "set");
  const [key, columnKey] = splitKeys(self, keys, kind);
  const wider = kind === "labels" ? withLabelledColumns(self[INNER], spelledOut(columnKey) ?? []) : self[INNER];
  const mayGrow = kind === "labels" && isSingle(key) && !surelyHas(wider, [toLabel(key)]);
  const places = columnPlaces(wider, columnKey, kind);
  const value = isTuple(given) && places.length > 1 ? [...given] : given;
  const axis = axisOf(self, key, columnKey, places.length, value, kind);
  const assign = (frame: Frame): [Frame, readonly Values[]] => {
    const columns = places.map((place) => frame.columns[place]);
    const [rows, isChosen, cells] = changeOf({ frame, key, kind, columns, axis }, value);
    const changed = (column: Column, i: number): Values =>
      places.includes(i) ? put(isChosen, cells[places.lastIndexOf(i)], column, mayGrow) : column;
    return [mapColumns(rows, changed), cells];
  };
  if (!mayGrow) return assign(wider)[0];
  if (axis === 0 && isDict(value) && !entriesOf(value).some(([label]) => sameLabel(label, toLabel(key))))
    throw new core.ValueError(`The dict has no value for the label ${describeLabel(toLabel(key))}.`);
  // Only while the labels are all intervals can those that hold a point be found.
  const start = isPointAmongIntervals(wider, toLabel(key)) ? assign(wider)[0] : wider;
  const [result, cells] = assign(withLabelledRow(start, toLabel(key)));
  if (!fewLabels(wider)) return result;
  if (!surelyLacks(wider, toLabel(key))) return flattened(result);
  const blank = blankRow(wider, toLabel(key));
  const row = blank.columns.map((gap, i) => (places.includes(i) ? cells[places.lastIndexOf(i)] : gap));
  return withConstantRow(wider, [...blank.index, ...row], result) ?? flattened(result);
}
