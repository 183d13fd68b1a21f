// Python's positions and slices, on text, bytes and lists.
import * as core from "@koalas-ts/core";
import { call, type Expr, int, wholeNumber } from "@koalas-ts/core";
import { importValues, missingOf, plainValues } from "../dtypes/convert.js";
import { INT64, MIXED, NOTHING, STR } from "../dtypes/dtype.js";
import { isOfKind, mixedItems } from "../dtypes/mixed-parts.js";
import { toMixed } from "../dtypes/mixed.js";
import { failIf } from "../model/failure.js";
import type { Values } from "../model/frame.js";
import * as build from "./build.js";
import { concat, equals, filterItems, greatest, isBelow, least, lengthOf, minus, modulo, plus } from "./build.js";
import { nativeValues, textIn } from "./host.js";

/** The bounds of a slice. A negative one counts from the end. */
export interface SliceOptions {
  /** The first position. */
  start?: number | null;
  /** The position to stop before. */
  stop?: number | null;
  /** The distance between the positions. A negative one goes backwards. */
  step?: number | null;
}

const FAR = 2 ** 30;

const positionFrom = (name: string, value: unknown): number => Math.max(-FAR, Math.min(wholeNumber(name, value), FAR));

/** A bound as a position from 0 to the length. */
export function boundOf(value: Expr, bound: number): Expr {
  const position = positionFrom("position", bound);
  return position < 0 ? greatest(plus(lengthOf(value), position), 0) : least(lengthOf(value), position);
}

function plainSlice(value: Expr, start: number, stop: number | undefined): Expr {
  const take = value.type.kind === "array" ? "slice" : "substring";
  if (start === 0 && stop === undefined) return value;
  if (start >= 0 && (stop ?? 0) >= 0) return call(take, value, int(start + 1), int(Math.max((stop ?? FAR) - start, 0)));
  const first = boundOf(value, start);
  return call(take, value, plus(first, 1), greatest(minus(boundOf(value, stop ?? FAR), first), 0));
}

export function sliceOf(value: Expr, bounds: SliceOptions): Expr {
  const [start, stop, step = 1] = (["start", "stop", "step"] as const).map((name) =>
    (bounds[name] ?? null) === null ? undefined : positionFrom(name, bounds[name]),
  );
  if (step === 0) throw new core.ValueError("The step of a slice cannot be zero.");
  // Position p is position -1 - p of the reverse.
  const mirror = (position: number | undefined): number | undefined =>
    position === undefined ? position : -1 - position;
  if (step < 0) return sliceOf(call("reverse", value), { start: mirror(start), stop: mirror(stop), step: -step });
  const part = plainSlice(value, start ?? 0, stop);
  if (step === 1) return part;
  if (part.type.kind === "array") return filterItems(part, (_, i) => equals(modulo(i, step), 0));
  if (part.type.kind === "binary") throw new core.NotImplementedError("A slice of bytes cannot take a step.");
  return build.replaced(part, `(?s)(.).{0,${step - 1}}`, "$1");
}

export function replaceSlice(value: Expr, { start, stop }: SliceOptions, replacement: string): Expr {
  const isEmpty = equals(lengthOf(sliceOf(value, { start, stop })), 0);
  const after = core.when(isEmpty, sliceOf(value, { start }), sliceOf(value, { start: stop ?? FAR }));
  return concat(sliceOf(value, { stop: start ?? 0 }), replacement, after);
}

const isSequence = ({ expr }: Values): boolean => expr.type.kind === "array" || expr.type.kind === "binary";
const isList = (mixed: Expr): Expr => isOfKind(mixed, "list", "tuple");

export function sliceValues(values: Values, bounds: SliceOptions): Values {
  if (isSequence(values)) return nativeValues(sliceOf(values.expr, bounds));
  const expr = sliceOf(textIn(values), bounds);
  if (values.dtype.kind !== "mixed") return { expr, dtype: STR };
  const complaint = "str.slice() cannot cut a list in a column of mixed values.";
  return { expr: failIf(isList(values.expr), "ValueError", complaint, expr), dtype: STR };
}

export function lengthValues(values: Values): Values {
  const { expr, dtype } = plainValues(values);
  const count = (): Expr => {
    if (dtype.kind === "mixed") {
      const size = lengthOf(mixedItems(expr));
      return core.coalesce(lengthOf(textIn(values)), core.when(isList(expr), size, build.quotient(size, 2)));
    }
    if (expr.type.kind === "struct") return core.when(core.isNotNull(expr), int(expr.type.fields.length));
    return expr.type.kind === "map" ? call("size", expr) : lengthOf(isSequence(values) ? expr : textIn(values));
  };
  return { expr: core.cast(count(), core.LONG), dtype: INT64 };
}

const itemAt = (items: Expr, position: number): Expr =>
  call("try_element_at", items, int(position < 0 ? position : position + 1));

const characterAt = (value: Expr, position: number): Expr =>
  call("nullif", build.substring(value, position < 0 ? position : position + 1, 1), core.text(""));

function mixedItem(values: Values, key: number | string): Expr {
  const items = mixedItems(values.expr);
  if (typeof key === "number")
    return core.when(
      isList(values.expr),
      itemAt(items, key),
      toMixed({ expr: characterAt(textIn(values), key), dtype: STR }),
    );
  const keys = build.mapItems(items, (item, i) => core.when(equals(modulo(i, 2), 0), core.fieldAt(item, "text")));
  const place = core.cast(call("array_position", keys, core.text(key)), core.INT);
  return core.when(core.and(isOfKind(values.expr, "record"), isBelow(0, place)), call("get", items, place));
}

/** The character or the item at a position, or a dict's value for a key. */
export function itemValues(given: Values, key: number | string): Values {
  const values = plainValues(given);
  const { expr, dtype } = values;
  if (dtype.kind === "mixed") return { expr: mixedItem(values, key), dtype: MIXED };
  if (expr.type.kind === "map") return importValues(call("try_element_at", expr, constantKey(key)));
  if (expr.type.kind === "struct") {
    const field = expr.type.fields.findIndex(({ name }) => name === String(key));
    return field < 0 ? missingOf(NOTHING) : importValues(core.fieldAt(expr, field));
  }
  const position = positionFrom("i", key);
  if (expr.type.kind === "array") return importValues(itemAt(expr, position));
  return { expr: characterAt(textIn(values), position), dtype: STR };
}

const constantKey = (key: number | string): Expr => (typeof key === "string" ? core.text(key) : core.long(key));

/** Joins a list's items, or a text's characters. A list with an item that is not text gives a missing value. */
export function joinValues(values: Values, separator: string): Values {
  const whole = (items: Expr): Expr =>
    core.when(equals(lengthOf(filterItems(items, core.isNull)), 0), build.joined(items, separator));
  const { expr, dtype } = plainValues(values);
  if (expr.type.kind === "array")
    return {
      expr: whole(build.mapItems(expr, (item) => (item.type.kind === "string" ? item : missingOf(STR).expr))),
      dtype: STR,
    };
  const ofText = build.joined(build.charactersOf(textIn(values)), separator);
  if (dtype.kind !== "mixed") return { expr: ofText, dtype: STR };
  const items = build.mapItems(mixedItems(expr), (item) => textIn({ expr: item, dtype }));
  return { expr: core.when(isList(expr), whole(items), ofText), dtype: STR };
}
