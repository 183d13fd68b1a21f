import * as core from "@koalas-ts/core";
import { call, type Expr, when } from "@koalas-ts/core";
import { microsOf } from "../arithmetic/times.js";
import type { Axis } from "../classes/types.js";
import { floatOf } from "../dtypes/convert.js";
import { isNumber } from "../dtypes/dtype.js";
import { failIf } from "../model/failure.js";
import { type Frame, isMulti, mapColumns, type Values } from "../model/frame.js";
import { mayHaveGaps } from "../model/gaps.js";
import { isKnownUnique } from "../model/index-facts.js";
import { positionOf } from "../model/position.js";
import { reverseRows, sortRows } from "../model/rows.js";
import { doublesFor, isTime, timeOf } from "../reductions/operands.js";
import { type CarryLimits, checkLimit, isInArea, lastPresent } from "./carry.js";
import { type CurveKind, splineEstimates } from "./curves.js";

/** A way to find the values between two that are known. */
export type InterpolationMethod =
  | "linear"
  | "time"
  | "index"
  | "values"
  | "nearest"
  | "zero"
  | "slinear"
  | "quadratic"
  | "cubic"
  | "polynomial"
  | "cubicspline"
  | "pchip"
  | "akima";

/** The options of `interpolate`. */
export interface InterpolateOptions extends CarryLimits {
  /**
   * `linear` (the default) takes the rows as evenly spaced, and the others measure by the index. From `nearest` on they
   * fill only between values, but for `cubicspline` and `pchip`. A curve of degree 2 or more is fitted to a whole column in one process.
   */
  method?: InterpolationMethod;
  /** 0 (the default) works down each column, and 1 along each row. */
  axis?: Axis;
  /** Which side of a value is filled, `forward` by default. */
  limit_direction?: "forward" | "backward" | "both" | null;
  /** The degree of a `polynomial`. */
  order?: number;
}

/** A known value, and where it is. */
interface Point {
  readonly x: Expr;
  readonly y: Expr;
}

type Estimate = (x: Expr, before: Point, after: Point) => Expr;

const onLine: Estimate = (x, before, after) => {
  const slope = call("try_divide", call("-", after.y, before.y), call("-", after.x, before.x));
  const from = (point: Point): Expr => floatOf(call("+", call("*", slope, call("-", x, point.x)), point.y)).expr;
  return when(call("=", before.y, after.y), before.y, core.coalesce(from(before), from(after)));
};

const onLineOrAtEnd: Estimate = (x, before, after) =>
  when(
    core.and(core.isNotNull(before.y), core.isNotNull(after.y)),
    onLine(x, before, after),
    core.coalesce(before.y, after.y),
  );

const ESTIMATES = {
  linear: onLineOrAtEnd,
  time: onLineOrAtEnd,
  index: onLineOrAtEnd,
  values: onLineOrAtEnd,
  slinear: onLine,
  zero: (_, before, after) => when(core.isNotNull(after.y), before.y),
  nearest(x, before, after) {
    const isNearerBefore = call("<=", call("-", x, before.x), call("-", after.x, x));
    return core.caseWhen([
      [isNearerBefore, before.y],
      [core.not(isNearerBefore), after.y],
    ]);
  },
} satisfies Record<string, Estimate>;

const CURVES = { quadratic: 2, cubic: 3, cubicspline: "cubicspline", pchip: "pchip", akima: "akima" } as const;

/** A way to estimate from the two neighbours, or else a curve through all the points. */
function readMethod({ method = "linear", order }: InterpolateOptions): Estimate | CurveKind {
  core.oneOf("method", method, [...Object.keys({ ...ESTIMATES, ...CURVES }), "polynomial"]);
  if (method === "polynomial") return core.wholeNumber("order", order, 1) === 1 ? onLine : order!;
  if (order !== undefined) throw new core.OptionError("interpolate() takes 'order' only with the method 'polynomial'.");
  return { ...ESTIMATES, ...CURVES }[method];
}

