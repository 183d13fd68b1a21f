import type { Attribute, Expr } from "../../plan/expr.js";
import { countUses } from "../../plan/graph.js";
import type { Aggregate, Generate, Join, Limit, Plan, Project, SetOperation } from "../../plan/plan.js";
import { dependenciesOf, inputsOf, isCorrelated, plansOf } from "../../plan/walk-plan.js";
import { columnNamer } from "../column-names.js";
import { unsupported } from "./bridges/bridge.js";
import { generatorBridges } from "./bridges/generator.js";
import { CodedColumns } from "./coded-columns.js";
import { storedColumnSql } from "./dictionaries.js";
import { lowerScan } from "./files/scan-sql.js";
import {
  bridgeContext,
  decodedQuery,
  lowerCondition,
  lowerExpr,
  lowerKeepingCodes,
  type Lowering,
  lowerSortKeys,
} from "./lower-expr.js";
import { sqlType } from "./sql-text.js";
import type { TableOf } from "./tables.js";
import { lowerKernels } from "./windows/lower-kernels.js";

export interface QueryContext extends Pick<Lowering, "timeZone" | "keepsLastKey" | "memoryLimit" | "seededPasses"> {
  readonly tableOf: TableOf;
}

/** One SQL query for an optimized plan. A subplan that is read more than once becomes a CTE. */
export function lowerPlan(root: Plan, { tableOf, ...settings }: QueryContext): string {
  const plans = plansOf(root);
  const uses = countUses([root], plans, dependenciesOf);
  const shared = new Map<Plan, string>();
  let names = 0;
  const lowering: Lowering = {
    ...settings,
    codes: new CodedColumns(plans, tableOf),
    nameOf: columnNamer(),
    newName: () => `_v${names++}`,
    query: (plan) => (shared.has(plan) ? `FROM ${shared.get(plan)}` : lowerNode(plan, lowering, tableOf)),
  };

  const definitions = plans
    .filter((plan) => uses.get(plan)! > 1 && inputsOf(plan).length > 0 && !isCorrelated(plan))
    .map((plan, i) => {
      const query = lowering.query(plan);
      shared.set(plan, `_shared${i}`);
      return `_shared${i} AS (${query})`;
    });
  return `${definitions.length ? `WITH ${definitions.join(",\n")}\n` : ""}${decodedQuery(root, lowering)}`;
}

/** SQL has no relation without columns, so one that has none gets a filler. */
export const selectList = (items: readonly string[]): string => items.join(", ") || "NULL AS _filler";

function lowerNode(plan: Plan, lowering: Lowering, tableOf: TableOf): string {
  const { nameOf } = lowering;
  const from = "input" in plan ? `FROM (${lowering.query(plan.input)})` : "";
  switch (plan.kind) {
    case "range":
      return `SELECT range AS ${nameOf(plan.output[0])} FROM range(${plan.start}, ${plan.end}, ${plan.step})`;
    case "local":
    case "checkpoint": {
      const { name, encodings } = tableOf(plan);
      const stored = new Map(plan.columns.map(({ id }, place) => [id, storedColumnSql(place, encodings)]));
      const columns = plan.output.map((column) => `${stored.get(column.id) ?? "rowid"} AS ${nameOf(column)}`);
      return `SELECT ${selectList(columns)} FROM ${name}`;
    }
    case "scan":
      return lowerScan(plan, lowering);
    case "project":
      return lowerProject(plan, from, lowering);
    case "filter":
      return `${from} WHERE ${lowerCondition(plan.condition, lowering)}`;
    case "sort":
      return `${from} ORDER BY ${lowerSortKeys(plan.keys, lowering)}`;
    case "limit":
      return lowerLimit(plan, from);
    case "distribute":
      return plan.distribution.method === "sortWithin"
        ? `${from} ORDER BY ${lowerSortKeys(plan.distribution.keys, lowering)}`
        : from;
    case "numbered":
      return `SELECT *, row_number() OVER () - 1 AS ${nameOf(plan.position)} ${from}`;
    case "aggregate":
      return lowerAggregate(plan, from, lowering);
    case "generate":
      return lowerGenerate(plan, from, lowering);
    case "table":
      throw new Error("A table is opened before its query is lowered.");
    case "mapped":
      throw new Error("A mapper runs before its query is lowered.");
    case "join":
      return lowerJoin(plan, lowering);
    case "setOperation":
      return lowerSetOperation(plan, lowering);
  }
}

