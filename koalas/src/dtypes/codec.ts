import type { Value } from "@koalas-ts/core";
import { type Cell, isMissing } from "../model/label.js";
import { parseTimestamp } from "../values/timestamp.js";
import type { Dtype } from "./dtype.js";
import { decodeMixed, encodeMixed } from "./mixed.js";

/** A user's value as the plan stores it under a dtype. Every missing value becomes null. */
export function toStored(value: unknown, dtype: Dtype): unknown {
  if (isMissing(value)) return null;
  switch (dtype.kind) {
    case "category":
      return toStored(value, dtype.values);
    case "mixed":
      return encodeMixed(value);
    case "datetime":
      return typeof value === "string" ? parseTimestamp(value) : value;
    default:
      return value;
  }
}

/** Stored values as users see them. */
export function fromStored(values: Value[], dtype: Dtype): Cell[] {
  switch (dtype.kind) {
    case "category":
      return fromStored(values, dtype.values);
    case "mixed":
      return values.map((value) => value && decodeMixed(value));
    default:
      return values;
  }
}
