import type { Syntax } from "../analysis/syntax.js";
import type { Session } from "../session/session.js";

/** Makes a call of a function that `spark.udf.register` named. */
export type UserFunction = (args: readonly Syntax[]) => Syntax;

const registered = new WeakMap<Session, Map<string, UserFunction>>();

/** A session's registered functions, by their names in lower case. They hide built-in ones of the same name. */
export function userFunctionsOf(session: Session): Map<string, UserFunction> {
  if (!registered.has(session)) registered.set(session, new Map());
  return registered.get(session)!;
}
