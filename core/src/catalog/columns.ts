import { typeName } from "@koalas-ts/interop";
import { quoted, sameName } from "../analysis/look-up.js";
import type { Relation } from "../analysis/relation.js";
import { AnalysisException } from "../errors.js";
import type { TableColumn } from "./metastore.js";
import { quoteIdentifier } from "./names.js";

/** A column's type as it is declared. By default it can be parsed again. */
export const declaredType = ({ type, maxLength }: TableColumn, quote = quoteIdentifier): string =>
  maxLength === undefined ? typeName(type, quote) : `varchar(${maxLength})`;

export function columnsOf({ columns }: Relation): TableColumn[] {
  return columns.map(({ name, value, metadata }) => ({
    name,
    type: value.type,
    comment: typeof metadata?.comment === "string" ? metadata.comment : undefined,
  }));
}

export function checkDistinctNames(names: readonly string[]): void {
  const keys = names.map((name) => name.toLowerCase());
  const repeated = names.find((_, i) => keys.indexOf(keys[i]) !== i);
  if (repeated === undefined) return;
  throw new AnalysisException("COLUMN_ALREADY_EXISTS", `More than one column is named ${quoted(repeated)}.`);
}

export function columnNamed(columns: readonly TableColumn[], name: string): TableColumn {
  const column = columns.find((each) => sameName(each.name, name));
  if (column) return column;
  const names = columns.map((each) => quoted(each.name)).join(", ");
  throw new AnalysisException(
    "COLUMN_NOT_DEFINED_IN_TABLE",
    `The table has no column ${quoted(name)}. It has ${names}.`,
  );
}

/** As in Spark, the columns that partition a table come last. */
export function withPartitionsLast(columns: readonly TableColumn[], partitionBy: readonly string[]): TableColumn[] {
  const partitions = partitionBy.map((name) => columnNamed(columns, name));
  const others = columns.filter((column) => !partitions.includes(column));
  if (others.length) return [...others, ...partitions];
  throw new AnalysisException(
    "ALL_PARTITION_COLUMNS_NOT_ALLOWED",
    "A table needs a column that does not partition it.",
  );
}
