import type { Relation } from "../analysis/relation.js";
import { analyzeSource } from "../catalog/look-up.js";
import type { Session } from "../session/session.js";
import { readQuery } from "./parse/queries.js";
import { type Bindings, Script } from "./script.js";

/** Runs a statement and gives its result. A query is only analysed, and stays lazy. */
export async function runSql(session: Session, text: string, bindings: Bindings = {}): Promise<Relation> {
  const script = new Script(text, bindings);
  const query = readQuery(script.parser);
  while (script.parser.accept(";"));
  script.parser.expectEnd();
  return analyzeSource(session, script.sourceOf(query));
}
