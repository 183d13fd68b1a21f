import { type DataType, NotImplementedError, type Value } from "@koalas-ts/interop";
import type { Expr } from "../../../plan/expr.js";

/** What a bridge may know of the call that it lowers. */
export interface BridgeContext {
  readonly name: string;
  readonly args: readonly Expr[];
  /** The result's type. The lowering casts to it, so a bridge need not. */
  readonly type: DataType;
  readonly isWindow: boolean;
  readonly isDistinct: boolean;
  /** The session's time zone. */
  readonly timeZone: string;
  /** Whether the session lets the last value of a repeated map key win. */
  readonly keepsLastKey: boolean;
  /** A name for a lambda's parameter that no other lambda in the query uses. */
  readonly newVariable: () => string;
  /** The SQL of another expression, such as a cast of an argument. */
  readonly lower: (expr: Expr) => string;
  /** One call of a DuckDB aggregate or window function, with this call's DISTINCT or OVER clause. */
  readonly reduce: (name: string, args: readonly string[], clauses?: ReduceClauses) => string;
}

export interface ReduceClauses {
  readonly filter?: string;
  readonly distinct?: boolean;
  readonly ignoreNulls?: boolean;
}

/**
 * How DuckDB gives Spark's answer for a function: the name of a function of its own, or SQL made from the arguments'.
 * A bridge may repeat an argument freely. The lowering evaluates a long or volatile one once.
 */
export type Bridge = string | ((args: readonly string[], context: BridgeContext) => string);

export type Bridges = Readonly<Record<string, Bridge>>;

export const infix =
  (operator: string): Bridge =>
  (args) =>
    `(${args.join(` ${operator} `)})`;

export function unsupported(what: string): NotImplementedError {
  return new NotImplementedError(`The embedded engine does not support ${what}. It runs on Spark.`);
}

/** An argument that the bridge must know while it writes SQL, such as a pattern. Undefined when it was left out. */
export function constantArgument<T extends Value>(
  { name, args }: BridgeContext,
  position: number,
): T | null | undefined {
  const arg = args.at(position);
  if (arg && arg.kind !== "literal") throw unsupported(`${name}() when argument ${position + 1} is not a constant`);
  return arg?.value as T | null | undefined;
}
