import { columnsOfTable } from "@koalas-ts/interop";
import { ignoring } from "../../../catalog/errors.js";
import type {
  DatabaseDefinition,
  DatabaseInfo,
  Metastore,
  Properties,
  TableDefinition,
  TableInfo,
  ViewDefinition,
} from "../../../catalog/metastore.js";
import { type TableId, tableText } from "../../../catalog/names.js";
import type { Plan } from "../../../plan/plan.js";
import { quoteName } from "../messages.js";
import type { Message } from "../protocol.js";
import { tableInfo, type TextRow } from "./describe.js";
import { hiddenName, type SqlLink } from "./link.js";
import { namedTable } from "./lower-table.js";
import { createTableSql, createViewSql, quoteText } from "./statements.js";

const MODE = { append: 1, overwrite: 2 };
const SAVE_METHOD = { saveAsTable: 1, insertInto: 2 };

const unlessMissing = ignoring("TABLE_OR_VIEW_NOT_FOUND", "SCHEMA_NOT_FOUND");

/** The tables of a Spark server's own catalog. */
export class ServerMetastore implements Metastore {
  constructor(private readonly link: SqlLink) {}

  async databaseNames(): Promise<string[]> {
    return (await this.rows("SHOW DATABASES")).map(([name]) => name);
  }

  async database(name: string): Promise<DatabaseInfo | undefined> {
    const rows = await this.rows(`DESCRIBE DATABASE ${quoteName(name)}`).catch(unlessMissing);
    const facts = rows && Object.fromEntries(rows);
    return facts && { name, comment: facts.Comment ?? "", location: facts.Location ?? "" };
  }

  createDatabase({ name, comment }: DatabaseDefinition): Promise<void> {
    return this.execute(`CREATE DATABASE ${quoteName(name)} COMMENT ${quoteText(comment)}`);
  }

  dropDatabase(name: string): Promise<void> {
    return this.execute(`DROP DATABASE ${quoteName(name)} CASCADE`);
  }

  tableNames(database: string): Promise<string[]> {
    return this.storedNames(`SHOW TABLES IN ${quoteName(database)}`);
  }

  viewNames(database: string): Promise<string[]> {
    return this.storedNames(`SHOW VIEWS IN ${quoteName(database)}`);
  }

  async table(id: TableId): Promise<TableInfo | undefined> {
    const name = tableText(id);
    const rows = await this.rows(`DESCRIBE EXTENDED ${name}`).catch(unlessMissing);
    return rows && tableInfo(name, await this.link.fieldsOf(namedTable(name)), rows);
  }

  async properties(id: TableId): Promise<Properties> {
    return Object.fromEntries(await this.rows(`SHOW TBLPROPERTIES ${tableText(id)}`));
  }

  async createTable(id: TableId, table: TableDefinition, rows?: Plan): Promise<void> {
    if (!rows) return this.execute(createTableSql(id, table));
    using query = await this.link.named({ plan: rows, names: table.columns.map(({ name }) => name) });
    const view = hiddenName();
    await this.link.createView(view, query.relation);
    await this.execute(createTableSql(id, table, `SELECT * FROM ${view}`)).finally(() => this.link.dropView(view));
  }

  replaceTable(
    id: TableId,
    { columns, format, options, location, partitionBy, buckets }: TableDefinition,
    rows: Plan,
  ): Promise<void> {
    return this.write(rows, columns, {
      table: { table_name: tableText(id), save_method: SAVE_METHOD.saveAsTable },
      mode: MODE.overwrite,
      source: format,
      options: location === undefined ? options : { ...options, path: location },
      partitioning_columns: partitionBy,
      bucket_by: buckets && { bucket_column_names: buckets.by, num_buckets: buckets.count },
      sort_column_names: buckets?.sortBy,
    });
  }

  createView(id: TableId, view: ViewDefinition, replace: boolean): Promise<void> {
    return this.link.inDatabase(view.database, () => this.execute(createViewSql(id, view, replace)));
  }

  insert(id: TableId, rows: Plan, columns: TableInfo["columns"], overwrite: boolean): Promise<void> {
    const table = { table_name: tableText(id), save_method: SAVE_METHOD.insertInto };
    return this.write(rows, columns, { table, mode: overwrite ? MODE.overwrite : MODE.append });
  }

  rename(id: TableId, table: string, isView: boolean): Promise<void> {
    return this.execute(`ALTER ${isView ? "VIEW" : "TABLE"} ${tableText(id)} RENAME TO ${tableText({ ...id, table })}`);
  }

  drop(id: TableId, isView: boolean): Promise<void> {
    return this.execute(`DROP ${isView ? "VIEW" : "TABLE"} ${tableText(id)}`);
  }

  refresh(id: TableId): Promise<void> {
    return this.execute(`REFRESH TABLE ${tableText(id)}`);
  }

  private async write(plan: Plan, columns: TableInfo["columns"], operation: Message): Promise<void> {
    using query = await this.link.named({ plan, names: columns.map(({ name }) => name) });
    await this.link.requests.command({ write_operation: { input: query.relation, ...operation } });
  }

  private async execute(query: string): Promise<void> {
    await this.link.execute({ query });
  }

  private async rows(query: string): Promise<TextRow[]> {
    const columns = columnsOfTable((await this.link.fetch({ sql: { query } })).table) as string[][];
    return columns[0].map((_, row) => columns.map((column) => column[row]));
  }

  private async storedNames(query: string): Promise<string[]> {
    return (await this.rows(query)).filter(([, , isTemporary]) => !isTemporary).map(([, name]) => name);
  }
}
