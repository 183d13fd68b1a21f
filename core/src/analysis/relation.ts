import { bind } from "../plan/attributes.js";
import type { Attribute, Binding, Expr } from "../plan/expr.js";
import type { Plan } from "../plan/plan.js";
import { project, select } from "../plan/relations.js";

/** Free-form notes on a column, as `StructField.metadata` shows them. */
export type Metadata = Readonly<Record<string, unknown>>;

export interface NamedColumn<Held extends Expr = Attribute> {
  readonly name: string;
  /** The alias or table name that may stand before the name. */
  readonly qualifier: readonly string[];
  readonly value: Held;
  readonly metadata?: Metadata;
}

/** What names mean at one place in a query. */
export interface Scope {
  readonly columns: readonly NamedColumn<Expr>[];
  /** The keys that a USING join folded into one. Only a qualified name or `df.col()` reaches them. */
  readonly hidden?: readonly NamedColumn<Expr>[];
  /** The query around a subquery, or the call around a lambda. */
  readonly outer?: Scope;
  readonly plan?: Plan;
  /** What the arguments of an aggregate see, in a filter or a sort that follows a grouping. */
  readonly ungrouped?: Scope;
}

/** A plan with the names that the PySpark API and SQL give its columns. The plan may have more columns. */
export interface Relation extends Scope {
  readonly plan: Plan;
  readonly columns: readonly NamedColumn[];
  readonly hidden?: readonly NamedColumn[];
  /** The selection that made this relation. A filter or a sort may still use what went into it. */
  readonly stage?: Stage;
}

export interface Stage {
  readonly input: Relation;
  /** Expressions over the input that the plan already holds under an attribute. */
  readonly computed: readonly Binding[];
  readonly groups?: Groups;
}

/** The grouping step of a selection. */
export interface Groups {
  /** The input of the aggregate node. */
  readonly rows: Plan;
  readonly keys: readonly Binding[];
  readonly aggregates: readonly Binding[];
}

export function relationOf(
  plan: Plan,
  names: readonly string[],
  columns: readonly Attribute[] = plan.output,
): Relation {
  return { plan, columns: names.map((name, i) => ({ name, qualifier: [], value: columns[i] })) };
}

export const valuesOf = (columns: readonly NamedColumn[]): Attribute[] => columns.map(({ value }) => value);

/** A plan whose output is exactly the relation's columns, in order, under new attributes. */
export const exactPlan = ({ plan, columns }: Relation): Plan => select(plan, valuesOf(columns));

/** The relation without the columns that earlier selections left in its plan. Its attributes stay. */
export function trimmed({ plan, columns, hidden = [], outer }: Relation): Relation {
  return { plan: project(plan, valuesOf([...columns, ...hidden]).map(bind)), columns, hidden, outer };
}
