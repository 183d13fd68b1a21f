// `apply` with `axis: 1`.
import { isPlainObject, ValueError } from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import { asFrame, asSeries, awaited } from "../classes/wrap.js";
import type { Dtype } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { type Column, type Frame, labelled, labelsOf, mapColumns } from "../model/frame.js";
import { distinctLabels, type Label } from "../model/label.js";
import { callAs, type RowFunction } from "./call.js";
import { callAndKeep, partOf, type Results, typedValues } from "./infer-results.js";
import type { ValueMapper } from "./map.js";

/** What becomes of a list or an object that the function gives: columns of its own, one value, or the frame's columns. */
export type ResultType = "expand" | "reduce" | "broadcast";

export interface RowApplication {
  readonly raw: boolean;
  readonly args: readonly unknown[];
  readonly resultType: ResultType;
  readonly dtype: Dtype | undefined;
}

function rowFunction(frame: Frame, func: ValueMapper, { raw, args }: RowApplication): RowFunction {
  if (raw) return (values) => func(values, ...args);
  const keys = labelsOf(frame.columns).map(String);
  if (new Set(keys).size < keys.length)
    throw new ValueError("A row cannot be an object when labels of columns repeat. Pass { raw: true } for an array.");
  return (values) => func(Object.fromEntries(keys.map((key, i) => [key, values[i]])), ...args);
}

const isCompound = (value: unknown): value is Record<string, unknown> => Array.isArray(value) || isPlainObject(value);

/** One column for each item of a list, or each key of an object. */
export function expanded({ mixed, samples }: Results): Column[] {
  const keysOf = (sample: unknown): (string | number)[] =>
    Array.isArray(sample) ? [...sample.keys()] : Object.keys(sample as object);
  if (!samples.every(isCompound))
    throw new ValueError("To expand them, all of the function's results must be lists or objects.");
  return distinctLabels(samples.flatMap(keysOf)).map((key) => {
    const pick = (value: Record<string, unknown>): unknown => (Object.hasOwn(value, key) ? value[key] : null);
    return labelled(key as Label, partOf(mixed, pick, inferDtype((samples as Record<string, unknown>[]).map(pick))));
  });
}

function shaped(frame: Frame, rows: Frame, results: Results, resultType: ResultType): Series | DataFrame {
  const isSingle = resultType === "reduce" || !results.samples.some(isCompound);
  if (resultType !== "broadcast") {
    return isSingle
      ? asSeries({ ...rows, columns: [labelled(null, typedValues(results))] })
      : asFrame({ ...rows, columns: expanded(results), columnNames: [null] });
  }
  const parts = isSingle ? frame.columns.map(() => typedValues(results)) : expanded(results);
  if (parts.length !== frame.columns.length)
    throw new ValueError(`${parts.length} values cannot be broadcast to ${frame.columns.length} columns.`);
  return asFrame(mapColumns({ ...rows, columns: frame.columns }, (_, i) => parts[i]));
}

export function applyToRows(
  frame: Frame,
  func: ValueMapper,
  how: RowApplication,
): Series | Promise<Series | DataFrame> {
  const onRow = rowFunction(frame, func, how);
  if (!how.dtype) {
    const kept = callAndKeep(frame, onRow, [frame.columns], { byPlace: how.resultType !== "reduce" });
    return awaited(kept.then(([rows, [results]]) => shaped(frame, rows, results, how.resultType)));
  }
  if (how.resultType !== "reduce")
    throw new ValueError("'dtype' goes with one result a row, so it cannot go with that 'result_type'.");
  return asSeries({ ...frame, columns: [labelled(null, callAs(onRow, frame.columns, how.dtype))] });
}
