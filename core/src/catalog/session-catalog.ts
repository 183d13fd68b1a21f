import type { Relation } from "../analysis/relation.js";
import type { Syntax } from "../analysis/syntax.js";
import type { Session } from "../session/session.js";
import { DEFAULT_DATABASE, type Name } from "./names.js";

/** Something that gives rows, once the tables and views that it reads are known. */
export interface Source {
  readonly reads: readonly Name[];
  /** `inputs` has one relation for each of `reads`. */
  readonly analyze: (inputs: readonly Relation[]) => Relation;
}

/** How the names in one text are read. */
export interface NameContext {
  /** The database of the names that have none. */
  readonly database: string;
  /** A stored view outlives the session, so its text sees no temporary view. */
  readonly seesTemporary: boolean;
}

/** What a name in a `FROM` clause stands for. */
export interface NamedSource extends Source, NameContext {
  readonly name: Name;
  readonly comment?: string;
}

/** Builds the call of a function that a session has by name. */
export type SessionFunction = (args: readonly Syntax[]) => Syntax;

/** What one session knows by name. Keys are in lower case. */
export interface SessionCatalog {
  database: string;
  readonly functions: Map<string, SessionFunction>;
  readonly temporaryViews: Map<string, NamedSource>;
  readonly globalViews: Map<string, NamedSource>;
  /** Stored tables and views as they were last seen, each with a text that changes when its definition does. */
  readonly stored: Map<string, { readonly source: NamedSource; readonly signature: string }>;
}

const catalogs = new WeakMap<Session, SessionCatalog>();
const globalViewsByServer = new Map<string | null, Map<string, NamedSource>>();

export function catalogOf(session: Session): SessionCatalog {
  if (!globalViewsByServer.has(session.remote)) globalViewsByServer.set(session.remote, new Map());
  if (!catalogs.has(session)) {
    const globalViews = globalViewsByServer.get(session.remote)!;
    catalogs.set(session, {
      database: DEFAULT_DATABASE,
      functions: new Map(),
      temporaryViews: new Map(),
      globalViews,
      stored: new Map(),
    });
  }
  return catalogs.get(session)!;
}

export const contextOf = (session: Session): NameContext => ({
  database: catalogOf(session).database,
  seesTemporary: true,
});

export const sourceOf = (relation: Relation): Source => ({ reads: [], analyze: () => relation });
