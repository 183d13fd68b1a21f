import type { Relation } from "../analysis/relation.js";
import type { Session } from "../session/session.js";
import { runCommand } from "./execute/commands.js";
import { runInspection } from "./execute/inspections.js";
import { changesSession, mayBeOurGap, runOnServer } from "./execute/on-server.js";
import { noResult } from "./execute/result.js";
import { runSetting } from "./execute/settings.js";
import { readStatement } from "./parse/statements/statement.js";
import { type Bindings, Script } from "./script.js";
import type { Inspection, Statement } from "./statement-tree.js";

/** Runs a statement and gives its result. A query is only analysed, and stays lazy. */
export async function runSql(session: Session, text: string, bindings: Bindings = {}): Promise<Relation> {
  const ofSetting = runSetting(session, text);
  if (ofSetting) return ofSetting;
  try {
    return await runTranslated(session, new Script(session, text, bindings));
  } catch (ourError) {
    // The server knows no `{name}`, and its error for one would hide ours.
    if (!mayBeOurGap(ourError) || bindings.placeholders?.size || changesSession(text)) throw ourError;
    const { server } = await session.engine();
    if (!server) throw ourError;
    return runOnServer(session, server, { text, bindings, ourError });
  }
}

const givesRows = (statement: Statement): statement is Inspection =>
  /^(query|explain|show|describe)/.test(statement.kind);

async function runTranslated(session: Session, script: Script): Promise<Relation> {
  const statement = readStatement(script.parser);
  if (givesRows(statement)) return runInspection(session, statement, script);
  await runCommand(session, statement, script);
  return noResult();
}
