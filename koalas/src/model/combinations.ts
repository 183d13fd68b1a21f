// Rows for the combinations of labels that the data does not have.
import * as core from "@koalas-ts/core";
import type { Expr } from "@koalas-ts/core";
import { categoriesOf } from "../categories/categories.js";
import type { Column, Frame } from "./frame.js";
import { aggregateGroups } from "./groups.js";
import { isolate, moveTo } from "./rows.js";
import { stackRows } from "./stack.js";

export interface Completion {
  /** Orders each level's labels. Otherwise they come as they first appear, and unused categories last. */
  readonly sort: boolean;
  /** Only the categories that occur. */
  readonly observed: boolean;
  /** What each column holds in an added row. The default is a missing value. */
  readonly fills?: readonly Expr[];
}

/** A row for each label of one level. */
function labelsOfLevel(frame: Frame, level: Column, { sort, observed }: Completion): Frame {
  const { dtype } = level;
  const own = { ...frame, index: [level], columns: [] };
  const categories = dtype.kind === "category" && !observed ? categoriesOf(frame, level) : undefined;
  const all = categories
    ? stackRows([own, { ...categories, index: [{ ...level, expr: categories.index[0].expr }] }])
    : own;
  return isolate(aggregateGroups({ frame: all, keys: all.index, sort, dropna: false }, []))[0];
}

const crossed = (a: Frame, b: Frame): Frame => ({
  ...a,
  plan: core.join(a.plan, b.plan, "inner", null),
  index: [...a.index, ...b.index],
  order: [...a.order, ...b.order],
});

/** A frame whose labels are unique, with a row for every combination of the labels at its levels. */
export function withEveryCombination(frame: Frame, completion: Completion): Frame {
  const all = frame.index.map((level) => labelsOfLevel(frame, level, completion)).reduce(crossed);
  return withRowsOf(all, frame, completion.fills);
}

/** A frame whose labels are unique, with a row for each label of `all`. An added row holds `fills`. */
export function withRowsOf(all: Frame, frame: Frame, fills?: readonly Expr[]): Frame {
  const [given, [marker]] = isolate({ ...frame, order: [] }, [core.TRUE]);
  const matches = all.index.map(({ expr }, i) => core.call("<=>", expr, given.index[i].expr));
  const plan = core.join(all.plan, given.plan, "left", core.and(...matches));
  const isAdded = core.isNull(plan.output.find(({ id }) => marker.kind === "column" && id === marker.id)!);
  const columns = moveTo(given, plan).columns.map((column, i) => {
    const fill = fills?.[i];
    return fill && !core.isNullLiteral(fill) ? { ...column, expr: core.when(isAdded, fill, column.expr) } : column;
  });
  return { ...all, plan, columns, columnNames: frame.columnNames };
}
