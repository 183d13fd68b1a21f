import { describeValue, microsOfDate, requireAwaited, type Value } from "@koalas-ts/core";
import { isTuple, type Tuple, tuple } from "../values/tuple.js";

/** A value of a column, as it comes out. Periods and intervals are objects whose `toString()` is pandas' text. */
export type Cell = Value | object;

/** The name of a row, a column or a Series. An array of labels is one label of a MultiIndex. */
export type Label = string | number | bigint | boolean | null | Date | Tuple | { toString(): string };

export const isMissing = (value: unknown): boolean => value === null || value === undefined || Number.isNaN(value);

/** Equal labels have equal keys, so that a Map can hold any label. */
export function labelKey(label: unknown): string {
  if (isMissing(label)) return "missing";
  if (typeof label === "number" || typeof label === "bigint") return `number:${label}`;
  if (label instanceof Date) return `date:${microsOfDate(label)}`;
  if (Array.isArray(label)) return JSON.stringify(label.map(labelKey));
  return `${typeof label}:${String(label)}`;
}

export const sameLabel = (a: unknown, b: unknown): boolean => a === b || labelKey(a) === labelKey(b);

/** A label from a user: an array becomes a tuple, and every missing value null. */
export function toLabel(value: unknown): Label {
  requireAwaited(value, "A label");
  if (Array.isArray(value)) return isTuple(value) ? value : tuple(...value.map(toLabel));
  return isMissing(value) ? null : (value as Label);
}

/** One label or a list of them, as a list. */
export function toLabels(value: unknown): Label[] {
  return Array.isArray(value) && !isTuple(value) ? value.map(toLabel) : [toLabel(value)];
}

/** A label's value at each level. */
export const partsOf = (label: Label): readonly Label[] => (Array.isArray(label) ? label : [label]);

/** The label with these values at its levels. */
export const labelOf = (parts: readonly Label[]): Label => (parts.length === 1 ? parts[0] : tuple(...parts));

/** Whether the labels of an axis with these names are those of a MultiIndex. */
export const areMulti = (labels: readonly Label[], names: readonly Label[]): boolean =>
  names.length > 1 || (labels.length > 0 && labels.every(isTupleOfOne));

export const isTupleOfOne = (label: Label): boolean => Array.isArray(label) && label.length === 1;

export function distinctLabels<T>(labels: readonly T[]): T[] {
  return [...new Map(labels.map((label) => [labelKey(label), label])).values()];
}

export const describeLabel = (label: unknown): string =>
  Array.isArray(label) ? `(${label.map(describeLabel).join(", ")})` : describeValue(label);

/** pandas' rising order of labels: missing ones last, and numbers before text. */
export function compareLabels(a: Label, b: Label): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.map((part, i) => (i < b.length ? compareLabels(part, b[i]) : 1)).find(Boolean) ?? a.length - b.length;
  }
  if (typeof a === "string" && typeof b === "string") return Buffer.compare(Buffer.from(a), Buffer.from(b));
  if (typeof a === "string" || typeof b === "string") return typeof a === "string" ? 1 : -1;
  return a < b ? -1 : Number(a > b);
}

/** At each level, the name that all agree on, or none. */
export function sharedNames(all: readonly (readonly Label[])[]): Label[] {
  return all[0].map((name, i) => (all.every((names) => sameLabel(names[i], name)) ? name : null));
}