/** DuckDB pushes the keys of a join above down through a limit, which then takes other rows. A window stops them. */
function lowerLimit({ count, offset }: Limit, from: string): string {
  const limited = `${from}${count === null ? "" : ` LIMIT ${count}`}${offset ? ` OFFSET ${offset}` : ""}`;
  return `FROM (${limited}) QUALIFY row_number() OVER () > 0`;
}

function lowerProject(plan: Project, from: string, lowering: Lowering): string {
  const kernels = lowerKernels(plan, from, lowering);
  // A correlated subquery may copy codes of the outer query, and its own columns hold none.
  const lowerValue = (attribute: Attribute, value: Expr): string =>
    (lowering.codes.mayBeCoded(attribute) ? lowerKeepingCodes : lowerExpr)(value, lowering);
  const columns = plan.bindings.map(({ attribute, value }) =>
    value.kind === "column" && value.id === attribute.id
      ? lowering.nameOf(attribute)
      : `${kernels.values.get(value) ?? lowerValue(attribute, value)} AS ${lowering.nameOf(attribute)}`,
  );
  return `SELECT ${selectList(columns)} ${kernels.from}`;
}

function lowerAggregate({ keys, groupingSets, aggregates }: Aggregate, from: string, lowering: Lowering): string {
  const names = keys.map(lowering.nameOf);
  const results = aggregates.map(
    ({ attribute, value }) => `${lowerExpr(value, lowering)} AS ${lowering.nameOf(attribute)}`,
  );
  const sets = groupingSets?.map((set) => `(${set.map((key) => names[key]).join(", ")})`);
  // Spark gives no grand total of no rows.
  const groups = sets ? `GROUPING SETS (${sets.join(", ")}) HAVING count(*) > 0` : names.join(", ") || "()";
  return `SELECT ${[...names, ...results].join(", ") || "count(*) AS _filler"} ${from} GROUP BY ${groups}`;
}

function lowerGenerate({ generator, generated, outer }: Generate, from: string, lowering: Lowering): string {
  const bridge = generatorBridges[generator.name];
  if (!bridge) throw unsupported(`the function ${generator.name}()`);
  const context = bridgeContext(generator, lowering);
  const columns = bridge(generator.args.map(context.lower), context).map((list, i) => {
    const items = outer ? `CASE WHEN len(${list}) > 0 THEN ${list} ELSE [NULL] END` : list;
    return `CAST(unnest(${items}) AS ${sqlType(generated[i].type)}) AS ${lowering.nameOf(generated[i])}`;
  });
  return `SELECT *, ${columns.join(", ")} ${from}`;
}

function lowerJoin({ type, left, right, condition, output }: Join, lowering: Lowering): string {
  const sides = `(${lowering.query(left)}) ${type.toUpperCase()} JOIN (${lowering.query(right)})`;
  return `SELECT ${selectList(output.map(lowering.nameOf))} FROM ${sides} ON ${condition ? lowerCondition(condition, lowering) : "TRUE"}`;
}

function lowerSetOperation({ operation, all, inputs, sources, output }: SetOperation, lowering: Lowering): string {
  const renamed = (source: readonly Attribute[]): string =>
    selectList(source.map((column, i) => `${lowerExpr(column, lowering)} AS ${lowering.nameOf(output[i])}`));
  const queries = inputs.map((input, i) => `(SELECT ${renamed(sources[i])} FROM (${lowering.query(input)}))`);
  return queries.join(` ${operation.toUpperCase()}${all ? " ALL" : ""} `);
}
