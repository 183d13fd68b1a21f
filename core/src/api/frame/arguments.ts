// The ways in which PySpark's methods take columns.
import { DataTypeError, describeValue, isPlainObject, ValueError } from "@koalas-ts/interop";
import type { Relation } from "../../analysis/relation.js";
import { knownColumn, type Syntax } from "../../analysis/syntax.js";
import { readOptions } from "../../arguments.js";
import type { ColumnOrName } from "../column.js";
import { namedSyntax, requireText } from "../operands.js";

/** Columns or names, one by one or as an array. */
export type Columns = (ColumnOrName | readonly ColumnOrName[])[];

/** A column, its name, or its position counting from 1. */
export type ColumnKey = ColumnOrName | number;

/** An object, or a Map, of values by name. */
export type ByName<Item> = Readonly<Record<string, Item>> | ReadonlyMap<string, Item>;

/** The options of `sort`. */
export interface SortOptions {
  /** False sorts from the largest down. An array has one flag a key. */
  ascending?: boolean | readonly boolean[];
}

/** Sort keys, then perhaps the options. A negative position sorts that column from the largest down. */
export type SortArguments = (ColumnKey | readonly ColumnKey[] | SortOptions)[];

export function keySyntax(relation: Relation, key: unknown, method: string): Syntax {
  if (typeof key !== "number") return namedSyntax(key, method);
  const column = relation.columns[key - 1];
  if (column) return knownColumn(column);
  throw new ValueError(
    `${method}() has no column at position ${key}. Positions run from 1 to ${relation.columns.length}.`,
  );
}

/** Spark reads a sort key that is an `int` constant, such as `F.lit(2)`, as a position. */
function byPosition(relation: Relation, key: Syntax, method: string): Syntax {
  if (key.kind === "sort") return { ...key, operand: byPosition(relation, key.operand, method) };
  const constant = key.kind === "resolved" && key.value.kind === "literal" ? key.value : undefined;
  return constant?.type.kind === "int" ? keySyntax(relation, constant.value, method) : key;
}

export function sortKeys(relation: Relation, args: SortArguments, method: string): Syntax[] {
  const hasOptions = isPlainObject(args.at(-1));
  const { ascending = true } = readOptions(method, hasOptions ? (args.at(-1) as SortOptions) : {}, ["ascending"]);
  const keys = (hasOptions ? args.slice(0, -1) : args).flat();
  if (!keys.length) throw new ValueError(`${method}() needs at least one column.`);
  const flags: readonly unknown[] = Array.isArray(ascending) ? ascending : keys.map(() => ascending);
  if (flags.length !== keys.length || !flags.every((flag) => [true, false, 0, 1].includes(flag as boolean))) {
    throw new ValueError(`'ascending' must be a boolean, or one for each of the ${keys.length} key(s).`);
  }
  return keys.map((key, i) => {
    const isNegative = typeof key === "number" && key < 0;
    const syntax = byPosition(relation, keySyntax(relation, isNegative ? -key : key, method), method);
    if (flags[i] && !isNegative) return syntax;
    return {
      kind: "sort",
      operand: syntax.kind === "sort" ? syntax.operand : syntax,
      descending: true,
      nullsFirst: false,
    };
  });
}

export function entriesOf<Item>(items: ByName<Item>, method: string): [string, Item][] {
  if (items instanceof Map) return [...items];
  if (isPlainObject(items)) return Object.entries(items) as [string, Item][];
  throw new DataTypeError(`${method}() takes an object or a Map, not ${describeValue(items)}.`);
}

/** One name or an array of them. */
export const nameList = (names: unknown, parameter: string): string[] =>
  [names].flat().map((name) => requireText(name, parameter));

/** Checks a number that must lie from 0 to `most`. */
export function numberUpTo(parameter: string, value: unknown, most: number): number {
  if (typeof value === "number" && value >= 0 && value <= most) return value;
  throw new ValueError(`'${parameter}' takes numbers from 0 to ${most}, not ${describeValue(value)}.`);
}
