// The forms in which statistics read a column.
import * as core from "@koalas-ts/core";
import { call, cast, type Expr, fieldAt } from "@koalas-ts/core";
import { asNumbers, unsupportedDtypes } from "../arithmetic/operators.js";
import { microsOf, timedeltaOf } from "../arithmetic/times.js";
import { floatOf, plainValues, sortValue } from "../dtypes/convert.js";
import { type Dtype, FLOAT64, isNothing, isNumber, isNumberOrBool } from "../dtypes/dtype.js";
import { MIXED_KIND } from "../dtypes/mixed.js";
import { failIf } from "../model/failure.js";
import type { Frame, Values } from "../model/frame.js";

export const isTime = ({ kind }: Dtype): boolean => kind === "datetime" || kind === "timedelta";

/** The columns that `numeric_only` keeps, or all of them when it is off. */
export function numericColumns(frame: Frame, numericOnly: boolean | undefined = true): Frame {
  const isKept = ({ dtype }: Values): boolean => isNumberOrBool(dtype) && !dtype.asObject;
  return numericOnly ? { ...frame, columns: frame.columns.filter(isKept) } : frame;
}

/** A column as ints or floats. A mixed column may hold only numbers and booleans. */
export function numbersFor(operation: string, values: Values): Values {
  if (values.dtype.kind === "mixed") {
    const isOther = call(">", fieldAt(values.expr, "kind"), core.int(MIXED_KIND.number));
    const message = `${operation}() met a value that is not a number. Pass numeric_only, or select the numeric columns.`;
    return { expr: failIf(isOther, "ValueError", message, fieldAt(values.expr, "number")), dtype: FLOAT64 };
  }
  const numbers = asNumbers(values);
  if (!isNumber(numbers.dtype)) throw unsupportedDtypes(operation, values);
  return numbers;
}

export const doublesFor = (operation: string, values: Values): Expr =>
  cast(numbersFor(operation, values).expr, core.DOUBLE);

/** A count of microseconds as a value of a datetime's or a timedelta's dtype. */
export function timeOf(micros: Expr, dtype: Dtype): Values {
  if (dtype.kind === "timedelta") return timedeltaOf(micros);
  return { expr: call("wall_clock_from_micros", cast(micros, core.LONG)), dtype };
}

/** A statistic that lies among the values, such as the mean, and so is a time when they are times. */
export function onScale(operation: string, values: Values, statistic: (doubles: Expr) => Expr): Values {
  if (!isTime(values.dtype)) return floatOf(statistic(doublesFor(operation, values)));
  return timeOf(statistic(cast(microsOf(values).expr, core.DOUBLE)), values.dtype);
}

/** What the values are compared by. Categories must have an order. */
export function orderedValue(operation: string, values: Values): Expr {
  if (values.dtype.kind === "category" && !values.dtype.ordered)
    throw new core.DataTypeError(`${operation}() needs categories that are ordered.`);
  return isNothing(values.dtype) ? asNumbers(values).expr : sortValue(values);
}

/** Python's `bool(value)`, and null for a missing value. */
export function truthiness(operation: string, values: Values): Expr {
  const { expr, dtype } = plainValues(values);
  const isNonZero = (number: Expr): Expr => call("!=", number, core.int(0));
  const isNonEmpty = (text: Expr): Expr => call("!=", text, core.text(""));
  if (dtype.kind === "bool" || isNothing(dtype)) return cast(expr, core.BOOLEAN);
  if (dtype.kind === "str") return isNonEmpty(expr);
  if (dtype.kind === "timedelta") return isNonZero(microsOf(values).expr);
  if (expr.type.kind === "array") return isNonZero(call("size", expr));
  if (dtype.kind !== "mixed") return isNonZero(numbersFor(operation, { expr, dtype }).expr);
  const [kind, text] = [fieldAt(expr, "kind"), fieldAt(expr, "text")];
  return core.caseWhen(
    [
      [call("=", kind, core.int(MIXED_KIND.str)), isNonEmpty(text)],
      [call(">", kind, core.int(MIXED_KIND.str)), call("!=", text, core.text("[]"))],
    ],
    isNonZero(fieldAt(expr, "number")),
  );
}
