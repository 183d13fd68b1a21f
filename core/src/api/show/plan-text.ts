// A plan as `explain` prints it: one line a step, with the user's names for the columns.
import { rowCount, typeName } from "@koalas-ts/interop";
import { literalText } from "../../analysis/literal-text.js";
import type { Relation } from "../../analysis/relation.js";
import { plainCall, SPELLINGS } from "../../analysis/spellings.js";
import type { Attribute, Binding, Expr, SortKey } from "../../plan/expr.js";
import type { Distribution, Plan } from "../../plan/plan.js";
import { dependenciesOf, plansOf } from "../../plan/walk-plan.js";

// A plan has no names, so each frame leaves its own here.
const names = new WeakMap<Attribute, string>();

export function rememberNames({ columns }: Relation): void {
  for (const { name, value } of columns) if (!names.has(value)) names.set(value, name);
}

const MOST_DEPTH = 8;

/** `original` is the plan before any rewrite, which still has the attributes that were named. */
export function planText(root: Plan, original: Plan): string {
  const named = plansOf(original).flatMap(({ output }) => output.filter((column) => names.has(column)));
  const writer = new StepWriter(new Map(named.map((column) => [column.id, names.get(column)!])));
  const seen = new Set<Plan>();
  const lines = (plan: Plan): string[] => {
    const inputs = dependenciesOf(plan);
    if (seen.has(plan) && inputs.length) return [`${writer.step(plan)} (as above)`];
    seen.add(plan);
    const below = inputs.flatMap((input, i) => {
      const [first, rest] = i === inputs.length - 1 ? ["+- ", "   "] : [":- ", ":  "];
      return lines(input).map((line, row) => (row ? rest : first) + line);
    });
    return [writer.step(plan), ...below];
  };
  return lines(root).join("\n");
}

class StepWriter {
  constructor(private readonly names: ReadonlyMap<number, string>) {}

  step(plan: Plan): string {
    switch (plan.kind) {
      case "range":
        return `Range (${plan.start}, ${plan.end}, step=${plan.step}) ${this.list(plan.output)}`;
      case "local":
        return `LocalRelation (${rowCount(plan.table)} rows) ${this.list(plan.output)}`;
      case "checkpoint":
        return `InMemoryRelation ${this.list(plan.output)}`;
      case "scan":
        return `FileScan ${plan.source.format} (${plan.source.paths.slice(0, 3).join(", ")}) ${this.list(plan.output)}`;
      case "project":
        return `Project ${this.bindings(plan.bindings)}`;
      case "filter":
        return `Filter ${this.expr(plan.condition)}`;
      case "aggregate":
        return `Aggregate ${this.list(plan.keys)}, ${this.bindings(plan.aggregates)}`;
      case "sort":
        return `Sort ${this.order(plan.keys)}`;
      case "limit":
        return `Limit ${plan.count ?? "all"}${plan.offset ? `, offset ${plan.offset}` : ""}`;
      case "generate":
        return `Generate ${this.expr(plan.generator)} AS ${this.list(plan.generated)}`;
      case "join":
        return `Join ${plan.type}${plan.condition ? `, ${this.expr(plan.condition)}` : ""}`;
      case "setOperation":
        return `${capitalized(plan.operation)}${plan.all ? " all" : ""} ${this.list(plan.output)}`;
      case "distribute":
        return this.distribution(plan.distribution);
      default:
        return `${capitalized(plan.kind)} ${this.list(plan.output)}`;
    }
  }

  private distribution(how: Distribution): string {
    if (how.method === "hint") return `Hint ${how.name}`;
    if (how.method === "sortWithin") return `SortWithinPartitions ${this.order(how.keys)}`;
    return `Repartition ${how.method} (${how.count ?? "default"}) ${this.list(how.keys.map(({ value }) => value))}`;
  }

  private list(values: readonly Expr[]): string {
    return `[${values.map((value) => this.expr(value)).join(", ")}]`;
  }

  private order(keys: readonly SortKey[]): string {
    return `[${keys.map(({ value, descending }) => `${this.expr(value)} ${descending ? "DESC" : "ASC"}`).join(", ")}]`;
  }

  private bindings(bindings: readonly Binding[]): string {
    const text = ({ attribute, value }: Binding): string =>
      value.kind === "column" && value.id === attribute.id
        ? this.expr(value)
        : `${this.expr(value)} AS ${this.expr(attribute)}`;
    return `[${bindings.map(text).join(", ")}]`;
  }

  /** Expressions share their parts, so the whole text of a deep one could be vast. */
  private expr(value: Expr, depth = 0): string {
    const inner = (child: Expr): string => (depth < MOST_DEPTH ? this.expr(child, depth + 1) : "…");
    switch (value.kind) {
      case "column":
      case "variable":
        return `${this.names.get(value.id) ?? ""}#${value.id}`;
      case "literal":
        return value.type.kind === "string" && value.value !== null ? `'${literalText(value)}'` : literalText(value);
      case "cast":
        return `cast(${inner(value.operand)} as ${typeName(value.type)})`;
      case "case":
        return `CASE ${value.branches.map(([when, then]) => `WHEN ${inner(when)} THEN ${inner(then)}`).join(" ")} ELSE ${inner(value.otherwise)} END`;
      case "lambda":
        return `(${value.parameters.map(inner).join(", ")}) -> ${inner(value.body)}`;
      case "subquery":
        return plainCall(value.operands.map(inner), `${value.form}-subquery`);
      case "window":
        return `${plainCall(value.args.map(inner), value.name)} OVER (${this.list(value.partition)}, ${this.order(value.order)})`;
      default:
        return (SPELLINGS.get(value.name) ?? plainCall)(value.args.map(inner), value.name);
    }
  }
}

const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1);
