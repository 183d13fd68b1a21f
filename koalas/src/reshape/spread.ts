// Long to wide, in one grouping. Each group gathers its cells in a list, and each new column picks one of them:
// an aggregate for each column would have every row visit every column.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { importValues, plainValues } from "../dtypes/convert.js";
import { mixedEquals } from "../dtypes/mixed.js";
import { putWhere } from "../missing/put.js";
import { type Column, type Frame, labelled, labelsOf, type Values } from "../model/frame.js";
import { aggregateGroups } from "../model/groups.js";
import { labelOf } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { materialize, moveTo } from "../model/rows.js";
import type { Heading } from "./headings.js";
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

function areSame(key: Expr, { expr, dtype }: Values): Expr {
  const identical = call("<=>", key, expr);
  return dtype.kind === "mixed" ? core.or(identical, mixedEquals(key, expr)) : identical;
}

/** The rows, with `down` as their index, and the position of each one's heading, or -1 if it has none. */
function withHeadingNumbers(frame: Frame, { down, across, headings }: Spread): [Frame, Expr] {
  const [rows, keys] = materialize(
    { ...frame, index: down },
    across.map(({ expr }) => expr),
  );
  const known = localFrame(
    across.map((key, i) => ({ label: null, dtype: plainValues(key).dtype, values: headings.map((parts) => parts[i]) })),
  );
  const matches = core.and(...keys.map((key, i) => areSame(key, known.columns[i])));
  const plan = core.join(rows.plan, known.plan, "left", matches);
  const [position] = moveTo(known, plan).order;
  return [{ ...rows, plan }, core.coalesce(position.value, core.long(-1))];
}

/** A row for each label of the index, with a list for each of `items`. The lists run in step. */
function gather(rows: Frame, items: readonly Expr[], sort: boolean): [Frame, Expr[]] {
  const entry = core.struct(items.map((item, i) => [`item${i}`, item]));
  const entries = labelled(null, importValues(call("collect_list", entry)));
  const grouped = aggregateGroups({ frame: rows, keys: rows.index, sort, dropna: false }, [entries]);
  const listOf = (place: number): Expr =>
    call(
      "transform",
      grouped.columns[0].expr,
      core.lambda([entry.type], (each) => core.fieldAt(each, place)),
    );
  return materialize({ ...grouped, columns: [] }, [...items.keys()].map(listOf));
}

/** Each column becomes one for each heading. */
export function spread(frame: Frame, layout: Spread): Frame {
  const { across, headings, sort, fill } = layout;
  const [rows, number] = withHeadingNumbers(frame, layout);
  const [wide, [numbers, ...lists]] = gather(rows, [number, ...rows.columns.map(({ expr }) => expr)], sort);
  const places = headings.map((_, i) =>
    core.cast(call("-", call("array_position", numbers, core.long(i)), core.long(1)), core.INT, true),
  );
  const cellOf = (column: number, place: Expr): Values => {
    const found = { expr: call("get", lists[column], place), dtype: frame.columns[column].dtype };
    return fill ? putWhere(call("<", place, core.int(0)), fill, found) : found;
  };
  const columns = columnParts(frame).flatMap((parts, column) =>
    headings.map((heading, i) => labelled(labelOf([...parts, ...heading]), cellOf(column, places[i]))),
  );
  return { ...wide, columns, columnNames: [...frame.columnNames, ...labelsOf(across)] };
}
