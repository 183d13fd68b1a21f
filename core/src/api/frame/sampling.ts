import { randomInt } from "node:crypto";
import { describeValue, ValueError } from "@koalas-ts/interop";
import type { Relation } from "../../analysis/relation.js";
import { resolve } from "../../analysis/resolve.js";
import { sampleRows, sampleWithReplacement, splitRows } from "../../analysis/sampling.js";
import { oneOf, readArguments, wholeNumber } from "../../arguments.js";
import { double, long } from "../../functions/build.js";
import { call } from "../../functions/registry.js";
import type { Expr } from "../../plan/expr.js";
import { caseWhen } from "../../plan/expressions.js";
import type { ColumnOrName } from "../column.js";
import type { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import { namedSyntax, valueSyntax } from "../operands.js";
import { type ByName, entriesOf, numberUpTo } from "./arguments.js";
import type { Dataset } from "./dataset.js";
import { derive } from "./derive.js";

/** The options of the methods that draw rows. */
export interface SeedOptions {
  /** The same seed gives the same rows again, on the same engine and partitions. */
  seed?: number | bigint | null;
}

/** The options of `sample`. */
export interface SampleOptions extends SeedOptions {
  /** Whether a row can be drawn more than once. */
  withReplacement?: boolean | null;
  /** The expected share of the rows. */
  fraction?: number;
}

const MOST_COPIES = 1000;

/** The methods of a DataFrame that draw rows at random. */
export class FrameSampling {
  /** @internal */
  declare [INNER]: Dataset;

  /**
   * About this share of the rows. `withReplacement` may be left out before `fraction` and `seed`.
   * @example
   * ```ts
   * console.log(await spark.range(1000).sample(0.1, 42).count());
   * ```
   */
  sample(...args: (boolean | number | bigint | null | undefined | SampleOptions)[]): DataFrame {
    const signature = { name: "sample", positional: ["withReplacement", "fraction", "seed"] } as const;
    const options = readArguments<SampleOptions>(signature, typeof args[0] === "number" ? [undefined, ...args] : args);
    return derive(this, (input) => sampled(input, options));
  }

  /** A share of the rows for each value of a column. A value that is not named gets none. Keys that are not text need a Map. */
  sampleBy(
    col: ColumnOrName,
    fractions: ByName<number> | ReadonlyMap<unknown, number>,
    seed?: SeedOptions["seed"] | SeedOptions,
  ): DataFrame {
    const options = readArguments<SeedOptions>({ name: "sampleBy", positional: ["seed"] }, [seed]);
    return derive(this, (input) =>
      sampleRows(input, shareOf(input, col, fractions as ByName<number>), seedOf(options)),
    );
  }

  /** Deals the rows out into one frame a weight, in about those proportions. */
  randomSplit(weights: readonly number[], seed?: SeedOptions["seed"] | SeedOptions): DataFrame[] {
    const options = readArguments<SeedOptions>({ name: "randomSplit", positional: ["seed"] }, [seed]);
    return splitRows(this[INNER], checkedWeights(weights), seedOf(options)).map((part) => derive(this, () => part));
  }
}

const seedOf = ({ seed }: SeedOptions): Expr =>
  long(typeof seed === "bigint" ? seed : wholeNumber("seed", seed ?? randomInt(2 ** 47)));

function sampled(input: Relation, options: SampleOptions): Relation {
  return oneOf("withReplacement", options.withReplacement ?? false, [true, false])
    ? sampleWithReplacement(input, numberUpTo("fraction", options.fraction, MOST_COPIES), seedOf(options))
    : sampleRows(input, double(numberUpTo("fraction", options.fraction, 1)), seedOf(options));
}

function shareOf(input: Relation, col: ColumnOrName, fractions: ByName<number>): Expr {
  const stratum = resolve(namedSyntax(col, "sampleBy"), input);
  const shares = entriesOf(fractions, "sampleBy").map(
    ([key, share]) =>
      [call("<=>", stratum, resolve(valueSyntax(key), input)), double(numberUpTo("fractions", share, 1))] as const,
  );
  return caseWhen(shares, double(0));
}

function checkedWeights(weights: readonly number[]): readonly number[] {
  if (
    Array.isArray(weights) &&
    weights.filter((weight) => numberUpTo("weights", weight, Number.MAX_SAFE_INTEGER)).length
  )
    return weights;
  throw new ValueError(`'weights' must be an array of numbers, not all 0, and is ${describeValue(weights)}.`);
}
