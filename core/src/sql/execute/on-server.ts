// What we cannot translate goes to a Spark server as it is.
import { NotImplementedError } from "@koalas-ts/interop";
import { exactPlan, type Relation, relationOf } from "../../analysis/relation.js";
import { resolve } from "../../analysis/resolve.js";
import { ignoring } from "../../catalog/errors.js";
import { readTable } from "../../catalog/look-up.js";
import { catalogOf, sourceOf } from "../../catalog/session-catalog.js";
import { refreshTable } from "../../catalog/table-cache.js";
import { namesIn } from "../../catalog/tables.js";
import { createTemporaryView } from "../../catalog/temporary-views.js";
import type { NamedPlan, SqlServer } from "../../engines/server.js";
import { AnalysisException, SparkError } from "../../errors.js";
import { usingCache } from "../../session/cache.js";
import type { Session } from "../../session/session.js";
import { ParseException } from "../parse-exception.js";
import { TOO_COMPLEX } from "../parse/limits.js";
import { skipBlanks } from "../parse/tokens.js";
import type { Bindings } from "../script.js";

const GAPS =
  /^(UNRESOLVED_ROUTINE|UNRESOLVABLE_TABLE_VALUED_FUNCTION|UNSUPPORTED_FEATURE|WRONG_NUM_ARGS|DATATYPE_MISMATCH)\b/;

/** Whether the fault may lie in what we know of Spark SQL, rather than in the statement. */
export function mayBeOurGap(error: unknown): error is Error {
  if (error instanceof ParseException) return ![TOO_COMPLEX, "UNBOUND_SQL_PARAMETER"].includes(error.errorClass);
  // An error with a cause came from the server, which has then seen the statement already.
  if (error instanceof AnalysisException) return !error.cause && GAPS.test(error.errorClass);
  return error instanceof NotImplementedError;
}

/** The session must know its own database and settings, so a statement that would change them never goes to a server. */
export const changesSession = (text: string): boolean =>
  /^(USE\b|RESET\b|SET\b(?!\s+VAR(IABLE)?\s|\s+[\w.:-]+\s*(;\s*)?$))/i.test(text.slice(skipBlanks(text, 0)));

/** Where the server finds the fault that we found, our error is thrown, since both engines give that one. */
export async function runOnServer(
  session: Session,
  server: SqlServer,
  statement: { readonly text: string; readonly bindings: Bindings; readonly ourError: Error },
): Promise<Relation> {
  const { text, bindings, ourError } = statement;
  const catalog = catalogOf(session);
  const given = [...(bindings.parameters ?? [])];
  const parameters = new Map(given.map(([key, value]) => [key, resolve(value, { columns: [] })]));
  const request = { text, parameters, database: catalog.database, views: await viewsMentioned(session, text) };
  const { result, createdViews, isCommand } = await server.run(request).catch((error: unknown) => {
    throw isSameFault(error, ourError) ? ourError : error;
  });
  for (const [name, { plan, names }] of createdViews) {
    createTemporaryView(session, [name], sourceOf(relationOf(plan, names)), { isGlobal: false, replace: true });
  }
  if (isCommand) refreshTable();
  return relationOf(result.plan, result.names);
}

function isSameFault(theirs: unknown, ours: Error): boolean {
  if (!(theirs instanceof SparkError && ours instanceof SparkError)) return false;
  return theirs.errorClass.replace("PARSE_EMPTY_STATEMENT", "PARSE_SYNTAX_ERROR") === ours.errorClass;
}

/** Temporary views live in this process, so the server is lent each one whose name is in the text. */
async function viewsMentioned(session: Session, text: string): Promise<Map<string, NamedPlan>> {
  const lowerCase = text.toLowerCase();
  const words = new Set(lowerCase.match(/\w+/g));
  const views = new Map<string, NamedPlan>();
  for (const name of [...catalogOf(session).temporaryViews.keys()]) {
    if (!words.has(name) && !lowerCase.includes(`\`${name}\``)) continue;
    const view = await readTable(session, [name]).catch(ignoring("TABLE_OR_VIEW_NOT_FOUND"));
    if (view) views.set(name, { plan: usingCache(exactPlan(view)), names: namesIn(view) });
  }
  return views;
}
