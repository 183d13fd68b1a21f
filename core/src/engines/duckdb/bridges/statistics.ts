import { arrayOf, DOUBLE, fieldOf, LONG, structOf } from "@koalas-ts/interop";
import { AnalysisException, QueryError } from "../../../errors.js";
import { constantNumber } from "../../../functions/signatures.js";
import type { Expr } from "../../../plan/expr.js";
import { type BridgeContext, type Bridges, constantArgument, unsupported } from "./bridge.js";
import { bridgesFor, choose, NAN, sameName, type SqlBridge } from "./fragments.js";
import { inJs, signature } from "./in-js.js";
import { mapItems, withValue } from "./lambdas.js";

type Statistic = (args: readonly string[], reduce: BridgeContext["reduce"]) => string;

/** DuckDB's variances are errors for infinite values, where Spark's are NaN. */
const nanUnlessFinite =
  (statistic: Statistic): SqlBridge =>
  (args, { reduce }) => {
    const finite = args.map((arg) => `CASE WHEN isfinite(${arg}) THEN ${arg} WHEN ${arg} IS NOT NULL THEN 0 END`);
    const result = statistic(finite, reduce);
    const allFinite = reduce("bool_and", [args.map((arg) => `isfinite(${arg})`).join(" AND ")], {
      filter: args.length > 1 ? args.map((arg) => `${arg} IS NOT NULL`).join(" AND ") : undefined,
    });
    const isDefined = args.length > 1 ? `${reduce("regr_count", args)} > 1` : `${result} IS NOT NULL`;
    return choose(`${isDefined} AND NOT ${allFinite}`, NAN, result);
  };

const native = (name: string): SqlBridge => nanUnlessFinite((args, reduce) => reduce(name, args));

/** Over the rows where `partner` is present too. */
function sumOfSquares(value: string, partner: string, context: BridgeContext): string {
  const paired = `CASE WHEN ${partner} IS NOT NULL THEN ${value} END`;
  return `(${native("var_pop")([paired], context)} * ${context.reduce("count", [paired])})`;
}

/** Null, not NaN, when the values that it divides by do not vary. */
const whenVarying = (name: string, ...spreads: readonly string[]): SqlBridge =>
  nanUnlessFinite((args, reduce) => {
    const varies = spreads.map((spread) => `${reduce(spread, args)} > 0`).join(" AND ");
    return `CASE WHEN ${varies} THEN ${reduce(name, args)} END`;
  });

/** A population's standardized moment. DuckDB's own are for samples, and lose digits when the mean is large. */
function moment(order: number, offset: string): SqlBridge {
  return ([value], context) => {
    const standardized = (deviations: string): string => {
      const central = (power: number): string =>
        `list_avg(${mapItems(deviations, (item) => `pow(${item}, ${power})`, context)})`;
      return `${central(order)} / pow(${central(2)}, ${order / 2})${offset}`;
    };
    const ofValues = (values: string): string => {
      const deviations = withValue(
        `list_avg(${values})`,
        (mean) => mapItems(values, (item) => `${item} - ${mean}`, context),
        context,
      );
      return `CASE WHEN list_max(${values}) - list_min(${values}) != 0 THEN ${withValue(deviations, standardized, context)} END`;
    };
    return withValue(context.reduce("list", [value], { filter: `${value} IS NOT NULL` }), ofValues, context);
  };
}

/** The fractions of a percentile, which DuckDB must have as plain constants. */
function fractionsOf(expr: Expr, name: string): number[] {
  if (expr.kind === "cast" && expr.type.kind === "array") return fractionsOf(expr.operand, name);
  const fractions = (expr.kind === "call" && expr.name === "array" ? expr.args : [expr]).map((fraction) =>
    constantNumber(fraction),
  );
  if (fractions.includes(undefined)) throw unsupported(`${name}() with a computed percentage`);
  if (fractions.every((fraction) => fraction !== null && fraction! >= 0 && fraction! <= 1))
    return fractions as number[];
  throw new AnalysisException(
    "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE",
    `The percentage of ${name}() must be from 0 to 1.`,
  );
}

function quantile(name: string, value: string, context: BridgeContext): string {
  const fractions = fractionsOf(context.args[1], context.name)
    .map((fraction) => `'${fraction}'::DOUBLE`)
    .join(", ");
  return context.reduce(name, [value, context.type.kind === "array" ? `[${fractions}]` : fractions]);
}

type Weighted = [value: number, frequency: number | bigint];

/** `sorted` rises by value. */
function weightedPercentiles(sorted: Weighted[], fractions: number[]): number[] | null {
  if (sorted.some(([, frequency]) => frequency < 0))
    throw new QueryError("NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION", "A frequency of percentile() is negative.");
  let total = 0;
  const ends = sorted.map(([, frequency]) => (total += Number(frequency)));
  if (total === 0) return null;
  const valueAt = (position: number): number => sorted[ends.findIndex((end) => end > position)][0];
  return fractions.map((fraction) => {
    const position = (total - 1) * fraction;
    const [below, above] = [Math.floor(position), Math.ceil(position)];
    const [low, high] = [valueAt(below), valueAt(above)];
    return low === high ? low : (above - position) * low + (position - below) * high;
  });
}

const WEIGHTED = signature(
  [arrayOf(structOf([fieldOf("v", DOUBLE), fieldOf("f", LONG)])), arrayOf(DOUBLE)],
  arrayOf(DOUBLE),
);

const percentile: SqlBridge = ([value, , frequency], context) => {
  if (!frequency || constantNumber(context.args[2]) === 1) return quantile("quantile_cont", value, context);
  const pairs = context.reduce("list", [`{v: ${value}, f: ${frequency}}`], {
    filter: `${value} IS NOT NULL AND ${frequency} IS NOT NULL`,
  });
  const results = inJs(weightedPercentiles)(
    [`list_sort(${pairs})`, `[${fractionsOf(context.args[1], context.name)}]`],
    WEIGHTED,
  );
  return context.type.kind === "array" ? results : `${results}[1]`;
};

export const statisticsBridges: Bridges = {
  ...bridgesFor(["stddev_samp", "stddev_pop", "var_samp", "var_pop"], native),
  ...sameName("covar_pop", "covar_samp", "regr_avgx", "regr_avgy", "regr_count", "regr_sxy"),
  skewness: moment(3, ""),
  kurtosis: moment(4, " - 3"),
  corr: whenVarying("corr", "regr_sxx", "regr_syy"),
  ...bridgesFor(["regr_slope", "regr_intercept", "regr_r2"], (name) => whenVarying(name, "regr_sxx")),
  regr_sxx: ([y, x], context) => sumOfSquares(x, y, context),
  regr_syy: ([y, x], context) => sumOfSquares(y, x, context),

  // DuckDB takes the first of equally frequent values, and Spark's deterministic form the least.
  mode: ([value], context) =>
    context.reduce("mode", [constantArgument(context, 1) ? `${value} ORDER BY ${value}` : value]),
  median: ([value], { reduce }) => reduce("quantile_cont", [value, "0.5"]),
  percentile,
  // The exact answer is within any accuracy that was asked for.
  percentile_approx: ([value], context) => quantile("quantile_disc", value, context),
};
