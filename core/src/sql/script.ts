import type { Relation } from "../analysis/relation.js";
import type { Syntax } from "../analysis/syntax.js";
import { replaceable, sessionCall } from "../catalog/functions.js";
import { relationNamed } from "../catalog/look-up.js";
import type { Name } from "../catalog/names.js";
import type { Source } from "../catalog/session-catalog.js";
import { analysingSession, type Session } from "../session/session.js";
import { analyzeQuery, type Tables } from "./analyze/query.js";
import { Parser, type Placeholder } from "./parse/parser.js";
import { readQuery } from "./parse/queries.js";
import type { Query } from "./query-tree.js";

/** What a caller gives beside the text. None of it ever becomes text. */
export interface Bindings {
  /** The values of `:name`, and of each `?` by its position. */
  readonly parameters?: ReadonlyMap<string | number, Syntax>;
  /** What `{name}` stands for. */
  readonly placeholders?: ReadonlyMap<string, Placeholder>;
}

/** One text that is being read, and the means to analyse its queries. */
export class Script {
  readonly parser: Parser;
  private readonly tables: Tables = { named: (name) => this.lookUp(name), common: new Map() };

  private lookUp: (name: Name) => Relation;

  /** With no session, names are looked up in that of each frame that the text is used on. */
  constructor(session: Session | undefined, text: string, { parameters, placeholders }: Bindings = {}) {
    this.lookUp = (name) => relationNamed(session ?? analysingSession(), name);
    this.parser = new Parser(text, {
      parameter: (key) => parameters?.get(key),
      placeholder: (name) => placeholders?.get(name),
      call: (call) => (session ? (sessionCall(session, call.name, call.args) ?? call) : replaceable(call)),
      subquery: (query) => (outer) => analyzeQuery(query, this.tables, outer),
    });
  }

  /** A query of this text, which may be analysed many times over other rows, as a view is. */
  sourceOf(query: Query): Source {
    const reads = this.parser.tables;
    return {
      reads,
      analyze: (inputs) => {
        this.lookUp = (name) => inputs[reads.indexOf(name)];
        const { plan, columns, hidden, stage } = analyzeQuery(query, this.tables);
        return { plan, columns, hidden, stage };
      },
    };
  }
}

/** A text that is one query, such as that of a stored view. */
export function parseQuery(session: Session, text: string): Source {
  const script = new Script(session, text);
  const query = readQuery(script.parser);
  script.parser.expectEnd();
  return script.sourceOf(query);
}
