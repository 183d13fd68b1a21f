import { type DataType, isNested, sameType } from "@koalas-ts/interop";
import { sqlType } from "../sql-text.js";
import type { BridgeContext } from "./bridge.js";
import { type CastInner, castNested } from "./cast-nested.js";
import { castScalar, isScalarType } from "./cast-scalar.js";
import { castTemporal } from "./cast-temporal.js";

/** Spark's ANSI cast, or its `try_cast` when `lenient`. */
export function castSql(value: string, from: DataType, to: DataType, lenient: boolean, context: BridgeContext): string {
  if (from.kind === "null" || sameType(from, to)) return `CAST(${value} AS ${sqlType(to)})`;
  if (isScalarType(from) && isScalarType(to)) return castScalar(value, from, to, lenient);
  if (!isNested(from)) return castTemporal(value, from, to, lenient, context);
  const castInner: CastInner = (inner, a, b) => castSql(inner, a, b, lenient, context);
  return `CAST(${castNested(value, from, to, castInner, context)} AS ${sqlType(to)})`;
}
