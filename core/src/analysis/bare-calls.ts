import { findColumn } from "./look-up.js";
import type { Scope } from "./relation.js";
import { type FunctionSyntax, functionSyntax, type Syntax } from "./syntax.js";

const BARE_CALLS = new Map([
  ...["current_date", "current_timestamp", "current_user", "session_user"].map((name) => [name, name] as const),
  ["grouping__id", "grouping_id"],
]);

/** A few functions can be called with no brackets, unless a column has their name. */
export function bareCall(syntax: Syntax, scope: Scope): FunctionSyntax | undefined {
  if (syntax.kind !== "name" || syntax.parts.length > 1) return undefined;
  const name = BARE_CALLS.get(syntax.parts[0].toLowerCase());
  return name && !findColumn(syntax.parts, scope) ? functionSyntax(name) : undefined;
}
