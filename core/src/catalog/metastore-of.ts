import type { Session } from "../session/session.js";
import { Warehouse } from "../warehouse/warehouse.js";
import type { Metastore } from "./metastore.js";

export async function metastoreOf(session: Session): Promise<Metastore> {
  return (await session.engine()).server?.metastore ?? new Warehouse(session);
}
