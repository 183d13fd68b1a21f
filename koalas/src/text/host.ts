// What the families of `str` methods stand on.
import * as core from "@koalas-ts/core";
import { type Expr, INNER } from "@koalas-ts/core";
import type { Handle } from "../classes/base.js";
import { mapHost } from "../classes/one-column.js";
import type { Untyped } from "../classes/types.js";
import { plainValues } from "../dtypes/convert.js";
import { BOOL, INT64, isNothing, STR } from "../dtypes/dtype.js";
import { mixedParts } from "../dtypes/mixed-parts.js";
import { dtypeName } from "../dtypes/names.js";
import type { Values } from "../model/frame.js";
import { isMissing } from "../model/label.js";

/** The base of the families of methods of `str`. */
export abstract class TextHost {
  /** The Series or the Index. @internal */
  declare [INNER]: Handle;
}

/** The text of a column. In a mixed one, other values count as missing. */
export function textIn(values: Values): Expr {
  const { expr, dtype } = plainValues(values);
  if (dtype.kind === "str" || isNothing(dtype)) return core.cast(expr, core.STRING);
  if (dtype.kind === "mixed") return mixedParts(expr).str.expr;
  const held = dtype.kind === "native" ? core.typeName(dtype.type) : dtypeName({ ...dtype, asObject: false });
  throw new core.DataTypeError(`This method of str needs text, not ${held}. Convert it first with astype("str").`);
}

const isObject = ({ dtype }: Values): boolean => dtypeName(dtype) === "object" && !isNothing(dtype);

export const mapValues = (host: TextHost, map: (values: Values) => Values): Untyped => mapHost(host[INNER], map);

type TextFunction = (text: Expr) => Expr;

export const mapText = (host: TextHost, map: TextFunction): Untyped =>
  mapValues(host, (values) => ({
    expr: map(textIn(values)),
    dtype: isObject(values) ? { ...STR, asObject: true } : STR,
  }));

export const countText = (host: TextHost, count: TextFunction): Untyped =>
  mapValues(host, (values) => ({ expr: core.cast(count(textIn(values)), core.LONG), dtype: INT64 }));

export const nativeValues = (expr: Expr): Values => ({ expr, dtype: { kind: "native", type: expr.type } });

/** A missing value gives `na`. By default that is false for text, and stays missing in an object column. */
export function testText(host: TextHost, test: TextFunction, na?: boolean | null): Untyped {
  if (!isMissing(na)) core.oneOf("na", na, [true, false]);
  return mapValues(host, (values) => {
    const result = test(textIn(values));
    if (isMissing(na) && isObject(values)) return { expr: result, dtype: BOOL };
    return { expr: core.coalesce(result, na === true ? core.TRUE : core.FALSE), dtype: BOOL };
  });
}
