import type { StructType } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { allFunctions } from "../functions/registry.js";
import { bind, bindNew } from "../plan/attributes.js";
import type { Binding, Call, Expr } from "../plan/expr.js";
import { asCondition } from "../plan/expressions.js";
import type { Plan } from "../plan/plan.js";
import { filter, generate, project } from "../plan/relations.js";
import { hasAggregate } from "../plan/walk-expr.js";
import { checkPlacement } from "./checks.js";
import { columnName } from "./column-name.js";
import { type GroupingSets, groupRows, lostColumn, notGrouped, overGroups } from "./groups.js";
import { findFrameColumn } from "./lineage.js";
import { findColumn } from "./look-up.js";
import type { Groups, NamedColumn, Relation, Scope } from "./relation.js";
import { expandStars, isCallOf, resolve } from "./resolve.js";
import { keepingOrder } from "./row-order.js";
import { asValue } from "./subqueries.js";
import type { Syntax } from "./syntax.js";
import { extendByTime, withWindowNames } from "./time-windows.js";

/** GROUP BY and HAVING. The keys are not selected unless the items name them too. */
export interface Grouping {
  /** Over the input's columns. A name that the input lacks may be the alias of an item. */
  readonly keys: readonly Syntax[];
  /** Subsets of the keys, as positions. */
  readonly sets?: GroupingSets;
  /** Applied before the items' windows. It may use aggregates, keys and the items' aliases. */
  readonly having?: Syntax;
}

interface Item {
  readonly syntax: Syntax;
  readonly value: Expr;
  /** For a generator: it keeps the rows for which it gives nothing. */
  readonly isOuter: boolean;
}

/**
 * SELECT. Items may be stars, generators, windows and aggregates, and may use the aliases of the items before them.
 * With an aggregate and no grouping, all the rows are one group.
 */
export function selectFrom(relation: Relation, given: readonly Syntax[], grouping?: Grouping): Relation {
  // A grouping set may leave out any key, and what is computed from the key must know that it can be null.
  const source = grouping?.sets ? { ...relation, columns: relation.columns.map(asNullable) } : relation;
  const input = withWindowNames(source, grouping?.keys ?? []);
  const { items, aliases } = resolveItems(input, expandStars(given, input));
  if (!grouping && !items.some(({ value }) => hasAggregate(value))) return projectItems(input, input.plan, items);

  const { keys = [], sets, having } = grouping ?? {};
  const scope = withAliases(input, aliases);
  const keyValues = expandStars(keys, input).map((key) => resolve(key, scope));
  checkPlacement(keyValues);
  const grouped = groupRows(input.plan, keyValues, sets);
  const conditions = having ? [resolveHaving(having, input, aliases, grouped.groups)] : [];
  const { plan, groups, values } = overGroups(grouped.plan, grouped.groups, [
    ...items.map(({ value }) => value),
    ...conditions,
  ]);
  const lost = lostColumn(values, input, plan);
  if (lost !== undefined) throw notGrouped(lost, groups);
  const results = items.map((item, i) => ({ ...item, value: values[i] }));
  return {
    ...projectItems(input, having ? filter(plan, values.at(-1)!) : plan, results, groups),
    outer: relation.outer,
  };
}

const asNullable = (column: NamedColumn): NamedColumn => ({ ...column, value: { ...column.value, nullable: true } });

function withAliases(input: Relation, aliases: readonly NamedColumn<Expr>[]): Scope {
  return aliases.length ? { ...input, outer: { columns: aliases, outer: input.outer } } : input;
}

function resolveItems(input: Relation, syntaxes: readonly Syntax[]): { items: Item[]; aliases: NamedColumn<Expr>[] } {
  const aliases: NamedColumn<Expr>[] = [];
  const scope: Scope = { ...input, outer: { columns: aliases, outer: input.outer } };
  const items = syntaxes.map((syntax): Item => {
    const written = syntax.kind === "alias" ? syntax.operand : syntax;
    const inner = withoutOuter(written);
    const value = asValue(resolve(inner, scope));
    if (syntax.kind === "alias" && !isCallOf("generator", value))
      aliases.push({ name: syntax.names[0], qualifier: [], value });
    return { syntax, value, isOuter: inner !== written };
  });
  return { items, aliases };
}

