import { INNER, oneOf, type Optional, readArguments } from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { Dict, Untyped } from "../classes/types.js";
import type { Label } from "../model/label.js";
import { decayedPair, decayedStatistic, decayOf, EWM_OPTIONS, type EwmOptions, withTimes } from "./exponential.js";
import {
  aggregateColumns,
  eachColumn,
  pairedColumns,
  type WindowPairOptions,
  type WindowStatisticOptions,
} from "./shapes.js";
import { selectColumns, type WindowSource } from "./source.js";

/** The options of an exponential window's `var`, `std` and `cov`. */
export interface BiasOptions extends WindowStatisticOptions {
  /** Leaves out the correction for a sample. */
  bias?: boolean;
}

interface Decaying {
  readonly source: WindowSource;
  readonly options: EwmOptions;
}

export function decayingOver(given: WindowSource, args: readonly unknown[]): Decaying {
  const options = readArguments<EwmOptions>({ name: "ewm", positional: ["com"], named: EWM_OPTIONS }, args);
  const source = withTimes(given, options.times);
  decayOf(source, options);
  return { source, options };
}

function statistic({ source, options }: Decaying, name: string, args: readonly unknown[]): Untyped {
  const given = readArguments<BiasOptions>(
    { name, positional: name === "var" || name === "std" ? ["bias"] : [], named: ["numeric_only"] },
    args,
  );
  return eachColumn(source, given, (column) =>
    decayedStatistic(decayOf(source, options), name, given.bias ?? false, column),
  );
}

function paired({ source, options }: Decaying, name: "cov" | "corr", args: readonly unknown[]): Untyped {
  const named = ["pairwise", "numeric_only", ...(name === "cov" ? (["bias"] as const) : [])] as const;
  const given = readArguments<WindowPairOptions & BiasOptions>({ name, positional: ["other"], named }, args);
  return pairedColumns(
    source,
    given,
    (rows) => (a, b) => decayedPair(decayOf(rows, options), name, given.bias ?? false, a, b),
  );
}

function aggregate({ source, options }: Decaying, func: unknown): Untyped {
  const decay = decayOf(source, options);
  return aggregateColumns(source, func, (name, column) =>
    decayedStatistic(decay, oneOf("func", name, ["mean", "sum", "var", "std"]), false, column),
  );
}

/**
 * All the rows so far, with weights that fall off exponentially, from `ewm`.
 * @example
 * ```ts
 * await new ks.Series([12.5, 0.4, 3, 8]).ewm({ span: 3 }).mean().print();
 * ```
 */
export class ExponentialMovingWindow<Result = Untyped> {
  /** @internal */
  readonly [INNER]: Decaying;

  /** @internal */
  constructor(decaying: Decaying) {
    this[INNER] = decaying;
  }

  /** The same window over these columns. */
  get(labels: readonly Label[]): ExponentialMovingWindow<DataFrame>;
  /** The same window over one column. */
  get(label: Label): ExponentialMovingWindow<Series>;
  get(key: unknown): ExponentialMovingWindow {
    return new ExponentialMovingWindow({ ...this[INNER], source: selectColumns(this[INNER].source, key) });
  }

  /** The weighted mean. */
  mean(options?: WindowStatisticOptions): Result {
    return statistic(this[INNER], "mean", [options]);
  }

  /** The weighted sum, in which the newest value has a weight of 1. */
  sum(options?: WindowStatisticOptions): Result {
    return statistic(this[INNER], "sum", [options]);
  }

  /** The weighted variance. */
  var(...args: Optional<[bias: boolean], BiasOptions>): Result {
    return statistic(this[INNER], "var", args);
  }

  /** The weighted standard deviation. */
  std(...args: Optional<[bias: boolean], BiasOptions>): Result {
    return statistic(this[INNER], "std", args);
  }

  /** The weighted covariance with another Series or frame, or between each pair of columns. */
  cov(...args: Optional<[other: Series | DataFrame], WindowPairOptions & BiasOptions>): Result {
    return paired(this[INNER], "cov", args);
  }

  /** The weighted correlation with another Series or frame, or between each pair of columns. */
  corr(...args: Optional<[other: Series | DataFrame], WindowPairOptions>): Result {
    return paired(this[INNER], "corr", args);
  }

  /** Statistics by their names: one, a list, or a dict of them by column. */
  agg(func: string | readonly string[] | Dict<string | readonly string[]>): Untyped {
    return aggregate(this[INNER], func);
  }

  /** The same as {@link agg}. */
  aggregate(func: string | readonly string[] | Dict<string | readonly string[]>): Untyped {
    return aggregate(this[INNER], func);
  }
}
