// The functions that SQL text can call beyond the registry's: a session's own, and those that tell of the session.
import { STRING } from "@koalas-ts/interop";
import type { FunctionSyntax, Syntax } from "../analysis/syntax.js";
import { INTERNAL_NAMES } from "../functions/internal-names.js";
import { allFunctions } from "../functions/registry.js";
import { literal } from "../plan/expressions.js";
import { analysingSession, type Session } from "../session/session.js";
import { CATALOG, matchesPattern } from "./names.js";
import { catalogOf, type SessionFunction } from "./session-catalog.js";

const OF_SESSION = ["current_catalog", "current_database", "current_schema"];
const OF_GRAMMAR = ["case", "cast", "percentile_cont", "percentile_disc", "range", "struct", "when"];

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

/** A call that goes to a session's own function, if the frame that it is used on has one of this name. */
export const replaceable = (call: FunctionSyntax): FunctionSyntax => ({
  ...call,
  replacement: () => sessionCall(analysingSession(), call.name, call.args),
});

export function listFunctions(
  session: Session,
  { scope = "ALL", pattern }: { scope?: "ALL" | "USER" | "SYSTEM"; pattern?: string } = {},
): string[] {
  const builtIn =
    scope === "USER"
      ? []
      : [...allFunctions().keys(), ...OF_SESSION, ...OF_GRAMMAR].filter((name) => !INTERNAL_NAMES.has(name));
  const own = scope === "SYSTEM" ? [] : catalogOf(session).functions.keys();
  return [...new Set([...builtIn, ...own])].filter((name) => matchesPattern(name, pattern)).sort();
}
