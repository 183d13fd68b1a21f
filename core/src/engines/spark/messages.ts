import {
  type DataType,
  Decimal,
  microsOfDate,
  MILLIS_PER_DAY,
  sameType,
  DURATION,
  MONTHS,
  type Timedelta,
  typeName,
} from "@koalas-ts/interop";
import type { Literal } from "../../plan/expr.js";
import type { Message } from "./protocol.js";

const EVAL_MODE = { ansi: 2, try: 3 };

export const quoteName = (name: string): string => `\`${name.replaceAll("`", "``")}\``;

export const typeText = (type: DataType): string => typeName(type, quoteName);

export const attribute = (path: string): Message => ({ unresolved_attribute: { unparsed_identifier: path } });

export const alias = (expr: Message, ...name: readonly string[]): Message => ({ alias: { expr, name } });

export const invoke = (name: string, args: readonly Message[], flags: Message = {}): Message => ({
  unresolved_function: { function_name: name, arguments: args, ...flags },
});

export const castTo = (expr: Message, type: DataType, lenient = false): Message => ({
  cast: { expr, type_str: typeText(type), eval_mode: lenient ? EVAL_MODE.try : EVAL_MODE.ansi },
});

/** Spark's projection needs a column, so one that has none gets a filler. */
export const projection = (input: Message, expressions: readonly Message[]): Message => ({
  project: {
    input,
    expressions: expressions.length ? expressions : [alias({ literal: { boolean: true } }, "_filler")],
  },
});

export function literalMessage({ value, type }: Literal): Message {
  if (value === null) return castTo({ literal: { null: { null: {} } } }, type);
  const literal = { literal: literalField(value, type) };
  const isNarrowInterval =
    (type.kind === "duration" || type.kind === "months") && !sameType(type, DURATION) && !sameType(type, MONTHS);
  return isNarrowInterval || type.kind === "decimal" ? castTo(literal, type) : literal;
}

function literalField(value: Literal["value"], type: DataType): Message {
  switch (type.kind) {
    case "byte":
    case "short":
    case "float":
    case "double":
      return { [type.kind]: Number(value) };
    case "int":
      return { integer: Number(value) };
    case "long":
      return { long: String(BigInt(value as number | bigint)) };
    case "decimal":
      return {
        decimal: { value: Decimal.from(value as Decimal).toString(), precision: type.precision, scale: type.scale },
      };
    case "date":
      return { date: Math.floor((value as Date).getTime() / MILLIS_PER_DAY) };
    case "timestamp":
    case "timestamp_ntz":
      return { [type.kind]: String(microsOfDate(value as Date)) };
    case "duration":
      return { day_time_interval: String((value as Timedelta).micros) };
    case "months":
      return { year_month_interval: value };
    default:
      return { [type.kind]: value };
  }
}

export const textLiteral = (string: string): Message => ({ literal: { string } });
