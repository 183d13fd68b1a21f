// The catalog's answers, as Rows with the fields of PySpark's records.
import { typeName } from "@koalas-ts/interop";
import { describeTable } from "../../catalog/listing.js";
import { readTable } from "../../catalog/look-up.js";
import type { DatabaseInfo } from "../../catalog/metastore.js";
import { CATALOG, type Name } from "../../catalog/names.js";
import type { Session } from "../../session/session.js";
import { Row } from "../row.js";

export const catalogRecord = (): Row => new Row({ name: CATALOG, description: null });

export const databaseRecord = ({ name, comment, location }: DatabaseInfo): Row =>
  new Row({ name, catalog: CATALOG, description: comment, locationUri: location });

export const functionRecord = (name: string): Row =>
  new Row({ name, catalog: null, namespace: null, description: null, className: null, isTemporary: true });

export async function tableRecord(session: Session, name: Name): Promise<Row> {
  const { table, database, isTemporary, comment, type } = await describeTable(session, name);
  return new Row({
    name: table,
    catalog: isTemporary ? null : CATALOG,
    namespace: database ? [database] : [],
    description: comment ?? null,
    tableType: type,
    isTemporary,
  });
}

export async function columnRecords(session: Session, table: Name): Promise<Row[]> {
  const { columns, partitionBy, bucketBy } = await describeTable(session, table);
  const relation = await readTable(session, table);
  return columns.map(
    ({ name, comment, type }, i) =>
      new Row({
        name,
        description: comment ?? null,
        dataType: typeName(type),
        nullable: relation.columns[i].value.nullable,
        isPartition: partitionBy.includes(name),
        isBucket: bucketBy.includes(name),
        isCluster: false,
      }),
  );
}
