// Frames whose data is in this process.
import * as core from "@koalas-ts/core";
import { allToStored, fromStored } from "../dtypes/codec.js";
import { type Dtype, storageType } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { tuple } from "../values/tuple.js";
import { asMulti, type Column, type Frame, type IndexShape, isMulti, type Values } from "./frame.js";
import { areMulti, type Cell, type Label, partsOf } from "./label.js";
import { defaultIndex, freePosition } from "./position.js";

export interface LocalColumn {
  readonly label: Label;
  readonly values: ArrayLike<unknown>;
  /** Inferred when it is left out. */
  readonly dtype?: Dtype;
  readonly inTuples?: boolean;
}

/** A frame of local values. With no `index` it gets the default one. */
export function localFrame(
  columns: readonly LocalColumn[],
  index: readonly LocalColumn[] = [],
  length = [...columns, ...index][0]?.values.length ?? 0,
): Frame {
  const all = [...index, ...columns];
  const odd = all.find(({ values }) => values.length !== length);
  if (odd)
    throw new core.ValueError(
      `The columns and the index must be of one length, not ${length} and ${odd.values.length}.`,
    );
  const dtypes = all.map(({ values, dtype }) => dtype ?? inferDtype(values));
  const stored = all.map(({ values }, i) => allToStored(values, dtypes[i]));
  const plan = core.local(core.tableFromColumns(dtypes.map(storageType), stored, length));
  const built = all.map(({ label }, i): Column => ({ label, expr: plan.columns[i], dtype: dtypes[i] }));
  const rows = { plan, order: [core.ascending(plan.position)] };
  const frame = {
    ...rows,
    index: index.length ? built.slice(0, index.length) : defaultIndex(rows),
    columns: built.slice(index.length),
    columnNames: [null],
  };
  return asMulti(frame, isMulti(index));
}

/** Labels as the levels of an index, one level a name. */
export function levelsOfLabels(labels: readonly Label[], names: readonly Label[]): LocalColumn[] {
  if (!areMulti(labels, names)) return names.map((label) => ({ label, values: labels }));
  return names.map((label, i) => ({ label, values: labels.map((parts) => partsOf(parts)[i]), inTuples: true }));
}

/** The reverse of {@link levelsOfLabels}, for the values of the levels of `index`. */
export function labelsOfLevels(levels: readonly (readonly Cell[])[], index: IndexShape): Label[] {
  return isMulti(index)
    ? levels[0].map((_, row) => tuple(...levels.map((level) => level[row])))
    : (levels[0] as Label[]);
}

/** The values of some of a frame's columns, if they are here as they were given and so need no query. */
export function readLocal(frame: Frame, columns: readonly Values[]): Cell[][] | undefined {
  const { plan } = frame;
  if (plan.kind !== "local" || !freePosition(frame)) return undefined;
  const attributes = [...plan.columns, plan.position];
  const places = columns.map(({ expr }) => attributes.findIndex((attribute) => core.sameExpr(attribute, expr)));
  if (places.includes(-1)) return undefined;
  return places.map((place, i) => {
    if (place === plan.columns.length) return Array.from({ length: core.rowCount(plan.table) }, (_, row) => row);
    const chunks = plan.table.batches.map((batch) => batch.columns[place]);
    return fromStored(core.decodeValues(chunks, plan.table.types[place]), columns[i].dtype);
  });
}

/** Columns that {@link readLocal} can give, ready for another local frame. */
export function asLocalColumns(frame: Frame, columns: readonly Column[]): LocalColumn[] | undefined {
  return readLocal(frame, columns)?.map((values, i) => withCells(columns[i], values));
}

export const withCells = (
  { label, dtype, inTuples }: Column,
  values: readonly Cell[],
): LocalColumn & { dtype: Dtype; values: readonly Cell[] } => ({ label, dtype, inTuples, values });

/** The labels of the rows, if {@link readLocal} can give them. */
export function localLabels(frame: Frame): Label[] | undefined {
  const levels = readLocal(frame, frame.index);
  return levels && labelsOfLevels(levels, frame.index);
}
