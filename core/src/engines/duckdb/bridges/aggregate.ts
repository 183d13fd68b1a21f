import { arrayOf, BINARY, type DataType, decimalOf, isNested, MAX_PRECISION } from "@koalas-ts/interop";
import { AnalysisException } from "../../../errors.js";
import { divide } from "../java/decimal-math.js";
import { sqlType } from "../sql-text.js";
import { type BridgeContext, type Bridges, constantArgument } from "./bridge.js";
import { exactly } from "./decimal.js";
import { bridgesFor, forWindow, sameName, type SqlBridge } from "./fragments.js";
import { inJs, signature } from "./in-js.js";
import { orderKey } from "./ordering.js";

const present = (...values: readonly string[]): { filter: string } => ({
  filter: values.map((value) => `${value} IS NOT NULL`).join(" AND "),
});

const atEnd =
  (name: string): SqlBridge =>
  ([value], context) => {
    const ignoreNulls = Boolean(constantArgument(context, 1));
    if (context.isWindow) return context.reduce(`${name}_value`, [value], { ignoreNulls });
    return context.reduce(name, [value], ignoreNulls ? present(value) : {});
  };

const collected =
  (distinct: boolean): SqlBridge =>
  ([value], { reduce }) =>
    `coalesce(${reduce("list", [value], { ...present(value), distinct })}, [])`;

const countDistinct: SqlBridge = ([value], { reduce }) => reduce("count", [value], { distinct: true });

function average(lenient: boolean): SqlBridge {
  const quotient = exactly(divide, lenient);
  return ([value], { reduce, type, args }) => {
    if (type.kind === "double") return reduce("avg", [value]);
    const given = args[0].type;
    const totalType = decimalOf(MAX_PRECISION, given.kind === "decimal" ? given.scale : 0);
    const resultType: DataType = type.kind === "decimal" ? type : totalType;
    const operands = [reduce("sum", [value]), reduce("count", [value])];
    return quotient(operands, signature([totalType, decimalOf(MAX_PRECISION, 0)], resultType));
  };
}

function keyOf(value: string, type: DataType, context: BridgeContext): string {
  const key = orderKey(value, type, context);
  return context.isWindow ? forWindow(key, type) : key;
}

const extreme =
  (end: string): SqlBridge =>
  ([value], context) =>
    isNested(context.type)
      ? context.reduce(`arg_${end}`, [value, keyOf(value, context.type, context)])
      : context.reduce(end, [value]);

const extremeBy =
  (name: string, direction: string): SqlBridge =>
  ([value, by, count], context) => {
    const key = keyOf(by, context.args[1].type, context);
    if (!count) return context.reduce(name, [value, key]);
    return `${context.reduce("list", [`${value} ORDER BY ${key} ${direction}`], present(by))}[1:${count}]`;
  };

const joinBytes = inJs((parts: Uint8Array[], separator: Uint8Array) =>
  Buffer.concat(parts.flatMap((part, i) => (i ? [separator, part] : [part]))),
);

const joined: SqlBridge = ([value, separator = "NULL"], { reduce, type, args, isDistinct }) => {
  const asType = (text: string): string =>
    type.kind === "binary" && args[1]?.type.kind === "string" ? `encode(${text})` : text;
  const between = `coalesce(CAST(${asType(separator)} AS ${sqlType(type)}), '')`;
  const order = isDistinct ? ` ORDER BY ${value}` : "";
  if (type.kind === "string") return reduce("string_agg", [value, between + order]);
  return joinBytes(
    [reduce("list", [value + order], present(value)), between],
    signature([arrayOf(BINARY), BINARY], BINARY),
  );
};

export const aggregateBridges: Bridges = {
  ...sameName("sum", "product", "bool_and", "bool_or", "bit_and", "bit_or", "bit_xor", "grouping", "grouping_id"),
  count: (values, { reduce }) =>
    values.length === 1 ? reduce("count", values) : reduce("count", [`row(${values.join(", ")})`], present(...values)),
  count_if: ([condition], { reduce }) => reduce("count", [`CASE WHEN ${condition} THEN 1 END`]),
  window_count_distinct: countDistinct,
  // An exact count is within any error that was asked for. DuckDB's own estimate is not.
  approx_count_distinct: countDistinct,
  try_sum: ([value], { reduce, type }) => `TRY_CAST(${reduce("sum", [value])} AS ${sqlType(type)})`,
  avg: average(false),
  try_avg: average(true),

  ...bridgesFor(["min", "max"], extreme),
  min_by: extremeBy("arg_min_null", "ASC"),
  max_by: extremeBy("arg_max_null", "DESC"),
  first: atEnd("first"),
  last: atEnd("last"),
  nth_value: ([value, position], context) => {
    if (!context.isWindow)
      throw new AnalysisException("WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE", "nth_value() needs a window.");
    return context.reduce("nth_value", [value, position], { ignoreNulls: Boolean(constantArgument(context, 2)) });
  },

  collect_list: collected(false),
  // Any order is right for distinct values, and DuckDB's own would change from run to run.
  collect_set: (args, context) => `list_sort(${collected(true)(args, context)})`,
  collect_union: (args, context) => `list_sort(list_distinct(flatten(${collected(false)(args, context)})))`,
  listagg: joined,
};
