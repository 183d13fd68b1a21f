import { INNER, ValueError } from "@koalas-ts/core";
import { isIndex } from "../classes/base.js";
import { bringAllTo, isList } from "../classes/operands.js";
import { asIndex } from "../classes/wrap.js";
import { indexFrom, isArrayLike } from "../construct/labels.js";
import { rememberingLevels } from "../indexes/level-values.js";
import { columnOf } from "../model/columns.js";
import { type Frame, labelled } from "../model/frame.js";
import { toLabel } from "../model/label.js";
import { requiringUnique } from "../model/rows.js";

/** The options of `set_index`. */
export interface SetIndexOptions {
  /** False keeps the keys among the columns too. */
  drop?: boolean;
  /** Adds the keys to the index, where the default replaces it. */
  append?: boolean;
  /** Makes a repeated label an error when the frame is computed. */
  verify_integrity?: boolean;
}

/** An array among the keys as one Index a level, and a label as it is. */
function levelsOf(key: unknown): unknown[] {
  if (!isArrayLike(key)) return [toLabel(key)];
  const frame = indexFrom(key);
  return frame.index.map((level) => asIndex({ ...frame, index: [labelled(level.label, level)] }));
}

export function setIndex(
  frame: Frame,
  keys: unknown,
  { drop = true, append = false, verify_integrity = false }: SetIndexOptions,
): Frame {
  const sources = (isList(keys) ? Array.from(keys) : [keys]).flatMap(levelsOf);
  if (!sources.length && !append) throw new ValueError("set_index() needs at least one key.");
  const arrays = sources.filter(isIndex);
  const [rows, brought] = bringAllTo(frame, arrays);
  const levels = sources.map((source) =>
    isIndex(source)
      ? labelled(source[INNER].index[0].label, brought[arrays.indexOf(source)])
      : columnOf(rows, toLabel(source)),
  );
  const index = append ? [...rows.index, ...levels] : levels;
  const columns = drop ? rows.columns.filter((column) => !levels.includes(column)) : rows.columns;
  const labelledRows = rememberingLevels({ ...rows, index, columns });
  return verify_integrity ? requiringUnique(labelledRows, index, "The index has repeated labels.") : labelledRows;
}
