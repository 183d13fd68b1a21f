// Sorts values into the bins between edges.
import * as core from "@koalas-ts/core";
import { ValueError } from "@koalas-ts/core";
import { compare } from "../arithmetic/compare.js";
import type { ListedDtype } from "../categories/categories.js";
import { cellsFrom, listing } from "../categories/edit.js";
import type { Labels } from "../classes/types.js";
import { constantOf, missingOf } from "../dtypes/convert.js";
import { type Dtype, FLOAT64, INT64, isNumber } from "../dtypes/dtype.js";
import type { Values } from "../model/frame.js";
import { type Cell, compareLabels, distinctLabels, type Label } from "../model/label.js";
import { type Bound, boundAt, IntervalValue, placeOf } from "../values/interval.js";
import { roundedEdges } from "./rounding.js";

/** The options that `cut` and `qcut` share. */
export interface QuantileCutOptions {
  /** A name for each bin, or false for its number. The default is its interval. */
  labels?: Labels | false | null;
  /** Gives the edges too, after the result. */
  retbins?: boolean;
  /** The digits that the intervals show. The default is 3. */
  precision?: number;
  /** Whether an edge that is repeated is an error, which is the default, or is dropped. */
  duplicates?: "raise" | "drop";
}

/** The options of `cut`. */
export interface CutOptions extends QuantileCutOptions {
  /** Whether a bin holds its right edge, which is the default, or its left one. */
  right?: boolean;
  /** Makes the first bin hold its left edge too. */
  include_lowest?: boolean;
  /** False makes categories with no order, and lets labels repeat. */
  ordered?: boolean;
}

export interface Edges {
  readonly bounds: readonly Bound[];
  readonly dtype: Dtype;
}

export function checkedEdges({ bounds, dtype }: Edges, duplicates: unknown = "raise"): Edges {
  if (bounds.some((bound, i) => i > 0 && !(placeOf(bounds[i - 1]) <= placeOf(bound))))
    throw new ValueError("The edges of the bins must rise.");
  const distinct = distinctLabels(bounds);
  const isRefused = core.oneOf("duplicates", duplicates, ["raise", "drop"]) === "raise";
  if (distinct.length === bounds.length || bounds.length === 2) return { bounds, dtype };
  if (isRefused)
    throw new ValueError(`The edges ${bounds.join(", ")} are not unique. \`duplicates: "drop"\` merges them.`);
  return { bounds: distinct, dtype };
}

function intervalsOf(
  { bounds, dtype }: Edges,
  { right = true, include_lowest, precision = 3 }: CutOptions,
): ListedDtype {
  const isTime = bounds.length ? typeof bounds[0] === "object" : !isNumber(dtype);
  const [rounded, digits] =
    dtype.kind === "float" ? roundedEdges(bounds as number[], precision) : [[...bounds], precision];
  const isWidened = right && include_lowest;
  if (isWidened && bounds.length)
    rounded[0] = isTime ? boundAt(placeOf(bounds[0]) - 1000, bounds[0]) : Number(rounded[0]) - Number(`1e-${digits}`);
  const values = {
    kind: "interval",
    bounds: isWidened && !isTime ? FLOAT64 : dtype,
    closed: right ? "right" : "left",
  } as const;
  const categories = rounded
    .slice(1)
    .map((end, i) => new IntervalValue(rounded[i], end, values.closed, values.bounds.kind === "float"));
  return { kind: "category", values, categories, ordered: true };
}

/** What stands for each bin, and the dtype of that. */
function namesOf(edges: Edges, options: CutOptions): [readonly Cell[], Dtype] {
  const { labels = null, ordered = true } = options;
  const count = Math.max(edges.bounds.length - 1, 0);
  if (labels === false) return [Array.from({ length: count }, (_, i) => i), INT64];
  if (labels === null && !ordered) throw new ValueError("`ordered: false` needs labels.");
  if (labels === null) {
    const dtype = intervalsOf(edges, options);
    return [dtype.categories, dtype];
  }
  const names = cellsFrom(labels, "Labels") as Label[];
  if (names.length !== count)
    throw new ValueError(`There are ${count} bins, so they cannot take ${names.length} labels.`);
  const distinct = distinctLabels(names);
  if (distinct.length === count) return [names, listing(names, ordered)];
  if (ordered) throw new ValueError("Labels can repeat only with `ordered: false`.");
  return [names, listing(distinct.sort(compareLabels), false)];
}

/** The name of the first condition that holds. */
export function firstName(conditions: readonly core.Expr[], names: readonly Cell[], dtype: Dtype): Values {
  if (!names.length) return missingOf(dtype);
  return {
    expr: core.caseWhen(conditions.map((condition, i) => [condition, constantOf(names[i], dtype).expr])),
    dtype,
  };
}

export function binValues(values: Values, edges: Edges, options: CutOptions): Values {
  const { right = true, include_lowest = false } = options;
  const [names, dtype] = namesOf(edges, options);
  const test = (comparison: "lt" | "le" | "gt" | "ge", bound: Bound): core.Expr =>
    compare(comparison, values, constantOf(bound, edges.dtype)).expr;
  const binned = firstName(
    edges.bounds.slice(1).map((bound) => test(right ? "le" : "lt", bound)),
    names,
    dtype,
  );
  if (!names.length) return binned;
  return { expr: core.when(test(right && !include_lowest ? "gt" : "ge", edges.bounds[0]), binned.expr), dtype };
}
