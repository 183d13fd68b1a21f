import { alignTo } from "../model/align.js";
import { collectSmall } from "../model/collect.js";
import { type Frame, labelled, type Values } from "../model/frame.js";
import type { Cell } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { carrying, unloaded } from "../model/carry.js";
import { withoutDuplicates } from "./duplicates.js";

/** Calls a function once for each distinct set of `keys`, and joins its results back to the rows. */
export async function callOnDistinct(
  frame: Frame,
  keys: readonly Values[],
  func: (...values: Cell[]) => unknown,
  purpose: string,
): Promise<[Frame, Values]> {
  const index = keys.map((key) => labelled(null, key));
  const { labels, levels } = await collectSmall(withoutDuplicates({ ...frame, index, columns: [] }, index), purpose);
  const results = labels.map((_, row) => func(...levels.map((level) => level[row])));
  const table = localFrame(
    [{ label: null, values: results }],
    keys.map(({ dtype }, i) => ({ label: null, values: levels[i], dtype })),
  );
  const [loaded, { columns }] = alignTo({ ...carrying(frame, frame.index), index }, table);
  const [rows, own] = unloaded(loaded, frame.index.length);
  return [{ ...rows, index: own.map((level, i) => labelled(frame.index[i].label, level)) }, columns[0]];
}
