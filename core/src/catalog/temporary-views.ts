import { quoted, sameName } from "../analysis/look-up.js";
import { AnalysisException } from "../errors.js";
import type { Session } from "../session/session.js";
import { GLOBAL_DATABASE, type Name } from "./names.js";
import { catalogOf, contextOf, type NamedSource, type Source } from "./session-catalog.js";

export interface ViewOptions {
  readonly isGlobal: boolean;
  readonly replace: boolean;
  readonly comment?: string;
}

/** The views that a name of this form may mean: the session's, the global ones, or none. */
function viewsFor(session: Session, name: Name): Map<string, NamedSource> | undefined {
  if (name.length === 1) return catalogOf(session).temporaryViews;
  return name.length === 2 && sameName(name[0], GLOBAL_DATABASE) ? catalogOf(session).globalViews : undefined;
}

export function findTemporaryView(session: Session, name: Name): NamedSource | undefined {
  return viewsFor(session, name)?.get(name.at(-1)!.toLowerCase());
}

export function temporaryViewName(name: Name, isGlobal: boolean): Name {
  if (name.length === 1) return isGlobal ? [GLOBAL_DATABASE, ...name] : name;
  const message = `A temporary view's name has one part, unlike ${quoted(...name)}.`;
  throw new AnalysisException("TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS", message);
}

export function createTemporaryView(session: Session, given: Name, source: Source, options: ViewOptions): void {
  const name = temporaryViewName(given, options.isGlobal);
  if (!options.replace && findTemporaryView(session, name)) {
    const message = `The temporary view ${quoted(...name)} already exists.`;
    throw new AnalysisException("TEMP_TABLE_OR_VIEW_ALREADY_EXISTS", message);
  }
  const view = { ...contextOf(session), ...source, name, comment: options.comment };
  viewsFor(session, name)!.set(name.at(-1)!.toLowerCase(), view);
}

/** Whether there was such a view. */
export function dropTemporaryView(session: Session, name: Name): boolean {
  return viewsFor(session, name)?.delete(name.at(-1)!.toLowerCase()) ?? false;
}

/** Whether there was such a view. */
export function renameTemporaryView(session: Session, name: Name, newName: Name): boolean {
  const view = findTemporaryView(session, name);
  if (!view) return false;
  createTemporaryView(session, newName, view, { isGlobal: name.length > 1, replace: false, comment: view.comment });
  return dropTemporaryView(session, name);
}
