// Summaries that are passed around as bytes. Only the bitmaps have a format that the embedded engine can write.
import { arrayOf, BINARY, BOOLEAN, type DataType, DOUBLE, FLOAT, INT, LONG, STRING } from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { aggregator, ANY, either, type FunctionDefinition, NUMBER, optional, scalar } from "./define.js";
import { NEVER_NULL, NULLABLE } from "./signatures.js";

const SIZE = optional(INT);
const MODE = optional(STRING);

const bitmaps = [
  ...["bitmap_bucket_number", "bitmap_bit_position"].map((name) => scalar(name, [LONG], LONG)),
  aggregator("bitmap_construct_agg", [LONG], BINARY, NEVER_NULL),
  ...["bitmap_or_agg", "bitmap_and_agg"].map((name) => aggregator(name, [BINARY], BINARY, NEVER_NULL)),
  scalar("bitmap_count", [BINARY], LONG),
];

const distinctCounts = [
  ...["hll", "theta"].flatMap((family) => [
    aggregator(`${family}_sketch_agg`, [ANY, SIZE], BINARY, NEVER_NULL),
    scalar(`${family}_sketch_estimate`, [BINARY], LONG),
  ]),
  aggregator("hll_union_agg", [BINARY, optional(BOOLEAN)], BINARY, NEVER_NULL),
  scalar("hll_union", [BINARY, BINARY, optional(BOOLEAN)], BINARY),
  aggregator("theta_union_agg", [BINARY, SIZE], BINARY, NEVER_NULL),
  aggregator("theta_intersection_agg", [BINARY], BINARY, NEVER_NULL),
  scalar("theta_union", [BINARY, BINARY, SIZE], BINARY),
  ...["theta_intersection", "theta_difference"].map((name) => scalar(name, [BINARY, BINARY], BINARY)),
];

function quantileSketches([suffix, type]: [string, DataType]): FunctionDefinition[] {
  const oneOrMany = (item: DataType) => either(item, arrayOf(item));
  const onePerInput = (item: DataType) => (args: readonly Expr[]) =>
    args[1].type.kind === "array" ? arrayOf(item, false) : item;
  return [
    aggregator(`kll_sketch_agg_${suffix}`, [NUMBER, SIZE], BINARY, NEVER_NULL),
    aggregator(`kll_merge_agg_${suffix}`, [BINARY, SIZE], BINARY, NEVER_NULL),
    scalar(`kll_sketch_merge_${suffix}`, [BINARY, BINARY], BINARY),
    scalar(`kll_sketch_get_n_${suffix}`, [BINARY], LONG),
    scalar(`kll_sketch_get_quantile_${suffix}`, [BINARY, oneOrMany(DOUBLE)], onePerInput(type), NULLABLE),
    scalar(`kll_sketch_get_rank_${suffix}`, [BINARY, oneOrMany(type)], onePerInput(DOUBLE), NULLABLE),
    scalar(`kll_sketch_to_string_${suffix}`, [BINARY], STRING),
  ];
}

function tupleSketches([suffix, summary, total]: readonly [string, DataType, DataType]): FunctionDefinition[] {
  return [
    aggregator(`tuple_sketch_agg_${suffix}`, [ANY, summary, SIZE, MODE], BINARY, NEVER_NULL),
    aggregator(`tuple_union_agg_${suffix}`, [BINARY, SIZE, MODE], BINARY, NEVER_NULL),
    aggregator(`tuple_intersection_agg_${suffix}`, [BINARY, MODE], BINARY, NEVER_NULL),
    scalar(`tuple_sketch_estimate_${suffix}`, [BINARY], DOUBLE),
    scalar(`tuple_sketch_theta_${suffix}`, [BINARY], DOUBLE),
    scalar(`tuple_sketch_summary_${suffix}`, [BINARY, MODE], total),
    ...[suffix, `theta_${suffix}`].flatMap((operands) => [
      scalar(`tuple_union_${operands}`, [BINARY, BINARY, SIZE, MODE], BINARY),
      scalar(`tuple_intersection_${operands}`, [BINARY, BINARY, MODE], BINARY),
      scalar(`tuple_difference_${operands}`, [BINARY, BINARY], BINARY),
    ]),
  ];
}

export const sketchFunctions: readonly FunctionDefinition[] = [
  ...bitmaps,
  ...distinctCounts,
  aggregator("count_min_sketch", [ANY, DOUBLE, DOUBLE, LONG], BINARY, NEVER_NULL),
  ...Object.entries({ bigint: LONG, float: FLOAT, double: DOUBLE }).flatMap(quantileSketches),
  ...tupleSketches(["double", DOUBLE, DOUBLE]),
  ...tupleSketches(["integer", INT, LONG]),
];
