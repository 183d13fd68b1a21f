// `window` and `session_window` read like values, but they drop rows, repeat them or look at their neighbours.
import type { DataType } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { coalesce, isNotNull, long, struct } from "../functions/build.js";
import { call, callOver } from "../functions/registry.js";
import { bindNew } from "../plan/attributes.js";
import type { Attribute, Binding, Call, Expr, Literal } from "../plan/expr.js";
import { TRUE, when } from "../plan/expressions.js";
import type { Plan } from "../plan/plan.js";
import { extend, filter, generate } from "../plan/relations.js";
import { anyNode, nodesOf, rewriteExprs } from "../plan/walk-expr.js";
import { WHOLE_PARTITION } from "../plan/windows.js";
import { shapeNumbering } from "./match-expressions.js";
import type { Relation } from "./relation.js";
import { resolve } from "./resolve.js";
import type { Syntax } from "./syntax.js";

const NAMES = ["window", "session_window"];

const isTimeWindow = (expr: Expr): expr is Call => expr.kind === "call" && NAMES.includes(expr.name);
const hasTimeWindow = anyNode(isTimeWindow);

/** Rows, and the bounds of each one's window in microseconds. */
interface Windowed {
  readonly plan: Plan;
  readonly start: Expr;
  readonly end: Expr;
}

/** Like `extend`, for values that may hold a window of time. A session needs `areKeys`: the values are a group's keys. */
export function extendByTime(input: Plan, bindings: readonly Binding[], areKeys = false): Plan {
  const values = bindings.map(({ value }) => value);
  if (!values.some(hasTimeWindow)) return extend(input, bindings);
  const windows = nodesOf(values).filter(isTimeWindow);
  if (new Set(windows.map(shapeNumbering())).size > 1) {
    throw new AnalysisException("MULTIPLE_TIME_WINDOWS", "One step can have only one window of time.");
  }
  const [{ name, args }] = windows;
  if (name === "session_window" && !areKeys) {
    throw new AnalysisException("UNSUPPORTED_FEATURE", "session_window() can only be a key of a grouping.");
  }
  const [time, ...durations] = args;
  const micros = call(time.type.kind === "timestamp" ? "unix_micros" : "wall_clock_micros", time);
  const [timed, at] = withColumn(input, micros);
  const present = filter(timed, isNotNull(at));
  const otherKeys = values.filter((value) => !hasTimeWindow(value));
  const { plan, start, end } =
    name === "window" ? slidingWindows(present, at, durations) : sessions(present, at, durations[0], otherKeys);
  const bounds = struct([
    ["start", momentAt(start, time.type)],
    ["end", momentAt(end, time.type)],
  ]);
  const replace = rewriteExprs(values, (expr) => (isTimeWindow(expr) ? bounds : expr));
  return extend(
    plan,
    bindings.map(({ attribute, value }) => ({ attribute, value: replace(value) })),
  );
}

/** After `GROUP BY window(…)`, the name `window` means that key. */
export function withWindowNames(input: Relation, keys: readonly Syntax[]): Relation {
  const columns = keys.flatMap((key) =>
    key.kind === "function" && NAMES.includes(key.name.toLowerCase())
      ? [{ name: key.name.toLowerCase(), qualifier: [], value: resolve(key, input) }]
      : [],
  );
  return columns.length ? { ...input, outer: { columns, outer: input.outer } } : input;
}

const momentAt = (micros: Expr, { kind }: DataType): Expr =>
  call(kind === "timestamp" ? "timestamp_micros" : "wall_clock_from_micros", micros);

function withColumn(input: Plan, value: Expr): [Plan, Attribute] {
  const binding = bindNew(value);
  return [extend(input, [binding]), binding.attribute];
}

function slidingWindows(input: Plan, at: Expr, [length, slide, offset]: readonly Expr[]): Windowed {
  const latest = call("-", at, call("pmod", call("-", at, offset), slide));
  const [lengthMicros, slideMicros] = [length, slide].map((duration) => (duration as Literal).value as bigint);
  if (lengthMicros === slideMicros) return { plan: input, start: latest, end: call("+", latest, length) };
  const slidesBack = call("sequence", long(0), long((lengthMicros - 1n) / slideMicros));
  const repeated = generate(input, call("explode", slidesBack) as Call);
  const start = call("-", latest, call("*", repeated.generated[0], slide));
  const end = call("+", start, length);
  return { plan: filter(repeated, call("<", at, end)), start, end };
}

function sessions(input: Plan, at: Expr, gap: Expr, partition: readonly Expr[]): Windowed {
  const order = [{ value: at, descending: false, nullsFirst: true }];
  const ownEnd = call("+", at, gap);
  const reach = callOver("max", [ownEnd], { partition, order, frame: { unit: "rows", start: null, end: -1 } });
  const [marked, opens] = withColumn(filter(input, call(">", gap, long(0))), coalesce(call(">", at, reach), TRUE));
  const opening = when(opens, at);
  const [plan, start] = withColumn(
    marked,
    callOver("max", [opening], { partition, order, frame: { unit: "range", start: null, end: 0 } }),
  );
  const end = callOver("max", [ownEnd], { partition: [...partition, start], order: [], frame: WHOLE_PARTITION });
  return { plan, start, end };
}
