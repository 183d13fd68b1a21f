import type { Relation } from "../../analysis/relation.js";
import type { FunctionSyntax, SubquerySyntax, Syntax, WindowSyntax } from "../../analysis/syntax.js";
import type { CommonTable, Query } from "../query-tree.js";
import { Cursor } from "./cursor.js";
import type { Token } from "./tokens.js";

/** A frame, a column or a value. */
export type Placeholder = Relation | Syntax;

/** What the text refers to outside itself. */
export interface Surroundings {
  /** The value of `:name`, or of the `?` at this position. */
  parameter(key: string | number): Syntax | undefined;
  /** What `{name}` stands for. */
  placeholder(name: string): Placeholder | undefined;
  /** The call of the session's function of this name, if it has one, or else the call as it is. */
  call(call: FunctionSyntax): Syntax;
  /** Makes a subquery ready to be analysed where its expression is. */
  subquery(query: Query): SubquerySyntax["query"];
}

/** A window that `OVER name` stands for. It is filled in once the `WINDOW` clause, which comes later, is read. */
export interface WindowUse {
  readonly token: Token;
  readonly window: WindowSyntax;
}

/** A cursor, and the names that the text itself defines. */
export class Parser extends Cursor {
  /** The tables and views that the text reads, so that they can be loaded before it is analysed. */
  readonly tables: (readonly string[])[] = [];
  /** The `WITH` definitions in reach, the nearest last. */
  commonTables: readonly CommonTable[] = [];
  windowUses: WindowUse[] | undefined;
  /** How many parameters and placeholders have been read. */
  boundValues = 0;
  subqueryDepth = 0;
  private positionalCount = 0;

  constructor(
    text: string,
    readonly surroundings: Surroundings,
  ) {
    super(text);
  }

  atParameter(): boolean {
    return this.at("?") || (this.at(":") && this.atName(1));
  }

  parameter(): Syntax {
    const token = this.next();
    this.boundValues++;
    const value = this.surroundings.parameter(token.key === "?" ? this.positionalCount++ : this.name());
    if (value) return value;
    throw this.error(`No value was given for the parameter ${this.textSince(token)}`, "UNBOUND_SQL_PARAMETER", token);
  }
}
