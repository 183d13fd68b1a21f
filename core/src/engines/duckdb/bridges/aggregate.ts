import { type Bridge, type Bridges, constantArgument } from "./bridge.js";

const atEnd =
  (name: string): Bridge =>
  ([value], context) =>
    context.reduce(name, [value], constantArgument(context, 1) ? { filter: `${value} IS NOT NULL` } : {});

const collected =
  (distinct: boolean): Bridge =>
  ([value], { reduce }) =>
    `coalesce(${reduce("list", [value], { filter: `${value} IS NOT NULL`, distinct })}, [])`;

// DuckDB's variance is an error for infinite values, where Spark's is NaN.
const spread =
  (name: string): Bridge =>
  ([value], { reduce }) => {
    const finite = reduce(name, [`CASE WHEN isfinite(${value}) THEN ${value} WHEN ${value} IS NOT NULL THEN 0 END`]);
    return `CASE WHEN ${finite} IS NOT NULL AND NOT ${reduce("bool_and", [`isfinite(${value})`])} THEN 'NaN'::DOUBLE ELSE ${finite} END`;
  };

export const aggregateBridges: Bridges = {
  ...Object.fromEntries(
    ["count", "sum", "avg", "min", "max", "product", "bool_and", "bool_or"].map((name) => [name, name]),
  ),
  ...Object.fromEntries(["stddev_samp", "stddev_pop", "var_samp", "var_pop"].map((name) => [name, spread(name)])),
  min_by: "arg_min_null",
  max_by: "arg_max_null",
  first: atEnd("first"),
  last: atEnd("last"),
  collect_list: collected(false),
  collect_set: collected(true),
  percentile: "quantile_cont",
};
