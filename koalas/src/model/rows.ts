// The steps that change which rows a frame has, or their order.
import * as core from "@koalas-ts/core";
import type { Binding, Expr, Plan, SortKey } from "@koalas-ts/core";
import { sortValue } from "../dtypes/convert.js";
import { failIf, isRepeated } from "./failure.js";
import { expressionsOfFrame, type Frame, rebase, type Values } from "./frame.js";
import { positionOf } from "./position.js";

function bindAll(frame: Frame, extra: readonly Expr[], bind: (expr: Expr) => Binding): [Frame, Expr[]] {
  const bindings = new Map([...new Set([...expressionsOfFrame(frame), ...extra])].map((expr) => [expr, bind(expr)]));
  const attributeOf = (expr: Expr): Expr => bindings.get(expr)!.attribute;
  return [rebase(frame, core.project(frame.plan, [...bindings.values()]), attributeOf), extra.map(attributeOf)];
}

/**
 * Makes every expression of the frame, and each of `extra`, a column of its plan.
 * This comes before any step that changes the rows, so a window still sees the rows that it was written for.
 */
export function materialize(frame: Frame, extra: readonly Expr[] = []): [Frame, Expr[]] {
  return bindAll(frame, extra, core.bind);
}

const MOST_JOINED_KEYS = 12;

/** A join is ordered by the keys of both sides, so a loop of joins would double them in each turn. */
const withShortOrder = (frame: Frame): Frame =>
  frame.order.length > MOST_JOINED_KEYS ? { ...frame, order: [core.ascending(positionOf(frame))] } : frame;

/** Like {@link materialize}, under attributes that no other plan has, as each side of a join needs. */
export function isolate(frame: Frame, extra: readonly Expr[] = []): [Frame, Expr[]] {
  return bindAll(withShortOrder(frame), extra, core.bindNew);
}

/** A materialized frame over a plan that passes its attributes through, where they may have become nullable. */
export function moveTo(frame: Frame, plan: Plan): Frame {
  const attributes = new Map(plan.output.map((attribute) => [attribute.id, attribute]));
  return rebase(frame, plan, (expr) => (expr.kind === "column" && attributes.get(expr.id)) || expr);
}

/** A filter drops null as it drops false, and without the `coalesce` an engine can push it down to the files. */
function asPredicate(condition: Expr, depth = 0): Expr {
  if (condition.kind !== "call" || depth > 4) return condition;
  const { name, args } = condition;
  if (name === "coalesce" && args.length === 2 && args[1] === core.FALSE) return args[0];
  return name === "and" || name === "or"
    ? core.call(name, ...args.map((arg) => asPredicate(arg, depth + 1)))
    : condition;
}

export function filterRows(frame: Frame, condition: Expr): Frame {
  const [rows, [keep]] = materialize(frame, [asPredicate(condition)]);
  return { ...rows, plan: core.filter(rows.plan, keep) };
}

/** The same rows. If two of them agree in `keys`, any query that reads them fails. */
export function requiringUnique(frame: Frame, keys: readonly Values[], message: string): Frame {
  return filterRows(frame, failIf(isRepeated(keys), "ValueError", message, core.TRUE));
}

export function sortKeyOf(values: Values, ascending = true, missingFirst = false): SortKey {
  return { value: sortValue(values), descending: !ascending, nullsFirst: missingFirst };
}

/** A stable sort: the old order breaks ties. */
export function sortRows(frame: Frame, keys: readonly SortKey[]): Frame {
  return { ...frame, order: core.effectiveKeys([...keys, ...frame.order]) };
}

export const reverseRows = (frame: Frame): Frame => ({ ...frame, order: frame.order.map(core.reversed) });

/** Whether an expression gives the same on the first rows alone: each of its windows looks only back along `order`. */
function looksOnlyBack(expr: Expr, order: readonly SortKey[]): boolean {
  if (!core.hasWindow(expr)) return true;
  return core.nodesOf([expr]).every((node) => {
    if (node.kind !== "window") return true;
    const isRunning = node.frame
      ? node.frame.unit === "rows" && (node.frame.end ?? 1) <= 0
      : /^row_(position|number)$/.test(node.name);
    return isRunning && node.order.length === order.length && core.startsWithKeys(order, node.order);
  });
}

/** `count` rows from `offset` on, or all from there when it is null. */
export function limitRows(frame: Frame, count: number | null, offset = 0): Frame {
  const order = core.effectiveKeys(frame.order);
  // Then the default index and running totals are worked out for the few rows that are kept, not for all.
  const canLimitFirst =
    offset === 0 &&
    order.every(({ value }) => !core.hasWindow(value)) &&
    expressionsOfFrame(frame).every((expr) => !core.isVolatile(expr) && looksOnlyBack(expr, order));
  const rows = canLimitFirst ? frame : materialize(frame)[0];
  return rebase(rows, core.limit(core.sort(rows.plan, rows.order), count, offset), (expr) => expr);
}

/** The first `count` rows, or all but the last when it is negative. */
export function headRows(frame: Frame, count: number): Frame {
  return count >= 0 ? limitRows(frame, count) : reverseRows(limitRows(reverseRows(frame), null, -count));
}

export const tailRows = (frame: Frame, count: number): Frame => reverseRows(headRows(reverseRows(frame), count));
