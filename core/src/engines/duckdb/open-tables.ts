import type { Plan } from "../../plan/plan.js";
import { project } from "../../plan/relations.js";
import { plansOf, rewritePlan } from "../../plan/walk-plan.js";

/** The same query, reading the files that each of its tables has now. */
export async function openTables(root: Plan): Promise<Plan> {
  const opened = new Map<Plan, Plan>();
  for (const table of plansOf(root).filter((plan) => plan.kind === "table")) {
    const rows = await table.open!();
    opened.set(
      table,
      project(
        rows,
        table.output.map((attribute, i) => ({ attribute, value: rows.output[i] })),
      ),
    );
  }
  return opened.size ? rewritePlan(root, (plan, original) => opened.get(original) ?? plan) : root;
}
