import { readArguments } from "@koalas-ts/core";
import type { DtypeLike } from "../classes/types.js";
import { optionalDtype, withDtype } from "../construct/typed-values.js";
import { collectColumns } from "../model/collect.js";
import { type Frame, isMulti } from "../model/frame.js";
import type { Cell } from "../model/label.js";
import { labelsOfLevels } from "../model/local.js";
import { collectValues, rowsOf } from "./dicts.js";

/** The options of `to_numpy`. */
export interface ToNumpyOptions {
  /** Converts the values first. */
  dtype?: DtypeLike;
  /** Stands for each missing value. */
  na_value?: unknown;
  /** The array is always a copy, which pandas allows for either value. */
  copy?: boolean;
}

async function convertedColumns(frame: Frame, args: readonly unknown[]): Promise<[Frame, unknown[][], number]> {
  const { dtype, na_value } = readArguments<ToNumpyOptions>(
    { name: "to_numpy", positional: ["dtype"], named: ["na_value", "copy"] },
    args,
  );
  const converted = { ...frame, columns: withDtype(frame, frame.columns, optionalDtype(dtype)) };
  const [columns, length] = await collectValues(converted);
  return [
    converted,
    na_value === undefined ? columns : columns.map((cells) => cells.map((cell) => cell ?? na_value)),
    length,
  ];
}

export async function frameToRows(frame: Frame, args: readonly unknown[]): Promise<Cell[][]> {
  const [, columns, length] = await convertedColumns(frame, args);
  return rowsOf(columns as Cell[][], length);
}

/** Floats come in a Float64Array, and all else in a plain array, which can hold null. */
export async function seriesToArray(series: Frame, args: readonly unknown[]): Promise<unknown[] | Float64Array> {
  const [{ columns }, [cells]] = await convertedColumns(series, args);
  const areFloats =
    columns[0].dtype.kind === "float" && cells.every((cell) => cell === null || typeof cell === "number");
  return areFloats ? Float64Array.from(cells, (cell) => (cell as number | null) ?? NaN) : cells;
}

export const listValues = async (series: Frame): Promise<Cell[]> => (await collectColumns(series, series.columns))[0];

export const listLabels = async (frame: Frame): Promise<Cell[]> =>
  labelsOfLevels(await collectColumns(frame, frame.index), frame.index);

export function labelsToArray(frame: Frame, args: readonly unknown[]): Promise<unknown[] | Float64Array> {
  if (!isMulti(frame.index)) return seriesToArray({ ...frame, columns: frame.index }, args);
  readArguments({ name: "MultiIndex.to_numpy" }, args);
  return listLabels(frame);
}
