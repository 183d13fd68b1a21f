// A table's definition as JSON. These names are stored on disk, so they change only with the format's version.
import { declaredType } from "../catalog/columns.js";
import type { TableColumn, TableDefinition, ViewDefinition } from "../catalog/metastore.js";
import { parseDataType } from "../sql/index.js";

interface ColumnRecord {
  readonly name: string;
  /** As Spark SQL writes it. */
  readonly type: string;
  readonly comment?: string;
}

type AsRecord<Definition> = Omit<Definition, "columns"> & { readonly columns: readonly ColumnRecord[] };

/** One commit. With a `table` or a `view` it replaces all that came before, and without, it adds files. */
export interface Commit {
  readonly table?: AsRecord<TableDefinition>;
  readonly view?: AsRecord<ViewDefinition>;
  /** The names of Parquet files in the table's folder. */
  readonly files: readonly string[];
}

const columnRecord = (column: TableColumn): ColumnRecord => ({
  name: column.name,
  type: declaredType(column),
  comment: column.comment,
});

export function tableRecord(table: TableDefinition): AsRecord<TableDefinition> {
  const { format, options, location, partitionBy, buckets, comment, properties } = table;
  const columns = table.columns.map(columnRecord);
  return { columns, format, options, location, partitionBy, buckets, comment, properties };
}

export function viewRecord({
  columns,
  text,
  database,
  queryColumns,
  comment,
}: ViewDefinition): AsRecord<ViewDefinition> {
  return { columns: columns.map(columnRecord), text, database, queryColumns, comment };
}

export function fromRecord<Record extends { readonly columns: readonly ColumnRecord[] }>(
  record: Record,
): Omit<Record, "columns"> & { columns: TableColumn[] } {
  const columns = record.columns.map(({ name, type, comment }) => {
    const length = /^varchar\((\d+)\)$/.exec(type)?.[1];
    return { name, type: parseDataType(type), comment, maxLength: length ? Number(length) : undefined };
  });
  return { ...record, columns };
}
