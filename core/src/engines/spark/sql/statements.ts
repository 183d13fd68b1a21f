// The SQL text of what the catalog asks of a server. Every name and value in it is quoted.
import { declaredType } from "../../../catalog/columns.js";
import type { Properties, TableDefinition, ViewDefinition } from "../../../catalog/metastore.js";
import { type TableId, tableText } from "../../../catalog/names.js";
import { quoteName } from "../messages.js";

// The server replaces `${…}` in the text before it parses it, so the dollar sign is escaped too.
export const quoteText = (text: string): string => `'${text.replace(/[\\']/g, "\\$&").replaceAll("$", "\\u0024")}'`;

const listOf = (names: readonly string[]): string => `(${names.map(quoteName).join(", ")})`;

const commentOf = (comment: string | undefined): string =>
  comment === undefined ? "" : ` COMMENT ${quoteText(comment)}`;

function clauseOf(keyword: string, properties: Properties): string | false {
  const entries = Object.entries(properties).map((entry) => entry.map(quoteText).join(" = "));
  return entries.length > 0 && `${keyword} (${entries.join(", ")})`;
}

/** With `query`, the table takes its columns and its rows from it. */
export function createTableSql(id: TableId, table: TableDefinition, query?: string): string {
  const { format, options, partitionBy, buckets, location, comment, properties } = table;
  const columns = table.columns.map(
    (column) => `${quoteName(column.name)} ${declaredType(column)}${commentOf(column.comment)}`,
  );
  const clauses = [
    `CREATE TABLE ${tableText(id)}`,
    !query && columns.length > 0 && `(${columns.join(", ")})`,
    `USING ${format.split(".").map(quoteName).join(".")}`,
    clauseOf("OPTIONS", options),
    partitionBy.length > 0 && `PARTITIONED BY ${listOf(partitionBy)}`,
    buckets && `CLUSTERED BY ${listOf(buckets.by)}`,
    buckets?.sortBy.length && `SORTED BY ${listOf(buckets.sortBy)}`,
    buckets && `INTO ${buckets.count} BUCKETS`,
    location !== undefined && `LOCATION ${quoteText(location)}`,
    commentOf(comment),
    clauseOf("TBLPROPERTIES", properties),
    query && `AS ${query}`,
  ];
  return clauses.filter(Boolean).join(" ");
}

export function createViewSql(id: TableId, { columns, comment, text }: ViewDefinition, replace: boolean): string {
  const names = columns.map((column) => quoteName(column.name) + commentOf(column.comment));
  return `CREATE ${replace ? "OR REPLACE " : ""}VIEW ${tableText(id)} (${names.join(", ")})${commentOf(comment)} AS ${text}`;
}
