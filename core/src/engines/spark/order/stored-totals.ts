// Where rows are cheap to read twice, a plain aggregate gives the blocks' totals, and saves shuffling every row for them.
import { isIntegral } from "@koalas-ts/interop";
import { call } from "../../../functions/registry.js";
import { bind, bindNew, sameExpr } from "../../../plan/attributes.js";
import type { Attribute, Call, WindowCall } from "../../../plan/expr.js";
import { cast, FALSE, literal, TRUE } from "../../../plan/expressions.js";
import type { Plan } from "../../../plan/plan.js";
import { aggregate, extend, filter, generate, project, select, unionAll } from "../../../plan/relations.js";
import { hasSubquery, hasWindow, isVolatile } from "../../../plan/walk-expr.js";
import { expressionsOf } from "../../../plan/walk-plan.js";
import { blockAt, merged, readersOf, type Windows } from "./blocks.js";

function isStored(plan: Plan): boolean {
  if (plan.kind !== "project") return plan.kind === "checkpoint" || plan.kind === "local" || plan.kind === "range";
  const isRowWise = !expressionsOf(plan).some((value) => isVolatile(value) || hasWindow(value) || hasSubquery(value));
  return isRowWise && isStored(plan.input);
}

/** An aggregate meets its rows in any order, which would show in a sum of floats. */
const ignoresOrder = ({ name, type }: WindowCall): boolean =>
  name === "sum" ? isIntegral(type) : name === "min" || name === "max";

export const canAggregateTotals = (input: Plan, windows: Windows): boolean =>
  isStored(input) && windows.every(({ value }) => ignoresOrder(value));

/** Gives what `withBlockTotals` does. */
export function withAggregatedTotals(input: Plan, windows: Windows, position: Attribute, firstBlockRows: number): Plan {
  const block = blockAt(position, firstBlockRows);
  const noTotals = windows.map(({ value }) => literal(null, value.type));
  const ownRows = select(input, [block, TRUE, ...noTotals, ...input.output]);
  const rows = unionAll([ownRows, totalRows(input, windows, position, firstBlockRows)]);

  const [reader, isOwn, ...others] = rows.output;
  const [totals, columns] = [others.slice(0, windows.length), others.slice(windows.length)];
  const restored = project(rows, [
    ...[reader, isOwn, ...totals].map(bind),
    ...input.output.map((attribute, i) => ({ attribute, value: columns[i] })),
  ]);
  const bindings = windows.map(({ attribute, value }, i) => ({
    attribute,
    value: cast(merged({ ...value, partition: [reader] }, isOwn, totals[i]), value.type),
  }));
  return filter(extend(restored, bindings), isOwn);
}

/** A row for each block's totals and each other block that reads them, at a position within the first. */
function totalRows(input: Plan, windows: Windows, position: Attribute, firstBlockRows: number): Plan {
  const results = [call("min", position), ...windows.map(({ value }) => call(value.name, ...value.args))];
  const summed = aggregate(input, [bindNew(blockAt(position, firstBlockRows))], results);
  const [block, start, ...totals] = summed.output;
  const copies = generate(summed, call("explode", readersOf(block, windows)) as Call);
  const [reader] = copies.generated;
  const columns = input.output.map((column) => (sameExpr(column, position) ? start : literal(null, column.type)));
  return select(filter(copies, call("!=", reader, block)), [reader, FALSE, ...totals, ...columns]);
}
