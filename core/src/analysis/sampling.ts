// Random subsets of rows. Each is a function of one seeded draw a row.
import { and, double, int } from "../functions/build.js";
import { call } from "../functions/registry.js";
import { ascending, bindNew } from "../plan/attributes.js";
import type { Call, Expr } from "../plan/expr.js";
import { caseWhen } from "../plan/expressions.js";
import type { Plan } from "../plan/plan.js";
import { distribute, extend, filter, generate } from "../plan/relations.js";
import { hasMap } from "./checks.js";
import { type Relation, trimmed, valuesOf } from "./relation.js";

function withDraw(plan: Plan, seed: Expr): { plan: Plan; draw: Expr } {
  const binding = bindNew(call("rand", seed));
  return { plan: extend(plan, [binding]), draw: binding.attribute };
}

/** Keeps each row with this probability, which may depend on the row. */
export function sampleRows(relation: Relation, probability: Expr, seed: Expr): Relation {
  const { plan, draw } = withDraw(relation.plan, seed);
  return { ...relation, plan: filter(plan, call("<", draw, probability)) };
}

/** Repeats each row a number of times that follows Poisson's distribution with this mean. */
export function sampleWithReplacement(relation: Relation, mean: number, seed: Expr): Relation {
  const { plan, draw } = withDraw(relation.plan, seed);
  const steps = poissonSteps(mean);
  const copies = caseWhen(
    steps.map(([count, bound]) => [call("<", draw, double(bound)), int(count)]),
    int(steps.at(-1)![0]),
  );
  return { ...relation, plan: generate(plan, call("explode", call("array_repeat", int(0), copies)) as Call) };
}

const NEGLIGIBLE = 1e-15;

/** Each likely count, with the probability of getting at most that many. */
function poissonSteps(mean: number): [count: number, bound: number][] {
  const steps: [number, number][] = [];
  // Logarithms, since the first terms of a large mean are too small for a double.
  for (let count = 0, logChance = -mean, bound = 0; ; logChance += Math.log(mean / ++count)) {
    const chance = Math.exp(logChance);
    bound += chance;
    if (chance > NEGLIGIBLE) steps.push([count, bound]);
    else if (count > mean) return steps;
  }
}

/** Parts that share no row and together have all. The rows are put in order first, so each part makes the same draws. */
export function splitRows(given: Relation, weights: readonly number[], seed: Expr): Relation[] {
  const relation = trimmed(given);
  const keys = valuesOf(relation.columns)
    .filter(({ type }) => !hasMap(type))
    .map(ascending);
  const ordered = keys.length ? distribute(relation.plan, { method: "sortWithin", keys }) : relation.plan;
  const { plan, draw } = withDraw(ordered, seed);
  const sumOfFirst = (count: number): number => weights.slice(0, count).reduce((sum, weight) => sum + weight, 0);
  const bound = (part: number): Expr => double(sumOfFirst(part) / sumOfFirst(weights.length));
  return weights.map((_, i) => ({
    ...relation,
    plan: filter(plan, and(call(">=", draw, bound(i)), call("<", draw, bound(i + 1)))),
  }));
}
