import {
  aliasAs,
  combineRelations,
  filterBy,
  pivot,
  renameColumns,
  renewed,
  unpivot,
} from "../../analysis/operators.js";
import type { Relation, Scope } from "../../analysis/relation.js";
import { functionSyntax, type Syntax } from "../../analysis/syntax.js";
import { double } from "../../functions/build.js";
import { checkpoint } from "../../plan/sources.js";
import { isVolatile } from "../../plan/walk-expr.js";
import { expressionsOf, isCorrelated, plansOf } from "../../plan/walk-plan.js";
import { intSyntax } from "../parse/literals.js";
import type { CommonTable, Query } from "../query-tree.js";
import { lateralView, tableFunction } from "./generators.js";
import { joinOf } from "./joins.js";
import { arrange, selectOf } from "./select.js";
import { inlineTable } from "./values.js";

/** What the table names of one text mean. */
export interface Tables {
  readonly named: (name: readonly string[]) => Relation;
  readonly common: Map<CommonTable, Relation>;
}

/** The plan of a query. `outer` holds the columns of the query around it. */
export function analyzeQuery(query: Query, tables: Tables, outer?: Scope): Relation {
  const inner = (child: Query): Relation => analyzeQuery(child, tables, outer);
  switch (query.kind) {
    // Each mention of a table gets its own attributes, so a subquery can tell its columns from those around it.
    case "table":
      return { ...renewed(tables.named(query.name)), outer };
    case "given":
      return { ...renewed(query.relation), outer };
    case "commonTable":
      return { ...renewed(tables.common.get(query.definition)!), outer };
    case "with":
      for (const definition of query.definitions) tables.common.set(definition, repeatable(inner(definition.query)));
      return inner(query.body);
    case "values":
      return inlineTable(query.rows, outer);
    case "tableFunction":
      return tableFunction(query.name, query.args, outer);
    case "aliased": {
      const input = inner(query.input);
      return aliasAs(query.columns ? renameColumns(input, query.columns) : input, query.alias ? [query.alias] : []);
    }
    case "select":
      return selectOf(query, inner(query.from ?? { kind: "values", rows: [[]] }));
    case "arranged":
      return arrange(query, inner(query.input));
    case "setOperation":
      return combineRelations(query.operation, query.all, query.inputs.map(inner));
    case "join":
      return joinOf(query, inner(query.left), (around) => analyzeQuery(query.right, tables, around));
    case "lateralView":
      return lateralView(query, inner(query.input));
    case "pivot":
      return pivot(inner(query.input), query);
    case "unpivot":
      return unpivot(inner(query.input), query);
    case "sample":
      return filterBy(inner(query.input), isSampled(query.fraction, query.seed));
  }
}

/** Every mention of a `WITH` definition sees the same rows, also when they are random. */
function repeatable(relation: Relation): Relation {
  const isRandom = plansOf(relation.plan).some((plan) => expressionsOf(plan).some(isVolatile));
  return isRandom && !isCorrelated(relation.plan) ? { ...relation, plan: checkpoint(relation.plan) } : relation;
}

function isSampled(fraction: number, seed: number | undefined): Syntax {
  const draw = seed === undefined ? functionSyntax("rand") : functionSyntax("rand", intSyntax(seed));
  return functionSyntax("<", draw, { kind: "resolved", value: double(fraction), name: String(fraction) });
}
