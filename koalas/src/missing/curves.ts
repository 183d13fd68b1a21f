import * as core from "@koalas-ts/core";
import type { Expr } from "@koalas-ts/core";
import { FLOAT64 } from "../dtypes/dtype.js";
import { type Aligned, alignByPosition } from "../model/align.js";
import { type Frame, labelled } from "../model/frame.js";
import { positionOf } from "../model/position.js";
import { splineThrough } from "./spline.js";

/** Each row is a position, a place on the line and a value for each column. They come in the order of their places. */
function splineRows(degree: number): core.RowsFunction {
  return (given) => {
    const rows = [...given] as (number | null)[][];
    const curves = (rows[0] ?? []).slice(2).map((_, i) => {
      const known = rows.filter((row) => row[i + 2] !== null);
      if (!known.length || known.length === rows.length) return (): null => null;
      const [xs, ys] = [1, i + 2].map((field) => known.map((row) => row[field]!));
      return splineThrough(xs, ys, degree);
    });
    return rows.map(([position, x]) => [position, ...curves.map((curve) => curve(x!))]);
  };
}

/** The frame, and the splines through `ys` at each of its rows. A spline depends on every point, so it is fitted in JS. */
export function splineEstimates(frame: Frame, x: Expr, ys: readonly Expr[], degree: number): Aligned {
  const args = [positionOf(frame), core.cast(x, core.DOUBLE), ...ys];
  const types = [core.LONG, ...ys.map(() => core.DOUBLE)];
  const mapper = core.rowMapper(
    args.map(({ type }) => type),
    types,
    splineRows(degree),
  );
  const plan = core.mapBatches(frame.plan, args, types, mapper, { keys: [], order: [core.ascending(x)] });
  const [position, ...estimates] = plan.output;
  const columns = estimates.map((expr) => labelled(null, { expr, dtype: FLOAT64 }));
  return alignByPosition(frame, { plan, index: [], columns, columnNames: [null], order: [core.ascending(position)] });
}
