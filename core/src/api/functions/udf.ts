import type { Column, ColumnOrName } from "../column.js";
import type { DataType } from "../types/data-type.js";
import { defineUdf, type RowFunction, udfOf, type UdfOptions, type UserDefinedFunction } from "../udf/define.js";
import { call_function } from "./basic.js";

/**
 * Makes a JS function callable on columns. It runs where the data is, and takes along the variables that it captures.
 * @example
 * ```ts
 * const passMark = 5;
 * const grade = F.udf((mark) => (mark >= passMark ? "pass" : "fail"), "string");
 * await spark.range(3, 7).select("id", grade("id").alias("grade")).show();
 * ```
 */
export const udf = (f: RowFunction, returnType?: DataType | string | UdfOptions): UserDefinedFunction =>
  udfOf(defineUdf("udf", f, returnType));

/** Calls a function by the name that `spark.udf.register` gave it. */
export const call_udf = (udfName: string, ...cols: ColumnOrName[]): Column => call_function(udfName, ...cols);
