import { type DataType, isNumeric, isTimestamp, typeName } from "@koalas-ts/interop";
import { quoteText, sqlType } from "../sql-text.js";
import { type BridgeContext, unsupported } from "./bridge.js";
import { castScalar, isScalarType } from "./cast-scalar.js";

/** The wall clock of an instant in a zone. */
export const toWallClock = (instant: string, zone: string): string =>
  zone === "UTC" ? instant : `timezone(${quoteText(zone)}, timezone('UTC', ${instant}))`;

/** The instant at which a zone's clocks show this. */
export const toInstant = (wallClock: string, zone: string): string =>
  zone === "UTC" ? wallClock : `timezone('UTC', timezone(${quoteText(zone)}, ${wallClock}))`;

/** Spark's ANSI cast, or its `try_cast` when `lenient`. */
export function castSql(value: string, from: DataType, to: DataType, lenient: boolean, context: BridgeContext): string {
  const plain = (operand: string): string => `${lenient ? "TRY_CAST" : "CAST"}(${operand} AS ${sqlType(to)})`;
  if (isScalarType(from) && isScalarType(to)) return castScalar(value, from, to, lenient);
  if (from.kind === "null" || from.kind === to.kind) return plain(value);
  if (from.kind === "timestamp" && !isNumeric(to)) return plain(toWallClock(value, context.timeZone));
  if (to.kind === "timestamp" && !isNumeric(from)) return toInstant(plain(value), context.timeZone);
  const isPlain = (type: DataType): boolean =>
    isNumeric(type) || isTimestamp(type) || ["boolean", "string", "date"].includes(type.kind);
  if (isPlain(from) && isPlain(to)) return plain(value);
  throw unsupported(`a cast from ${typeName(from)} to ${typeName(to)}`);
}
