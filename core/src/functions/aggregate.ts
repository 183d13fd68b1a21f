import {
  arrayOf,
  type ArrayType,
  BOOLEAN,
  BYTE,
  type DataType,
  DOUBLE,
  DURATION,
  isIntegral,
  LONG,
  MONTHS,
} from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { boundedDecimal } from "./decimal-types.js";
import {
  aggregator,
  ANY,
  either,
  type FunctionDefinition,
  ofKind,
  optional,
  rest,
  typeOfFirst,
  withAliases,
} from "./define.js";
import { COMPARABLE, INTEGER, NEVER_NULL, NUMBER_OR_INTERVAL, positiveInt, TEXT_OR_BYTES } from "./signatures.js";

function typeOfSum([{ type }]: readonly Expr[]): DataType {
  if (type.kind === "decimal") return boundedDecimal(type.precision + 10, type.scale);
  return isIntegral(type) ? LONG : type.kind === "float" ? DOUBLE : type;
}

/** The type of a value that lies between values of this type. */
export function interpolatedType({ kind }: DataType): DataType {
  return kind === "duration" ? DURATION : kind === "months" ? MONTHS : DOUBLE;
}

function typeOfAverage([{ type }]: readonly Expr[]): DataType {
  return type.kind === "decimal" ? boundedDecimal(type.precision + 4, type.scale + 4) : interpolatedType(type);
}

const AVERAGED = either(ofKind("decimal", "duration", "months"), DOUBLE);
const IGNORE_NULLS = optional(BOOLEAN);
const arrayOfFirst = ([value]: readonly Expr[]): DataType => arrayOf(value.type, false);

export const aggregateFunctions: readonly FunctionDefinition[] = [
  aggregator("count", [ANY, rest(ANY)], LONG, NEVER_NULL),
  aggregator("count_if", [BOOLEAN], LONG, NEVER_NULL),
  // `count(DISTINCT …)` for a window, where Spark has none.
  aggregator("window_count_distinct", [COMPARABLE], LONG, NEVER_NULL),
  aggregator("approx_count_distinct", [ANY, optional(DOUBLE)], LONG, NEVER_NULL),
  ...["sum", "try_sum"].map((name) => aggregator(name, [NUMBER_OR_INTERVAL], typeOfSum)),
  ...withAliases(aggregator("avg", [AVERAGED], typeOfAverage), "mean"),
  aggregator("try_avg", [AVERAGED], typeOfAverage),
  aggregator("product", [DOUBLE], DOUBLE),

  ...["min", "max"].map((name) => aggregator(name, [COMPARABLE], typeOfFirst)),
  ...["min_by", "max_by"].map((name) =>
    aggregator(name, [ANY, COMPARABLE, optional(positiveInt(name, "count"))], ([value, , count]) =>
      count ? arrayOf(value.type) : value.type,
    ),
  ),
  ...withAliases(aggregator("first", [ANY, IGNORE_NULLS], typeOfFirst), "first_value", "any_value"),
  ...withAliases(aggregator("last", [ANY, IGNORE_NULLS], typeOfFirst), "last_value"),

  ...withAliases(aggregator("bool_and", [BOOLEAN], BOOLEAN), "every"),
  ...withAliases(aggregator("bool_or", [BOOLEAN], BOOLEAN), "some", "any"),
  ...["bit_and", "bit_or", "bit_xor"].map((name) => aggregator(name, [INTEGER], typeOfFirst)),

  ...withAliases(aggregator("collect_list", [ANY], arrayOfFirst, NEVER_NULL), "array_agg"),
  aggregator("collect_set", [COMPARABLE], arrayOfFirst, NEVER_NULL),
  aggregator(
    "collect_union",
    [ofKind("array")],
    ([items]) => arrayOf((items.type as ArrayType).element, false),
    NEVER_NULL,
  ),
  ...withAliases(
    aggregator("listagg", [TEXT_OR_BYTES, optional(either(ofKind("null"), TEXT_OR_BYTES))], typeOfFirst),
    "string_agg",
  ),

  aggregator("grouping", [ANY], BYTE, NEVER_NULL),
  aggregator("grouping_id", [rest(ANY)], LONG, NEVER_NULL),

  // It needs a window. It is declared here because, like an aggregate, it reads that window's frame.
  aggregator("nth_value", [ANY, positiveInt("nth_value", "offset"), IGNORE_NULLS], typeOfFirst),
];
