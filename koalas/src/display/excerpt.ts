// The part of a frame that is shown.
import { countRows } from "../axes/size-methods.js";
import type { Dtype } from "../dtypes/dtype.js";
import { collectColumns } from "../model/collect.js";
import type { Frame } from "../model/frame.js";
import type { Cell, Label } from "../model/label.js";
import { labelsOfLevels, readLocal, withCells } from "../model/local.js";
import { headRows, tailRows } from "../model/rows.js";

export interface ShownColumn {
  readonly label: Label;
  readonly dtype: Dtype;
  readonly values: readonly Cell[];
  readonly inTuples?: boolean;
}

export const shownLabels = (index: readonly ShownColumn[]): Label[] =>
  labelsOfLevels(
    index.map(({ values }) => values),
    index,
  );

export interface Excerpt {
  readonly index: readonly ShownColumn[];
  readonly columns: readonly ShownColumn[];
  readonly columnNames: readonly Label[];
  /** The size of the whole frame. */
  readonly length: number;
  readonly width: number;
  /** How many shown rows, and columns, come before those that are left out. */
  readonly rowGap: number | undefined;
  readonly columnGap: number | undefined;
}

/** Null is no limit. */
export interface Limits {
  readonly max_rows: number | null;
  readonly min_rows: number | null;
  readonly max_cols: number | null;
}

/** How many to show at each end, for `most` in all. */
const endsFor = (most: number): [first: number, last: number] => (most > 1 ? [most >> 1, most >> 1] : [most, 0]);

const rowEnds = ({ max_rows, min_rows }: Limits): [number, number] =>
  endsFor(Math.min(max_rows!, min_rows || Infinity));

function shownColumns(frame: Frame, { max_cols }: Limits): [Frame, columnGap: number | undefined] {
  const { columns } = frame;
  if (!max_cols || columns.length <= max_cols) return [frame, undefined];
  const [first, last] = endsFor(max_cols);
  return [{ ...frame, columns: [...columns.slice(0, first), ...columns.slice(columns.length - last)] }, first];
}

function excerptOf(frame: Frame, limits: Limits, cells: readonly Cell[][], length: number): Excerpt {
  const [shown, columnGap] = shownColumns(frame, limits);
  const all = [...shown.index, ...shown.columns].map((column, i) => withCells(column, cells[i]));
  return {
    index: all.slice(0, frame.index.length),
    columns: all.slice(frame.index.length),
    columnNames: frame.columnNames,
    length,
    width: frame.columns.length,
    rowGap: cells[0].length < length ? rowEnds(limits)[0] : undefined,
    columnGap,
  };
}

/** The excerpt, if the data is here as it was given and so needs no query. */
export function localExcerpt(frame: Frame, limits: Limits): Excerpt | undefined {
  const [shown] = shownColumns(frame, limits);
  const cells = readLocal(shown, [...shown.index, ...shown.columns]);
  if (!cells) return undefined;
  const { length } = cells[0];
  if (!limits.max_rows || length <= limits.max_rows) return excerptOf(frame, limits, cells, length);
  const [first, last] = rowEnds(limits);
  return excerptOf(
    frame,
    limits,
    cells.map((values) => [...values.slice(0, first), ...values.slice(length - last)]),
    length,
  );
}

export async function fetchExcerpt(frame: Frame, limits: Limits): Promise<Excerpt> {
  const [shown] = shownColumns(frame, limits);
  const collect = (rows: Frame): Promise<Cell[][]> => collectColumns(rows, [...rows.index, ...rows.columns]);
  const head = await collect(limits.max_rows ? headRows(shown, limits.max_rows + 1) : shown);
  if (!limits.max_rows || head[0].length <= limits.max_rows) return excerptOf(frame, limits, head, head[0].length);
  const [first, last] = rowEnds(limits);
  const [length, tail] = await Promise.all([countRows(shown), collect(tailRows(shown, last))]);
  return excerptOf(
    frame,
    limits,
    head.map((values, i) => [...values.slice(0, first), ...tail[i]]),
    length,
  );
}
