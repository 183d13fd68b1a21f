import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isIndex } from "../classes/base.js";
import { bringAllTo, isList } from "../classes/operands.js";
import { asIndex } from "../classes/wrap.js";
import { indexFrom, isArrayLike } from "../construct/labels.js";
import { columnOf } from "../model/columns.js";
import { failIf } from "../model/failure.js";
import { type Column, type Frame, labelled } from "../model/frame.js";
import { toLabel } from "../model/label.js";

/** The options of `set_index`. */
export interface SetIndexOptions {
  /** False keeps the keys among the columns too. */
  drop?: boolean;
  /** Adds the keys to the index, where the default replaces it. */
  append?: boolean;
  /** Makes a repeated label an error when the index is read. */
  verify_integrity?: boolean;
}

/** An array among the keys as one Index a level, and a label as it is. */
function levelsOf(key: unknown): unknown[] {
  if (!isArrayLike(key)) return [toLabel(key)];
  const frame = indexFrom(key);
  return frame.index.map((level) => asIndex({ ...frame, index: [level] }));
}

function checkedUnique(index: readonly Column[]): Column[] {
  const copies = core.over(core.countRows(), {
    partition: index.map(({ expr }) => expr),
    order: [],
    frame: core.WHOLE_PARTITION,
  });
  return index.map((level) => ({
    ...level,
    expr: failIf(core.call(">", copies, core.long(1)), "ValueError", "The index has repeated labels.", level.expr),
  }));
}

export function setIndex(
  frame: Frame,
  keys: unknown,
  { drop = true, append = false, verify_integrity = false }: SetIndexOptions,
): Frame {
  const sources = (isList(keys) ? Array.from(keys) : [keys]).flatMap(levelsOf);
  if (!sources.length && !append) throw new core.ValueError("set_index() needs at least one key.");
  const arrays = sources.filter(isIndex);
  const [rows, brought] = bringAllTo(frame, arrays);
  const levels = sources.map((source) =>
    isIndex(source)
      ? labelled(source[INNER].index[0].label, brought[arrays.indexOf(source)])
      : columnOf(rows, toLabel(source)),
  );
  const index = append ? [...rows.index, ...levels] : levels;
  const columns = drop ? rows.columns.filter((column) => !levels.includes(column)) : rows.columns;
  return { ...rows, index: verify_integrity ? checkedUnique(index) : index, columns };
}
