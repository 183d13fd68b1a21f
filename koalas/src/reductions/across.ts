// `axis: 1`. An operation is written once, for a column. It is traced on a stand-in for any one row, and its
// aggregates and windows are then spelled out over that row's cells, so no row is moved or joined.
import * as core from "@koalas-ts/core";
import { call, type Expr, long, type SortKey, type WindowCall } from "@koalas-ts/core";
import { asNumbers } from "../arithmetic/operators.js";
import { constantOf, missingOf, widenAll } from "../dtypes/convert.js";
import { FLOAT64, INT64, isNumberOrBool } from "../dtypes/dtype.js";
import { hasColumnLevels } from "../model/columns.js";
import { type Frame, labelled, mapColumns, seriesOf, type Values } from "../model/frame.js";
import { type Label } from "../model/label.js";
import { reduceSeries, type Reduction, reductionsByQuery } from "../model/reduce.js";
import { columnParts } from "../reshape/levels.js";
import { aggregateCells } from "./row-aggregates.js";

/** The cells of a row in one dtype. Booleans among numbers count as numbers. */
export function cellsOfRow({ columns }: Frame): Values[] {
  const isNumeric = columns.every(({ dtype }) => isNumberOrBool(dtype));
  const isBoolean = columns.every(({ dtype }) => dtype.kind === "bool");
  return widenAll(isNumeric && !isBoolean ? columns.map(asNumbers) : columns);
}

/** A stand-in for any one row, and the way to turn what is computed from it into a value for one cell. */
export interface RowTrace {
  /** Indexed by the column labels, with one column for each frame that was traced. */
  readonly row: Frame;
  readonly at: (values: Values, position: number) => Values;
}

/** The frames must have the same rows and the same column labels, and at least one column. */
export function traceRow(...frames: readonly Frame[]): RowTrace {
  const { columns, columnNames } = frames[0];
  const cellsById = new Map<number, readonly Values[]>();
  const standIn = (cells: readonly Values[], nullable = true): Values => {
    const attribute = core.newAttribute(cells[0].expr.type, nullable);
    cellsById.set(attribute.id, cells);
    return { expr: attribute, dtype: cells[0].dtype };
  };
  const levelAt = (level: number): Values[] =>
    widenAll(columnParts(frames[0]).map((parts) => constantOf(parts[level])));
  const positions = columns.map((_, i) => ({ expr: long(i), dtype: INT64 }));
  const position = standIn(positions, false).expr;
  const row: Frame = {
    plan: core.filter(core.singleRow(), core.TRUE),
    index: columnNames.map((label, level) => ({
      ...standIn(levelAt(level)),
      label,
      inTuples: hasColumnLevels(frames[0]),
    })),
    columns: frames.map((frame) => labelled(null, standIn(cellsOfRow(frame)))),
    columnNames: [null],
    order: [core.ascending(position)],
  };
  const spell = cellSpeller(row, columns.length, cellsById);
  return { row, at: ({ expr, dtype }, cell) => ({ expr: spell(expr, cell), dtype }) };
}

type Speller = (expr: Expr, cell: number) => Expr;

function cellSpeller(row: Frame, width: number, cellsById: ReadonlyMap<number, readonly Values[]>): Speller {
  const everyCell = Array.from({ length: width }, (_, i) => i);
  const known = everyCell.map(() => new Map<Expr, Expr>());
  const spell: Speller = (expr, given) => {
    const isSameForAll = expr.kind === "aggregate" || (expr.kind === "window" && isWholeRow(expr));
    const cell = isSameForAll ? 0 : given;
    if (!known[cell].has(expr)) known[cell].set(expr, core.cast(spellOnce(expr, cell), expr.type));
    return known[cell].get(expr)!;
  };
  const spellOnce: Speller = (expr, cell) => {
    if (expr.kind === "column") return cellsById.get(expr.id)?.[cell].expr ?? expr;
    if (expr.kind === "window") return spellWindow(expr, cell, { spell, everyCell, position: row.order[0].value });
    if (expr.kind === "aggregate")
      return aggregateCells(
        expr.name,
        expr.distinct,
        expr.args.map((arg) => everyCell.map((i) => spell(arg, i))),
      );
    if (expr.kind !== "subquery" || !core.plansOf(expr.plan).includes(row.plan))
      return core.mapChildren(expr, (child) => spell(child, cell));
    const reduced = reductionsByQuery.get(expr.plan);
    if (reduced?.plan === row.plan) return spell(reduced.reduction, 0);
    throw notAlongColumns();
  };
  return spell;
}

