import { selectFrom } from "../../analysis/operators.js";
import { sameName } from "../../analysis/look-up.js";
import type { Relation } from "../../analysis/relation.js";
import type { Syntax } from "../../analysis/syntax.js";
import { columnNamed } from "../../catalog/columns.js";
import { createDatabase, dropDatabase, useDatabase } from "../../catalog/databases.js";
import { readFiles } from "../../catalog/file-tables.js";
import { analyzeSource } from "../../catalog/look-up.js";
import { CATALOG, DEFAULT_DATABASE } from "../../catalog/names.js";
import { sourceOf } from "../../catalog/session-catalog.js";
import { cacheTable, clearCache, reloadTable, uncacheTable } from "../../catalog/table-cache.js";
import {
  createTable,
  dropTable,
  insertInto,
  namesIn,
  renameTable,
  requireTable,
  truncateTable,
} from "../../catalog/tables.js";
import { createTemporaryView, renameTemporaryView } from "../../catalog/temporary-views.js";
import { createQueryView, createStoredView } from "../../catalog/views.js";
import { ignoring } from "../../catalog/errors.js";
import type { Session } from "../../session/session.js";
import type { Script } from "../script.js";
import type { Command, Insert } from "../statement-tree.js";

export async function runCommand(session: Session, command: Command, script: Script): Promise<unknown> {
  switch (command.kind) {
    case "createTable": {
      const rows = command.query && (await analyzeSource(session, script.sourceOf(command.query)));
      return createTable(session, command.name, command.table, { rows, ifNotExists: command.ifNotExists });
    }
    case "createView": {
      const { view, text, ifNotExists } = command;
      const query = script.sourceOf(command.query);
      if (command.isTemporary) return createQueryView(session, view, query);
      return createStoredView(session, { ...view, text, ifNotExists }, query);
    }
    case "createFileView":
      return createTemporaryView(
        session,
        command.view.name,
        sourceOf(await readFiles(session, command.files)),
        command.view,
      );
    case "insert":
      return insert(session, command, await analyzeSource(session, script.sourceOf(command.query)));
    case "truncate":
      return truncateTable(session, command.name);
    case "createDatabase":
      return createDatabase(session, command.name, command);
    case "dropDatabase":
      return dropDatabase(session, command.name, command);
    case "dropTable":
      return dropTable(session, command.name, command);
    case "renameTable":
      return (
        renameTemporaryView(session, command.name, command.newName) ||
        renameTable(session, command.name, command.newName)
      );
    case "use":
      return useDatabase(session, sameName(command.name.join("."), CATALOG) ? [DEFAULT_DATABASE] : command.name);
    case "refresh":
      return reloadTable(session, command.name);
    case "cache": {
      const view = { name: command.name, isGlobal: false, replace: false };
      if (command.query) await createQueryView(session, view, script.sourceOf(command.query));
      return cacheTable(session, command.name, { eager: !command.isLazy });
    }
    case "uncache":
      return uncacheTable(session, command.name).catch(
        ignoring(...(command.ifExists ? ["TABLE_OR_VIEW_NOT_FOUND"] : [])),
      );
    case "clearCache":
      return clearCache();
  }
}

async function insert(
  session: Session,
  { name, overwrite, columns, constants }: Insert,
  query: Relation,
): Promise<void> {
  const table = constants.length ? await requireTable(session, name) : undefined;
  const partitions = table?.columns.filter((column) => table.partitionBy.includes(column.name)) ?? [];
  const fixed = constants.map(([column]) => columnNamed(partitions, column));
  // A partition's value is cast to its column's type, even from text.
  const values = constants.map(([, operand], i): Syntax => ({
    kind: "cast",
    operand,
    type: fixed[i].type,
    lenient: false,
  }));
  const rows = values.length ? selectFrom(query, [{ kind: "star", qualifier: [] }, ...values]) : query;
  const fixedNames = namesIn({ columns: fixed });
  const listed = columns === "byName" ? namesIn(query) : columns;
  await insertInto(session, name, rows, {
    overwrite,
    byName: columns === "byName",
    columns: (target) => [
      ...(listed ?? namesIn(target).filter((column) => !fixedNames.includes(column))),
      ...fixedNames,
    ],
  });
}
