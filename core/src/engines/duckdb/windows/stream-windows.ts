import type { Binding, Expr, WindowCall } from "../../../plan/expr.js";
import type { Plan, Project } from "../../../plan/plan.js";
import { extend, project, sort } from "../../../plan/relations.js";
import { hasWindow, isVolatile } from "../../../plan/walk-expr.js";
import { isSameValue, isSortedBy, orderOf, type RowOrder } from "../row-order.js";
import { constantAt, isKernelWindow, kernelFor, type KernelWindow } from "./kernel-choice.js";
import { VECTOR_SIZE } from "./lanes.js";

/** Whether kernels may keep the state of these windows, which have one partition, for all the groups of `input`. */
export type GroupPolicy = (windows: readonly KernelWindow[], input: Plan) => boolean;

const NUMBERINGS = new Set(["row_number", "row_position", "rising_id"]);

/** DuckDB computes these as the rows pass, provided that they have no ORDER BY. */
function streamsInSql(window: WindowCall): boolean {
  if (window.partition.length) return false;
  if (window.name !== "lag" && window.name !== "lead") return NUMBERINGS.has(window.name);
  const isNear = Math.abs(Number(constantAt(window, 1, 1))) < VECTOR_SIZE;
  return isNear && constantAt(window, 2, null) !== undefined && constantAt(window, 3, false) === false;
}

/** The same window over rows that are in its order already. */
function asStreamed(value: Expr): WindowCall | KernelWindow | undefined {
  if (value.kind !== "window" || [...value.args, ...value.partition].some(isVolatile)) return undefined;
  if (streamsInSql(value)) return { ...value, order: [] };
  const kernel = kernelFor(value);
  return kernel && { ...value, order: [], kernel };
}

/** Kernels that share a partition run together, apart from the windows that stream in SQL. */
function inPasses(bindings: readonly Binding<WindowCall>[], order: RowOrder): Binding<WindowCall>[][] {
  const goTogether = (a: WindowCall, b: WindowCall): boolean =>
    isKernelWindow(a) === isKernelWindow(b) &&
    a.partition.length === b.partition.length &&
    a.partition.every((key, i) => isSameValue(order, key, b.partition[i]));
  const passes: Binding<WindowCall>[][] = [];
  for (const binding of bindings) {
    const pass = passes.find(([{ value }]) => goTogether(value, binding.value));
    if (pass) pass.push(binding);
    else passes.push([binding]);
  }
  return passes;
}

/** One sort serves windows over all the rows, if they are all in its order and can all stream after it. */
function sortedForWindows({ input, bindings }: Project, inputOrder: RowOrder): [Plan, RowOrder] {
  const windows = bindings.map(({ value }) => value).filter((value) => value.kind === "window");
  const keys = windows.find(({ order }) => !isSortedBy(inputOrder, order))?.order;
  if (!keys || keys.some(({ value }) => isVolatile(value))) return [input, inputOrder];
  const sorted = { ...inputOrder, keys };
  const isServed = (window: WindowCall): boolean =>
    !window.partition.length && window.order.length > 0 && isSortedBy(sorted, window.order) && !!asStreamed(window);
  return windows.every(isServed) ? [sort(input, keys), sorted] : [input, inputOrder];
}

/** Moves the windows that can take their rows as they come into projections of their own. Gives the rows' new order too. */
export function streamWindows(
  plan: Project,
  inputOrder: RowOrder,
  mayKeepGroups: (windows: readonly KernelWindow[]) => boolean,
): [Plan, RowOrder] | undefined {
  if (!plan.bindings.some(({ value }) => hasWindow(value))) return undefined;
  const [input, order] = sortedForWindows(plan, inputOrder);
  const streamable = plan.bindings.flatMap(({ attribute, value }) => {
    const streamed = value.kind === "window" && isSortedBy(order, value.order) && asStreamed(value);
    return streamed ? [{ attribute, value: streamed }] : [];
  });
  const passes = inPasses(streamable, order).filter(
    (pass) => !pass[0].value.partition.length || mayKeepGroups(pass.map(({ value }) => value).filter(isKernelWindow)),
  );
  if (!passes.length) return undefined;
  const done = new Set(passes.flat().map(({ attribute }) => attribute));
  const rest = project(
    passes.reduce<Plan>(extend, input),
    plan.bindings.map(({ attribute, value }) => ({ attribute, value: done.has(attribute) ? attribute : value })),
  );
  return [rest, orderOf(rest, order)];
}
