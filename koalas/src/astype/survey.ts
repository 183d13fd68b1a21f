import * as core from "@koalas-ts/core";
import { runPlan } from "../model/collect.js";
import type { Frame } from "../model/frame.js";
import { materialize } from "../model/rows.js";

/** Whether each condition holds for some row, from one query. */
export async function holdsSomewhere(frame: Frame, conditions: readonly core.Expr[]): Promise<boolean[]> {
  if (!conditions.length) return [];
  const [rows, tests] = materialize({ ...frame, index: [], columns: [], order: [] }, conditions);
  const table = await runPlan(
    core.aggregate(
      rows.plan,
      [],
      tests.map((test) => core.call("max", test)),
    ),
  );
  return core.columnsOfTable(table).map(([holds]) => holds === true);
}
