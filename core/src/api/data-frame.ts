import { columnsOfTable, type LocalTable, rowCount, typeName } from "@koalas-ts/interop";
import { filterBy, selectFrom } from "../analysis/operators.js";
import type { Relation } from "../analysis/relation.js";
import { select } from "../plan/relations.js";
import type { Session } from "../session/session.js";
import { type Column, type ColumnOrName, columnSyntax } from "./column.js";
import { INNER } from "./internal.js";
import { type Row, rowOf } from "./row.js";

/** A relation, and the session that runs it. */
export interface Dataset extends Relation {
  readonly session: Session;
}

/** A lazy table of named, typed columns, with PySpark's methods. */
export class DataFrame {
  /** @internal */
  readonly [INNER]: Dataset;

  /** @internal */
  constructor(dataset: Dataset) {
    this[INNER] = dataset;
  }

  /** The columns' names. */
  get columns(): string[] {
    return this[INNER].columns.map(({ name }) => name);
  }

  /** Each column's name and type. */
  get dtypes(): [string, string][] {
    return this[INNER].columns.map(({ name, value }) => [name, typeName(value.type)]);
  }

  /** A frame of these columns or expressions. */
  select(...columns: (ColumnOrName | ColumnOrName[])[]): DataFrame {
    return new DataFrame({ ...this[INNER], ...selectFrom(this[INNER], columns.flat().map(columnSyntax)) });
  }

  /** The rows for which the condition is true. */
  filter(condition: Column): DataFrame {
    return new DataFrame({ ...this[INNER], ...filterBy(this[INNER], columnSyntax(condition)) });
  }

  /** All the rows. */
  async collect(): Promise<Row[]> {
    return rowsOf(await collectTable(this[INNER]), this.columns);
  }
}

export function collectTable({ session, plan, columns }: Dataset): Promise<LocalTable> {
  return session.collect(
    select(
      plan,
      columns.map(({ value }) => value),
    ),
  );
}

function rowsOf(table: LocalTable, names: readonly string[]): Row[] {
  const columns = columnsOfTable(table, (values, type) =>
    rowOf(
      type.fields.map(({ name }) => name),
      values,
    ),
  );
  return Array.from({ length: rowCount(table) }, (_, row) =>
    rowOf(
      names,
      columns.map((column) => column[row]),
    ),
  );
}
