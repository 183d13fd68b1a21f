// Alignment on the union of two indexes. Unlike an outer join, it does not sort a side that meets no rows.
import * as core from "@koalas-ts/core";
import { INT64 } from "../dtypes/dtype.js";
import { alignLevelByLevel } from "./align.js";
import type { Frame } from "./frame.js";
import { isStrictlyRising, knownIdentical } from "./index-facts.js";
import { type Aligned } from "./join-rows.js";
import { knownLength, ordinalOf } from "./position.js";
import { totalLength } from "./reduce.js";
import { sortRows } from "./rows.js";

/** The frame with a last column that rises with its rows, so that their order can be told after a join. */
const withOrdinal = (frame: Frame): Frame => ({
  ...frame,
  columns: [...frame.columns, { label: null, expr: ordinalOf(frame), dtype: INT64 }],
});

const isEmpty = (frame: Frame): core.Expr => core.call("=", totalLength(frame), core.long(0));

/** `keepers` says which sides keep their order when the other has no rows. */
export function alignOnUnion(left: Frame, right: Frame, keepers: "left" | "both" = "both"): Aligned {
  const sides = [left, right];
  const mayKeepOrder = (side: number): boolean => !knownLength(sides[1 - side]) && !isStrictlyRising(sides[side]);
  const keeping = (keepers === "left" ? [0] : [0, 1]).filter(mayKeepOrder);
  if (!keeping.length || knownIdentical(left, right)) return alignLevelByLevel(left, right);
  const aligned = alignLevelByLevel(withOrdinal(left), withOrdinal(right));
  const { order } = sortRows(
    aligned[0],
    keeping.map((side) => core.ascending(core.when(isEmpty(sides[1 - side]), aligned[side].columns.at(-1)!.expr))),
  );
  const [a, b] = aligned.map((side) => ({ ...side, order, columns: side.columns.slice(0, -1) }));
  return [a, b];
}
