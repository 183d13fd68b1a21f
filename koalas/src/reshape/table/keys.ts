import { ValueError } from "@koalas-ts/core";
import { isList } from "../../classes/operands.js";
import { asFrame } from "../../classes/wrap.js";
import { Grouper } from "../../groupby/grouper.js";
import type { Grouping } from "../../groupby/grouping.js";
import { groupingOf, type GroupKey, isValuesKey } from "../../groupby/keys.js";
import type { Frame } from "../../model/frame.js";
import { toLabel } from "../../model/label.js";

/** One key of a pivot table or a list of them, in any form that `groupby` takes. */
export type TableKeys = GroupKey;

export const listOfKeys = (keys: unknown): unknown[] =>
  keys === undefined || keys === null ? [] : isList(keys) ? Array.from(keys) : [keys];

/** `groupby` may take a list of unknown labels for a value of each row. In a Grouper, a label is only a label. */
const unambiguous = (key: unknown): unknown =>
  isValuesKey(key) || key instanceof Grouper ? key : new Grouper({ key: toLabel(key) });

export function groupingFor(frame: Frame, keys: readonly unknown[]): Grouping {
  if (!keys.length) throw new ValueError("A pivot table needs keys in 'index' or in 'columns'.");
  return groupingOf(asFrame(frame), [keys.map(unambiguous)]);
}
