// Every reduction that has a name. Series, frames, groups, windows and pivot tables all look them up here.
import * as core from "@koalas-ts/core";
import { call } from "@koalas-ts/core";
import type { Reduction } from "../model/reduce.js";
import { atEnd, extreme, labelAtExtreme } from "./extremes.js";
import { deviation, kurtosis, mean, skewness, standardError, variance } from "./moments.js";
import { median, quantile, type QuantileInterpolation } from "./quantiles.js";
import { count, distinctCount, distinctList, hasMissing, list, product, quantifier, size, sum } from "./totals.js";

/** The parameters of the named reductions. Each takes only some of them. */
export interface ReductionParameters {
  /** Leaves out missing values, which is the default. Otherwise one of them makes the result missing. */
  skipna?: boolean;
  /** With fewer values than this that are not missing, the result is missing. */
  min_count?: number;
  /** The divisor is the count of values less this, which is 1 by default. */
  ddof?: number;
  /** Whether a missing value is left out of the count of distinct ones. It is by default. */
  dropna?: boolean;
  /** The quantile, from 0 to 1. */
  q?: number;
  /** What a quantile between two values gives. */
  interpolation?: QuantileInterpolation;
}

type Parameter = keyof ReductionParameters;

interface Definition {
  readonly parameters: readonly Parameter[];
  readonly build: (parameters: ReductionParameters) => Reduction;
}

/** The result is missing unless the condition on the values holds. */
function onlyIf(reduction: Reduction, condition: (...args: Parameters<Reduction>) => core.Expr): Reduction {
  return (values, context) => {
    const { expr, dtype } = reduction(values, context);
    return { expr: core.when(condition(values, context), expr), dtype };
  };
}

export const unlessGaps = (reduction: Reduction): Reduction =>
  onlyIf(reduction, (values) => core.not(hasMissing(values)));

function withMinCount(reduction: Reduction, { min_count = 0 }: ReductionParameters): Reduction {
  if (core.wholeNumber("min_count", min_count) <= 0) return reduction;
  return onlyIf(reduction, ({ expr }) => call(">=", call("count", expr), core.long(min_count)));
}

const define = (parameters: readonly Parameter[], build: Definition["build"]): Definition => ({ parameters, build });

/** A reduction that skips missing values by nature. */
function skipping(parameters: readonly Parameter[], build: Definition["build"]): Definition {
  return define(["skipna", ...parameters], (given) => {
    const reduction = withMinCount(build(given), given);
    return given.skipna === false ? unlessGaps(reduction) : reduction;
  });
}

const REDUCTIONS = {
  sum: skipping(["min_count"], () => sum),
  prod: skipping(["min_count"], () => product),
  product: skipping(["min_count"], () => product),
  min: skipping(["min_count"], () => extreme("min")),
  max: skipping(["min_count"], () => extreme("max")),
  mean: skipping([], () => mean),
  median: skipping([], () => median),
  var: skipping(["ddof"], ({ ddof = 1 }) => variance(ddof)),
  std: skipping(["ddof"], ({ ddof = 1 }) => deviation(ddof)),
  sem: skipping(["ddof"], ({ ddof = 1 }) => standardError(ddof)),
  skew: skipping([], () => skewness),
  kurt: skipping([], () => kurtosis),
  kurtosis: skipping([], () => kurtosis),
  quantile: define(["q", "interpolation"], ({ q = 0.5, interpolation }) => quantile(q, interpolation)),
  any: define(["skipna"], ({ skipna = true }) => quantifier("any", skipna)),
  all: define(["skipna"], ({ skipna = true }) => quantifier("all", skipna)),
  first: define(["skipna", "min_count"], (given) => withMinCount(atEnd("min", given.skipna ?? true), given)),
  last: define(["skipna", "min_count"], (given) => withMinCount(atEnd("max", given.skipna ?? true), given)),
  idxmin: define(["skipna"], ({ skipna = true }) => labelAtExtreme("min", skipna)),
  idxmax: define(["skipna"], ({ skipna = true }) => labelAtExtreme("max", skipna)),
  nunique: define(
    ["dropna"],
    ({ dropna = true }) =>
      (values) =>
        distinctCount(values, dropna),
  ),
  count: define([], () => count),
  size: define([], () => size),
  list: define([], () => list),
  unique: define([], () => distinctList),
} satisfies Record<string, Definition>;

/** The name of a reduction, as `agg` takes it. */
export type ReductionName = keyof typeof REDUCTIONS;

export const isReductionName = (name: unknown): name is ReductionName =>
  typeof name === "string" && Object.hasOwn(REDUCTIONS, name);

export const parametersOfReduction = (name: ReductionName): readonly Parameter[] => REDUCTIONS[name].parameters;

/** An unknown name is an error, and so is a parameter that the reduction does not take. */
export function reductionNamed(name: string, parameters: ReductionParameters = {}): Reduction {
  if (!isReductionName(name)) {
    const names = Object.keys(REDUCTIONS).join(", ");
    throw new core.ValueError(`${core.describeValue(name)} is not a reduction. They are: ${names}.`);
  }
  const given = Object.fromEntries(Object.entries(parameters).filter(([, value]) => value !== undefined));
  const checked = core.readOptions<ReductionParameters>(name, given, REDUCTIONS[name].parameters);
  for (const flag of ["skipna", "dropna"] as const) core.oneOf(flag, checked[flag] ?? true, [true, false]);
  if (!Number.isFinite(checked.ddof ?? 1)) throw new core.OptionError("'ddof' must be a number.");
  return REDUCTIONS[name].build(checked);
}
