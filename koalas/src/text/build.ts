// Shorthands for expressions over text and lists.
import * as core from "@koalas-ts/core";
import { call, type Expr, int, text } from "@koalas-ts/core";

type Text = Expr | string;
export type Count = Expr | number;

const asText = (value: Text): Expr => (typeof value === "string" ? text(value) : value);
export const asCount = (value: Count): Expr => (typeof value === "number" ? int(value) : value);

export const concat = (...parts: readonly Text[]): Expr => call("concat", ...parts.map(asText));
export const lengthOf = (value: Expr): Expr => call(value.type.kind === "array" ? "size" : "length", value);
export const matches = (value: Expr, pattern: string): Expr => call("rlike", value, text(pattern));
export const allMatches = (value: Expr, pattern: string, group = 0): Expr =>
  call("regexp_extract_all", value, text(pattern), int(group));
export const replaced = (value: Expr, pattern: string, replacement: string): Expr =>
  call("regexp_replace", value, text(pattern), text(replacement));
export const joined = (items: Expr, separator = ""): Expr => call("array_join", items, text(separator));

/** Counts from 1, as SQL does. */
export const substring = (value: Expr, ...bounds: readonly Count[]): Expr =>
  call("substring", value, ...bounds.map(asCount));

const binary =
  (operator: string) =>
  (a: Count, b: Count): Expr =>
    call(operator, asCount(a), asCount(b));

export const [plus, minus, times, modulo] = ["+", "-", "*", "pmod"].map(binary);
export const [least, greatest, equals, isBelow] = ["least", "greatest", "=", "<"].map(binary);
export const quotient = (a: Count, b: Count): Expr => core.cast(call("div", asCount(a), asCount(b)), core.INT);

type ItemFunction = (item: Expr, position: Expr) => Expr;

const overItems =
  (name: string) =>
  (items: Expr, build: ItemFunction): Expr =>
    call(name, items, core.lambda([(items.type as core.ArrayType).element, core.INT], build));

export const [mapItems, filterItems] = ["transform", "filter"].map(overItems);

export const charactersOf = (value: Expr): Expr => allMatches(value, "(?s).");

/** A pattern that matches just this text. */
export const quoted = (literal: string): string => literal.replace(/[\\^$.|?*+()[\]{}]/g, "\\$&");

export function requireText(option: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new core.DataTypeError(`'${option}' must be text, not ${core.describeValue(value)}.`);
}