/** Where each row lies on the line. Times stay whole numbers, so that their differences are exact. */
function placesOf(frame: Frame, method: InterpolationMethod): Expr {
  if (method === "linear") return positionOf(frame);
  const [level, ...others] = frame.index;
  if (others.length) throw new core.ValueError("With a MultiIndex, interpolate() takes only the method 'linear'.");
  if (!isTime(level.dtype) && (method === "time" || !isNumber(level.dtype)))
    throw new core.ValueError(
      `The method '${method}' needs an index of ${method === "time" ? "" : "numbers or "}times.`,
    );
  const { expr } = isTime(level.dtype) ? microsOf(level) : level;
  return failIf(core.isNull(expr), "ValueError", "interpolate() cannot measure by an index with missing labels.", expr);
}

/** Whether the limits let a gap be filled. They count rows, whatever the method. */
function isFillable(frame: Frame, y: Expr, options: InterpolateOptions): Expr {
  const direction = core.oneOf("limit_direction", options.limit_direction ?? "forward", [
    "forward",
    "backward",
    "both",
  ]);
  const [limit, backward] = [checkLimit(options.limit), reverseRows(frame)];
  const sides = direction === "both" ? [frame, backward] : [direction === "forward" ? frame : backward];
  const isNear = core.or(...sides.map((rows) => core.isNotNull(lastPresent(rows, y, limit))));
  return core.and(isNear, isInArea(options.limit_area, lastPresent(frame, y), lastPresent(backward, y)));
}

const heightsOf = (column: Values): Expr => doublesFor("interpolate", isTime(column.dtype) ? microsOf(column) : column);

function fromNeighbours(rising: Frame, x: Expr, y: Expr, estimate: Estimate): Expr {
  const [before, after] = [rising, reverseRows(rising)].map((rows) => ({
    x: lastPresent(rows, when(core.isNotNull(y), x)),
    y: lastPresent(rows, y),
  }));
  return estimate(x, before, after);
}

/** The rows, and an estimate for each of their columns. */
function estimatesFor(frame: Frame, options: InterpolateOptions): [Frame, Expr[]] {
  const [how, { method = "linear" }] = [readMethod(options), options];
  const ys = frame.columns.map(heightsOf);
  if (isUnmeasurable(frame, options)) return [frame, ys.map(refusedEstimate)];
  const x = placesOf(frame, method);
  if (typeof how !== "function") {
    const [rows, { columns }] = splineEstimates(frame, x, ys, how);
    return [rows, columns.map(({ expr }) => expr)];
  }
  // A gap whose label is repeated takes the last value that has that label, so it comes after them all.
  const amongTies = (y: Expr): Expr[] => (isKnownUnique(frame) ? [] : [core.isNull(y)]);
  const rising = (y: Expr): Frame =>
    method === "linear" ? frame : sortRows(frame, [x, ...amongTies(y)].map(core.ascending));
  return [frame, ys.map((y) => fromNeighbours(rising(y), x, y, how))];
}

/** Any index will do for `index` and `values` until there is a gap to fill and a value to fill it from. */
function isUnmeasurable({ index }: Frame, { method }: InterpolateOptions): boolean {
  const [{ dtype }] = index;
  return (method === "index" || method === "values") && !isMulti(index) && !isTime(dtype) && !isNumber(dtype);
}

function refusedEstimate(y: Expr): Expr {
  const known = core.callOver("count", [y], core.ALL_ROWS);
  const hasWork = core.and(core.isNull(y), call(">", known, core.long(0)));
  return failIf(hasWork, "ValueError", "interpolate() by the index needs an index of numbers or times.", y);
}

export function interpolateColumns(
  frame: Frame,
  options: InterpolateOptions = {},
  hasGaps: readonly boolean[] = frame.columns.map((column) => mayHaveGaps(frame, column)),
): Frame {
  const isWhole = ({ dtype }: Values, i: number): boolean =>
    dtype.kind === "bool" || (dtype.kind === "int" && !hasGaps[i]);
  if (frame.columns.every(isWhole)) {
    readMethod(options);
    return frame;
  }
  const [rows, estimates] = estimatesFor(frame, options);
  return mapColumns(rows, (column, i): Values => {
    const { expr, dtype } = column;
    if (isWhole(column, i)) return column;
    const estimate = when(isFillable(rows, expr, options), estimates[i]);
    if (isTime(dtype)) return { expr: core.coalesce(expr, timeOf(estimate, dtype).expr), dtype };
    return floatOf(core.coalesce(heightsOf(column), estimate));
  });
}
