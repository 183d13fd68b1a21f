// Each test of a dtype takes its name, a Series or an Index.
import { INNER, KoalasError } from "@koalas-ts/core";
import { Handle, isIndex, isSeries } from "../classes/base.js";
import { isDict, isList } from "../classes/operands.js";
import { type Dtype, isNumber, isNumberOrBool, MIXED } from "../dtypes/dtype.js";
import { dtypeName, parseDtype, sameDtype } from "../dtypes/names.js";

function dtypeOf(given: unknown): Dtype | undefined {
  if (isSeries(given) || isIndex(given)) {
    const [{ dtype }, ...others] = given[INNER][isIndex(given) ? "index" : "columns"];
    return others.length || dtypeName(dtype) === "object" ? MIXED : dtype;
  }
  try {
    return isList(given) ? undefined : parseDtype(given);
  } catch (error) {
    if (error instanceof KoalasError) return undefined;
    throw error;
  }
}

const testing =
  (test: (dtype: Dtype) => boolean) =>
  (arr_or_dtype: unknown): boolean => {
    const dtype = dtypeOf(arr_or_dtype);
    return dtype !== undefined && test(dtype);
  };

const ofKind = (wanted: Dtype["kind"]): ((arr_or_dtype: unknown) => boolean) => testing(({ kind }) => kind === wanted);

/** Whether it is of ints, floats or booleans. */
export const is_numeric_dtype = testing(isNumberOrBool);
/** Whether it is of ints or floats. */
export const is_any_real_numeric_dtype = testing(isNumber);
/** Whether it is of ints. */
export const is_integer_dtype = ofKind("int");
/** Whether it is of ints that can be negative. */
export const is_signed_integer_dtype = testing((dtype) => dtype.kind === "int" && dtype.signed);
/** Whether it is of ints that cannot be negative. */
export const is_unsigned_integer_dtype = testing((dtype) => dtype.kind === "int" && !dtype.signed);
/** Whether it is of floats. */
export const is_float_dtype = ofKind("float");
/** Whether it is of booleans. */
export const is_bool_dtype = ofKind("bool");
/** Whether its dtype is object. */
export const is_object_dtype = ofKind("mixed");
/** Whether it is of datetimes, with a zone or without. */
export const is_datetime64_any_dtype = ofKind("datetime");
/** Whether it is of datetimes with no zone. */
export const is_datetime64_dtype = testing((dtype) => dtype.kind === "datetime" && !dtype.zone);
/** Whether it is of datetimes with a zone. */
export const is_datetime64tz_dtype = testing((dtype) => dtype.kind === "datetime" && dtype.zone !== null);
/** Whether it is of timedeltas. */
export const is_timedelta64_dtype = ofKind("timedelta");
/** Whether it is of categories. */
export const is_categorical_dtype = ofKind("category");
/** Whether it is of periods. */
export const is_period_dtype = ofKind("period");
/** Whether it is of intervals. */
export const is_interval_dtype = ofKind("interval");

/** Whether it is of text. The name `"object"` counts, and so does an object column that holds only text. */
export function is_string_dtype(arr_or_dtype: unknown): boolean {
  if (!isSeries(arr_or_dtype) && !isIndex(arr_or_dtype))
    return ofKind("str")(arr_or_dtype) || is_object_dtype(arr_or_dtype);
  const columns = arr_or_dtype[INNER][isIndex(arr_or_dtype) ? "index" : "columns"];
  return columns.length === 1 && columns[0].expr.type.kind === "string";
}

/** Whether two dtypes are the same. */
export function is_dtype_equal(source: unknown, target: unknown): boolean {
  const [a, b] = [source, target].map(dtypeOf);
  return Boolean(a && b && sameDtype(a, b));
}

/** Whether a value is a number or a boolean. */
export const is_number = (obj: unknown): boolean => ["number", "bigint", "boolean"].includes(typeof obj);
/** Whether a value is a whole number. */
export const is_integer = (obj: unknown): boolean => typeof obj === "bigint" || Number.isSafeInteger(obj);
/** Whether a value is a number that is not whole. */
export const is_float = (obj: unknown): boolean => typeof obj === "number" && !is_integer(obj);
/** Whether a value is a boolean. */
export const is_bool = (obj: unknown): boolean => typeof obj === "boolean";
/** Whether a value is a RegExp. */
export const is_re = (obj: unknown): boolean => obj instanceof RegExp;
/** Whether a value is looked up by key: a dict, a Series or a frame. */
export const is_dict_like = (obj: unknown): boolean => isDict(obj) || (obj instanceof Handle && !isIndex(obj));
/** Whether a value holds others, as text does not. */
export const is_list_like = (obj: unknown): boolean =>
  Array.isArray(obj) || isList(obj) || isDict(obj) || obj instanceof Set || obj instanceof Handle;
/** Whether a value is a single one, such as a number, text, a time or null. */
export const is_scalar = (val: unknown): boolean => !is_list_like(val) && typeof val !== "function" && !is_re(val);
