// Long to wide, in one grouping.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { putWhere } from "../missing/put.js";
import { type Column, type Frame, labelled, labelsOf, type Values } from "../model/frame.js";
import { aggregateGroups } from "../model/groups.js";
import { labelOf } from "../model/label.js";
import { countWhere } from "../reductions/totals.js";
import { type Heading, isUnder } from "./headings.js";
import { columnParts } from "./levels.js";

export interface Spread {
  /** They become the index. Together with `across` they must tell the rows apart. */
  readonly down: readonly Column[];
  /** They become the inner levels of the column labels. */
  readonly across: readonly Column[];
  readonly headings: readonly Heading[];
  /** Orders the rows by their labels, not by where each first appears. */
  readonly sort: boolean;
  /** What a cell gets that no row gives. */
  readonly fill?: Values;
}

function cellOf({ expr, dtype }: Values, isWanted: Expr, fill: Values | undefined): Values {
  const found = { expr: call("first", core.when(isWanted, expr), core.TRUE), dtype };
  return fill ? putWhere(call("=", countWhere(isWanted), core.long(0)), fill, found) : found;
}

/** Each column becomes one for each heading. */
export function spread(frame: Frame, { down, across, headings, sort, fill }: Spread): Frame {
  const conditions = headings.map((heading) => isUnder(across, heading));
  const cells = columnParts(frame).flatMap((parts, place) =>
    headings.map((heading, i) =>
      labelled(labelOf([...parts, ...heading]), cellOf(frame.columns[place], conditions[i], fill)),
    ),
  );
  const wide = aggregateGroups({ frame, keys: down, sort, dropna: false }, cells);
  return { ...wide, columnNames: [...frame.columnNames, ...labelsOf(across)] };
}
