// A Series whose values are lazy scalars.
import * as core from "@koalas-ts/core";
import { widenAll } from "../dtypes/convert.js";
import { type Frame, seriesOf, type Values } from "./frame.js";
import { type LocalColumn, localFrame } from "./local.js";

const scalarsByColumn = new WeakMap<
  core.Expr,
  { readonly plan: core.Plan; readonly order: Frame["order"]; readonly scalars: readonly Values[] }
>();

export function seriesOfScalars(index: readonly LocalColumn[], given: readonly Values[]): Frame {
  const [labels, scalars] = [localFrame([], index), widenAll(given)];
  const expr = core.call("get", core.call("array", ...scalars.map((scalar) => scalar.expr)), labels.order[0].value);
  scalarsByColumn.set(expr, {
    plan: labels.plan,
    order: labels.order,
    scalars: scalars[0].dtype.kind === "mixed" ? given : scalars,
  });
  return seriesOf(labels, { label: null, expr, dtype: scalars[0].dtype });
}

/** The scalars of a Series that is still as {@link seriesOfScalars} made it. Mixed ones keep their own dtypes. */
export function scalarsOfSeries({ plan, order, columns }: Frame): readonly Values[] | undefined {
  const made = scalarsByColumn.get(columns[0].expr);
  return made?.plan === plan && made.order === order ? made.scalars : undefined;
}