const notAlongColumns = (): Error => new core.NotImplementedError("This operation is not supported along the columns.");

const isWholeRow = ({ frame }: WindowCall): boolean => frame !== null && frame.start === null && frame.end === null;

interface Cells {
  readonly spell: Speller;
  readonly everyCell: readonly number[];
  readonly position: Expr;
}

function spellWindow(window: WindowCall, cell: number, cells: Cells): Expr {
  const { spell, everyCell, position } = cells;
  const { name, args, order, frame } = window;
  if (window.partition.length) throw notAlongColumns();
  if (!isWholeRow(window) && order[0]?.value !== position) return spellRanking(window, cell, cells);

  const ordered = order[0]?.descending ? everyCell.toReversed() : everyCell;
  const place = ordered.indexOf(cell);
  if (name === "row_position" || name === "row_number") return long(place + Number(name === "row_number"));
  if (name === "lag" || name === "lead") {
    const source = ordered[place + Number((args[1] as core.Literal).value) * (name === "lag" ? -1 : 1)];
    return source === undefined ? spell(args[2] ?? core.literal(null, window.type), cell) : spell(args[0], source);
  }
  if (frame?.unit !== "rows") throw notAlongColumns();
  const inFrame = (i: number): boolean =>
    i >= place + Number(frame.start ?? -Infinity) && i <= place + Number(frame.end ?? Infinity);
  const members = ordered.filter((_, i) => inFrame(i));
  if (!members.length) throw notAlongColumns();
  return aggregateCells(
    name,
    false,
    args.map((arg) => members.map((i) => spell(arg, i))),
  );
}

/** Whether cell `a` sorts strictly before cell `b`. */
function precedes([key, ...others]: readonly SortKey[], a: number, b: number, spell: Speller): Expr {
  const [x, y] = [spell(key.value, a), spell(key.value, b)];
  const byMissing = core.and(core.isNull(key.nullsFirst ? x : y), core.isNotNull(key.nullsFirst ? y : x));
  const isBefore = core.coalesce(call(key.descending ? ">" : "<", x, y), byMissing);
  return others.length ? core.or(isBefore, core.and(call("<=>", x, y), precedes(others, a, b, spell))) : isBefore;
}

function spellRanking({ name, order, frame }: WindowCall, cell: number, { spell, everyCell }: Cells): Expr {
  const countCells = (test: (other: number) => Expr): Expr =>
    core.combine(
      "+",
      everyCell.map((other) => core.cast(test(other), core.LONG)),
    );
  const isBefore = (other: number): Expr => precedes(order, other, cell, spell);
  if (name === "rank" || name === "row_number") return call("+", countCells(isBefore), long(1));
  if (name === "count" && frame?.unit === "range")
    return countCells((other) => core.not(precedes(order, cell, other, spell)));
  if (name !== "dense_rank") throw notAlongColumns();
  const earlier = everyCell.map((other) =>
    core.when(isBefore(other), core.struct([["key", spell(order[0].value, other)]])),
  );
  return call("+", aggregateCells("count", true, [earlier]), long(1));
}

/** Runs an operation that keeps its rows, such as `cumsum` or `rank`, along each row instead. */
export function alongRows(frame: Frame, operation: (series: Frame) => Frame): Frame {
  if (!frame.columns.length) return frame;
  const { row, at } = traceRow(frame);
  const result = operation(row);
  if (result.plan !== row.plan) throw notAlongColumns();
  return mapColumns(frame, (_, i) => at(result.columns[0], i));
}

/** Reduces the cells of each row, and gives a Series with the frame's index. */
export function reduceRows(frame: Frame, reduction: Reduction, name: Label = null): Frame {
  if (!frame.columns.length) {
    const nothing = { ...frame, plan: core.range(0, 0), index: [], order: [core.ascending(long(0))] };
    return seriesOf(
      frame,
      labelled(name, reduceSeries(seriesOf(nothing, labelled(null, missingOf(FLOAT64))), reduction)),
    );
  }
  const { row, at } = traceRow(frame);
  return seriesOf(frame, labelled(name, at(reduceSeries(row, reduction), 0)));
}
