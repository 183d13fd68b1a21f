import { LONG, type StructType } from "@koalas-ts/interop";
import { bind, bindNew, effectiveKeys, newAttribute } from "./attributes.js";
import type { AggregateCall, Attribute, Binding, Call, Expr, SortKey } from "./expr.js";
import type { Distribution, Generate, Join, JoinType, Numbered, Plan, Project, SetOperation } from "./plan.js";
import { rewriteExprs } from "./walk-expr.js";

const asNullable = (attribute: Attribute): Attribute =>
  attribute.nullable ? attribute : { ...attribute, nullable: true };

export function project(input: Plan, bindings: readonly Binding[]): Project {
  const distinct = [...new Map(bindings.map((binding) => [binding.attribute.id, binding])).values()];
  return { kind: "project", input, bindings: distinct, output: distinct.map(({ attribute }) => attribute) };
}

/** The input's columns, and these. */
export function extend(input: Plan, bindings: readonly Binding[]): Plan {
  const computed = bindings.filter(({ attribute, value }) => attribute !== value);
  return computed.length ? project(input, [...input.output.map(bind), ...computed]) : input;
}

/** Exactly these values, in this order, each under a new attribute. */
export const select = (input: Plan, values: readonly Expr[]): Project => project(input, values.map(bindNew));

export const filter = (input: Plan, condition: Expr): Plan => ({
  kind: "filter",
  input,
  condition,
  output: input.output,
});

export function sort(input: Plan, order: readonly SortKey[]): Plan {
  const keys = effectiveKeys(order);
  return keys.length ? { kind: "sort", input, keys, output: input.output } : input;
}

export function limit(input: Plan, count: number | null, offset = 0): Plan {
  return { kind: "limit", input, count, offset, output: input.output };
}

export function distribute(input: Plan, distribution: Distribution): Plan {
  return { kind: "distribute", input, distribution, output: input.output };
}

export function numbered(input: Plan, dense = true): Numbered {
  const position = newAttribute(LONG, false);
  return { kind: "numbered", input, position, dense, output: [...input.output, position] };
}

/** A generator's type is the struct of the columns that it gives. */
export function generate(input: Plan, generator: Call, outer = false): Generate {
  const generated = (generator.type as StructType).fields.map((field) =>
    newAttribute(field.type, outer || field.nullable),
  );
  return { kind: "generate", input, generator, outer, generated, output: [...input.output, ...generated] };
}

/**
 * One row a group. The output is one attribute a key, then one a result.
 * A result is any expression over aggregate calls and the keys' attributes.
 */
export function aggregate(
  input: Plan,
  keys: readonly Binding[],
  results: readonly Expr[],
  groupingSets: readonly (readonly number[])[] | null = null,
): Project {
  const aggregates: Binding<AggregateCall>[] = [];
  const extract = (expr: Expr): Expr =>
    expr.kind === "aggregate" ? aggregates[aggregates.push(bindNew(expr)) - 1].attribute : expr;
  const overGroups = rewriteExprs(results, extract, (expr) => expr.kind === "aggregate");
  const keyColumns = keys.map(({ attribute }) => (groupingSets ? asNullable(attribute) : attribute));
  const distinctKeys = groupingSets ? keyColumns : [...new Map(keyColumns.map((key) => [key.id, key])).values()];
  const output = [...distinctKeys, ...aggregates.map(({ attribute }) => attribute)];
  const groups: Plan = {
    kind: "aggregate",
    input: extend(input, keys),
    keys: distinctKeys,
    groupingSets,
    aggregates,
    output,
  };
  return select(groups, [...keyColumns, ...results.map(overGroups)]);
}

export function joinOutput(type: JoinType, left: Plan, right: Plan): readonly Attribute[] {
  if (type === "semi" || type === "anti") return left.output;
  return [
    ...(type === "right" || type === "full" ? left.output.map(asNullable) : left.output),
    ...(type === "left" || type === "full" ? right.output.map(asNullable) : right.output),
  ];
}

/** The sides must share no attribute. {@link select} gives one of them new ones. */
export function join(left: Plan, right: Plan, type: JoinType, condition: Expr | null): Join {
  const leftIds = new Set(left.output.map(({ id }) => id));
  if (right.output.some(({ id }) => leftIds.has(id))) throw new Error("The sides of a join share an attribute.");
  return { kind: "join", type, left, right, condition, output: joinOutput(type, left, right) };
}

/** The inputs' outputs line up by position, and must already have the same types. */
export function setOperation(
  operation: SetOperation["operation"],
  all: boolean,
  inputs: readonly Plan[],
): SetOperation {
  const sources = inputs.map((input) => input.output);
  const output = sources[0].map(({ type }, i) =>
    newAttribute(
      type,
      sources.some((source) => source[i].nullable),
    ),
  );
  return { kind: "setOperation", operation, all, inputs, sources, output };
}

export const unionAll = (inputs: readonly Plan[]): SetOperation => setOperation("union", true, inputs);
