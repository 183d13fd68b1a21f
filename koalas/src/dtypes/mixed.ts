// A mixed column holds each value as a struct of its kind, a number to sort by, and text that makes it exact.
import * as core from "@koalas-ts/core";
import { call, cast, double, type Expr, fieldAt, int, text, type Value } from "@koalas-ts/core";
import type { Values } from "../model/frame.js";
import type { Cell } from "../model/label.js";
import { Period } from "../values/period.js";
import { isTuple, tuple } from "../values/tuple.js";
import { DATETIME, isNumber } from "./dtype.js";
import { decodeInterval, encodeInterval, encodeIntervals, isIntervalOfNumbers } from "./mixed-intervals.js";
import { dtypeName } from "./names.js";

/** In the order in which they sort. A float is a number with no text. */
export const MIXED_KIND = {
  bool: 0,
  number: 1,
  datetime: 2,
  timedelta: 3,
  str: 4,
  list: 5,
  tuple: 6,
  record: 7,
  period: 8,
  interval: 9,
} as const;

type Stored = { readonly kind: number; readonly number: number; readonly text: string };

const stored = (kind: number, number: number | bigint, exact = ""): Stored => ({
  kind,
  number: Number(number),
  text: exact,
});

export function encodeMixed(value: unknown): Stored {
  if (typeof value === "string") return stored(MIXED_KIND.str, 0, value);
  if (typeof value === "boolean") return stored(MIXED_KIND.bool, Number(value));
  if (typeof value === "bigint" || Number.isSafeInteger(value))
    return stored(MIXED_KIND.number, value as number, String(value));
  if (typeof value === "number") return stored(MIXED_KIND.number, value);
  if (value instanceof Date)
    return stored(MIXED_KIND.datetime, core.microsOfDate(value), String(core.microsOfDate(value)));
  if (value instanceof core.Timedelta) return stored(MIXED_KIND.timedelta, value.micros, String(value.micros));
  if (value instanceof Period) return stored(MIXED_KIND.period, value.ordinal, `${value.ordinal} ${value.freqstr}`);
  if (isIntervalOfNumbers(value)) return stored(MIXED_KIND.interval, value.left, encodeInterval(value));
  if (Array.isArray(value)) return stored(isTuple(value) ? MIXED_KIND.tuple : MIXED_KIND.list, 0, encodeItems(value));
  if (core.isPlainObject(value)) return stored(MIXED_KIND.record, 0, encodeItems(Object.entries(value).flat()));
  throw new core.DataTypeError(`${core.describeValue(value)} cannot share a column with values of other types.`);
}

function encodeItems(items: readonly unknown[]): string {
  const encode = (item: unknown): unknown => {
    const { kind, number, text: exact } = encodeMixed(item);
    return [kind, String(number), exact];
  };
  return JSON.stringify(
    items.map((item) => (item === null || item === undefined || Number.isNaN(item) ? null : encode(item))),
  );
}

function decodeItems(json: string): Cell[] {
  const items = JSON.parse(json) as ([number, string, string] | null)[];
  return items.map((item) => item && decodeMixed({ kind: item[0], number: Number(item[1]), text: item[2] }));
}

export function decodeMixed(value: Value): Cell {
  const { kind, number, text: exact } = value as Stored;
  switch (kind) {
    case MIXED_KIND.bool:
      return number !== 0;
    case MIXED_KIND.number:
      return exact && !Number.isSafeInteger(number) ? BigInt(exact) : number;
    case MIXED_KIND.datetime:
      return core.dateFromMicros(BigInt(exact));
    case MIXED_KIND.timedelta:
      return new core.Timedelta(BigInt(exact));
    case MIXED_KIND.period:
      return new Period(BigInt(exact.split(" ")[0]), exact.split(" ")[1]);
    case MIXED_KIND.interval:
      return decodeInterval(exact);
    case MIXED_KIND.list:
      return decodeItems(exact);
    case MIXED_KIND.tuple:
      return tuple(...decodeItems(exact));
    case MIXED_KIND.record:
      return Object.fromEntries(decodeItems(exact).flatMap((item, i, items) => (i % 2 ? [[items[i - 1], item]] : [])));
    default:
      return exact;
  }
}

export function toMixed({ expr, dtype }: Values): Expr {
  const make = (kind: number, number: Expr, exact: Expr): Expr =>
    core.when(
      core.isNotNull(expr),
      core.struct([
        ["kind", int(kind)],
        ["number", cast(number, core.DOUBLE)],
        ["text", exact],
      ]),
    );
  const counted = (kind: number, count: Expr): Expr => make(kind, count, cast(count, core.STRING));
  if (expr.type.kind === "date") return toMixed({ expr: cast(expr, core.TIMESTAMP_NTZ), dtype: DATETIME });
  if (dtype.kind === "interval" && isNumber(dtype.bounds))
    return make(MIXED_KIND.interval, fieldAt(expr, 0), encodeIntervals(expr, dtype));
  switch (dtype.kind) {
    case "bool":
      return make(MIXED_KIND.bool, expr, text(""));
    case "int":
      return counted(MIXED_KIND.number, expr);
    case "float":
      return make(MIXED_KIND.number, expr, text(""));
    case "datetime":
      return counted(MIXED_KIND.datetime, call("wall_clock_micros", expr));
    case "timedelta":
      return counted(MIXED_KIND.timedelta, call("duration_micros", expr));
    case "period":
      return make(MIXED_KIND.period, expr, call("concat", cast(expr, core.STRING), text(` ${dtype.unit}`)));
    case "str":
      return make(MIXED_KIND.str, double(0), expr);
    default:
      throw new core.DataTypeError(
        `Values of dtype ${dtypeName(dtype)} cannot share a column with values of other types.`,
      );
  }
}

/** Equality of two mixed values, under which 1 and 1.0 are equal. */
export function mixedEquals(a: Expr, b: Expr): Expr {
  const same = (field: string): Expr => call("=", fieldAt(a, field), fieldAt(b, field));
  const isFloat = (value: Expr): Expr =>
    core.and(call("=", fieldAt(value, "kind"), int(MIXED_KIND.number)), call("=", fieldAt(value, "text"), text("")));
  return core.and(same("kind"), same("number"), core.or(same("text"), isFloat(a), isFloat(b)));
}
