import * as core from "@koalas-ts/core";
import type { Expr } from "@koalas-ts/core";
import { type Frame, mapColumns } from "../model/frame.js";
import { windowOver } from "../model/position.js";
import { reverseRows } from "../model/rows.js";

/** Which gaps may be filled: those between values, or those before the first and after the last. */
export type LimitArea = "inside" | "outside";

/** How far a value is carried. */
export interface CarryLimits {
  /** The most missing values in a row that are filled. */
  limit?: number | null;
  /** Fills only the gaps between values, or only those at the ends. */
  limit_area?: LimitArea | null;
}

export const checkLimit = (limit: unknown): number | null =>
  limit === undefined || limit === null ? null : core.wholeNumber("limit", limit, 1);

/** The last value that is not missing, in this row or up to `limit` rows before it. */
export function lastPresent(frame: Frame, value: Expr, limit: number | null = null): Expr {
  const window = windowOver(frame, { unit: "rows", start: limit === null ? null : -limit, end: 0 });
  return core.callOver("last", [value, core.TRUE], window);
}

/** Whether a row is in the area, given what is present before and after it. */
export function isInArea(area: LimitArea | null | undefined, before: Expr, after: Expr): Expr {
  if (!area) return core.TRUE;
  const isInside = core.and(core.isNotNull(before), core.isNotNull(after));
  return core.oneOf("limit_area", area, ["inside", "outside"]) === "inside" ? isInside : core.not(isInside);
}

/** `ffill` or `bfill`. */
export function carryValues(frame: Frame, name: "ffill" | "bfill", { limit, limit_area }: CarryLimits = {}): Frame {
  const rows = name === "ffill" ? frame : reverseRows(frame);
  const most = checkLimit(limit);
  return mapColumns(frame, ({ expr, dtype }) => {
    const carried = lastPresent(rows, expr, most);
    if (!limit_area) return { expr: carried, dtype };
    return {
      expr: core.when(isInArea(limit_area, carried, lastPresent(reverseRows(rows), expr)), carried, expr),
      dtype,
    };
  });
}
