import * as core from "@koalas-ts/core";
import { bringTo, isList } from "../classes/operands.js";
import { isSeries } from "../classes/base.js";
import { asIndex } from "../classes/wrap.js";
import { failIf } from "../model/failure.js";
import type { Frame } from "../model/frame.js";
import { countFrom } from "../time/conform.js";

/** Each row some times in a row: one count for all, or a count for each by position. */
export function repeatRows(frame: Frame, repeats: unknown): Frame {
  const byPosition = isSeries(repeats)
    ? asIndex({ ...repeats[core.INNER], index: repeats[core.INNER].columns })
    : repeats;
  const [rows, { expr, dtype }] = bringTo(
    frame,
    isList(byPosition) && byPosition.length === 1 ? byPosition[0] : byPosition,
  );
  if (dtype.kind !== "int") throw new core.DataTypeError("'repeats' must be whole numbers.");
  const isBad = core.or(core.isNull(expr), core.call("<", expr, core.long(0)));
  return countFrom(rows, 1n, failIf(isBad, "ValueError", "'repeats' must not be negative or missing.", expr))[0];
}
