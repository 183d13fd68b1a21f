import type { Attribute, Expr } from "../plan/expr.js";
import type { Plan } from "../plan/plan.js";

export interface NamedColumn<Held extends Expr = Attribute> {
  readonly name: string;
  /** The alias or table name that may stand before the name. */
  readonly qualifier: readonly string[];
  readonly value: Held;
}

/** A plan with the names that the PySpark API and SQL give its columns. The plan may have more columns. */
export interface Relation {
  readonly plan: Plan;
  readonly columns: readonly NamedColumn[];
}

/** What names mean at one place in a query. `outer` is the query around a subquery, or the call around a lambda. */
export interface Scope {
  readonly columns: readonly NamedColumn<Expr>[];
  readonly outer?: Scope;
}

export function relationOf(
  plan: Plan,
  names: readonly string[],
  columns: readonly Attribute[] = plan.output,
): Relation {
  return { plan, columns: names.map((name, i) => ({ name, qualifier: [], value: columns[i] })) };
}
