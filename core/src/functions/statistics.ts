import { arrayOf, BOOLEAN, type DataType, DOUBLE, fieldOf, INT, LONG, structOf } from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { interpolatedType } from "./aggregate.js";
import {
  aggregator,
  type Coercer,
  either,
  type FunctionDefinition,
  NUMBER,
  ofKind,
  optional,
  typeOfFirst,
  withAliases,
} from "./define.js";
import { COMPARABLE, NEVER_NULL } from "./signatures.js";

const OF_PAIRS = [
  ...["corr", "covar_pop", "covar_samp"],
  ...["regr_avgx", "regr_avgy", "regr_intercept", "regr_r2", "regr_slope", "regr_sxx", "regr_sxy", "regr_syy"],
];

const FRACTIONS: Coercer = either(DOUBLE, arrayOf(DOUBLE, false));
const INTERPOLATED: Coercer = either(ofKind("duration", "months"), DOUBLE);
const RANKED: Coercer = either(ofKind("duration", "months", "date", "timestamp", "timestamp_ntz"), NUMBER);

/** An array of fractions gives an array of results. */
const onePerFraction = (type: DataType, fractions: Expr): DataType =>
  fractions.type.kind === "array" ? arrayOf(type, false) : type;

export const statisticsFunctions: readonly FunctionDefinition[] = [
  ...withAliases(aggregator("stddev_samp", [DOUBLE], DOUBLE), "stddev", "std"),
  ...withAliases(aggregator("var_samp", [DOUBLE], DOUBLE), "variance"),
  ...["stddev_pop", "var_pop", "skewness", "kurtosis"].map((name) => aggregator(name, [DOUBLE], DOUBLE)),
  ...OF_PAIRS.map((name) => aggregator(name, [DOUBLE, DOUBLE], DOUBLE)),
  aggregator("regr_count", [DOUBLE, DOUBLE], LONG, NEVER_NULL),

  aggregator("mode", [COMPARABLE, optional(BOOLEAN)], typeOfFirst),
  aggregator("median", [INTERPOLATED], ([value]) => interpolatedType(value.type)),
  aggregator("percentile", [INTERPOLATED, FRACTIONS, optional(LONG)], ([value, fractions]) =>
    onePerFraction(interpolatedType(value.type), fractions),
  ),
  ...withAliases(
    aggregator("percentile_approx", [RANKED, FRACTIONS, optional(INT)], ([value, fractions]) =>
      onePerFraction(value.type, fractions),
    ),
    "approx_percentile",
  ),
  aggregator(
    "approx_top_k",
    [COMPARABLE, optional(INT), optional(INT)],
    ([value]) => arrayOf(structOf([fieldOf("item", value.type), fieldOf("count", LONG, false)]), false),
    NEVER_NULL,
  ),
  aggregator("histogram_numeric", [RANKED, INT], ([value]) =>
    arrayOf(structOf([fieldOf("x", value.type), fieldOf("y", DOUBLE)])),
  ),
];
