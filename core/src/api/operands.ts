// How the values that a user passes become expressions.
import {
  type DataType,
  DataTypeError,
  Decimal,
  decimalOf,
  describeValue,
  DOUBLE,
  INT,
  TIMESTAMP,
  typeOfValue,
} from "@koalas-ts/interop";
import { literalText } from "../analysis/literal-text.js";
import { type FunctionSyntax, functionSyntax, nameSyntax, type Syntax } from "../analysis/syntax.js";
import { requireAwaited } from "../arguments.js";
import { constant } from "../functions/build.js";
import { Column } from "./column.js";
import { INNER } from "./internal.js";

/** Text is a column's name. */
export function columnSyntax(column: unknown): Syntax {
  return typeof column === "string" ? nameSyntax(column) : valueSyntax(column);
}

/** Text is a constant. */
export function valueSyntax(value: unknown): Syntax {
  if (value instanceof Column) return value[INNER];
  requireAwaited(value, "lit");
  if (Array.isArray(value)) return functionSyntax("array", ...Array.from(value, valueSyntax));
  if (value instanceof Map) return functionSyntax("map", ...[...value].flat().map(valueSyntax));
  const built = constant(value, literalType(value));
  return { kind: "resolved", value: built, name: built.kind === "literal" ? literalText(built) : describeValue(value) };
}

function literalType(value: unknown): DataType {
  if (typeof value === "number" && Object.is(value, -0)) return DOUBLE;
  if (typeof value === "number" && (value | 0) === value) return INT;
  return value instanceof Decimal ? decimalOf(value.precision, value.scale) : typeOfValue(value, TIMESTAMP);
}

/** Calls a function of the registry, reading text as constants. */
export const applyTo = (name: string, ...args: readonly unknown[]): Column =>
  new Column(functionSyntax(name, ...args.map(valueSyntax)));

/** Calls a function of the registry, reading text as columns' names. Arguments left out at the end are dropped. */
export function invoke(name: string, ...args: readonly unknown[]): Column {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  return new Column(functionSyntax(name, ...given.map(columnSyntax)));
}

/** Like {@link invoke}, for an aggregate of the distinct values. */
export function invokeDistinct(name: string, ...args: readonly unknown[]): Column {
  return new Column({ ...(invoke(name, ...args)[INNER] as FunctionSyntax), distinct: true });
}

/** An argument for {@link invoke} whose text is a constant, not a column's name. One that was left out stays so. */
export const asConstant = (value: unknown): Column | undefined =>
  value === undefined ? undefined : new Column(valueSyntax(value));

/** A Column or a name. Anything else is an error that names `method`. */
export function namedSyntax(column: unknown, method: string): Syntax {
  if (typeof column === "string" || column instanceof Column) return columnSyntax(column);
  requireAwaited(column, method);
  throw new DataTypeError(`${method}() takes a Column or a column's name, not ${describeValue(column)}.`);
}

/** Columns or names, given one by one or as an array. */
export const columnList = (columns: readonly unknown[], method: string): Syntax[] =>
  columns.flat().map((column) => namedSyntax(column, method));

/** A Column. Anything else is an error that names `method`. */
export function requireColumn(column: unknown, method: string): Syntax {
  if (column instanceof Column) return column[INNER];
  requireAwaited(column, method);
  throw new DataTypeError(`${method}() takes a Column, not ${describeValue(column)}. F.lit() makes one of a value.`);
}

/** Text. Anything else is an error that names `parameter`. */
export function requireText(value: unknown, parameter: string): string {
  if (typeof value === "string") return value;
  throw new DataTypeError(`'${parameter}' must be a string, not ${describeValue(value)}.`);
}
