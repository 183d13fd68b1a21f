import { INT, TIMESTAMP, typeOfValue } from "@koalas-ts/interop";
import { functionSyntax, nameSyntax, type Syntax } from "../analysis/syntax.js";
import { requireAwaited } from "../arguments.js";
import { constant } from "../functions/build.js";
import { INNER } from "./internal.js";

/** A column, or the name of one. */
export type ColumnOrName = Column | string;

/** An expression over the columns of a DataFrame. */
export class Column {
  /** @internal */
  readonly [INNER]: Syntax;

  /** @internal */
  constructor(syntax: Syntax) {
    this[INNER] = syntax;
  }

  /** The same column under another name. */
  alias(...names: string[]): Column {
    return new Column({ kind: "alias", operand: this[INNER], names });
  }

  /** `this + other`. */
  add(other: unknown): Column {
    return applyTo("+", this, other);
  }

  /** `this > other`. */
  gt(other: unknown): Column {
    return applyTo(">", this, other);
  }
}

/** Text is a column's name. */
export function columnSyntax(column: unknown): Syntax {
  return typeof column === "string" ? nameSyntax(column) : valueSyntax(column);
}

/** Text is a constant. */
export function valueSyntax(value: unknown): Syntax {
  if (value instanceof Column) return value[INNER];
  requireAwaited(value, "lit");
  const isInt = typeof value === "number" && Object.is(value | 0, value);
  return {
    kind: "resolved",
    value: constant(value, isInt ? INT : typeOfValue(value, TIMESTAMP)),
    name: String(value ?? "NULL"),
  };
}

/** Calls a function of the registry, reading text as constants. */
export const applyTo = (name: string, ...args: readonly unknown[]): Column =>
  new Column(functionSyntax(name, ...args.map(valueSyntax)));

/** Calls a function of the registry, reading text as columns' names. Arguments left out at the end are dropped. */
export function invoke(name: string, ...args: readonly unknown[]): Column {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  return new Column(functionSyntax(name, ...given.map(columnSyntax)));
}
