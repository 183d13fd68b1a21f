import { INNER } from "@koalas-ts/core";
import { isIndex, isSeries } from "../../classes/base.js";
import type { Index } from "../../classes/index-class.js";
import { bringAllTo, isList } from "../../classes/operands.js";
import type { Series } from "../../classes/series.js";
import { isArrayLike } from "../../construct/labels.js";
import { columnOrLevel } from "../../model/columns.js";
import { type Column, type Frame, labelled } from "../../model/frame.js";
import { type Label, toLabel } from "../../model/label.js";

/** One key of a pivot table or a list of them: a column, a level of the index, or a value for each row. */
export type TableKeys = Label | Series | Index | readonly (Label | Series | Index | ArrayLike<unknown>)[];

export interface ResolvedKeys {
  /** The frame, over the plan that the keys belong to. */
  readonly rows: Frame;
  readonly keys: readonly Column[];
  /** How many of the keys label the rows. */
  readonly depth: number;
  /** The positions of the columns that are not keys. */
  readonly others: readonly number[];
}

const listOf = (keys: unknown): unknown[] =>
  keys === undefined || keys === null ? [] : isList(keys) ? Array.from(keys) : [keys];

export const nameOfArray = (array: unknown): Label =>
  isSeries(array) ? array[INNER].columns[0].label : isIndex(array) ? array[INNER].index[0].label : null;

export function tableKeys(frame: Frame, index: unknown, columns: unknown): ResolvedKeys {
  const given = [...listOf(index), ...listOf(columns)];
  const arrays = given.filter(isArrayLike);
  const [rows, brought] = bringAllTo(frame, arrays);
  const keys = given.map((key) =>
    isArrayLike(key) ? labelled(nameOfArray(key), brought[arrays.indexOf(key)]) : columnOrLevel(rows, toLabel(key)),
  );
  const others = rows.columns.flatMap((column, i) => (keys.includes(column) ? [] : [i]));
  return { rows, keys, depth: listOf(index).length, others };
}
