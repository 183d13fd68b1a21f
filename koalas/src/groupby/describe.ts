import * as core from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import { missingOf, widen } from "../dtypes/convert.js";
import { FLOAT64, isNumber } from "../dtypes/dtype.js";
import type { DtypeChoice } from "../dtypes/select.js";
import { labelled } from "../model/frame.js";
import { keyExprs } from "../model/groups.js";
import { labelOf, partsOf } from "../model/label.js";
import { inLevelOrder } from "../model/level-order.js";
import { contextOf } from "../model/reduce.js";
import {
  describedColumns,
  describeValues,
  isMeasured,
  namesOfStatistics,
  readPercentiles,
} from "../statistics/describe.js";
import type { Grouping } from "./grouping.js";
import { present, summarizeGroups } from "./summary.js";

/** The options of `describe` on groups. */
export interface GroupDescribeOptions {
  /** The fractions to give quantiles for. The default is the quartiles. */
  percentiles?: readonly number[] | null;
  /** The dtypes of the columns to describe, or `all`. */
  include?: DtypeChoice;
  /** The dtypes of the columns to leave out. */
  exclude?: DtypeChoice;
}

export function describeGroups(grouping: Grouping, options?: GroupDescribeOptions): DataFrame {
  const { percentiles, include, exclude } = core.readOptions("describe", options, [
    "percentiles",
    "include",
    "exclude",
  ]);
  const isOfFrame = grouping.ndim === 2;
  const { columns, columnNames } = isOfFrame ? describedColumns(grouping.frame, include, exclude) : grouping.frame;
  if (!columns.length) throw new core.ValueError("describe() has no columns to describe.");
  const context = contextOf(grouping.frame, keyExprs(grouping));
  const descriptions = columns.map((column) => describeValues(column, context, readPercentiles(percentiles)));
  const names = namesOfStatistics(descriptions);
  const results = columns.flatMap(({ label, dtype }, i) =>
    names.map((name) => {
      const cell = descriptions[i].get(name) ?? missingOf(FLOAT64);
      return labelled(
        isOfFrame ? labelOf([...partsOf(label), name]) : name,
        isNumber(dtype) && isMeasured(dtype) ? widen(cell, FLOAT64) : cell,
      );
    }),
  );
  const summary = summarizeGroups(grouping, results);
  // pandas unstacks the statistics, which puts unsorted groups in the order of their levels.
  const rows = grouping.sort || summary.index.length === 1 ? summary : inLevelOrder(summary, summary.index);
  return present(grouping, { ...rows, columnNames: isOfFrame ? [...columnNames, null] : [null] }, 2);
}