/** `explode_outer(x)` is `explode(x)` in a step that keeps empty rows. */
function withoutOuter(syntax: Syntax): Syntax {
  if (syntax.kind !== "function" || !/_outer$/i.test(syntax.name)) return syntax;
  const name = syntax.name.toLowerCase().slice(0, -"_outer".length);
  return allFunctions().get(name)?.kind === "generator" ? { ...syntax, name } : syntax;
}

/** A name in HAVING is a key first, then an alias, then any other column. Inside an aggregate it is a column first. */
function resolveHaving(having: Syntax, input: Relation, aliases: readonly NamedColumn<Expr>[], { keys }: Groups): Expr {
  const columns = input.columns.filter(({ value }) => keys.some(({ attribute }) => attribute.id === value.id));
  const scope = {
    columns,
    plan: input.plan,
    outer: { columns: aliases, outer: input },
    ungrouped: withAliases(input, aliases),
  };
  const condition = asCondition(resolve(having, scope), "HAVING");
  checkPlacement([condition]);
  return condition;
}

function projectItems(input: Relation, source: Plan, items: readonly Item[], groups?: Groups): Relation {
  const isGenerator = ({ value }: Item): boolean => isCallOf("generator", value);
  checkPlacement(items.flatMap((item) => (isGenerator(item) ? (item.value as Call).args : [item.value])));
  const bindings = new Map<Item, Binding>(
    items
      .filter((item) => !isGenerator(item))
      .map((item) => [item, (item.syntax.kind === "alias" ? bindNew : bind)(item.value)]),
  );
  const computed = [...bindings.values()].filter(({ attribute, value }) => attribute !== value);
  // The input's columns stay in the plan for a later filter or sort. Pruning drops those that nothing reads.
  const extended = computed.length ? extendByTime(source, computed) : project(source, source.output.map(bind));
  let plan = keepingOrder(extended);

  const columns = items.flatMap((item): NamedColumn[] => {
    const binding = bindings.get(item);
    if (binding) return [namedColumn(item.syntax, binding, input)];
    const step = generate(plan, item.value as Call, item.isOuter);
    plan = step;
    return generatedNames(item).map((name, i) => ({ name, qualifier: [], value: step.generated[i] }));
  });
  return { plan, columns, hidden: groups ? [] : input.hidden, outer: input.outer, stage: { input, computed, groups } };
}

function namedColumn(syntax: Syntax, { attribute, value }: Binding, input: Relation): NamedColumn {
  if (syntax.kind === "alias" && syntax.names.length !== 1) {
    throw new AnalysisException(
      "MULTI_ALIAS_WITHOUT_GENERATOR",
      "Only a generator such as explode() takes several names.",
    );
  }
  const name = columnName(syntax, input);
  const source = value.kind === "column" ? sourceColumn(syntax, input) : undefined;
  if (syntax.kind === "alias")
    return { name, qualifier: [], value: attribute, metadata: syntax.metadata ?? source?.metadata };
  return { name, qualifier: source?.qualifier ?? [], value: attribute, metadata: source?.metadata };
}

function sourceColumn(syntax: Syntax, input: Relation): NamedColumn<Expr> | undefined {
  if (syntax.kind === "alias") return sourceColumn(syntax.operand, input);
  if (syntax.kind === "name") return findColumn(syntax.parts, input)?.column;
  if (syntax.kind === "frameColumn") return findFrameColumn(syntax, input);
  return syntax.kind === "resolved" ? syntax.source : undefined;
}

function generatedNames({ syntax, value }: Item): readonly string[] {
  const { fields } = value.type as StructType;
  if (syntax.kind !== "alias") return fields.map(({ name }) => name);
  if (syntax.names.length === fields.length) return syntax.names;
  const message = `The generator gives ${fields.length} column(s), and was given ${syntax.names.length} name(s).`;
  throw new AnalysisException("UDTF_ALIAS_NUMBER_MISMATCH", message);
}
