import type { Binding, WindowCall } from "../../../plan/expr.js";
import type { Plan } from "../../../plan/plan.js";
import { numbered, project, sort } from "../../../plan/relations.js";
import { rewritePlan } from "../../../plan/walk-plan.js";

export const isRowNumber = (binding: Binding): boolean =>
  binding.value.kind === "window" && ["row_position", "rising_id"].includes(binding.value.name);

/** Numbers rows after a partitioned sort, where a window would move all of them to one partition. */
export function numberRows(root: Plan): Plan {
  return rewritePlan(root, (plan) => {
    if (plan.kind !== "project" || !plan.bindings.some(isRowNumber)) return plan;
    let input = plan.input;
    const bindings = plan.bindings.map((binding): Binding => {
      if (!isRowNumber(binding)) return binding;
      const { name, order } = binding.value as WindowCall;
      const rows = numbered(sort(input, order), name === "row_position");
      input = rows;
      return { attribute: binding.attribute, value: rows.position };
    });
    return project(input, bindings);
  });
}
