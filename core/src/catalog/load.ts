// Brings what a session knows of stored tables up to date, so that analysis itself never has to wait.
import { renameColumns } from "../analysis/operators.js";
import { conformTo } from "../analysis/conform.js";
import { type Relation, relationOf } from "../analysis/relation.js";
import type { Session } from "../session/session.js";
import { parseQuery } from "../sql/script.js";
import { declaredType } from "./columns.js";
import { tableNotFound } from "./errors.js";
import { readFiles } from "./file-tables.js";
import type { TableColumn, TableInfo, ViewDefinition } from "./metastore.js";
import { metastoreOf } from "./metastore-of.js";
import { CATALOG, isFileName, type Name, storedKey, type TableId, tableId } from "./names.js";
import { catalogOf, type NameContext, type NamedSource, type Source, sourceOf } from "./session-catalog.js";
import { findTemporaryView } from "./temporary-views.js";

/** Loads the named tables and all that they read, and gives every source that it met. */
export async function loadTables(
  session: Session,
  names: readonly Name[],
  context: NameContext,
): Promise<NamedSource[]> {
  const loaded = new Map<string, NamedSource>();
  const met = new Set<NamedSource>();
  const visit = async (name: Name, around: NameContext): Promise<void> => {
    let source = around.seesTemporary ? findTemporaryView(session, name) : undefined;
    if (!source) {
      const key = storedKey(name, around.database);
      source = loaded.get(key) ?? (await loadStored(session, name, around));
      loaded.set(key, source);
    }
    if (met.has(source)) return;
    met.add(source);
    for (const read of source.reads) await visit(read, source);
  };
  for (const name of names) await visit(name, context);
  return [...met];
}

async function loadStored(session: Session, name: Name, context: NameContext): Promise<NamedSource> {
  const { stored, temporaryViews } = catalogOf(session);
  const key = storedKey(name, context.database);
  if (isFileName(name)) {
    const files = await readFiles(session, { format: name[0], location: name[1], options: {} });
    stored.set(key, { source: { ...sourceOf(files), ...context, name: [] }, signature: "" });
    return stored.get(key)!.source;
  }
  const id = tableId(name, context.database);
  const metastore = await metastoreOf(session);
  const info = await metastore.table(id);
  if (!info) {
    stored.delete(key);
    const tables = (await metastore.database(id.database)) ? await metastore.tableNames(id.database) : [];
    throw tableNotFound(name, [...(context.seesTemporary ? temporaryViews.keys() : []), ...tables]);
  }
  const signature = signatureOf(info);
  if (stored.get(key)?.signature !== signature) stored.set(key, { source: storedSource(session, id, info), signature });
  return stored.get(key)!.source;
}

function signatureOf({ columns, rows }: TableInfo): string {
  const types = columns.map((column) => [column.name, declaredType(column), column.comment]);
  return JSON.stringify([types, "text" in rows && [rows.text, rows.database]]);
}

function storedSource(session: Session, { database, table }: TableId, { columns, rows }: TableInfo): NamedSource {
  const named = { name: [CATALOG, database, table], seesTemporary: false };
  if ("text" in rows) return { ...viewSource(session, rows), ...named, database: rows.database };
  const names = columns.map(({ name }) => name);
  return { ...sourceOf(withComments(relationOf(rows, names), columns)), ...named, database };
}

/** A view keeps the columns that it was made with, also when a table under `SELECT *` has changed since. */
function viewSource(session: Session, { text, columns, queryColumns }: ViewDefinition): Source {
  const query = parseQuery(session, text);
  return {
    reads: query.reads,
    analyze(inputs) {
      const fields = columns.map(({ type }, i) => ({ name: queryColumns[i], type, nullable: true }));
      const names = columns.map(({ name }) => name);
      const result = query.analyze(inputs);
      const hasRepeats = new Set(queryColumns.map((name) => name.toLowerCase())).size < queryColumns.length;
      return withComments(renameColumns(hasRepeats ? result : conformTo(result, fields), names), columns);
    },
  };
}

export function withComments(relation: Relation, described: readonly Pick<TableColumn, "comment">[]): Relation {
  const columns = relation.columns.map((column, i) => {
    const { comment } = described[i];
    return comment === undefined ? column : { ...column, metadata: { comment } };
  });
  return { ...relation, columns };
}
