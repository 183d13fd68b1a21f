import { widerType } from "@koalas-ts/core";
import { type Dtype, FLOAT64, isNothing, isNumber, MIXED, NOTHING } from "./dtype.js";
import { sameDtype } from "./names.js";

/** The dtype that holds the values of all of these, as when pandas puts them in one column. */
export const commonDtype = (dtypes: readonly Dtype[]): Dtype => dtypes.reduce(promote, NOTHING);

function promote(a: Dtype, b: Dtype): Dtype {
  if (isNothing(a)) return b;
  if (a === b || isNothing(b) || sameDtype(a, b)) return a;
  if (a.asObject || b.asObject)
    return { ...promote({ ...a, asObject: false }, { ...b, asObject: false }), asObject: true };
  if (a.kind === "category") return promote(a.values, b);
  if (b.kind === "category") return promote(a, b.values);
  if (a.kind === "int" && b.kind === "int") {
    const signed = a.signed || b.signed;
    const bits = Math.max(...[a, b].map((dtype) => (signed && !dtype.signed ? dtype.bits * 2 : dtype.bits)));
    return { kind: "int", bits: Math.min(bits, 64), signed };
  }
  if (a.kind === "interval" && b.kind === "interval" && a.closed === b.closed)
    return { ...a, bounds: promote(a.bounds, b.bounds) };
  if (isNumber(a) && isNumber(b)) return FLOAT64;
  if (a.kind === "datetime" && b.kind === "datetime" && a.zone && b.zone) return { kind: "datetime", zone: "UTC" };
  const type = a.kind === "native" && b.kind === "native" && a.type.kind === b.type.kind && widerType(a.type, b.type);
  return type ? { kind: "native", type } : MIXED;
}
