import { type Expr, INNER, isNull, TRUE, ValueError } from "@koalas-ts/core";
import { truthOf } from "../arithmetic/operators.js";
import { isIndex, isSeries } from "../classes/base.js";
import { bringTo, isList } from "../classes/operands.js";
import { refuseLoneLevel } from "../model/align-levels.js";
import { alignTo } from "../model/align.js";
import { failIf } from "../model/failure.js";
import { BOOL } from "../dtypes/dtype.js";
import { type Frame, isMulti } from "../model/frame.js";
import { filterRows } from "../model/rows.js";
import { carrying } from "../model/carry.js";

/** Whether a key picks rows by true and false. */
export function isMask(key: unknown): boolean {
  if (isSeries(key)) return key[INNER].columns[0].dtype.kind === "bool";
  if (isIndex(key)) return !isMulti(key[INNER].index) && key[INNER].index[0].dtype.kind === "bool";
  return isList(key) && key.length > 0 && Array.from(key).every((item) => typeof item === "boolean");
}

/** All the rows, and the mask's value for each. A Series is matched by label, and must have every label of the frame. */
export function markMask(frame: Frame, mask: unknown): [Frame, Expr] {
  if (!isMask(mask)) throw new ValueError("A mask must hold booleans.");
  if (!isSeries(mask)) {
    const [rows, keep] = bringTo(frame, mask);
    return [rows, truthOf(keep)];
  }
  refuseLoneLevel(frame, mask[INNER]);
  const [rows, { columns }] = alignTo(frame, carrying(mask[INNER], [{ expr: TRUE, dtype: BOOL }]));
  const [keep, isMatched] = [truthOf(columns[0]), columns[1].expr];
  const message = "The mask lacks some of the labels of the rows.";
  return [rows, isMatched === TRUE ? keep : failIf(isNull(isMatched), "IndexError", message, keep)];
}

/** The rows for which the mask is true. */
export const maskRows = (frame: Frame, mask: unknown): Frame => filterRows(...markMask(frame, mask));
