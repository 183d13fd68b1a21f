import type { Label } from "../model/label.js";

const MARK = Symbol("tuple");

/** An array that stands for one label of a MultiIndex. */
export type Tuple = readonly Label[] & { readonly [MARK]: true };

/** One label of a MultiIndex, for the places where a plain array would be a list of labels. */
export function tuple(...parts: readonly Label[]): Tuple {
  return Object.defineProperty([...parts], MARK, { value: true }) as unknown as Tuple;
}

export const isTuple = (value: unknown): value is Tuple => Array.isArray(value) && MARK in value;
