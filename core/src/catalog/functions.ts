// The functions that SQL text can call beyond the registry's: a session's own, and those that tell of the session.
import { STRING } from "@koalas-ts/interop";
import type { Syntax } from "../analysis/syntax.js";
import { allFunctions } from "../functions/registry.js";
import { literal } from "../plan/expressions.js";
import type { Session } from "../session/session.js";
import { CATALOG, matchesPattern } from "./names.js";
import { catalogOf, type SessionFunction } from "./session-catalog.js";

const OF_SESSION = ["current_catalog", "current_database", "current_schema"];

/** From now on the session's SQL text can call this function, also in place of a built-in one. */
export function registerFunction(session: Session, name: string, build: SessionFunction): void {
  catalogOf(session).functions.set(name.toLowerCase(), build);
}

/** Undefined for a call that is left to the registry. `name` is in lower case. */
export function sessionCall(session: Session, name: string, args: readonly Syntax[]): Syntax | undefined {
  const { functions, database } = catalogOf(session);
  if (functions.has(name)) return functions.get(name)!(args);
  if (!OF_SESSION.includes(name) || args.length) return undefined;
  const [value, spelling] = name === "current_catalog" ? [CATALOG, name] : [database, "current_schema"];
  return { kind: "resolved", value: literal(value, STRING), name: `${spelling}()` };
}

export function listFunctions(
  session: Session,
  { scope = "ALL", pattern }: { scope?: "ALL" | "USER" | "SYSTEM"; pattern?: string } = {},
): string[] {
  const builtIn = scope === "USER" ? [] : [...allFunctions().keys(), ...OF_SESSION];
  const own = scope === "SYSTEM" ? [] : catalogOf(session).functions.keys();
  return [...new Set([...builtIn, ...own])].filter((name) => matchesPattern(name, pattern)).sort();
}
