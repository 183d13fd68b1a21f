import type { TableInfo } from "../catalog/metastore.js";
import { CATALOG, type TableId } from "../catalog/names.js";
import type { Session } from "../session/session.js";
import { locationOf } from "./databases.js";
import type { TableState } from "./log.js";
import { fromRecord } from "./records.js";
import { tablePlan } from "./table-rows.js";

export function tableInfo(session: Session, id: TableId, folder: string, state: TableState): TableInfo {
  const detailsOf = (facts: Record<string, string | undefined>): TableInfo["details"] =>
    Object.entries({ Catalog: CATALOG, Database: id.database, Table: id.table, ...facts }).filter(
      (fact): fact is [string, string] => fact[1] !== undefined,
    );
  if (state.view) {
    const view = fromRecord(state.view);
    const details = detailsOf({ Type: "VIEW", Comment: view.comment, "View Text": view.text });
    return {
      type: "VIEW",
      columns: view.columns,
      comment: view.comment,
      partitionBy: [],
      bucketBy: [],
      details,
      rows: view,
    };
  }
  const { columns, partitionBy, buckets, format, comment, location } = fromRecord(state.table!);
  const type = location === undefined ? "MANAGED" : "EXTERNAL";
  const details = detailsOf({
    Type: type,
    Provider: format,
    Comment: comment,
    Location: locationOf(location ?? folder),
  });
  const rows = tablePlan(session, id, folder, state);
  return { type, columns, partitionBy, bucketBy: buckets?.by ?? [], format, comment, details, rows };
}
