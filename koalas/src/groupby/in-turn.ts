// `apply` from this process: each group in turn, as a lazy frame.
import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isIndex, isSeries, type NDFrame } from "../classes/base.js";
import type { Untyped } from "../classes/types.js";
import { storageType } from "../dtypes/dtype.js";
import { seriesToFrame } from "../labels/reset-index.js";
import { alignByPosition } from "../model/align.js";
import { collectSmall } from "../model/collect.js";
import { type Frame, labelsOf } from "../model/frame.js";
import { isMissing, type Label, sameLabel } from "../model/label.js";
import { type LocalColumn, localFrame } from "../model/local.js";
import { callOnEach, dictAsSeries } from "./callbacks.js";
import { concatenate, isRows, mixedResults, nameOfResult, wrapLike } from "./concatenate.js";
import type { Grouping } from "./grouping.js";
import { listGroups, type Member } from "./members.js";
import { present, summarizeGroups } from "./summary.js";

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
    throw mixedResults();
  const table = isSeries(model) && grouping.ndim === 2 ? await seriesAsRows(grouping, results) : undefined;
  if (table) return present(grouping, table);
  const frames = results
    .filter(isRows)
    .map((result) => (isSeries(result) ? seriesToFrame(result[INNER], 0) : result[INNER]));
  const giving = members.filter((_, i) => isRows(results[i]));
  return wrapLike(grouping, model, await concatenate(grouping, giving, frames));
}

export async function applyInTurn(grouping: Grouping, func: (group: NDFrame) => unknown): Promise<Untyped> {
  const members = await listGroups(grouping, "apply");
  const results = await callOnEach(grouping, members, func, true);
  return joinResults(
    grouping,
    members,
    results.map((result) => dictAsSeries(grouping, result)),
  );
}
