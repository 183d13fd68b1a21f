// Rough row counts. They only choose between two plans that give the same rows, so a wrong one costs time alone.
import { rowCount } from "@koalas-ts/interop";
import { derivedProperty } from "../../../plan/graph.js";
import type { Checkpoint, Plan, Scan } from "../../../plan/plan.js";
import { rangeLength } from "../../../plan/sources.js";
import { inputsOf } from "../../../plan/walk-plan.js";

export type Estimate = (plan: Plan) => number;

/** A source whose size only the server knows. */
export type OpaqueSource = Scan | Checkpoint;

/** How many rows a generator or a mapper is taken to give for each that it reads. */
const FAN_OUT = 10;

export function estimator(rowsOfSource: (source: OpaqueSource) => number): Estimate {
  return derivedProperty<Plan, number>(inputsOf, (plan, rowsOf) => {
    const inputs = inputsOf(plan).map(rowsOf);
    const total = inputs.reduce((sum, rows) => sum + rows, 0);
    switch (plan.kind) {
      case "range":
        return Number(rangeLength(plan));
      case "local":
        return rowCount(plan.table);
      case "scan":
      case "checkpoint":
        return rowsOfSource(plan);
      case "limit":
        return Math.min(total, plan.count ?? Infinity);
      case "aggregate":
        return plan.keys.length ? total : 1;
      case "generate":
      case "mapped":
        return total * FAN_OUT;
      case "join":
        return plan.condition ? total : Math.max(inputs[0], 1) * Math.max(inputs[1], 1);
      default:
        return inputs.length ? total : Infinity;
    }
  });
}
