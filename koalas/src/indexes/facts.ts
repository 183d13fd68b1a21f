// Single values that tell about all the labels of an index, at any depth.
import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import { BOOL, type Dtype } from "../dtypes/dtype.js";
import { type Frame, isMulti, type Values } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { lengthOf, reduceSeries, scalarOver } from "../model/reduce.js";
import { sortKeyOf, sortRows } from "../model/rows.js";
import { atEnd, type End } from "../reductions/extremes.js";
import { reductionNamed } from "../reductions/named.js";
import { fewLabels } from "../selection/known-labels.js";
import { surveyOf } from "../selection/label-slices.js";
import { isMonotonic, isUnique, positionOfExtreme } from "../statistics/positions.js";
import { labelSeries } from "./convert.js";
import { positionsIn } from "./level-values.js";

export const isUniqueIndex = (frame: Frame): Values => isUnique(labelSeries(frame));

export function isInOrder(frame: Frame, direction: "increasing" | "decreasing"): Values {
  if (!isMulti(frame.index)) return isMonotonic(labelSeries(frame), direction);
  const { rows, isRising, isFalling } = surveyOf(frame, frame.index.length);
  const holds = direction === "increasing" ? isRising : isFalling;
  if (holds === core.FALSE) return { expr: call("<", lengthOf(frame).expr, core.long(2)), dtype: BOOL };
  return scalarOver(rows, { expr: holds, dtype: BOOL });
}

/** The Series' value in the first row with the least or the greatest tuple. */
function atExtremeTuple(series: Frame, end: End): Values {
  const keys = series.index.map((level) => sortKeyOf(level, end === "min"));
  return reduceSeries(sortRows(series, keys), atEnd("min", false));
}

export function extremeLabel(frame: Frame, end: End, skipna = true): Values {
  if (isMulti(frame.index)) return atExtremeTuple(labelSeries(frame), end);
  return reduceSeries(labelSeries(frame), reductionNamed(end, { skipna }));
}

export function extremePosition(frame: Frame, end: End, skipna = true): Values {
  if (isMulti(frame.index)) return atExtremeTuple({ ...frame, columns: [positionsIn(frame)] }, end);
  return positionOfExtreme(labelSeries(frame), end, skipna);
}

const INFERRED_TYPES: Partial<Record<Dtype["kind"] | core.DataType["kind"], string>> = {
  bool: "boolean",
  int: "integer",
  float: "floating",
  str: "string",
  datetime: "datetime64",
  timedelta: "timedelta64",
  period: "period",
  category: "categorical",
  date: "date",
  decimal: "decimal",
  binary: "bytes",
  null: "empty",
};

function typeOfMixed(labels: readonly Label[] | undefined): string {
  if (!labels) throw new core.NotImplementedError("'inferred_type' of mixed labels needs them to be in this process.");
  const isWhole = (label: Label): boolean => typeof label === "bigint" || Number.isInteger(label);
  if (!labels.some(isWhole)) return "mixed";
  return labels.every((label) => isWhole(label) || typeof label === "number") ? "mixed-integer-float" : "mixed-integer";
}

export function inferredType(frame: Frame): string {
  if (isMulti(frame.index)) return "mixed";
  const [{ dtype }] = frame.index;
  if (dtype.kind === "mixed") return typeOfMixed(fewLabels(frame));
  if ((dtype.kind as string) === "interval") return "interval";
  return INFERRED_TYPES[dtype.kind === "native" ? dtype.type.kind : dtype.kind] ?? "mixed";
}
