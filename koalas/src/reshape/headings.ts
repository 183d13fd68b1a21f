// The values that become the labels of columns. They are all that reshaping brings into this process.
import * as core from "@koalas-ts/core";
import type { Expr } from "@koalas-ts/core";
import { categoriesOf } from "../categories/categories.js";
import { constantOf, plainValues } from "../dtypes/convert.js";
import { mixedEquals } from "../dtypes/mixed.js";
import { type Collected, collectSmall } from "../model/collect.js";
import type { Column, Frame, Values } from "../model/frame.js";
import { aggregateGroups } from "../model/groups.js";
import { type Label, toLabel } from "../model/label.js";

/** One value for each of the keys that are spread over the columns. */
export type Heading = readonly Label[];

export const headingsOf = ({ labels, levels }: Collected): Heading[] =>
  labels.map((_, row) => levels.map((level) => toLabel(level[row])));

/** The rows of a small frame's index, in its order. */
export const collectHeadings = async (frame: Frame, method: string): Promise<Heading[]> =>
  headingsOf(await collectSmall({ ...frame, columns: [] }, method));

/** The distinct values of a column in rising order, or all its categories. A missing value is not among them. */
export async function distinctValues(frame: Frame, column: Column, method: string): Promise<Label[]> {
  if (column.dtype.kind === "category" && column.dtype.categories) return column.dtype.categories.map(toLabel);
  const distinct =
    column.dtype.kind === "category"
      ? categoriesOf(frame, column)
      : aggregateGroups({ frame, keys: [column], sort: true, dropna: true }, []);
  return (await collectHeadings(distinct, method)).map(([value]) => value);
}

/** Null, and not false, for a missing value beside a label that is not. */
export function hasLabel(key: Values, label: Label): Expr {
  if (label === null) return core.isNull(key.expr);
  const { expr, dtype } = plainValues(key);
  const wanted = constantOf(label, dtype).expr;
  return dtype.kind === "mixed" ? mixedEquals(expr, wanted) : core.call("=", expr, wanted);
}
