import * as core from "@koalas-ts/core";
import { call, cast } from "@koalas-ts/core";
import { failIf } from "../model/failure.js";
import type { Values } from "../model/frame.js";
import { castTimes, periodText } from "../time/cast.js";
import { countOf, TIME_KINDS, type TimeKind } from "../time/values.js";
import { constantOf, floatOf, missingOf, plainValues } from "./convert.js";
import { type CategoryDtype, type Dtype, isNothing, isNumberOrBool, storageType } from "./dtype.js";
import { dtypeName, sameDtype } from "./names.js";

function toCategory(values: Values, dtype: CategoryDtype): Values {
  if (values.dtype.kind === "category" && !dtype.categories) return values;
  const plain = plainValues(values);
  if (!dtype.categories) return { expr: plain.expr, dtype: { ...dtype, values: plain.dtype } };
  const { expr } = castValues(plain, dtype.values);
  const isKnown = core.or(...dtype.categories.map((value) => call("=", expr, constantOf(value, dtype.values).expr)));
  return { expr: core.when(isKnown, expr), dtype };
}

function toInt({ expr }: Values, dtype: Dtype & { kind: "int" }): Values {
  const whole = cast(expr, core.LONG);
  if (dtype.bits === 64 && dtype.signed) return { expr: whole, dtype };
  const size = 2n ** BigInt(dtype.signed || dtype.bits === 64 ? dtype.bits - 1 : dtype.bits);
  const isOutside = core.or(
    call("<", whole, core.long(dtype.signed ? -size : 0)),
    call(">", whole, core.long(size - 1n)),
  );
  return { expr: failIf(isOutside, "ValueError", `A value does not fit ${dtypeName(dtype)}.`, whole), dtype };
}

/** The conversion that `astype` does. */
export function castValues(source: Values, dtype: Dtype): Values {
  if (dtype.kind === "category") return toCategory(source, dtype);
  const values = plainValues(source);
  if (dtype.kind === "mixed") return { expr: values.expr, dtype: { ...values.dtype, asObject: true } };
  if (isNothing(values.dtype)) return missingOf(dtype);
  if (sameDtype({ ...values.dtype, asObject: false }, dtype)) return { expr: values.expr, dtype };
  if (TIME_KINDS.includes(dtype.kind as TimeKind)) return castTimes(values, dtype);
  if (values.dtype.kind === "period" && dtype.kind === "str") return periodText(values);
  if (TIME_KINDS.includes(values.dtype.kind as TimeKind) && dtype.kind === "int")
    return toInt({ ...values, expr: countOf(values) }, dtype);
  if (isNumberOrBool(values.dtype) || values.dtype.kind === "str") {
    if (dtype.kind === "int") return toInt(values, dtype);
    if (dtype.kind === "float")
      return { expr: floatOf(cast(values.expr, dtype.bits === 32 ? core.FLOAT : core.DOUBLE)).expr, dtype };
  }
  if (
    (isNumberOrBool(values.dtype) && dtype.kind === "bool") ||
    (values.dtype.kind === "int" && dtype.kind === "str")
  ) {
    return { expr: cast(values.expr, storageType(dtype)), dtype };
  }
  throw new core.NotImplementedError(`Converting ${dtypeName(values.dtype)} to ${dtypeName(dtype)} is not supported.`);
}
