// Which groups there are, and which rows each has.
import * as core from "@koalas-ts/core";
import { readLike } from "../arithmetic/compare.js";
import { constantOf } from "../dtypes/convert.js";
import { INT64 } from "../dtypes/dtype.js";
import { KeyError } from "../errors.js";
import { collectScalar, collectSmall } from "../model/collect.js";
import type { Frame } from "../model/frame.js";
import { isGrouped } from "../model/groups.js";
import { describeLabel, isMissing, type Label, labelKey, labelOf, partsOf, toLabel } from "../model/label.js";
import { labelsOfLevels } from "../model/local.js";
import { positionOf } from "../model/position.js";
import { lengthOf } from "../model/reduce.js";
import { filterRows } from "../model/rows.js";
import { tuple } from "../values/tuple.js";
import type { Grouping } from "./grouping.js";
import { groupSizes } from "./summary.js";

/** One group, known by its real keys. */
export interface Member {
  readonly name: Label;
  readonly parts: readonly Label[];
  readonly size: number;
}

export async function listGroups(grouping: Grouping, method: string): Promise<Member[]> {
  const { levels, columns } = await collectSmall(groupSizes(grouping), method);
  return columns[0].map((size, row) => {
    const parts = levels.map((level) => level[row] as Label);
    return { name: labelOf(parts), parts, size: Number(size) };
  });
}

export const nameInLoop = ({ hasKeyList }: Grouping, { name, parts }: Member): Label =>
  hasKeyList ? tuple(...parts) : name;

export function isInGroup(grouping: Grouping, parts: readonly Label[]): core.Expr {
  const matches = grouping.keys.map((key, i) => {
    if (isMissing(parts[i])) return core.isNull(key.expr);
    const value =
      key.dtype.kind === "mixed" || key.dtype.kind === "native"
        ? constantOf(parts[i], key.dtype)
        : constantOf(parts[i]);
    return core.call("=", key.expr, readLike(value, key).expr);
  });
  return core.and(isGrouped(grouping), ...matches);
}

export const rowsOfGroup = (grouping: Grouping, frame: Frame, parts: readonly Label[]): Frame =>
  filterRows(frame, isInGroup(grouping, parts));

export async function requireGroup(grouping: Grouping, name: unknown): Promise<Frame> {
  const parts = partsOf(toLabel(name));
  if (parts.length !== grouping.keys.length)
    throw new core.ValueError(`The name of a group has a part for each of the ${grouping.keys.length} keys.`);
  const rows = rowsOfGroup(grouping, grouping.whole, parts);
  if (await collectScalar(lengthOf(rows))) return rows;
  throw new KeyError(`There is no group ${describeLabel(name)}.`);
}

/** For each group, the labels or the positions of its rows. */
export async function rowsByGroup(grouping: Grouping, wanted: "groups" | "indices"): Promise<Map<Label, Label[]>> {
  const { frame, keys } = grouping;
  const marks = wanted === "groups" ? frame.index : [{ label: null, expr: positionOf(frame), dtype: INT64 }];
  const members = (await listGroups(grouping, wanted)).filter(({ size }) => size || wanted === "groups");
  const { labels, columns } = await collectSmall({ ...frame, index: keys, columns: marks }, wanted);
  const lists = new Map(members.map(({ name }): [string, Label[]] => [labelKey(name), []]));
  labelsOfLevels(columns, marks).forEach((mark, row) => lists.get(labelKey(labels[row]))?.push(mark));
  return new Map(members.map(({ name }) => [name, lists.get(labelKey(name))!]));
}
