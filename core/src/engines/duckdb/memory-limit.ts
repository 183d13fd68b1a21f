import { totalmem } from "node:os";
import { MEMORY_LIMIT, MEMORY_SIZE } from "../../session/settings.js";
import type { Settings } from "../engine.js";
import { execute } from "./database.js";

let applied: string | undefined;

/** There is one database in a process, so the limit is that of the session that ran the latest query. */
export async function applyMemoryLimit(settings: Settings): Promise<void> {
  const wanted = settings.get(MEMORY_LIMIT);
  if (wanted === applied) return;
  const [, count, unit = "m"] = MEMORY_SIZE.exec(wanted ?? "") ?? [];
  await execute(count ? `SET memory_limit = '${count}${unit}iB'` : "RESET memory_limit");
  applied = wanted;
}

/** DuckDB's own default. */
const DEFAULT_LIMIT = 0.8 * Math.min(totalmem(), process.constrainedMemory() || Infinity);

/** In bytes. */
export function memoryLimitOf(settings: Settings): number {
  const [, count, unit = "m"] = MEMORY_SIZE.exec(settings.get(MEMORY_LIMIT) ?? "") ?? [];
  if (count) return Number(count) * 1024 ** ("kmgt".indexOf(unit.toLowerCase()) + 1);
  return DEFAULT_LIMIT;
}
