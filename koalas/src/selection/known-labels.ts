// What can be told about labels with no query. It keeps plans small, and makes errors prompt.
import { effectiveKeys, startsWithKeys } from "@koalas-ts/core";
import type { Frame } from "../model/frame.js";
import { isCountingIndex } from "../model/index-facts.js";
import { type Label, labelKey } from "../model/label.js";
import { localLabels } from "../model/local.js";
import { knownLength } from "../model/position.js";
import { sortKeyOf } from "../model/rows.js";

const MOST_LABELS = 10_000;

export const fewLabels = (frame: Frame): Label[] | undefined =>
  (knownLength(frame) ?? Infinity) <= MOST_LABELS ? localLabels(frame) : undefined;

/** Whether the rows are sure to have all these labels. False means only that the data must tell. */
export function surelyHas(frame: Frame, labels: readonly Label[]): boolean {
  const length = knownLength(frame);
  if (length !== undefined && isCountingIndex(frame))
    return labels.every((label) => Number.isInteger(label) && (label as number) >= 0 && (label as number) < length);
  const own = new Set(fewLabels(frame)?.map(labelKey));
  return labels.every((label) => own.has(labelKey(label)));
}

/** Whether no row can have this label. Only whole numbers and text are told here: a time has many spellings. */
export function surelyLacks(frame: Frame, label: Label): boolean {
  const [{ dtype }, ...others] = frame.index;
  const isPlain =
    dtype.kind === "str" ? typeof label === "string" : dtype.kind === "int" && Number.isSafeInteger(label);
  return (
    isPlain && !others.length && fewLabels(frame)?.some((own) => own === label || typeof own === "bigint") === false
  );
}

/** Whether the rows are sure to be sorted by their first levels. */
export function isSurelySorted(frame: Frame, depth: number): boolean {
  const keys = frame.index.slice(0, depth).map((level) => sortKeyOf(level));
  return isCountingIndex(frame) || startsWithKeys(effectiveKeys(frame.order), keys);
}
