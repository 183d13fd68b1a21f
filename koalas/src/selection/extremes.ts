import * as core from "@koalas-ts/core";
import { unsupportedDtypes } from "../arithmetic/operators.js";
import type { Frame, Values } from "../model/frame.js";
import { filterRows, limitRows, reverseRows, sortKeyOf, sortRows } from "../model/rows.js";

/** The options of `nlargest` and `nsmallest`. */
export interface ExtremeOptions {
  /** Which of the rows that tie for the last place are kept. The default is the first. */
  keep?: "first" | "last" | "all";
}

export function extremeRows(
  frame: Frame,
  method: "nlargest" | "nsmallest",
  by: readonly Values[],
  n: number,
  { keep = "first" }: ExtremeOptions,
): Frame {
  const unranked = by.find(({ dtype }) => ["str", "mixed", "category"].includes(dtype.kind));
  if (unranked) throw unsupportedDtypes(method, unranked);
  const count = Math.max(core.wholeNumber("n", n), 0);
  const order = by.map((values) => sortKeyOf(values, method === "nsmallest"));
  if (core.oneOf("keep", keep, ["first", "last", "all"]) !== "all")
    return limitRows(sortRows(keep === "last" ? reverseRows(frame) : frame, order), count);
  const rank = core.callOver("rank", [], { partition: [], order, frame: null });
  return filterRows(sortRows(frame, order), core.call("<=", rank, core.long(count)));
}
