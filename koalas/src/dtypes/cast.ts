import * as core from "@koalas-ts/core";
import { call, cast, type Expr } from "@koalas-ts/core";
import { failIf } from "../model/failure.js";
import { type Column, type Frame, seriesOf, type Values } from "../model/frame.js";
import { lengthOf } from "../text/build.js";
import { castTimes } from "../time/cast.js";
import { countOf, TIME_KINDS, type TimeKind } from "../time/values.js";
import { constantOf, floatOf, missingOf, plainValues, widen } from "./convert.js";
import { type CategoryDtype, type Dtype, isNothing, isNumber, isNumberOrBool, MIXED, storageType } from "./dtype.js";
import { orRefuse, parseNumber } from "./from-text.js";
import { isOfKind, mixedParts } from "./mixed-parts.js";
import { dtypeName, sameDtype } from "./names.js";
import { textOf } from "./to-text.js";

const isTime = ({ kind }: Dtype): boolean => TIME_KINDS.includes(kind as TimeKind);

/** The values as ones of another dtype that are equal to them, and missing where there is none. */
function equalValues(values: Values, dtype: Dtype): Expr {
  const { kind } = values.dtype;
  if (dtype.kind === "mixed") return widen(values, MIXED).expr;
  if (kind === "mixed")
    return core.coalesce(...Object.values(mixedParts(values.expr)).map((part) => equalValues(part, dtype)));
  if (isNumber(values.dtype) && isNumber(dtype)) {
    const converted = cast(values.expr, storageType(dtype), true);
    return kind === dtype.kind ? converted : core.when(call("=", converted, values.expr), converted);
  }
  return (kind === dtype.kind || (kind === "str" && isTime(dtype)) ? castValues(values, dtype) : missingOf(dtype)).expr;
}

function toCategory(values: Values, dtype: CategoryDtype): Values {
  if (values.dtype.kind === "category" && !dtype.categories)
    return { expr: values.expr, dtype: { ...values.dtype, ordered: values.dtype.ordered || dtype.ordered } };
  const plain = plainValues(values);
  if (!dtype.categories) return { expr: plain.expr, dtype: { ...dtype, values: plain.dtype } };
  if (!dtype.categories.length) return missingOf(dtype);
  const expr = equalValues(plain, dtype.values);
  const known = call("array", ...dtype.categories.map((value) => constantOf(value, dtype.values).expr));
  return { expr: core.when(call("array_contains", known, expr), expr), dtype };
}

function toInt(number: Expr, dtype: Dtype & { kind: "int" }): Expr {
  const complaint = `does not fit ${dtypeName(dtype)}.`;
  const whole = core.isFloating(number.type)
    ? orRefuse(cast(number, core.LONG, true), cast(number, core.STRING), complaint)
    : cast(number, core.LONG);
  if (dtype.bits === 64 && dtype.signed) return whole;
  const size = 2n ** BigInt(dtype.signed || dtype.bits === 64 ? dtype.bits - 1 : dtype.bits);
  const isOutside = core.or(
    call("<", whole, core.long(dtype.signed ? -size : 0)),
    call(">", whole, core.long(size - 1n)),
  );
  return failIf(isOutside, "ValueError", `A value ${complaint}`, whole);
}

function toNumber(values: Values, dtype: Dtype & { kind: "int" | "float" }): Expr | undefined {
  const { expr, dtype: own } = values;
  if (own.kind === "str") return toNumber({ expr: parseNumber(expr, dtype.kind), dtype }, dtype);
  if (isTime(own) && dtype.kind === "int") return toInt(countOf(values), dtype);
  if (!isNumberOrBool(own) && expr.type.kind !== "decimal") return undefined;
  if (dtype.kind === "int") return toInt(expr, dtype);
  return floatOf(cast(expr, dtype.bits === 32 ? core.FLOAT : core.DOUBLE)).expr;
}

/** Python's truth: zero, empty text and an empty list are false. */
function toBool(values: Values): Expr {
  const { expr, dtype } = values;
  if (isNumberOrBool(dtype) || expr.type.kind === "decimal") return cast(expr, core.BOOLEAN);
  if (["string", "binary", "array"].includes(expr.type.kind)) return cast(lengthOf(expr), core.BOOLEAN);
  if (dtype.kind === "timedelta") return cast(countOf(values), core.BOOLEAN);
  return core.when(core.isNotNull(expr), core.TRUE);
}

/** Each value converts by its own type. */
function fromMixed(mixed: Expr, dtype: Dtype): Expr {
  const { datetime, timedelta, bool, ...plain } = mixedParts(mixed);
  if (dtype.kind === "bool") {
    const hasItems = call("!=", core.fieldAt(mixed, "text"), core.text("[]"));
    const singles = [datetime, timedelta, bool, ...Object.values(plain)].map(toBool);
    return core.coalesce(...singles, core.when(isOfKind(mixed, "list", "tuple", "record"), hasItems));
  }
  const own = dtype.kind === "timedelta" ? timedelta : isTime(dtype) ? datetime : bool;
  const parts = [own, ...(dtype.kind === "period" ? [plain.str] : Object.values(plain))];
  const converted = core.coalesce(...parts.map((part) => castValues(part, dtype).expr));
  return orRefuse(
    converted,
    core.when(core.isNull(plain.str.expr), core.fieldAt(mixed, "text")),
    `cannot become ${dtypeName(dtype)}.`,
  );
}

function convert(values: Values, dtype: Dtype): Expr | undefined {
  if (dtype.kind === "str") return textOf(values);
  if (values.dtype.kind === "mixed") return fromMixed(values.expr, dtype);
  if (dtype.kind === "bool") return toBool(values);
  if (dtype.kind === "interval" && values.dtype.kind === "interval" && dtype.closed === values.dtype.closed)
    return cast(values.expr, storageType(dtype));
  return dtype.kind === "int" || dtype.kind === "float" ? toNumber(values, dtype) : undefined;
}

/** Like {@link castValues} for a column of a frame, whose rows then settle any categories that are not listed. */
export function castColumn(frame: Frame, column: Column, wanted: Dtype): Values {
  const { expr, dtype } = castValues(column, wanted);
  const isNew = dtype.kind === "category" && !dtype.categories && column.dtype.kind !== "category";
  return { expr, dtype: isNew ? { ...dtype, origin: seriesOf(frame, column) } : dtype };
}

/** The conversion that `astype` does. A missing value stays missing. */
export function castValues(source: Values, dtype: Dtype): Values {
  if (dtype.kind === "category") return toCategory(source, dtype);
  const values = plainValues(source);
  if (dtype.kind === "mixed") return { expr: values.expr, dtype: { ...values.dtype, asObject: true } };
  if (isNothing(values.dtype)) return missingOf(dtype);
  if (sameDtype({ ...values.dtype, asObject: false }, dtype)) return { expr: values.expr, dtype };
  if (isTime(dtype) && values.expr.type.kind === "date")
    return castValues({ expr: cast(values.expr, core.TIMESTAMP_NTZ), dtype: { kind: "datetime", zone: null } }, dtype);
  if (isTime(dtype) && values.dtype.kind !== "mixed") return castTimes(values, dtype);
  const expr = convert(values, dtype);
  if (!expr) throw new core.DataTypeError(`${dtypeName(values.dtype)} cannot be converted to ${dtypeName(dtype)}.`);
  return { expr, dtype };
}
