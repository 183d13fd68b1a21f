import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { scalarResult } from "../aggregate/group-result.js";
import { foldColumns, levelsOfColumns } from "../aggregate/group-table.js";
import { isFrame, isIndex, isScalar, isSeries, type NDFrame } from "../classes/base.js";
import { isDict, seriesFromDict } from "../classes/operands.js";
import type { Untyped } from "../classes/types.js";
import { asFrame, asSeries, awaited } from "../classes/wrap.js";
import { storageType } from "../dtypes/dtype.js";
import { seriesToFrame } from "../labels/reset-index.js";
import { alignByPosition } from "../model/align.js";
import { collectSmall } from "../model/collect.js";
import { type Frame, labelled, labelsOf, seriesOf } from "../model/frame.js";
import { NotGroupable, traceGroups } from "../model/groups.js";
import { hasSameIndex, hasSameOrder } from "../model/index-facts.js";
import { isMissing, type Label, sameLabel } from "../model/label.js";
import { type LocalColumn, localFrame, localLabels } from "../model/local.js";
import { scalarsOfSeries } from "../model/scalar-series.js";
import { callOnEach, type GroupFunction, traceable, tryTracing, withOptions } from "./callbacks.js";
import { arrangeTraced, concatenate, showsKeys, withoutUngrouped } from "./concatenate.js";
import { followRows } from "./follow.js";
import { type Grouping, likeGrouped } from "./grouping.js";
import { listGroups, type Member } from "./members.js";
import { present, summarizeGroups } from "./summary.js";

const isRows = (result: unknown): result is NDFrame => isSeries(result) || isFrame(result);

const nameOfResult = ({ ndim, frame }: Grouping): Label => (ndim === 1 ? frame.columns[0].label : null);

const dictAsSeries = ({ ndim }: Grouping, result: unknown): unknown =>
  ndim === 1 && isDict(result) ? asSeries(seriesFromDict(result)) : result;

function wrapRows(grouping: Grouping, model: NDFrame, rows: Frame): Untyped {
  if (isFrame(model)) return asFrame(rows);
  return asSeries(seriesOf(rows, labelled(nameOfResult(grouping) ?? model[INNER].columns[0].label, rows.columns[0])));
}

function traceApply(given: Grouping, func: (group: NDFrame) => unknown): Untyped {
  const grouping = withoutUngrouped(given);
  const trace = traceGroups(grouping);
  const result = dictAsSeries(grouping, func(likeGrouped(grouping, trace.group) as NDFrame));
  if (isScalar(result))
    return present(
      grouping,
      summarizeGroups(grouping, [scalarResult(trace, nameOfResult(grouping), result[INNER])]),
      1,
    );
  if (!isRows(result)) throw new NotGroupable("A plain value may differ from group to group.");

  const frame = result[INNER];
  const [scalars, labels] = isSeries(result) ? [scalarsOfSeries(frame), localLabels({ ...frame, columns: [] })] : [];
  if (scalars && labels) {
    const summary = summarizeGroups(
      grouping,
      scalars.map((scalar, i) => scalarResult(trace, labels[i], scalar)),
    );
    const table = { ...summary, columnNames: labelsOf(frame.index) };
    if (grouping.ndim === 2) return present(grouping, table);
    const folded = foldColumns(table, levelsOfColumns(table));
    return wrapRows(
      grouping,
      result,
      showsKeys(grouping) ? folded : { ...folded, index: folded.index.slice(grouping.keys.length) },
    );
  }
  const isUnchanged = hasSameIndex(frame, trace.group) && hasSameOrder(frame, trace.group);
  return wrapRows(grouping, result, arrangeTraced(grouping, followRows(grouping, trace, frame), isUnchanged));
}

/** A row for each group, from local columns that have a value for each. */
function besideKeys(grouping: Grouping, columns: readonly LocalColumn[], columnNames: readonly Label[]): Frame {
  const [rows, beside] = alignByPosition(summarizeGroups(grouping, []), localFrame(columns));
  return { ...rows, columns: beside.columns, columnNames };
}

/** Series that all have the same labels become the rows of a frame. Undefined if they differ. */
async function seriesAsRows(grouping: Grouping, results: readonly unknown[]): Promise<Frame | undefined> {
  const rows: (readonly unknown[] | undefined)[] = [];
  let labels: Label[] | undefined;
  for (const result of results) {
    const collected = isSeries(result) ? await collectSmall(result[INNER], "apply") : undefined;
    labels ??= collected?.labels;
    if (collected && !sameLabel(labels, collected.labels)) return undefined;
    rows.push(collected?.columns[0]);
  }
  const {
    index,
    columns: [{ dtype }],
  } = results.find(isSeries)![INNER];
  const isEven =
    dtype.kind !== "mixed" &&
    results.every(
      (result) => !isSeries(result) || core.sameType(result[INNER].columns[0].expr.type, storageType(dtype)),
    );
  const columns = labels!.map((label, i) => ({
    label,
    values: rows.map((row) => row?.[i]),
    dtype: isEven ? dtype : undefined,
  }));
  return besideKeys(grouping, columns, labelsOf(index));
}

async function joinResults(
  grouping: Grouping,
  members: readonly Member[],
  results: readonly unknown[],
): Promise<Untyped> {
  const model = results.find(isRows);
  if (!model) {
    const values = await Promise.all(
      results.map(async (result) => (isIndex(result) ? (await collectSmall(result[INNER], "apply")).labels : result)),
    );
    return present(grouping, besideKeys(grouping, [{ label: nameOfResult(grouping), values }], [null]), 1);
  }
  if (results.some((result) => !isMissing(result) && !(isRows(result) && result.ndim === model.ndim)))
    throw new core.ValueError("A function of apply() must give the same kind of result for every group.");
  const table = isSeries(model) && grouping.ndim === 2 ? await seriesAsRows(grouping, results) : undefined;
  if (table) return present(grouping, table);
  const frames = results
    .filter(isRows)
    .map((result) => (isSeries(result) ? seriesToFrame(result[INNER], 0) : result[INNER]));
  const giving = members.filter((_, i) => isRows(results[i]));
  return wrapRows(grouping, model, await concatenate(grouping, giving, frames));
}

export async function applyToEach(grouping: Grouping, func: (group: NDFrame) => unknown): Promise<Untyped> {
  const members = await listGroups(grouping, "apply");
  const results = await callOnEach(grouping, members, func, true);
  return joinResults(
    grouping,
    members,
    results.map((result) => dictAsSeries(grouping, result)),
  );
}

export function applyToGroups(grouping: Grouping, func: GroupFunction, options: object): Untyped {
  return (
    tryTracing(() => traceApply(grouping, traceable(func, options, true))) ??
    awaited(applyToEach(grouping, withOptions(func, options)))
  );
}
