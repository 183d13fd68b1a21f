import { createHash } from "node:crypto";
import { isPlainObject, microsOfDate } from "@koalas-ts/interop";
import type { Plan } from "./plan.js";
import { mergeProjects } from "./rewrites/merge-projects.js";
import { pruneColumns } from "./rewrites/prune-columns.js";
import { plansOf } from "./walk-plan.js";

const identities = new WeakMap<object, number>();
let identityCount = 0;

function identityOf(held: object): number {
  if (!identities.has(held)) identities.set(held, identityCount++);
  return identities.get(held)!;
}

/** Equal for two plans that take the same steps over the same sources, whatever the ids of their attributes. */
export function fingerprint(root: Plan): Buffer {
  const ids = new Map<unknown, number>();
  const digests = new Map<object, string>();
  const describe = (part: unknown, key?: string): string => {
    if (key === "id") return String(ids.get(part) ?? ids.set(part, ids.size).size - 1);
    // Held rows and functions are the same only if they are one object.
    if (key === "table" || key === "kept" || typeof part === "function") return `@${identityOf(part as object)}`;
    if (part instanceof Date) return String(microsOfDate(part));
    if (!Array.isArray(part) && !isPlainObject(part)) return JSON.stringify([typeof part, String(part)]);
    if (!digests.has(part)) {
      const entries = Object.entries(part).sort(([a], [b]) => a.localeCompare(b));
      const text = entries.map(([name, value]) => `${name}:${describe(value, name)}`).join();
      digests.set(part, createHash("sha256").update(text).digest("hex"));
    }
    return digests.get(part)!;
  };
  // Inputs first, so that a long chain of steps needs no deep recursion.
  const described = plansOf(mergeProjects(pruneColumns(root))).map((plan) => describe(plan));
  return Buffer.from(described.at(-1)!, "hex");
}
