// Subqueries in the places where an engine cannot take them as they are.
import { NotImplementedError } from "@koalas-ts/interop";
import { coalesce } from "../functions/build.js";
import { call } from "../functions/registry.js";
import { bindNew } from "../plan/attributes.js";
import type { Binding, Expr, Subquery } from "../plan/expr.js";
import { FALSE } from "../plan/expressions.js";
import type { JoinType, Plan } from "../plan/plan.js";
import { extend } from "../plan/relations.js";
import { hasSubquery, nodesOf, rewriteExprs } from "../plan/walk-expr.js";
import { outerReferences } from "../plan/walk-plan.js";

const isIn = (expr: Expr): boolean => expr.kind === "subquery" && expr.form === "in";

const OPPOSITES = new Map([
  ["and", "or"],
  ["or", "and"],
]);

const isConnective = (name: string): boolean => name === "not" || OPPOSITES.has(name);

/**
 * A condition that is used as a value. Spark moves each NOT inwards, and its `[NOT] IN (query)` is then false where the
 * SQL standard has null.
 */
export function asValue(expr: Expr, negated = false): Expr {
  if (expr.kind === "call" && isConnective(expr.name) && hasSubquery(expr)) {
    if (expr.name === "not") return asValue(expr.args[0], !negated);
    return call(negated ? OPPOSITES.get(expr.name)! : expr.name, ...expr.args.map((arg) => asValue(arg, negated)));
  }
  const whole = negated ? call("not", expr) : expr;
  return isIn(expr) ? coalesce(whole, FALSE) : whole;
}

/** The arguments of a call as values. AND, OR and NOT wait for what is around them, since a filter needs no rewriting. */
export function asArguments(name: string, args: readonly Expr[]): readonly Expr[] {
  if (isConnective(name)) return args;
  // Spark reads `condition = false` as a NOT.
  const isNegation = name === "=" && args.some((arg) => arg.kind === "literal" && arg.value === false);
  return args.map((arg) =>
    isNegation && arg.type.kind === "boolean" && hasSubquery(arg) ? call("not", asValue(arg, true)) : asValue(arg),
  );
}

/** Moves each subquery of a join's condition into a column of the one side that it reads. */
export function withSubqueriesInSides(
  sides: readonly Plan[],
  condition: Expr,
  type: JoinType,
): { sides: Plan[]; condition: Expr } {
  const added: Binding[][] = sides.map(() => []);
  const move = (expr: Expr): Expr => {
    if (expr.kind !== "subquery") return expr;
    const read = sides.filter((side) => readsFrom(expr, side));
    if (read.length > 1) {
      throw new NotImplementedError(`A subquery in the condition of a ${type} join can read only one of its sides.`);
    }
    const binding = bindNew(expr);
    added[sides.indexOf(read[0] ?? sides[1])].push(binding);
    return binding.attribute;
  };
  const moved = rewriteExprs([condition], move, (expr) => expr.kind === "subquery")(condition);
  return { sides: sides.map((side, i) => extend(side, added[i])), condition: moved };
}

function readsFrom(subquery: Subquery, { output }: Plan): boolean {
  const read = nodesOf([subquery]).flatMap<Expr>((node) =>
    node.kind === "subquery" ? outerReferences(node.plan) : [node],
  );
  return read.some((node) => node.kind === "column" && output.some(({ id }) => id === node.id));
}
