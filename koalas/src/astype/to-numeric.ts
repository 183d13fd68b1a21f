import * as core from "@koalas-ts/core";
import { call, cast, type Expr, oneOf, readOptions } from "@koalas-ts/core";
import { isFrame, isIndex, isSeries } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { likeHost, oneColumn } from "../classes/one-column.js";
import type { Series } from "../classes/series.js";
import type { Untyped } from "../classes/types.js";
import { asIndex, awaited } from "../classes/wrap.js";
import { indexFrom, isArrayLike } from "../construct/labels.js";
import { castValues } from "../dtypes/cast.js";
import { floatOf, plainValues } from "../dtypes/convert.js";
import { type Dtype, FLOAT64, INT64, isNumberOrBool } from "../dtypes/dtype.js";
import { orRefuse, readFloat, readInt } from "../dtypes/from-text.js";
import { isOfKind, mixedParts } from "../dtypes/mixed-parts.js";
import { collectColumns } from "../model/collect.js";
import { type Frame, mapColumns, type Values } from "../model/frame.js";
import { holdsSomewhere } from "./survey.js";

/** The options of `to_numeric`. */
export interface ToNumericOptions {
  /** `"coerce"` makes a value that is not a number missing. By default it is an error. */
  errors?: "raise" | "coerce";
  /** Gives the smallest dtype of this kind that holds all the values. */
  downcast?: "integer" | "signed" | "unsigned" | "float" | null;
}

/** A column read as ints and as floats, and the text of each value that must be one of them. */
function readings({ expr, dtype }: Values): [whole: Expr, number: Expr, shown: Expr] {
  if (dtype.kind === "str") return [readInt(expr), readFloat(expr), call("nullif", expr, core.text(""))];
  const { bool, int, float, str } = mixedParts(expr);
  const [whole, number, shown] = readings(str);
  const counted = core.coalesce(int.expr, cast(bool.expr, core.LONG));
  const other = core.when(core.not(isOfKind(expr, "str")), core.fieldAt(expr, "text"));
  return [
    core.coalesce(counted, whole),
    core.coalesce(float.expr, cast(counted, core.DOUBLE), number),
    core.coalesce(shown, other),
  ];
}

async function numbersOf(series: Frame, isCoerced: boolean): Promise<Values> {
  const values = plainValues(series.columns[0]);
  const { kind } = values.dtype;
  if (isNumberOrBool(values.dtype)) return { ...values, dtype: { ...values.dtype, asObject: false } };
  if (kind !== "str" && kind !== "mixed") return castValues(values, kind === "native" ? FLOAT64 : INT64);
  const [whole, read, shown] = readings(values);
  const number = isCoerced
    ? read
    : orRefuse(read, shown, 'is not a number. `errors: "coerce"` makes such a value missing.');
  // A gap makes the column float, as in pandas, unless that would round a whole number.
  const [hasFraction, hasGap, hasHuge] = await holdsSomewhere(series, [
    core.and(core.isNotNull(number), core.isNull(whole)),
    core.isNull(number),
    call(">=", call("abs", number), core.double(2 ** 53)),
  ]);
  return hasFraction || (hasGap && !hasHuge) ? floatOf(number) : { expr: whole, dtype: INT64 };
}

/** The dtypes to try, from the smallest, each with the condition under which a value does not fit it. */
function candidates({ expr }: Values, downcast: string): [Dtype, Expr][] {
  const number = cast(expr, core.DOUBLE);
  if (downcast === "float") {
    const loss = call("abs", floatOf(call("-", cast(cast(number, core.FLOAT), core.DOUBLE), number)).expr);
    return [[{ kind: "float", bits: 32 }, call(">", loss, core.double(5e-4))]];
  }
  const signed = downcast !== "unsigned";
  const isFraction = core.or(core.isNull(expr), call("!=", number, call("rint", number)));
  return [8, 16, 32, 64].map((bits) => {
    const size = 2 ** (signed || bits === 64 ? bits - 1 : bits);
    const isOutside = core.or(
      call("<", number, core.double(signed ? -size : 0)),
      call(">=", number, core.double(size)),
    );
    return [{ kind: "int", bits, signed }, core.isFloating(expr.type) ? core.or(isFraction, isOutside) : isOutside];
  });
}

async function numericSeries(series: Frame, { errors = "raise", downcast = null }: ToNumericOptions): Promise<Frame> {
  oneOf("downcast", downcast, [null, "integer", "signed", "unsigned", "float"]);
  const numbers = await numbersOf(series, oneOf("errors", errors, ["raise", "coerce"]) === "coerce");
  const smaller = downcast && numbers.dtype.kind !== "bool" ? candidates(numbers, downcast) : [];
  const misfits = await holdsSomewhere(
    series,
    smaller.map(([, isMisfit]) => isMisfit),
  );
  const [dtype] = smaller[misfits.indexOf(false)] ?? [numbers.dtype];
  return mapColumns(series, () => castValues(numbers, dtype));
}

/**
 * Converts to ints if all the values are written as whole numbers, and else to floats.
 * @example
 * ```ts
 * const price = new ks.Series(["12", "3.5", "free"]);
 * await (await ks.to_numeric(price, { errors: "coerce" })).print();
 * ```
 */
export function to_numeric(arg: Series, options?: ToNumericOptions): Promise<Series<number>>;
/** The labels of an Index as numbers. */
export function to_numeric(arg: Index, options?: ToNumericOptions): Promise<Index>;
/** One value as a number. */
export function to_numeric(arg: string | number | bigint | boolean | null, options?: ToNumericOptions): Promise<number>;
/** The items of a list as numbers. */
export function to_numeric(arg: ArrayLike<unknown>, options?: ToNumericOptions): Promise<number[]>;
export function to_numeric(arg: unknown, given?: ToNumericOptions): Promise<Untyped> {
  const options = readOptions("to_numeric", given, ["errors", "downcast"]);
  core.requireAwaited(arg, "to_numeric");
  if (isFrame(arg)) throw new core.DataTypeError("to_numeric() takes one column, not a frame.");
  if (isSeries(arg) || isIndex(arg))
    return awaited(numericSeries(oneColumn(arg), options).then((series) => likeHost(arg, series)));
  return numericSeries(oneColumn(asIndex(indexFrom(isArrayLike(arg) ? arg : [arg]))), options)
    .then((series) => collectColumns(series, series.columns))
    .then(([numbers]) => (isArrayLike(arg) ? numbers : numbers[0]));
}
