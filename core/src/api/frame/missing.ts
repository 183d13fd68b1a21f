import { readArguments } from "../../arguments.js";
import type { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import type { ByName } from "./arguments.js";
import type { Dataset } from "./dataset.js";
import { derive } from "./derive.js";
import {
  type DropOptions,
  dropRows,
  fillColumns,
  type Filler,
  type FillOptions,
  type Replaced,
  replaceInColumns,
  type Replacement,
  type ReplaceOptions,
  type Subset,
} from "./missing-arguments.js";

/** The methods of a DataFrame for missing values. Null and NaN both count as missing. */
export class FrameMissing {
  /** @internal */
  declare [INNER]: Dataset;

  /** {@link dropna}, {@link fillna} and {@link replace}, as `drop`, `fill` and `replace`. */
  get na(): DataFrameNaFunctions {
    return new DataFrameNaFunctions(this);
  }

  /** Drops the rows that have missing values. */
  dropna(
    how?: DropOptions["how"] | DropOptions,
    thresh?: number | null | DropOptions,
    subset?: Subset | DropOptions,
  ): DataFrame {
    const options = readArguments<DropOptions>({ name: "dropna", positional: ["how", "thresh", "subset"] }, [
      how,
      thresh,
      subset,
    ]);
    return derive(this, (input) => dropRows(input, options));
  }

  /**
   * Fills missing values. One value goes to the columns of its own kind, and an object gives one a column.
   * @example
   * ```ts
   * const staff = spark.createDataFrame([["Ana", null], [null, 45]], ["name", "age"]);
   * await staff.fillna({ name: "?", age: 0 }).show();
   * ```
   */
  fillna(value: Filler | ByName<Filler>, subset?: Subset | FillOptions): DataFrame {
    const options = readArguments<FillOptions>({ name: "fillna", positional: ["subset"] }, [subset]);
    return derive(this, (input) => fillColumns(input, value, options));
  }

  /** Swaps values for others of the same kind, or for null. Each column keeps its type. */
  replace(to_replace: Replaced, value?: Replacement | ReplaceOptions, subset?: Subset | FillOptions): DataFrame {
    const options = readArguments<ReplaceOptions>({ name: "replace", positional: ["value", "subset"] }, [
      value,
      subset,
    ]);
    return derive(this, (input) => replaceInColumns(input, to_replace, options));
  }
}

/** A frame's methods for missing values, as `df.na`. */
export class DataFrameNaFunctions {
  /** @internal */
  constructor(private readonly frame: FrameMissing) {}

  /** The same as {@link DataFrame.dropna}. */
  drop(...args: Parameters<FrameMissing["dropna"]>): DataFrame {
    return this.frame.dropna(...args);
  }

  /** The same as {@link DataFrame.fillna}. */
  fill(...args: Parameters<FrameMissing["fillna"]>): DataFrame {
    return this.frame.fillna(...args);
  }

  /** The same as {@link DataFrame.replace}. */
  replace(...args: Parameters<FrameMissing["replace"]>): DataFrame {
    return this.frame.replace(...args);
  }
}
