import { DataTypeError, describeValue, ValueError } from "@koalas-ts/interop";
import { oneOf, readOptions } from "../../arguments.js";
import { nameList, numberUpTo } from "../frame/arguments.js";
import { INNER } from "../internal.js";

/** The parameters of an `Imputer`. Give `inputCol` and `outputCol`, or `inputCols` and `outputCols`. */
export interface ImputerOptions {
  /** What to fill with: `mean`, the default, `median` or `mode`. The least of several modes wins. */
  strategy?: "mean" | "median" | "mode";
  /** The number that marks a missing value, as null always does. The default is NaN. */
  missingValue?: number;
  /** The column to read. */
  inputCol?: string;
  /** The column to write. */
  outputCol?: string;
  /** The columns to read. */
  inputCols?: readonly string[];
  /** The columns to write, one for each that is read. */
  outputCols?: readonly string[];
  /** How far the median's rank may be off, as a share of the rows. The default is 0.001. */
  relativeError?: number;
}

export type ImputerSettings = ImputerOptions &
  Required<Pick<ImputerOptions, "strategy" | "missingValue" | "relativeError">>;

const NAMES = [
  "strategy",
  "missingValue",
  "inputCol",
  "outputCol",
  "inputCols",
  "outputCols",
  "relativeError",
] as const;

export function withOptions(before: ImputerOptions, options: ImputerOptions | undefined): ImputerSettings {
  const given = { ...before, ...readOptions("Imputer", options, NAMES) };
  const { strategy = "mean", missingValue = NaN, relativeError = 0.001 } = given;
  if (typeof missingValue !== "number")
    throw new DataTypeError(`'missingValue' must be a number, not ${describeValue(missingValue)}.`);
  return {
    ...given,
    strategy: oneOf("strategy", strategy, ["mean", "median", "mode"]),
    missingValue,
    relativeError: numberUpTo("relativeError", relativeError, 1),
  };
}

export function columnPairs({
  inputCol,
  outputCol,
  inputCols,
  outputCols,
}: ImputerOptions): [input: string, output: string][] {
  const isOne = inputCol && outputCol && !inputCols && !outputCols;
  const isSeveral = inputCols?.length && outputCols?.length === inputCols.length && !inputCol && !outputCol;
  if (!isOne && !isSeveral)
    throw new ValueError("An Imputer needs inputCol and outputCol, or else as many outputCols as inputCols.");
  const outputs = nameList(outputCols ?? outputCol, "outputCols");
  return nameList(inputCols ?? inputCol, "inputCols").map((input, i) => [input, outputs[i]]);
}

/** The parameters that an `Imputer` and its model share. A setter changes the object and gives it back. */
export class ImputerParams {
  /** @internal */
  [INNER]: ImputerSettings;

  constructor(options?: ImputerOptions) {
    this[INNER] = withOptions({}, options);
  }

  /** Sets several parameters. */
  setParams(options: ImputerOptions): this {
    this[INNER] = withOptions(this[INNER], options);
    return this;
  }

  /** Sets the column to read. */
  setInputCol(value: string): this {
    return this.setParams({ inputCol: value });
  }

  /** Sets the columns to read. */
  setInputCols(value: readonly string[]): this {
    return this.setParams({ inputCols: value });
  }

  /** Sets the column to write. */
  setOutputCol(value: string): this {
    return this.setParams({ outputCol: value });
  }

  /** Sets the columns to write. */
  setOutputCols(value: readonly string[]): this {
    return this.setParams({ outputCols: value });
  }

  /** The column to read, if it is set. */
  getInputCol(): string | undefined {
    return this[INNER].inputCol;
  }

  /** The columns to read, if they are set. */
  getInputCols(): readonly string[] | undefined {
    return this[INNER].inputCols;
  }

  /** The column to write, if it is set. */
  getOutputCol(): string | undefined {
    return this[INNER].outputCol;
  }

  /** The columns to write, if they are set. */
  getOutputCols(): readonly string[] | undefined {
    return this[INNER].outputCols;
  }

  /** What gaps are filled with. */
  getStrategy(): ImputerSettings["strategy"] {
    return this[INNER].strategy;
  }

  /** The number that marks a missing value. */
  getMissingValue(): number {
    return this[INNER].missingValue;
  }

  /** How far the median's rank may be off. */
  getRelativeError(): number {
    return this[INNER].relativeError;
  }
}
