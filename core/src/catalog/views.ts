// Views that SQL text defines. Each use analyses the text again, so they follow the tables under them.
import { quoted } from "../analysis/look-up.js";
import { renameColumns } from "../analysis/operators.js";
import { AnalysisException } from "../errors.js";
import type { Session } from "../session/session.js";
import { checkDistinctNames, columnsOf } from "./columns.js";
import { tableExists, wrongKind } from "./errors.js";
import { loadTables, withComments } from "./load.js";
import { analyzeSource } from "./look-up.js";
import type { TableColumn } from "./metastore.js";
import { metastoreOf } from "./metastore-of.js";
import { CATALOG, type Name } from "./names.js";
import { contextOf, type Source } from "./session-catalog.js";
import { forgetTable } from "./table-cache.js";
import { namesIn, newId } from "./tables.js";
import { createTemporaryView, findTemporaryView, temporaryViewName, type ViewOptions } from "./temporary-views.js";

export interface QueryView extends ViewOptions {
  readonly name: Name;
  readonly columns?: readonly Pick<TableColumn, "name" | "comment">[];
}

function withColumns(query: Source, { columns }: QueryView): Source {
  if (!columns) return query;
  const names = namesIn({ columns });
  return { ...query, analyze: (inputs) => withComments(renameColumns(query.analyze(inputs), names), columns) };
}

async function checkNotRecursive(session: Session, name: Name, query: Source): Promise<void> {
  const key = quoted(...name).toLowerCase();
  const sources = await loadTables(session, query.reads, contextOf(session));
  if (!sources.some((source) => quoted(...source.name).toLowerCase() === key)) return;
  throw new AnalysisException("RECURSIVE_VIEW", `The view ${quoted(...name)} would read itself.`);
}

export async function createQueryView(session: Session, view: QueryView, query: Source): Promise<void> {
  const source = withColumns(query, view);
  const name = temporaryViewName(view.name, view.isGlobal);
  checkDistinctNames(namesIn(await analyzeSource(session, source)));
  await checkNotRecursive(session, name, source);
  createTemporaryView(session, view.name, source, view);
}

export async function createStoredView(
  session: Session,
  view: QueryView & { readonly text: string; readonly ifNotExists: boolean },
  query: Source,
): Promise<void> {
  const id = await newId(session, view.name);
  const temporary = query.reads.find((name) => findTemporaryView(session, name));
  if (temporary) {
    const message = `A stored view cannot read the temporary view ${quoted(...temporary)}.`;
    throw new AnalysisException("INVALID_TEMP_OBJ_REFERENCE", message);
  }
  const result = await analyzeSource(session, query);
  const columns = columnsOf(withColumns({ reads: [], analyze: () => result }, view).analyze([]));
  checkDistinctNames(namesIn({ columns }));
  const metastore = await metastoreOf(session);
  const existing = await metastore.table(id);
  if (existing && view.ifNotExists) return;
  if (existing && !view.replace) throw tableExists(id);
  if (existing && existing.type !== "VIEW") throw wrongKind(id, "CREATE OR REPLACE VIEW", false);
  await checkNotRecursive(session, [CATALOG, id.database, id.table], query);
  const { text, comment } = view;
  const { database } = contextOf(session);
  await metastore.createView(id, { text, comment, columns, queryColumns: namesIn(result), database }, !!existing);
  forgetTable(session, id);
}
