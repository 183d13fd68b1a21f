// Runs where the data is: turns packed pieces into rows, once the columns that hold all the results are known.
import * as core from "@koalas-ts/core";
import type { Batch } from "@koalas-ts/core";
import { allToStored } from "../../dtypes/codec.js";
import { type Dtype, storageType } from "../../dtypes/dtype.js";
import { haveOneShape, labelsOf } from "../../model/frame.js";
import { type Cell, labelKey, sameLabel } from "../../model/label.js";
import { labelsOfLevels } from "../../model/local.js";
import { pack, unpack } from "../../values/packing.js";
import type { Layout } from "./layout.js";
import { dtypeKey, type Piece, PIECE_TYPES, type RowsShape, type Shape } from "./outcome.js";

/** What the mappers here read of each piece, in this order. */
export const READ_FIELDS = ["group", "shape", "start", "cells"] as const;

type ReadPiece = Pick<Piece, (typeof READ_FIELDS)[number]>;

function piecesIn({ length, columns }: Batch): ReadPiece[] {
  const [group, shape, start, cells] = READ_FIELDS.map((field, i) =>
    core.decodeValues([columns[i]], PIECE_TYPES[field]),
  );
  return Array.from(
    { length },
    (_, i) => ({ group: group[i], shape: shape[i], start: start[i], cells: cells[i] }) as ReadPiece,
  );
}

/** The columns to fill. Each result is one row of them, or else brings its own rows. */
export interface Target extends Layout {
  readonly isRowPerGroup: boolean;
}

const hasRows = (shape: Shape): shape is RowsShape => "index" in shape;

/** The cells of a result's rows under the target's levels and columns, as `concat` lines them up. */
function linedUp({ index, columns }: Target, shape: RowsShape, cells: readonly Cell[][]): Cell[][] {
  const [levels, own] = [cells.slice(0, shape.index.length), cells.slice(shape.index.length)];
  const labels = haveOneShape(shape.index, index) ? levels : [labelsOfLevels(levels, shape.index) as Cell[]];
  if (sameLabel(labelsOf(shape.columns), labelsOf(columns))) return [...labels, ...own];
  const byLabel = new Map(shape.columns.map(({ label }, i) => [labelKey(label), own[i]]));
  return [...labels, ...columns.map(({ label }) => byLabel.get(labelKey(label)) ?? levels[0].map(() => null))];
}

function rowsOfPiece(target: Target, piece: ReadPiece): { length: number; cells: Cell[][] } {
  const cells = unpack<Cell[][]>(piece.cells);
  if (target.isRowPerGroup) return { length: 1, cells: target.columns.map((_, i) => [cells.at(-1)![i]]) };
  const shape = unpack<Shape>(piece.shape);
  if (!hasRows(shape) || !cells[0].length) return { length: 0, cells: [] };
  return { length: cells[0].length, cells: linedUp(target, shape, cells) };
}

const dtypesOf = ({ index, columns }: Layout): Dtype[] => [...index, ...columns].map(({ dtype }) => dtype);

/** Those of a row's group, of its position in that group's result, and of the target's levels and columns. */
export const unpackedTypes = (target: Layout): core.DataType[] => [
  core.LONG,
  core.LONG,
  ...dtypesOf(target).map(storageType),
];

export function* unpackRows(packedTarget: string, batches: Iterable<Batch>): Generator<Batch> {
  const target = unpack<Target>(packedTarget);
  const [dtypes, types] = [dtypesOf(target), unpackedTypes(target)];
  for (const batch of batches) {
    const [groups, positions, ...columns] = types.map((): unknown[] => []);
    for (const piece of piecesIn(batch)) {
      const { length, cells } = rowsOfPiece(target, piece);
      for (let row = 0; row < length; row++) {
        groups.push(piece.group);
        positions.push(piece.start + row);
        for (let place = 0; place < columns.length; place++) columns[place].push(cells[place][row]);
      }
    }
    const stored = columns.map((cells, i) => allToStored(cells, dtypes[i]));
    if (groups.length) yield* core.tableFromColumns(types, [groups, positions, ...stored], groups.length).batches;
  }
}

/** Of a position in a Series, a key of dtypes, a group that has a value with that key there, and the packed value. */
export const SAMPLE_TYPES = [core.LONG, core.STRING, core.LONG, core.STRING];

/** One value of each dtype at each position of the Series. */
export function* sampleCells(_: null, batches: Iterable<Batch>): Generator<Batch> {
  const samples = new Map<string, readonly [number, string, number, string]>();
  for (const batch of batches) {
    for (const { group, shape, cells } of piecesIn(batch)) {
      if (!hasRows(unpack(shape))) continue;
      for (const [place, value] of unpack<Cell[][]>(cells).at(-1)!.entries()) {
        const key = dtypeKey(value);
        if (!samples.has(`${place} ${key}`)) samples.set(`${place} ${key}`, [place, key, group, pack(value)]);
      }
    }
  }
  const columns = SAMPLE_TYPES.map((_, i) => Array.from(samples.values(), (sample) => sample[i]));
  if (samples.size) yield* core.tableFromColumns(SAMPLE_TYPES, columns, samples.size).batches;
}
