// Which rows each bin has.
import * as core from "@koalas-ts/core";
import { readLike } from "../../arithmetic/compare.js";
import { scalarValues } from "../../classes/operands.js";
import { KeyError } from "../../errors.js";
import { collectScalar, collectSmall } from "../../model/collect.js";
import { type Frame, labelled, seriesOf } from "../../model/frame.js";
import { describeLabel, type Label } from "../../model/label.js";
import { lengthOf } from "../../model/reduce.js";
import { filterRows } from "../../model/rows.js";
import { reduceBins } from "./aggregate.js";
import { binGroups, binLabels, type Resampling, withFrame } from "./resampling.js";

function requireUngrouped({ groups }: Resampling, member: string): void {
  if (groups.keys.length) throw new core.NotImplementedError(`${member} is not supported for bins within groups.`);
}

export function rowsOfBin(resampling: Resampling, label: Label): Frame {
  requireUngrouped(resampling, "Taking a bin's rows");
  const labels = binLabels(resampling);
  return filterRows(
    binGroups(resampling).frame,
    core.call("=", labels.expr, readLike(scalarValues(label), labels).expr),
  );
}

export async function requireBin(resampling: Resampling, label: Label): Promise<Frame> {
  const rows = rowsOfBin(resampling, label);
  if (await collectScalar(lengthOf(rows))) return rows;
  throw new KeyError(`There is no bin ${describeLabel(label)} that has rows.`);
}

export function sizesOf(resampling: Resampling, name: Label = null): Frame {
  const { groups, times } = resampling;
  return reduceBins(withFrame(resampling, seriesOf(groups.frame, labelled(name, times))), "size");
}

/** Each bin's label, and the position after its last row among the rows in the order of their times. */
export async function binEnds(resampling: Resampling): Promise<Map<Label, number>> {
  requireUngrouped(resampling, "Listing the bins");
  const { labels, columns } = await collectSmall(sizesOf(resampling), "Listing the bins");
  let end = 0;
  return new Map(labels.map((label, i) => [label, (end += columns[0][i] as number)]));
}

export async function binPositions(resampling: Resampling): Promise<Map<Label, number[]>> {
  const ends = [...(await binEnds(resampling))];
  const positions = ends.map(([label, end], i): [Label, number[]] => {
    const start = ends[i - 1]?.[1] ?? 0;
    return [label, Array.from({ length: end - start }, (_, row) => start + row)];
  });
  return new Map(positions.filter(([, rows]) => rows.length));
}
