import { isIntegral, LONG } from "@koalas-ts/interop";
import { call } from "../../../functions/registry.js";
import { ascending, bind, bindNew, sameExpr, startsWithKeys } from "../../../plan/attributes.js";
import type { Attribute, Binding, Expr, SortKey, WindowCall } from "../../../plan/expr.js";
import { cast, scalarSubquery } from "../../../plan/expressions.js";
import type { Plan, Project } from "../../../plan/plan.js";
import { aggregate, extend, numbered, project, sort } from "../../../plan/relations.js";
import { layerNode } from "../../../plan/rewrites/layer-expressions.js";
import { isVolatile } from "../../../plan/walk-expr.js";
import { expressionsOf, plansOf } from "../../../plan/walk-plan.js";
import { withBlockTotals, withEdgeRows, withEdgeValues } from "./blocks.js";
import { isBounded, WindowReducer } from "./reduce-windows.js";
import { canAggregateTotals, withAggregatedTotals } from "./stored-totals.js";

export type WindowBinding = Binding<WindowCall>;

export const isUnpartitioned = (binding: Binding): binding is WindowBinding =>
  binding.value.kind === "window" && !binding.value.partition.length;

interface Split {
  readonly plan: Plan;
  /** One for each window. */
  readonly values: readonly Expr[];
}

interface Context {
  /** The input as it was before any window below it was rewritten. */
  readonly original: Plan;
  readonly firstBlockRows: number;
}

/** Computes unpartitioned windows that share an order. One that cannot be split stays as it is. */
export function splitWindows(input: Plan, windows: readonly WindowCall[], context: Context): Split {
  const isTotal = ({ name, order, frame }: WindowCall): boolean =>
    !order.length && frame?.start === null && frame.end === null && name !== "nth_value";
  return windows.every(isTotal) && isRepeatable(input)
    ? asAggregates(input, windows)
    : inOrder(input, windows, context);
}

const isRepeatable = (root: Plan): boolean =>
  plansOf(root).every(
    (plan) => plan.kind !== "mapped" && plan.kind !== "limit" && !expressionsOf(plan).some(isVolatile),
  );

/** A window over all the rows in no order is an aggregate, which Spark computes in parts. */
function asAggregates(input: Plan, windows: readonly WindowCall[]): Split {
  const totals = windows.map(({ name, args, type, nullable }) =>
    bindNew(scalarSubquery(aggregate(input, [], [{ kind: "aggregate", name, args, type, nullable, distinct: false }]))),
  );
  return { plan: extend(input, totals), values: totals.map(({ attribute }) => attribute) };
}

function inOrder(input: Plan, windows: readonly WindowCall[], { original, firstBlockRows }: Context): Split {
  const [{ order }] = windows;
  const { plan: numberedRows, position } = withPosition(input, order, original);
  const { plan: positioned, windows: plain } = withPlainArguments(numberedRows, windows);
  const reducer = new WindowReducer(
    position,
    order.map(({ value }) => value),
  );
  const results = plain.map((window) => bindNew(reducer.reduce(window) ?? window));

  const layers: Project[] = [];
  const layered = layerNode(extend(positioned, results) as Project);
  for (let layer = layered; layer !== positioned; layer = (layer as Project).input) layers.unshift(layer as Project);
  const plan = layers.reduce((rows, layer) => splitLayer(rows, layer.bindings, position, firstBlockRows), positioned);
  return { plan, values: results.map(({ attribute }) => attribute) };
}

/** An argument that is long would get a layer of its own, and its window a second round of shuffles. */
function withPlainArguments(input: Plan, windows: readonly WindowCall[]): { plan: Plan; windows: WindowCall[] } {
  const values = new Set(windows.flatMap(({ args }) => args.slice(0, 1)).filter(({ kind }) => kind !== "literal"));
  const columns = new Map([...values].map((value) => [value, bind(value)]));
  const plain = (value: Expr): Expr => columns.get(value)?.attribute ?? value;
  return {
    plan: extend(input, [...columns.values()]),
    windows: windows.map((window) => ({ ...window, args: window.args.map(plain) })),
  };
}

/** The position always has a new attribute, which marks the windows that were reduced. */
function withPosition(input: Plan, order: readonly SortKey[], original: Plan): { plan: Plan; position: Attribute } {
  const stored = storedPosition(original);
  if (stored && startsWithKeys(order, [ascending(stored)])) {
    const position = bindNew(stored);
    return { plan: extend(input, [position]), position: position.attribute };
  }
  const plan = numbered(sort(input, order));
  return { plan, position: plan.position };
}

/** A source's own count from 0, under the attribute that `plan` gives it, if all of its rows are still there. */
function storedPosition(plan: Plan): Attribute | undefined {
  if (plan.kind === "local" || plan.kind === "checkpoint") return plan.position;
  if (plan.kind === "numbered" && plan.dense) return plan.position;
  if (plan.kind === "range") return plan.start === 0n && plan.step === 1n ? plan.output[0] : undefined;
  const below = plan.kind === "project" && storedPosition(plan.input);
  return below ? plan.bindings.find(({ value }) => sameExpr(value, below))?.attribute : undefined;
}

function splitLayer(input: Plan, bindings: readonly Binding[], position: Attribute, firstBlockRows: number): Plan {
  const windows = bindings.filter(isUnpartitioned);
  const reduced = windows.filter(({ value }) => value.order.length === 1 && sameExpr(value.order[0].value, position));
  const near = reduced.filter(({ value: { frame } }) => !frame || isBounded(frame));
  const far = reduced.filter((window) => !near.includes(window));
  const ranged = windows.filter(
    ({ value: { frame, order } }) => frame?.unit === "range" && isBounded(frame) && order.length === 1,
  );
  const key = ranged.length ? wholeNumberOf(ranged[0].value.order[0].value) : undefined;

  let rows = input;
  if (near.length) rows = withEdgeRows(rows, near, position, firstBlockRows);
  const withTotals = canAggregateTotals(rows, far) ? withAggregatedTotals : withBlockTotals;
  if (far.length) rows = withTotals(rows, far, position, firstBlockRows);
  if (key) rows = withEdgeValues(rows, ranged, key);
  const done = new Set<Binding>([...reduced, ...(key ? ranged : [])]);
  return project(
    rows,
    bindings.map((binding) => (done.has(binding) ? { ...binding, value: binding.attribute } : binding)),
  );
}

const COUNTED_BY: Readonly<Record<string, string>> = {
  date: "unix_date",
  timestamp: "unix_micros",
  timestamp_ntz: "wall_clock_micros",
  duration: "duration_micros",
};

/** A sort key in the unit of its range frame's bounds. */
function wholeNumberOf(key: Expr): Expr | undefined {
  const counter = COUNTED_BY[key.type.kind];
  return counter ? call(counter, key) : isIntegral(key.type) ? cast(key, LONG) : undefined;
}
