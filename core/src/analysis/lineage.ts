// Follows a column of one frame through the frames made from it, so that `df.col()` tells the sides of a self join apart.
import { AnalysisException } from "../errors.js";
import { bind, bindNew } from "../plan/attributes.js";
import type { Attribute, Expr } from "../plan/expr.js";
import { derivedProperty, postOrder } from "../plan/graph.js";
import type { Plan } from "../plan/plan.js";
import { project } from "../plan/relations.js";
import { inputsOf } from "../plan/walk-plan.js";
import { quoted } from "./look-up.js";
import type { NamedColumn, Relation, Scope } from "./relation.js";
import type { FrameColumnSyntax } from "./syntax.js";

/** The nodes that give the same columns out under other attributes, and which attribute became which. */
const renewals = new WeakMap<Plan, ReadonlyMap<number, Attribute>>();

export function recordRenewal(plan: Plan, before: readonly Attribute[], after: readonly Attribute[]): void {
  renewals.set(plan, new Map(before.map(({ id }, i) => [id, after[i]])));
}

/** Only the relation's own columns, with a new attribute for each that `clashes`: by default, for all. */
export function renewed(relation: Relation, clashes: (attribute: Attribute) => boolean = () => true): Relation {
  const { columns, hidden = [], outer } = relation;
  const before = [...new Map([...columns, ...hidden].map(({ value }) => [value.id, value])).values()];
  const plan = project(
    relation.plan,
    before.map((value) => (clashes(value) ? bindNew(value) : bind(value))),
  );
  recordRenewal(plan, before, plan.output);
  const renew = (column: NamedColumn): NamedColumn => ({ ...column, value: renewals.get(plan)!.get(column.value.id)! });
  return { plan, columns: columns.map(renew), hidden: hidden.map(renew), outer };
}

function sourcesOf(plan: Plan): readonly Plan[] {
  if (plan.kind === "checkpoint") return [plan.kept.plan];
  const keepsOnlyLeft = plan.kind === "setOperation" || (plan.kind === "join" && ["semi", "anti"].includes(plan.type));
  return keepsOnlyLeft ? inputsOf(plan).slice(0, 1) : inputsOf(plan);
}

const hasRenewal = derivedProperty<Plan, boolean>(
  sourcesOf,
  (plan, ofSource) => renewals.has(plan) || sourcesOf(plan).some(ofSource),
);

interface Trace {
  readonly id: number;
  /** No operation of the user's lies between the frame and this node. */
  readonly isDirect: boolean;
}

/** The id under which `root` gives out the column, or undefined if the column was dropped on the way. */
function follow(root: Plan, column: FrameColumnSyntax): number | undefined {
  if (!hasRenewal(root)) return column.value.id;
  const traces = new Map<Plan, Trace>([[column.frame, { id: column.value.id, isDirect: true }]]);
  const plans = postOrder([root], (plan) => (plan === column.frame ? [] : sourcesOf(plan)));
  if (!plans.includes(column.frame)) return column.value.id;
  for (const plan of plans.filter((node) => node !== column.frame)) {
    const trace = onlyTrace(
      sourcesOf(plan).flatMap((source) => traces.get(source) ?? []),
      column,
    );
    if (!trace) continue;
    const id = renewals.get(plan)?.get(trace.id)?.id ?? trace.id;
    const isDirect = trace.isDirect && renewals.has(plan);
    if (plan.output.some((attribute) => attribute.id === id)) traces.set(plan, { id, isDirect });
  }
  return traces.get(root)?.id;
}

function onlyTrace(traces: readonly Trace[], { name }: FrameColumnSyntax): Trace | undefined {
  if (traces.length < 2) return traces[0];
  const direct = traces.filter(({ isDirect }) => isDirect);
  if (direct.length === 1) return direct[0];
  throw new AnalysisException(
    "AMBIGUOUS_COLUMN_REFERENCE",
    `The column ${quoted(name)} is ambiguous: both sides of a join come from its frame. ` +
      `Give each side an alias, and write F.col("side.${name}").`,
  );
}

/** The column that `df.col()` means here, if it is still there. */
export function findFrameColumn(column: FrameColumnSyntax, start: Scope): NamedColumn<Expr> | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.outer) {
    const id = scope.plan ? follow(scope.plan, column) : column.value.id;
    const isMatch = ({ value }: NamedColumn<Expr>): boolean => value.kind === "column" && value.id === id;
    const found = scope.columns.find(isMatch) ?? scope.hidden?.find(isMatch);
    if (found) return found;
  }
  return undefined;
}

export function requireFrameColumn(column: FrameColumnSyntax, scope: Scope): NamedColumn<Expr> {
  const found = findFrameColumn(column, scope);
  if (found) return found;
  throw new AnalysisException(
    "CANNOT_RESOLVE_DATAFRAME_COLUMN",
    `The column ${quoted(column.name)} belongs to another frame, or was dropped or replaced since. ` +
      `F.col("${column.name}") finds a column by its name.`,
  );
}
