import { type Frame, isMulti, labelled } from "../model/frame.js";
import { type Label, labelOf, partsOf, sharedNames } from "../model/label.js";
import { sortKeyOf, sortRows } from "../model/rows.js";
import { beside } from "./beside.js";
import { isBlank } from "./concat-rows.js";

/** `keys` has, for each frame, the values of the levels that go in front of its column labels. */
export function concatColumns(
  frames: readonly Frame[],
  join: "outer" | "inner",
  sort: boolean | undefined,
  keys: readonly (readonly Label[])[] = [],
): Frame {
  const keyed = frames.map((frame, i): Frame => ({
    ...frame,
    columns: frame.columns.map((column) =>
      keys[i] ? labelled(labelOf([...keys[i], ...partsOf(column.label)]), column) : column,
    ),
  }));
  const used = keyed.every(isBlank) ? keyed.slice(0, 1) : keyed.filter((frame) => !isBlank(frame));
  const areDated = used.every(({ index }) => !isMulti(index) && index[0].dtype.kind === "datetime");
  const all = beside(used, join, sort === undefined && areDated);
  const isEven = used.every(({ columnNames }) => columnNames.length === used[0].columnNames.length);
  const ownNames = isEven ? sharedNames(used.map(({ columnNames }) => columnNames)) : [null];
  const named = { ...all, columnNames: [...(keys[0] ?? []).map(() => null), ...ownNames] };
  return sort
    ? sortRows(
        named,
        named.index.map((level) => sortKeyOf(level)),
      )
    : named;
}
