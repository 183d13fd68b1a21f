import { describeValue, oneOf, OptionError, wholeNumber } from "@koalas-ts/core";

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

function definitionOf<Name extends keyof Options>(name: Name): (typeof DEFINITIONS)[Name] {
  if (Object.hasOwn(DEFINITIONS, name)) return DEFINITIONS[name];
  throw new OptionError(
    `There is no option ${describeValue(name)}. The options are: ${Object.keys(DEFINITIONS).join(", ")}.`,
  );
}

/** The current value of an option. */
export function get_option<Name extends keyof Options>(name: Name): Options[Name] {
  return (changed.has(name) ? changed.get(name) : definitionOf(name)[0]) as Options[Name];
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
  changed.set(name, value);
}

/** Gives an option, or `"all"` of them, its first value again. */
export function reset_option(name: keyof Options | "all"): void {
  if (name === "all") return changed.clear();
  definitionOf(name);
  changed.delete(name);
}
