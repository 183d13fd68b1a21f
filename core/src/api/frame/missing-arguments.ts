// From the arguments of `dropna`, `fillna` and `replace` to their operators.
import { DataTypeError, describeValue, isPlainObject, ValueError } from "@koalas-ts/interop";
import { columnsNamed } from "../../analysis/edit-columns.js";
import { dropMissing, fillMissing, isSameFamily, replaceValues } from "../../analysis/missing-values.js";
import type { NamedColumn, Relation } from "../../analysis/relation.js";
import { resolve } from "../../analysis/resolve.js";
import { nameSyntax } from "../../analysis/syntax.js";
import { oneOf, wholeNumber } from "../../arguments.js";
import type { Expr } from "../../plan/expr.js";
import { valueSyntax } from "../operands.js";
import { type ByName, entriesOf, nameList } from "./arguments.js";

/** A value that can fill a gap or replace another. */
export type Filler = string | number | bigint | boolean;

/** Columns' names. Nothing means all the columns. */
export type Subset = string | readonly string[] | null;

/** What `replace` looks for: one value, several, or each with its replacement. Keys that are not text need a Map. */
export type Replaced =
  Filler | readonly Filler[] | Readonly<Record<string, string | null>> | ReadonlyMap<Filler, Filler | null>;

/** What `replace` puts in: one value for all that it finds, or one for each. */
export type Replacement = Filler | null | readonly (Filler | null)[];

/** The options of `fillna`. */
export interface FillOptions {
  /** The columns to work on. By default, all. */
  subset?: Subset;
}

/** The options of `dropna`. */
export interface DropOptions extends FillOptions {
  /** `any`, the default, drops a row with one missing value, and `all` only a row with nothing else. */
  how?: "any" | "all";
  /** Keeps the rows that have at least this many values, whatever `how` says. */
  thresh?: number | null;
}

/** The options of `replace`. */
export interface ReplaceOptions extends FillOptions {
  /** What to put in. */
  value?: Replacement;
}

const isDict = (value: unknown): boolean => value instanceof Map || isPlainObject(value);

const chosen = (relation: Relation, subset: Subset | undefined): readonly NamedColumn[] =>
  subset?.length === 0 || !subset ? relation.columns : columnsNamed(relation, nameList(subset, "subset"));

function constantOf(value: unknown, parameter: string): Expr {
  if (["string", "number", "bigint", "boolean"].includes(typeof value))
    return resolve(valueSyntax(value), { columns: [] });
  throw new DataTypeError(`'${parameter}' takes text, numbers and booleans, not ${describeValue(value)}.`);
}

export function dropRows(relation: Relation, { how = "any", thresh, subset }: DropOptions): Relation {
  const values =
    subset && subset.length !== 0
      ? nameList(subset, "subset").map((name) => resolve(nameSyntax(name), relation))
      : relation.columns.map(({ value }) => value);
  const least = oneOf("how", how, ["any", "all"]) === "any" ? values.length : 1;
  return dropMissing(relation, values, wholeNumber("thresh", thresh ?? least));
}

export function fillColumns(relation: Relation, value: Filler | ByName<Filler>, { subset }: FillOptions): Relation {
  if (!isDict(value)) {
    const fill = constantOf(value, "value");
    const columns = chosen(relation, subset).filter((column) => isSameFamily(fill.type, column.value.type));
    return fillMissing(relation, new Map(columns.map((column) => [column, fill])));
  }
  if (subset) throw new ValueError("fillna() takes no 'subset' when the values are given by column.");
  const fills = entriesOf(value as ByName<Filler>, "fillna").flatMap(([name, fill]) =>
    columnsNamed(relation, [name]).map((column) => [column, constantOf(fill, "value")] as const),
  );
  return fillMissing(relation, new Map(fills));
}

export function replaceInColumns(relation: Relation, replaced: Replaced, { value, subset }: ReplaceOptions): Relation {
  const pairs = [...replacementsOf(replaced, value)].map(
    ([from, to]) =>
      [
        constantOf(from, "to_replace"),
        to === null ? resolve(valueSyntax(null), relation) : constantOf(to, "value"),
      ] as const,
  );
  if (!pairs.flat().every(({ type }) => type.kind === "null" || isSameFamily(pairs[0][0].type, type))) {
    throw new ValueError(
      "[MIXED_TYPE_REPLACEMENT] The old and new values must be all numbers, all text or all booleans. " +
        "An object's keys are text, so numbers need a Map.",
    );
  }
  return replaceValues(relation, chosen(relation, subset), pairs);
}

function replacementsOf(replaced: Replaced, value: Replacement | undefined): Map<unknown, unknown> {
  if (isDict(replaced)) {
    if (value === undefined || value === null) return new Map(entriesOf(replaced as ByName<unknown>, "replace"));
    throw new ValueError("replace() takes no 'value' when 'to_replace' gives the new values.");
  }
  if (value === undefined) throw new DataTypeError("replace() needs a 'value' to put in. It may be null.");
  const olds: unknown[] = [replaced].flat();
  if (!Array.isArray(value)) return new Map(olds.map((old) => [old, value]));
  if (value.length === olds.length) return new Map(olds.map((old, i) => [old, value[i]]));
  throw new ValueError(`replace() was given ${olds.length} old value(s) and ${value.length} new.`);
}
