import * as core from "@koalas-ts/core";
import { isSeries } from "../classes/base.js";
import { entriesOf, isDict } from "../classes/operands.js";
import { castColumn } from "../dtypes/cast.js";
import { isNothing } from "../dtypes/dtype.js";
import { parseDtype } from "../dtypes/names.js";
import { collectScalar, entriesNow } from "../model/collect.js";
import { requireColumns } from "../model/columns.js";
import { type Frame, mapColumns, type Values } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { scalarOver } from "../model/reduce.js";

function entriesOfDtypes(dtypes: unknown): [Label, unknown][] | undefined {
  if (!isSeries(dtypes)) return isDict(dtypes) ? entriesOf(dtypes) : undefined;
  return entriesNow(dtypes[core.INNER], "A Series of dtypes");
}

/** What each column is to become, or undefined for one that stays as it is. */
function dtypeOfEach(frame: Frame, dtypes: unknown): unknown[] {
  const entries = entriesOfDtypes(dtypes);
  for (const dtype of entries?.map(([, one]) => one) ?? [dtypes]) parseDtype(dtype);
  if (!entries) return frame.columns.map(() => dtypes);
  const byPosition = new Map(entries.flatMap(([label, one]) => requireColumns(frame, [label]).map((i) => [i, one])));
  return frame.columns.map((_, i) => byPosition.get(i));
}

function convertColumn(frame: Frame, position: number, name: unknown): Values {
  const column = frame.columns[position];
  if (name === undefined) return column;
  const { expr, dtype } = castColumn(frame, column, parseDtype(name));
  if (name !== "bool" || column.dtype.kind === "bool") return { expr, dtype };
  // In Python NaN is true, and the None of an object column is false.
  const isNone = isNothing(column.dtype) || column.dtype.kind === "mixed" || column.dtype.kind === "native";
  return { expr: core.coalesce(expr, isNone ? core.FALSE : core.TRUE), dtype };
}

export function astype(frame: Frame, dtypes: unknown): Frame {
  const wanted = dtypeOfEach(frame, dtypes);
  return mapColumns(frame, (_, i) => convertColumn(frame, i, wanted[i]));
}

/** Computes every value, so that a conversion that fails does so now. */
export async function computeAll(frame: Frame, { expr, dtype }: Values): Promise<void> {
  if (!core.hasWindow(expr)) await collectScalar(scalarOver(frame, { expr: core.call("max", expr), dtype }));
}

/** Like {@link astype}, but a column with a value that cannot be converted stays as it is. */
export async function astypeWherePossible(frame: Frame, dtypes: unknown): Promise<Frame> {
  const attempt = async (name: unknown, position: number): Promise<Values> => {
    try {
      const values = convertColumn(frame, position, name);
      if (name !== undefined) await computeAll(frame, values);
      return values;
    } catch (error) {
      if (error instanceof core.ValueError || error instanceof core.DataTypeError) return frame.columns[position];
      throw error;
    }
  };
  const converted = await Promise.all(dtypeOfEach(frame, dtypes).map(attempt));
  return mapColumns(frame, (_, i) => converted[i]);
}
