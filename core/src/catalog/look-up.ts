import { quoted } from "../analysis/look-up.js";
import type { Relation } from "../analysis/relation.js";
import { AnalysisException } from "../errors.js";
import type { Session } from "../session/session.js";
import { loadTables } from "./load.js";
import { type Name, storedKey } from "./names.js";
import { catalogOf, contextOf, type NameContext, type NamedSource, type Source } from "./session-catalog.js";
import { findTemporaryView } from "./temporary-views.js";

const MAX_VIEW_DEPTH = 100;

/** A source keeps its plan while its inputs keep theirs, which is how a cached view is recognised. */
const analyzed = new WeakMap<NamedSource, { inputs: readonly Relation[]; relation: Relation }>();

function sourceNamed(session: Session, name: Name, { database, seesTemporary }: NameContext): NamedSource {
  const { stored } = catalogOf(session);
  const source = (seesTemporary && findTemporaryView(session, name)) || stored.get(storedKey(name, database))?.source;
  if (source) return source;
  const message = `${quoted(...name)} is not a temporary view. A subquery in an expression's text reads a stored table only after spark.table() has opened it.`;
  throw new AnalysisException("TABLE_OR_VIEW_NOT_FOUND", message);
}

/** The relation that a name stands for, among the temporary views and the stored tables that have been loaded. */
export function relationNamed(session: Session, name: Name, context = contextOf(session)): Relation {
  const done = new Map<NamedSource, Relation>();
  const analyze = (source: NamedSource, depth: number): Relation => {
    if (depth > MAX_VIEW_DEPTH) {
      const message = `${quoted(...name)} reads itself, or views nested more than ${MAX_VIEW_DEPTH} deep.`;
      throw new AnalysisException("VIEW_EXCEED_MAX_NESTED_DEPTH", message);
    }
    if (!done.has(source)) {
      const inputs = source.reads.map((read) => analyze(sourceNamed(session, read, source), depth + 1));
      done.set(source, relationOver(source, inputs));
    }
    return done.get(source)!;
  };
  return analyze(sourceNamed(session, name, context), 0);
}

function relationOver(source: NamedSource, inputs: readonly Relation[]): Relation {
  const last = analyzed.get(source);
  if (last?.inputs.every((input, i) => input === inputs[i])) return last.relation;
  const { plan, columns } = source.analyze(inputs);
  const relation = { plan, columns: columns.map((column) => ({ ...column, qualifier: source.name })) };
  analyzed.set(source, { inputs, relation });
  return relation;
}

/** Analyses a query over the session's tables and views as they are now. */
export async function analyzeSource(session: Session, source: Source, context = contextOf(session)): Promise<Relation> {
  await loadTables(session, source.reads, context);
  return source.analyze(source.reads.map((name) => relationNamed(session, name, context)));
}

export const readTable = (session: Session, name: Name): Promise<Relation> =>
  analyzeSource(session, { reads: [name], analyze: ([table]) => table });
