// Which columns are known, with no query, to have no missing value. In pandas, filling those changes no dtype.
import * as core from "@koalas-ts/core";
import type { Expr, Plan } from "@koalas-ts/core";
import type { Frame, Values } from "./frame.js";

/** Past this many steps back, the answer is that a column may have gaps. */
const MOST_STEPS = 400;

/** Functions whose result is present when all their arguments are, unless it is a float. */
const STRICT_FUNCTIONS = new Set([
  ...["+", "-", "*", "abs", "negative", "length", "concat", "substring", "replace", "regexp_replace"],
  ...["upper", "lower", "trim", "ltrim", "rtrim", "btrim", "wall_clock_from_micros", "unix_micros"],
]);

/** Aggregates that give one of a group's values. */
const CHOOSERS = new Set(["min", "max", "first", "last", "min_by", "max_by"]);

const seenComplete = new WeakMap<Plan, ReadonlySet<number>>();

/** Records what a reader saw of its own columns. */
export function noteComplete({ plan, columns, complete }: core.NamedRows): void {
  const ids = columns.flatMap((column, i) => (complete?.[i] && column.kind === "column" ? [column.id] : []));
  seenComplete.set(plan, new Set(ids));
}

const placeIn = (attributes: readonly core.Attribute[], { id }: core.Attribute): number =>
  attributes.findIndex((attribute) => attribute.id === id);

/** The expression that a projection gives out as this one. */
function definitionOf(plan: Plan, expr: Expr): Expr {
  if (plan.kind !== "project" || expr.kind !== "column") return expr;
  return plan.bindings.find(({ attribute }) => attribute.id === expr.id)?.value ?? expr;
}

const isCallOf = (name: string, expr: Expr): expr is core.Call => expr.kind === "call" && expr.name === name;

/** Whether a value that is not null is sure not to be NaN. */
const excludesNaN = (expr: Expr): boolean => !core.isFloating(expr.type) || isCallOf("nanvl", expr);

function demandsValue(condition: Expr, value: Expr): boolean {
  if (condition.kind !== "call") return false;
  if (condition.name === "and") return condition.args.some((part) => demandsValue(part, value));
  return condition.name === "isnotnull" && core.sameExpr(condition.args[0], value) && excludesNaN(value);
}

function isLocalComplete({ table, columns }: core.Local, attribute: core.Attribute): boolean {
  const chunks = table.batches.map((batch) => batch.columns[placeIn(columns, attribute)]);
  if (attribute.type.kind === "null" || chunks.some(({ nullCount }) => nullCount > 0)) return false;
  return !core.isFloating(attribute.type) || !core.decodeValues(chunks, attribute.type).some(Number.isNaN);
}

/** Follows expressions back through the plan. To be complete is to have neither null nor NaN. */
class Tracer {
  private readonly answers = new Map<Plan, Map<Expr, boolean>>();
  private steps = 0;

  isComplete(plan: Plan, expr: Expr): boolean {
    if (!expr.nullable && !core.isFloating(expr.type)) return true;
    const known = this.answers.get(plan) ?? new Map<Expr, boolean>();
    this.answers.set(plan, known);
    if (!known.has(expr)) {
      this.steps++;
      known.set(expr, this.steps < MOST_STEPS && this.ofExpr(plan, expr));
      this.steps--;
    }
    return known.get(expr)!;
  }

  private ofExpr(plan: Plan, expr: Expr): boolean {
    switch (expr.kind) {
      case "column":
        return seenComplete.get(plan)?.has(expr.id) || this.ofAttribute(plan, expr);
      case "literal":
        return expr.value !== null && !Number.isNaN(expr.value);
      case "cast": {
        const mayGiveNaN = core.isFloating(expr.type) && !core.isNumeric(expr.operand.type);
        return !expr.lenient && !mayGiveNaN && this.isComplete(plan, expr.operand);
      }
      case "case": {
        const isFilled = expr.branches.some(
          ([test]) => isCallOf("isnull", test) && test.args[0] === expr.otherwise && excludesNaN(expr.otherwise),
        );
        const results = [...expr.branches.map(([, result]) => result), ...(isFilled ? [] : [expr.otherwise])];
        return results.every((result) => this.isComplete(plan, result));
      }
      case "call":
        return this.ofCall(plan, expr);
      default:
        return false;
    }
  }

  private ofCall(plan: Plan, { name, args, type }: core.Call): boolean {
    if (name === "nanvl") return this.isComplete(plan, args[0]);
    if (name !== "coalesce")
      return STRICT_FUNCTIONS.has(name) && !core.isFloating(type) && args.every((arg) => this.isComplete(plan, arg));
    if (this.isComplete(plan, args[0])) return true;
    // Each row of a join comes from one side or both, as the key of an outer merge does.
    const isCompleteIn = (side: Plan): boolean =>
      args.some((arg) => arg.kind === "column" && placeIn(side.output, arg) >= 0 && this.isComplete(side, arg));
    return plan.kind === "join" && args.length === 2 && isCompleteIn(plan.left) && isCompleteIn(plan.right);
  }

  private ofAttribute(plan: Plan, attribute: core.Attribute): boolean {
    const place = placeIn(plan.output, attribute);
    if (place < 0) return false;
    const isCompleteIn = (input: Plan): boolean => this.isComplete(input, attribute);
    switch (plan.kind) {
      case "local":
        return placeIn(plan.columns, attribute) < 0 || isLocalComplete(plan, attribute);
      case "checkpoint":
        return isCompleteIn(plan.kept.plan);
      case "project":
        return this.isComplete(plan.input, definitionOf(plan, attribute));
      case "filter": {
        const [condition, value] = [plan.condition, attribute].map((expr) => definitionOf(plan.input, expr));
        return demandsValue(condition, value) || isCompleteIn(plan.input);
      }
      case "sort":
      case "limit":
      case "numbered":
      case "generate":
      case "distribute":
        return isCompleteIn(plan.input);
      case "aggregate": {
        if (plan.groupingSets || !plan.keys.length) return false;
        const chosen = plan.aggregates.find((binding) => binding.attribute.id === attribute.id)?.value;
        if (!chosen) return isCompleteIn(plan.input);
        return CHOOSERS.has(chosen.name) && chosen.args.every((arg) => this.isComplete(plan.input, arg));
      }
      case "join":
        return (
          (plan.type !== "right" && plan.type !== "full" && isCompleteIn(plan.left)) ||
          ((plan.type === "right" || plan.type === "inner") && isCompleteIn(plan.right))
        );
      case "setOperation":
        return plan.inputs.every((input, i) => this.isComplete(input, plan.sources[i][place]));
      default:
        return false;
    }
  }
}

/** False when the column is known to have no gap. True means only that the data must tell. */
export function mayHaveGaps({ plan }: Frame, { expr }: Values): boolean {
  return expr.nullable && !new Tracer().isComplete(plan, expr);
}
