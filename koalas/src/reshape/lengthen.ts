// Wide to long, in one pass.
import * as core from "@koalas-ts/core";
import type { SortKey } from "@koalas-ts/core";
import { constantOf, widenAll } from "../dtypes/convert.js";
import type { Dtype } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { type Column, type Frame, labelled, type Values } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { limitRows, materialize } from "../model/rows.js";

/** A column of the long frame, with what it holds in each copy of a row. */
export interface Gathered {
  readonly label: Label;
  readonly turns: readonly Values[];
}

export function gatheredLabels(label: Label, labels: readonly Label[], dtype: Dtype = inferDtype(labels)): Gathered {
  return { label, turns: labels.map((value) => constantOf(value, dtype)) };
}

/**
 * Copies each row once a turn, and gives the gathered columns over those rows. By `"row"` the copies of a row stay
 * together, and by `"turn"` all the first copies come first.
 */
export function lengthen(frame: Frame, gathered: readonly Gathered[], by: "row" | "turn"): [Frame, Column[]] {
  const widened = gathered.map(({ turns }) => widenAll(turns));
  const count = widened[0].length;
  if (!count) return [limitRows(frame, 0), gathered.map(({ label }) => labelled(label, constantOf(null)))];

  const computed = widened.flatMap((turns) => turns.map(({ expr }) => expr)).filter(({ kind }) => kind !== "literal");
  const [rows, attributes] = materialize(frame, computed);
  const bound = new Map(computed.map((expr, i) => [expr, attributes[i]]));
  const cells = widened[0].flatMap((_, turn) => [
    core.int(turn),
    ...widened.map((turns) => bound.get(turns[turn].expr) ?? turns[turn].expr),
  ]);
  const plan = core.generate(rows.plan, core.call("stack", core.int(count), ...cells) as core.Call);
  const [turn, ...generated] = plan.generated;
  const order: SortKey[] = by === "row" ? [...rows.order, core.ascending(turn)] : [core.ascending(turn), ...rows.order];
  const columns = gathered.map(({ label }, i) => ({ label, expr: generated[i], dtype: widened[i][0].dtype }));
  return [{ ...rows, plan, order }, columns];
}
