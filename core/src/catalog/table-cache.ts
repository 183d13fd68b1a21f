import { valuesOf } from "../analysis/relation.js";
import { countRows } from "../functions/build.js";
import type { Plan, Storage } from "../plan/plan.js";
import { aggregate } from "../plan/relations.js";
import { plansOf } from "../plan/walk-plan.js";
import { cachedPlans, cachePlan, isCachedPlan, recomputePlans, uncachePlan, usingCache } from "../session/cache.js";
import type { Session } from "../session/session.js";
import { readTable } from "./look-up.js";
import { metastoreOf } from "./metastore-of.js";
import { type Name, type TableId, tableId, tableText } from "./names.js";
import { catalogOf } from "./session-catalog.js";
import { findTemporaryView } from "./temporary-views.js";

export async function cacheTable(
  session: Session,
  name: Name,
  options: { eager: boolean; storage?: Storage },
): Promise<void> {
  const { plan, columns } = await readTable(session, name);
  cachePlan(plan, valuesOf(columns), options.storage);
  if (options.eager) await session.collect(usingCache(aggregate(plan, [], [countRows()])));
}

export async function uncacheTable(session: Session, name: Name): Promise<void> {
  uncachePlan((await readTable(session, name)).plan);
}

export async function isCachedTable(session: Session, name: Name): Promise<boolean> {
  return isCachedPlan((await readTable(session, name)).plan);
}

export const clearCache = (): void => cachedPlans().forEach(uncachePlan);

/** The cached frames and views that read this table, or with none given, any table. */
function cachedReaders(id?: TableId): Plan[] {
  const isTable = (plan: Plan): boolean => plan.kind === "table" && (!id || plan.name === tableText(id));
  return cachedPlans().filter((plan) => plansOf(plan).some(isTable));
}

/** After a write, what was cached of a table stays cached, and is computed again on its next use. */
export const refreshTable = (id?: TableId): void => recomputePlans(cachedReaders(id));

export function forgetTable(session: Session, id: TableId): void {
  cachedReaders(id).forEach(uncachePlan);
  catalogOf(session).stored.delete(tableText(id));
}

/** `REFRESH TABLE`, for when something else has changed a table's files. */
export async function reloadTable(session: Session, name: Name): Promise<void> {
  const { plan } = await readTable(session, name);
  if (findTemporaryView(session, name)) return recomputePlans([plan].filter(isCachedPlan));
  const id = tableId(name, catalogOf(session).database);
  await (await metastoreOf(session)).refresh(id);
  refreshTable(id);
}
