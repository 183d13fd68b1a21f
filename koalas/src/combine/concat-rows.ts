import { asNumbers } from "../arithmetic/operators.js";
import { constantOf, missingOf } from "../dtypes/convert.js";
import { NOTHING } from "../dtypes/dtype.js";
import { labelValues } from "../dtypes/tuples.js";
import { reindexColumns } from "../model/align-columns.js";
import { type Frame, haveOneShape, isMulti, labelled, labelsOf, mapColumns, type Values } from "../model/frame.js";
import { compareLabels, distinctLabels, type Label, labelKey, sameLabel, sharedNames } from "../model/label.js";
import { knownLength } from "../model/position.js";
import { stackRows } from "../model/stack.js";

/** `new DataFrame()`, from which people start a loop. It has no say in the labels or the dtypes. */
export const isBlank = (frame: Frame): boolean => !frame.columns.length && knownLength(frame) === 0;

function columnLabels(frames: readonly Frame[], join: "outer" | "inner", sort: boolean): Label[] {
  const all = frames.map(({ columns }) => labelsOf(columns));
  const sets = all.map((labels) => new Set(labels.map(labelKey)));
  const union = all.every((labels) => sameLabel(labels, all[0])) ? all[0] : distinctLabels(all.flat());
  const labels = join === "inner" ? union.filter((label) => sets.every((set) => set.has(labelKey(label)))) : union;
  return sort ? labels.toSorted(compareLabels) : labels;
}

/** pandas stacks a column of frames as NumPy does, so true becomes 1, if only integers and booleans follow the first. */
export function withBoolsAsNumbers(frames: readonly Frame[]): Frame[] {
  const byLabel = frames.map(({ columns }) => new Map(columns.map(({ label, dtype }) => [labelKey(label), dtype])));
  const isOfNumbers = (key: string): boolean => {
    const kinds = byLabel.map((dtypes) => dtypes.get(key)).map((dtype) => !dtype?.asObject && dtype?.kind);
    const fits = (kind: unknown): boolean =>
      kind === "int" || kind === "bool" || (kind === "float" && kinds[0] === kind);
    return kinds.every(fits) && kinds.some((kind) => kind !== "bool");
  };
  const keys = new Set([...byLabel[0].keys()].filter(isOfNumbers));
  return frames.map((frame) =>
    mapColumns(frame, (column) => (keys.has(labelKey(column.label)) ? asNumbers(column) : column)),
  );
}

/** Indexes of different depths can only share one level, of tuples. An empty one has no say in the dtype. */
function withSameLevels(frames: readonly Frame[]): Frame[] {
  const filled = frames.filter((frame) => knownLength(frame) !== 0);
  const voters = filled.length ? filled : frames;
  const isEven = voters.every(({ index }) => haveOneShape(index, voters[0].index));
  const names = isEven ? sharedNames(voters.map(({ index }) => labelsOf(index))) : [null];
  const inTuples = isEven && isMulti(voters[0].index);
  const levelOf = (frame: Frame, i: number): Values => {
    if (!voters.includes(frame)) return missingOf(NOTHING);
    return isEven ? frame.index[i] : labelValues(frame.index);
  };
  return frames.map((frame) => ({
    ...frame,
    index: names.map((name, i) => ({ ...labelled(name, levelOf(frame, i)), inTuples })),
  }));
}

/** `keys` has, for each frame, the values of the levels that go in front of its index. */
export function concatRows(
  frames: readonly Frame[],
  join: "outer" | "inner",
  sort: boolean,
  keys: readonly (readonly Label[])[] = [],
): Frame {
  const voters = frames.every(isBlank) ? frames : frames.filter((frame) => !isBlank(frame));
  const labels = columnLabels(voters, join, sort);
  const keyed = withSameLevels(frames).map((frame, i) => ({
    ...reindexColumns(frame, labels),
    index: [...(keys[i] ?? []).map((part) => labelled(null, constantOf(part))), ...frame.index],
  }));
  const isEven = voters.every(({ columnNames }) => columnNames.length === voters[0].columnNames.length);
  return {
    ...stackRows(keyed),
    columnNames: isEven ? sharedNames(voters.map(({ columnNames }) => columnNames)) : [null],
  };
}
