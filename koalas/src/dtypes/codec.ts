import { markZone, type Value } from "@koalas-ts/core";
import { type Cell, isMissing } from "../model/label.js";
import type { BaseOffset } from "../time/offsets/base.js";
import { type Bound, IntervalValue } from "../values/interval.js";
import { Period, storedPeriod } from "../values/period.js";
import { parseTimedelta } from "../values/timedelta.js";
import { parseTimestamp } from "../values/timestamp.js";
import type { Dtype } from "./dtype.js";
import { decodeMixed, encodeMixed } from "./mixed.js";

/** A user's value as the plan stores it under a dtype. Every missing value becomes null. */
export function toStored(value: unknown, dtype: Dtype): unknown {
  if (isMissing(value)) return null;
  switch (dtype.kind) {
    case "category":
      return toStored(value, dtype.values);
    case "interval": {
      const { left, right } = value as IntervalValue;
      return { left, right };
    }
    case "mixed":
      return encodeMixed(value);
    case "datetime":
      return typeof value === "string" ? parseTimestamp(value, dtype.zone) : value;
    case "timedelta":
      return typeof value === "string" ? parseTimedelta(value) : value;
    case "period":
      return value === "NaT" ? null : storedPeriod(value, dtype.unit);
    case "offset":
      return (value as BaseOffset).n / dtype.step.n;
    default:
      return value;
  }
}

/** {@link toStored} for a whole column. A typed array of numbers with none missing needs no change. */
export function allToStored(values: ArrayLike<unknown>, dtype: Dtype): ArrayLike<unknown> {
  const isNumbers = ArrayBuffer.isView(values) && (dtype.kind === "int" || dtype.kind === "float");
  if (isNumbers && !(values as unknown as Float64Array).includes(NaN)) return values;
  const stored = new Array<unknown>(values.length);
  for (let row = 0; row < values.length; row++) stored[row] = toStored(values[row], dtype);
  return stored;
}

/** Stored values as users see them. */
export function fromStored(values: Value[], dtype: Dtype): Cell[] {
  switch (dtype.kind) {
    case "category":
      return fromStored(values, dtype.values);
    case "datetime":
      return dtype.zone ? values.map((value) => value && markZone(value as Date, dtype.zone)) : values;
    case "period":
      return values.map((value) => (value === null ? null : new Period(value as number, dtype.unit)));
    case "offset":
      return values.map((value) => (value === null ? null : dtype.step.mul(Number(value))));
    case "interval":
      return values.map((value) => {
        const [left, right] = fromStored(Object.values(value ?? {}), dtype.bounds) as Bound[];
        return value && new IntervalValue(left, right, dtype.closed, dtype.bounds.kind === "float");
      });
    case "mixed":
      return values.map((value) => value && decodeMixed(value));
    default:
      return values;
  }
}
