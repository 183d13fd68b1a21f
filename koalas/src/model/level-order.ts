// A level of a MultiIndex has an order of its own, which `unstack` follows. It is mostly that of its values.
import * as core from "@koalas-ts/core";
import { INT64 } from "../dtypes/dtype.js";
import { alignTo } from "./align.js";
import { carrying, keyedBy, unkeyed, unloaded } from "./carry.js";
import { type Column, domainOf, type Frame, labelled, withDomain } from "./frame.js";
import { aggregateGroups } from "./groups.js";
import { distinctLabels, isMissing, type Label } from "./label.js";
import { localFrame } from "./local.js";
import { ordinalOf } from "./position.js";
import { sortKeyOf, sortRows } from "./rows.js";

/** Orders the values of a level as they first appear in `key`, the column of `source` that the level came from. */
function asSeenIn(level: Column, source: Frame, key: Column): Column {
  if (level.dtype.kind === "category" || core.startsWithKeys(source.order, [sortKeyOf(key)])) return level;
  return withDomain(level, () => aggregateGroups({ frame: source, keys: [key], sort: false, dropna: true }, []));
}

/** {@link asSeenIn} for each level of a MultiIndex that was made by grouping. */
export function withLevelsAsSeen(frame: Frame, source: Frame, keys: readonly Column[]): Frame {
  if (frame.index.length === 1) return frame;
  return { ...frame, index: frame.index.map((level, i) => (keys[i] ? asSeenIn(level, source, keys[i]) : level)) };
}

/** The index of `rows`, which is about to gain levels. If it has only one, that keeps the order of `source`'s rows. */
export const ownLevels = ({ index }: Frame, source: Frame): readonly Column[] =>
  index.length === 1 ? [asSeenIn(index[0], source, source.index[0])] : index;

/** Orders the values of a level as they first appear among these labels. */
export function asListed(level: Column, labels: readonly Label[]): Column {
  const values = (): Label[] => distinctLabels(labels).filter((label) => !isMissing(label));
  return withDomain(level, () => localFrame([], [{ label: level.label, values: values(), dtype: level.dtype }]));
}

/** The values of a level in its own order, unless that is sure to be theirs. */
function unsortedValues(level: Column): Frame | undefined {
  const values = domainOf(level)?.();
  if (!values || level.dtype.kind === "category") return undefined;
  return core.startsWithKeys(values.order, [sortKeyOf(values.index[0])]) ? undefined : values;
}

/** Gives each level the order of its values. */
export function withSortedLevels(frame: Frame): Frame {
  const sorted = (values: Frame): Frame => ({ ...values, order: [sortKeyOf(values.index[0])] });
  const index = frame.index.map((level) => {
    const values = domainOf(level);
    return withDomain(level, values && (() => sorted(values())));
  });
  return { ...frame, index };
}

/** Each label's place among the values of its level's domain. A level that has none stands for itself. */
function withRanks(frame: Frame, domains: readonly (Frame | undefined)[]): [Frame, Column[]] {
  const ranked = domains.reduce<Frame>((rows, values, i) => {
    if (!values) return carrying(rows, [rows.index[i]]);
    const ranks = { ...values, columns: [labelled(null, { expr: ordinalOf(values), dtype: INT64 })] };
    const [keyed, { columns }] = alignTo(keyedBy(rows, [rows.index[i]]), ranks);
    return carrying(unkeyed(keyed, domains.length), columns);
  }, frame);
  return unloaded(ranked, domains.length);
}

/** Sorts rows level by level, each by where its labels first appear in its key, which is a column of `source`. */
export function inOrderSeen(frame: Frame, source: Frame, keys: readonly Column[]): Frame {
  const domains = keys.map((key) => aggregateGroups({ frame: source, keys: [key], sort: false, dropna: false }, []));
  const [rows, ranks] = withRanks(frame, domains);
  return sortRows(
    rows,
    ranks.map((rank) => sortKeyOf(rank)),
  );
}

/** Sorts rows with distinct labels, missing ones first. `levels` are the levels that their index was made from. */
export function inLevelOrder(frame: Frame, levels: readonly Column[]): Frame {
  const domains = levels.map(unsortedValues);
  if (!domains.some(Boolean)) return frame;
  const [rows, ranks] = withRanks(frame, domains);
  const byValue = rows.index.map((level) => sortKeyOf(level));
  return { ...rows, order: [...ranks.map((rank) => sortKeyOf(rank, true, true)), ...byValue] };
}
