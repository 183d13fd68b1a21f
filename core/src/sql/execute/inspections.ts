import { exactPlan, type Relation } from "../../analysis/relation.js";
import { columnNamed, columnsOf, declaredType } from "../../catalog/columns.js";
import { requireDatabase } from "../../catalog/databases.js";
import { listFunctions } from "../../catalog/functions.js";
import { type Description, describeTable, listDatabases, listTables } from "../../catalog/listing.js";
import { analyzeSource } from "../../catalog/look-up.js";
import type { TableColumn } from "../../catalog/metastore.js";
import { CATALOG, matchesPattern } from "../../catalog/names.js";
import { catalogOf } from "../../catalog/session-catalog.js";
import { namesIn, tableProperties } from "../../catalog/tables.js";
import { usingCache } from "../../session/cache.js";
import type { Session } from "../../session/session.js";
import type { Script } from "../script.js";
import type { Inspection } from "../statement-tree.js";
import { partitionsOf } from "./partitions.js";
import { listOf, resultOf } from "./result.js";

const COLUMN_HEADINGS = ["col_name", "data_type", "comment"];
const INFO_HEADINGS = ["info_name", "info_value"];

export async function runInspection(session: Session, statement: Inspection, script: Script): Promise<Relation> {
  switch (statement.kind) {
    case "query":
      return analyzeSource(session, script.sourceOf(statement.query));
    case "explain": {
      const plan = usingCache(exactPlan(await analyzeSource(session, script.sourceOf(statement.query))));
      return listOf("plan", [await (await session.engine()).explain(plan)]);
    }
    case "describeQuery": {
      const columns = columnsOf(await analyzeSource(session, script.sourceOf(statement.query)));
      return resultOf(COLUMN_HEADINGS, columns.map(columnRow));
    }
    case "showTables": {
      const tables = await listTables(session, statement);
      const rows = tables.map(({ database, table, isTemporary }) => [database, table, isTemporary]);
      return resultOf(["namespace", statement.onlyViews ? "viewName" : "tableName", "isTemporary"], rows);
    }
    case "showDatabases":
      return listOf("namespace", await listDatabases(session, statement.pattern));
    case "showCatalogs":
      return listOf("catalog", matchesPattern(CATALOG, statement.pattern) ? [CATALOG] : []);
    case "showCurrent":
      return resultOf(["catalog", "namespace"], [[CATALOG, catalogOf(session).database]]);
    case "showFunctions":
      return listOf("function", listFunctions(session, statement));
    case "showColumns":
      return listOf("col_name", namesIn(await describeTable(session, statement.name)));
    case "showProperties":
      return resultOf(["key", "value"], Object.entries(await tableProperties(session, statement.name)).sort());
    case "showPartitions":
      return listOf("partition", await partitionsOf(session, statement.name));
    case "describeDatabase": {
      const { name, comment, location } = await requireDatabase(session, statement.name);
      const facts = { "Catalog Name": CATALOG, "Namespace Name": name, Comment: comment, Location: location };
      return resultOf(INFO_HEADINGS, Object.entries(facts));
    }
    case "describeTable":
      return resultOf(COLUMN_HEADINGS, tableRows(await describeTable(session, statement.name), statement.extended));
    case "describeColumn": {
      const row = columnRow(columnNamed((await describeTable(session, statement.name)).columns, statement.column));
      return resultOf(
        INFO_HEADINGS,
        COLUMN_HEADINGS.map((heading, i) => [heading, row[i] ?? "NULL"]),
      );
    }
  }
}

type TextRow = (string | null)[];

const columnRow = (column: TableColumn): TextRow => [column.name, declaredType(column, String), column.comment ?? null];

function tableRows({ columns, partitionBy, details }: Description, extended: boolean): TextRow[] {
  const rows = columns.map(columnRow);
  if (partitionBy.length) {
    rows.push(["# Partition Information", "", ""], ["# col_name", "data_type", "comment"]);
    rows.push(...partitionBy.map((name) => columnRow(columnNamed(columns, name))));
  }
  if (extended && details.length) {
    rows.push(["", "", ""], ["# Detailed Table Information", "", ""], ...details.map((detail) => [...detail, ""]));
  }
  return rows;
}
