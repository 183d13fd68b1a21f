// Pieces of SQL that many bridges need.
import type { DataType } from "@koalas-ts/interop";
import { failWith, quoteText } from "../sql-text.js";
import type { Bridge, Bridges } from "./bridge.js";

export type SqlBridge = Exclude<Bridge, string>;

export const NAN = "'NaN'::DOUBLE";
export const INFINITY = "'Infinity'::DOUBLE";

export const choose = (condition: string, then: string, otherwise: string): string =>
  `CASE WHEN ${condition} THEN ${then} ELSE ${otherwise} END`;

export const fail = (errorClass: string, message: string): string => failWith(errorClass, quoteText(message));

export const isAscii = (text: string): string => `strlen(${text}) = length(${text})`;

/** A window over a whole partition reads the constant fields of a struct from stray memory, but not those of a copy. */
export const forWindow = (value: string, { kind }: DataType): string => (kind === "struct" ? `[${value}][1]` : value);

/** One bridge for each name, made alike. */
export const bridgesFor = (names: readonly string[], make: (name: string) => Bridge): Bridges =>
  Object.fromEntries(names.map((name) => [name, make(name)]));

/** Functions that DuckDB has under the same name, with the same answers. */
export const sameName = (...names: readonly string[]): Bridges => bridgesFor(names, (name) => name);

/** Division by a positive number that rounds down. */
export const floorDivided = (dividend: string, divisor: string | bigint): string =>
  `(${dividend} // ${divisor} - (${dividend} % ${divisor} < 0)::INTEGER)`;
