// With no declared dtype, a function's results are kept as mixed values, and one of each shape then tells the dtype.
import * as core from "@koalas-ts/core";
import { call, cast, type Expr, fieldAt } from "@koalas-ts/core";
import { isSeries } from "../classes/base.js";
import { datetimeDtype, type Dtype, INT64, MIXED, MIXED_STORAGE, STR, storageType } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { encodeMixed } from "../dtypes/mixed.js";
import { collectSmall } from "../model/collect.js";
import { type Frame, labelled, type Values } from "../model/frame.js";
import { aggregateGroups } from "../model/groups.js";
import { type Cell, isMissing } from "../model/label.js";
import { ordinalOf } from "../model/position.js";
import { materialize } from "../model/rows.js";
import { callOnRows, type RowFunction, writerOf } from "./call.js";

const BOX = core.structOf([core.fieldOf("shape", core.STRING), core.fieldOf("value", MIXED_STORAGE)]);
const ZONED = "zone ";

/** Values of one shape have one dtype. `byPlace` tells lists apart by the shape of each item. */
function shapeOf(value: unknown, byPlace = false): string {
  if (isMissing(value)) return "";
  if (typeof value === "number") return Number.isSafeInteger(value) ? "int" : "float";
  if (typeof value !== "object") return typeof value;
  if (value instanceof Date) return ZONED + (core.zoneOfDate(value) ?? "");
  if (Array.isArray(value)) {
    const items = value.map((item) => shapeOf(item));
    return `[${byPlace ? items : [...new Set(items)].sort()}]`;
  }
  if (!core.isPlainObject(value)) return value!.constructor.name;
  return JSON.stringify(Object.entries(value).map(([key, item]) => [key, shapeOf(item)]));
}

/** What a function gave for each row. */
export interface Results {
  readonly mixed: Values;
  /** One value of each shape, in the order in which they first appear. */
  readonly samples: readonly Cell[];
  readonly dtype: Dtype;
}

async function sampled(rows: Frame, box: Expr): Promise<Results> {
  const mixed = { expr: fieldAt(box, "value"), dtype: MIXED };
  const keys = [labelled(null, { expr: fieldAt(box, "shape"), dtype: STR })];
  const firsts = aggregateGroups({ frame: rows, keys, sort: false, dropna: true }, [
    labelled(null, { ...mixed, expr: call("min_by", mixed.expr, ordinalOf(rows)) }),
  ]);
  const {
    labels: shapes,
    columns: [samples],
  } = await collectSmall(firsts, "A function whose results have so many shapes");
  const dtype = inferDtype(samples);
  if (dtype.kind !== "datetime") return { mixed, samples, dtype };
  return {
    mixed,
    samples,
    dtype: datetimeDtype(shapes.length === 1 ? String(shapes[0]).slice(ZONED.length) || null : "UTC"),
  };
}

/** Calls the function once for each row and each list of columns, and keeps the frame's rows with the results. */
export async function callAndKeep(
  frame: Frame,
  func: RowFunction,
  inputs: readonly (readonly Values[])[],
  { byPlace = false, keepsColumns = false } = {},
): Promise<[Frame, Results[]]> {
  const box = (result: unknown): unknown => {
    if (isSeries(result))
      throw new core.DataTypeError("A function on values gives plain values. For several, give an object or an array.");
    return isMissing(result) ? null : { shape: shapeOf(result, byPlace), value: encodeMixed(result) };
  };
  const [computed, boxes] = materialize(
    keepsColumns ? frame : { ...frame, columns: [] },
    inputs.map((columns) => callOnRows(func, columns, BOX, box)),
  );
  const rows = { ...computed, plan: core.checkpoint(computed.plan) };
  const results = [];
  for (const each of boxes) results.push(await sampled(rows, each));
  return [rows, results];
}

/** A part of each mixed value, under a dtype that holds them all. */
export function partOf(mixed: Values, pick: (value: never) => unknown, dtype: Dtype): Values {
  const onValue: RowFunction = ([value]) => (value === null ? null : pick(value as never));
  return { expr: callOnRows(onValue, [mixed], storageType(dtype), writerOf(dtype)), dtype };
}

export function typedValues({ mixed, dtype }: Results): Values {
  const [number, exact] = [fieldAt(mixed.expr, "number"), fieldAt(mixed.expr, "text")];
  const whole = (): Expr => cast(exact, storageType(INT64));
  const readers: Partial<Record<Dtype["kind"], () => Expr>> = {
    bool: () => call("!=", number, core.double(0)),
    int: whole,
    float: () => number,
    str: () => exact,
    datetime: () => call("wall_clock_from_micros", whole()),
    timedelta: () => call("duration_from_micros", whole()),
    mixed: () => mixed.expr,
  };
  const read = readers[dtype.kind];
  return read ? { expr: read(), dtype } : partOf(mixed, (value) => value, dtype);
}
