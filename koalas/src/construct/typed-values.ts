import { castColumn } from "../dtypes/cast.js";
import { type Dtype, isNothing } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { parseDtype, sameDtype } from "../dtypes/names.js";
import { type Column, type Frame, refilled } from "../model/frame.js";
import type { Label } from "../model/label.js";
import type { LocalColumn } from "../model/local.js";

export const optionalDtype = (name: unknown): Dtype | undefined =>
  name === undefined || name === null ? undefined : parseDtype(name);

/** Whether local values can be stored under a dtype as they are, so that they need no conversion in the plan. */
function canStoreAs(own: Dtype, wanted: Dtype): boolean {
  if (wanted.kind === "category" || wanted.kind === "mixed") return false;
  if (isNothing(own)) return true;
  if (wanted.kind === "float") return wanted.bits === 64 && (own.kind === "int" || own.kind === "float");
  return own.kind === "str" && (wanted.kind === "datetime" || wanted.kind === "timedelta");
}

export function localColumn(label: Label, values: ArrayLike<unknown>, wanted: Dtype | undefined): LocalColumn {
  const own = inferDtype(values);
  return { label, values, dtype: wanted && canStoreAs(own, wanted) ? wanted : own };
}

export function withDtype(frame: Frame, columns: readonly Column[], wanted: Dtype | undefined): readonly Column[] {
  return columns.map((column) =>
    wanted && !sameDtype(column.dtype, wanted) ? refilled(column, castColumn(frame, column, wanted)) : column,
  );
}
