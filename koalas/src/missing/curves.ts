import * as core from "@koalas-ts/core";
import { type Expr, ValueError } from "@koalas-ts/core";
import { FLOAT64 } from "../dtypes/dtype.js";
import { alignByPosition } from "../model/align.js";
import { type Frame, labelled } from "../model/frame.js";
import { type Aligned } from "../model/join-rows.js";
import { positionOf } from "../model/position.js";
import { akimaThrough, type Curve, monotoneThrough } from "./piecewise.js";
import { splineThrough } from "./spline.js";

/** A curve by its name, or the degree of a spline that stays between the points. */
export type CurveKind = "pchip" | "akima" | "cubicspline" | number;

function curveThrough(xs: readonly number[], ys: readonly number[], kind: CurveKind): Curve {
  const least = typeof kind === "number" ? kind : 1;
  if (xs.length <= least) {
    const name = typeof kind === "number" ? `A spline of degree ${kind}` : `The method '${kind}'`;
    throw new ValueError(`${name} needs more than ${least} values.`);
  }
  if (xs.some((x, i) => x === xs[i - 1]))
    throw new ValueError("A spline cannot pass through two values with one label.");
  if (kind === "pchip") return monotoneThrough(xs, ys);
  if (kind === "akima") return akimaThrough(xs, ys);
  if (kind === "cubicspline") return splineThrough(xs, ys, Math.min(3, xs.length - 1));
  const spline = splineThrough(xs, ys, kind);
  return (x) => (x < xs[0] || x > xs.at(-1)! ? null : spline(x));
}

/** Each row is a position, a place on the line and a value for each column. They come in the order of their places. */
function splineRows(kind: CurveKind): core.RowsFunction {
  return (given) => {
    const rows = [...given] as (number | null)[][];
    const curves = (rows[0] ?? []).slice(2).map((_, i) => {
      const known = rows.filter((row) => row[i + 2] !== null);
      if (!known.length || known.length === rows.length) return (): null => null;
      const [xs, ys] = [1, i + 2].map((field) => known.map((row) => row[field]!));
      return curveThrough(xs, ys, kind);
    });
    return rows.map(([position, x]) => [position, ...curves.map((curve) => curve(x!))]);
  };
}

/** The frame, and the splines through `ys` at each of its rows. A spline depends on every point, so it is fitted in JS. */
export function splineEstimates(frame: Frame, x: Expr, ys: readonly Expr[], kind: CurveKind): Aligned {
  const args = [positionOf(frame), core.cast(x, core.DOUBLE), ...ys];
  const types = [core.LONG, ...ys.map(() => core.DOUBLE)];
  const mapper = core.rowMapper(
    args.map(({ type }) => type),
    types,
    splineRows(kind),
  );
  const plan = core.mapBatches(frame.plan, args, types, mapper, { keys: [], order: [core.ascending(x)] });
  const [position, ...estimates] = plan.output;
  const columns = estimates.map((expr) => labelled(null, { expr, dtype: FLOAT64 }));
  return alignByPosition(frame, { plan, index: [], columns, columnNames: [null], order: [core.ascending(position)] });
}
