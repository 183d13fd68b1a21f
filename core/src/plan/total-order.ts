import { ascending, bind } from "./attributes.js";
import type { Attribute, SortKey } from "./expr.js";
import type { Plan } from "./plan.js";
import { extend, filter, limit, project, sort } from "./relations.js";
import { checkpoint } from "./sources.js";
import { isVolatile } from "./walk-expr.js";

/** A plan, and keys among its columns on which no two of its rows tie. */
export interface TotallyOrdered {
  readonly plan: Plan;
  readonly order: readonly SortKey[];
}

/**
 * The same rows with an order that is the same in every query, and that follows any sort in the plan.
 * It comes from the source where the steps allow that. Otherwise the rows are computed once and kept.
 */
export function withTotalOrder(plan: Plan): TotallyOrdered {
  switch (plan.kind) {
    case "range":
      return { plan, order: [{ ...ascending(plan.output[0]), descending: plan.step < 0n }] };
    case "local":
    case "checkpoint":
      return { plan: { ...plan, output: [...plan.columns, plan.position] }, order: [ascending(plan.position)] };
    case "scan": {
      const { file, block, row } = plan.location;
      return {
        plan: { ...plan, output: [...plan.columns, file, block, row] },
        order: [file, block, row].map(ascending),
      };
    }
    case "project": {
      const { plan: input, order } = withTotalOrder(plan.input);
      return { plan: project(input, [...plan.bindings, ...order.map(({ value }) => bind(value as Attribute))]), order };
    }
    case "filter": {
      if (isVolatile(plan.condition)) break;
      const { plan: input, order } = withTotalOrder(plan.input);
      return { plan: filter(input, plan.condition), order };
    }
    case "limit": {
      const { plan: input, order } = withTotalOrder(plan.input);
      return { plan: limit(sort(input, order), plan.count, plan.offset), order };
    }
    case "sort": {
      if (plan.keys.some(({ value }) => isVolatile(value))) break;
      const { plan: input, order } = withTotalOrder(plan.input);
      const keys = plan.keys.map(({ value }) => bind(value));
      return {
        plan: extend(input, keys),
        order: [...plan.keys.map((key, i) => ({ ...key, value: keys[i].attribute })), ...order],
      };
    }
    case "aggregate":
      if (plan.keys.length && !plan.groupingSets) return { plan, order: plan.keys.map(ascending) };
  }
  return withTotalOrder(checkpoint(plan));
}
