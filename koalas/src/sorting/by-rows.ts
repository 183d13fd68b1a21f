import { and, call, ValueError } from "@koalas-ts/core";
import { columnIndexOf } from "../construct/labels.js";
import { constantOf, widenAll } from "../dtypes/convert.js";
import { INT64 } from "../dtypes/dtype.js";
import { KeyError } from "../errors.js";
import { collectColumns } from "../model/collect.js";
import type { Frame } from "../model/frame.js";
import { type Cell, describeLabel, type Label, partsOf, toLabels } from "../model/label.js";
import { asLocalColumns, localFrame } from "../model/local.js";
import { positionOf } from "../model/position.js";
import { filterRows, limitRows } from "../model/rows.js";
import { sortByValues, type SortOptions, withColumnsAt } from "./sort.js";

async function rowAt(frame: Frame, label: Label): Promise<Cell[]> {
  const matches = frame.index.map((level, i) =>
    call("<=>", ...widenAll([level, constantOf(partsOf(label)[i])]).map(({ expr }) => expr)),
  );
  const found = limitRows(filterRows(frame, and(...matches)), 2);
  const columns = await collectColumns(found, found.columns);
  if (!columns[0].length) throw new KeyError(`There is no row ${describeLabel(label)}.`);
  if (columns[0].length > 1) throw new ValueError(`More than one row has the label ${describeLabel(label)}.`);
  return columns.map(([value]) => value);
}

/** Orders the columns by their values in the rows with these labels. */
export async function sortColumnsByRows(frame: Frame, by: unknown, options: SortOptions): Promise<Frame> {
  if (!frame.columns.length) return frame;
  const keys = await Promise.all(toLabels(by).map(async (label) => ({ label, values: await rowAt(frame, label) })));
  const labels = columnIndexOf(frame);
  const turned = localFrame(keys, asLocalColumns(labels, labels.index));
  const sorted = sortByValues(
    { ...turned, columns: [{ label: null, expr: positionOf(turned), dtype: INT64 }] },
    turned.columns,
    options,
  );
  return withColumnsAt(frame, (await collectColumns(sorted, sorted.columns))[0] as number[], options);
}
