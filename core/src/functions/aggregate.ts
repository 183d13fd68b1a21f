import {
  arrayOf,
  BOOLEAN,
  type DataType,
  decimalOf,
  DOUBLE,
  isIntegral,
  LONG,
  MAX_PRECISION,
} from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { aggregator, ANY, type FunctionDefinition, NUMBER, optional, typeOfFirst } from "./define.js";

function typeOfSum([{ type }]: readonly Expr[]): DataType {
  if (type.kind === "decimal") return decimalOf(Math.min(type.precision + 10, MAX_PRECISION), type.scale);
  return isIntegral(type) ? LONG : DOUBLE;
}

export const aggregateFunctions: readonly FunctionDefinition[] = [
  aggregator("count", [ANY], LONG, { nullable: false }),
  aggregator("sum", [NUMBER], typeOfSum),
  ...["avg", "stddev_samp", "stddev_pop", "var_samp", "var_pop", "product"].map((name) =>
    aggregator(name, [DOUBLE], DOUBLE),
  ),
  ...["min", "max"].map((name) => aggregator(name, [ANY], typeOfFirst)),
  ...["min_by", "max_by"].map((name) => aggregator(name, [ANY, ANY], typeOfFirst)),
  ...["first", "last"].map((name) => aggregator(name, [ANY, optional(BOOLEAN)], typeOfFirst)),
  ...["bool_and", "bool_or"].map((name) => aggregator(name, [BOOLEAN], BOOLEAN)),
  ...["collect_list", "collect_set"].map((name) =>
    aggregator(name, [ANY], ([value]) => arrayOf(value.type, false), { nullable: false }),
  ),
  aggregator("percentile", [DOUBLE, DOUBLE], DOUBLE),
];
