// Better dtypes, from the data.
import * as core from "@koalas-ts/core";
import { castValues } from "../dtypes/cast.js";
import { FLOAT64, INT64, isNumber } from "../dtypes/dtype.js";
import { isOfKind, mixedParts } from "../dtypes/mixed-parts.js";
import { type Frame, mapColumns, type Values } from "../model/frame.js";
import { holdsSomewhere } from "./survey.js";

/** The options of `convert_dtypes`. Each is true by default. */
export interface ConvertDtypesOptions {
  /** Gives an object column the dtype of its values. */
  infer_objects?: boolean;
  /** Lets an object column become text. */
  convert_string?: boolean;
  /** Makes floats that are all whole ints. */
  convert_integer?: boolean;
  /** Lets an object column become boolean. */
  convert_boolean?: boolean;
  /** Lets an object column become float. */
  convert_floating?: boolean;
}

async function inferValues(frame: Frame, values: Values): Promise<Values> {
  if (values.dtype.kind !== "mixed") return { expr: values.expr, dtype: { ...values.dtype, asObject: false } };
  const parts = Object.values(mixedParts(values.expr));
  const [hasNested, ...has] = await holdsSomewhere(frame, [
    isOfKind(values.expr, "list", "tuple", "record"),
    ...parts.map(({ expr }) => core.isNotNull(expr)),
  ]);
  const present = parts.filter((_, i) => has[i]);
  if (hasNested || !present.length) return values;
  if (present.length === 1) return present[0];
  return present.every(({ dtype }) => isNumber(dtype)) ? castValues(values, FLOAT64) : values;
}

export async function inferObjects(frame: Frame): Promise<Frame> {
  const inferred = await Promise.all(frame.columns.map((column) => inferValues(frame, column)));
  return mapColumns(frame, (_, i) => inferred[i]);
}

export async function convertDtypes(frame: Frame, options: ConvertDtypesOptions): Promise<Frame> {
  const { infer_objects = true, convert_string, convert_integer, convert_boolean, convert_floating } = options;
  const choices: Record<string, boolean | undefined> = {
    str: convert_string,
    int: convert_integer,
    bool: convert_boolean,
    float: convert_floating,
  };
  const columns = (await inferObjects(frame)).columns.map((column, i) => {
    const isAllowed = Object.hasOwn(choices, column.dtype.kind) ? choices[column.dtype.kind] !== false : infer_objects;
    return isAllowed ? column : frame.columns[i];
  });
  const floats = columns.filter(({ dtype }) => dtype.kind === "float" && !dtype.asObject && convert_integer !== false);
  const isNotWhole = ({ expr }: Values): core.Expr =>
    core.not(core.call("<=>", core.cast(expr, core.LONG, true), expr));
  const hasFraction = await holdsSomewhere(frame, floats.map(isNotWhole));
  const whole = floats.filter((_, i) => !hasFraction[i]);
  return mapColumns(frame, (_, i) => (whole.includes(columns[i]) ? castValues(columns[i], INT64) : columns[i]));
}
