import { AsyncLocalStorage } from "node:async_hooks";
import { describeValue, isPlainObject, oneOf, OptionError, wholeNumber } from "@koalas-ts/core";

/** The options of {@link set_option}, and their values. */
export interface Options {
  /**
   * How rows get a default index. `distributed-sequence` (the default) and `sequence` count from 0, and `sequence`
   * may move every row to one partition to do so. `distributed` only rises, and may leave gaps.
   */
  "compute.default_index_type": "sequence" | "distributed-sequence" | "distributed";
  /** The most rows or groups that may become columns, or be handled one by one, as in `T` and `pivot`. Null lifts the limit. */
  "compute.max_rows": number | null;
  /** A longer frame prints only its first and last rows. */
  "display.max_rows": number | null;
  /** How many rows a shortened frame prints. */
  "display.min_rows": number | null;
  /** A wider frame prints only its first and last columns. 0 fits the terminal. */
  "display.max_columns": number | null;
  /** Longer text is cut short. */
  "display.max_colwidth": number | null;
  /** The line width at which a printed frame wraps. */
  "display.width": number | null;
  /** Digits printed after the decimal point. */
  "display.precision": number;
  /** Prints each float in place of the usual format. */
  "display.float_format": ((value: number) => string) | null;
}

type Check = (name: string, value: unknown) => unknown;

const count: Check = (name, value) => wholeNumber(name, value, 0);
const countOrNull: Check = (name, value) => value === null || count(name, value);
const functionOrNull: Check = (name, value) => typeof value === "function" || oneOf(name, value, [null]);

const DEFINITIONS: { readonly [Name in keyof Options]: readonly [initial: Options[Name], check: Check] } = {
  "compute.default_index_type": [
    "distributed-sequence",
    (name, value) => oneOf(name, value, ["sequence", "distributed-sequence", "distributed"]),
  ],
  "compute.max_rows": [10_000, countOrNull],
  "display.max_rows": [60, countOrNull],
  "display.min_rows": [10, countOrNull],
  "display.max_columns": [0, countOrNull],
  "display.max_colwidth": [50, countOrNull],
  "display.width": [80, countOrNull],
  "display.precision": [6, count],
  "display.float_format": [null, functionOrNull],
};

const changed = new Map<keyof Options, unknown>();
/** What {@link option_context} has set for the code that is running. */
const scoped = new AsyncLocalStorage<Map<keyof Options, unknown>>();

const holderOf = (name: keyof Options): Map<keyof Options, unknown> => {
  const scope = scoped.getStore();
  return scope?.has(name) ? scope : changed;
};

function definitionOf<Name extends keyof Options>(name: Name): (typeof DEFINITIONS)[Name] {
  if (Object.hasOwn(DEFINITIONS, name)) return DEFINITIONS[name];
  throw new OptionError(
    `There is no option ${describeValue(name)}. The options are: ${Object.keys(DEFINITIONS).join(", ")}.`,
  );
}

/** The current value of an option. */
export function get_option<Name extends keyof Options>(name: Name): Options[Name] {
  const holder = holderOf(name);
  return (holder.has(name) ? holder.get(name) : definitionOf(name)[0]) as Options[Name];
}

/** The current value of every option. */
export function allOptions(): Options {
  const names = Object.keys(DEFINITIONS) as (keyof Options)[];
  return Object.fromEntries(names.map((name) => [name, get_option(name)])) as unknown as Options;
}

/**
 * Changes an option for the rest of the process.
 * @example
 * ```ts
 * ks.set_option("display.max_rows", 200);
 * ks.reset_option("display.max_rows");
 * ```
 */
export function set_option<Name extends keyof Options>(name: Name, value: Options[Name]): void {
  definitionOf(name)[1](name, value);
  holderOf(name).set(name, value);
}

/** Gives an option, or `"all"` of them, its first value again. */
export function reset_option(name: keyof Options | "all"): void {
  const names = name === "all" ? (Object.keys(DEFINITIONS) as (keyof Options)[]) : [name];
  for (const each of names) holderOf(each).set(each, definitionOf(each)[0]);
}

/**
 * Calls a function with other options: Python's `with option_context(…)`. They hold across its awaits, and for no code that runs beside it.
 * @example
 * ```ts
 * await ks.option_context({ "display.precision": 2 }, () => new ks.Series([Math.PI]).print());
 * ```
 */
export function option_context<Result>(options: Partial<Options>, action: () => Result): Result;
/** The same for one option. */
export function option_context<Name extends keyof Options, Result>(
  name: Name,
  value: Options[Name],
  action: () => Result,
): Result;
export function option_context(...args: unknown[]): unknown {
  const action = args.pop();
  if (
    typeof action !== "function" ||
    !(args.length === 1 ? isPlainObject(args[0]) : args.length && args.length % 2 === 0)
  )
    throw new OptionError("option_context() takes the options, and then the function to call with them.");
  const pairs =
    args.length === 1
      ? Object.entries(args[0] as object)
      : args.flatMap((name, i) => (i % 2 ? [] : [[name, args[i + 1]]]));
  const scope = new Map(scoped.getStore());
  for (const [name, value] of pairs as [keyof Options, unknown][]) {
    definitionOf(name)[1](name, value);
    scope.set(name, value);
  }
  return scoped.run(scope, () => action());
}
