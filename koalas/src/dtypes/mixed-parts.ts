// Reads the values of a mixed column in the plan.
import * as core from "@koalas-ts/core";
import { call, cast, type Expr, fieldAt, int, text } from "@koalas-ts/core";
import type { Values } from "../model/frame.js";
import { BOOL, DATETIME, FLOAT64, INT64, STR, TIMEDELTA } from "./dtype.js";
import { MIXED_KIND } from "./mixed.js";

export const isOfKind = (mixed: Expr, ...kinds: (keyof typeof MIXED_KIND)[]): Expr =>
  core.or(...kinds.map((kind) => call("=", fieldAt(mixed, "kind"), int(MIXED_KIND[kind]))));

export type MixedParts = Readonly<Record<"bool" | "int" | "float" | "str" | "datetime" | "timedelta", Values>>;

/** One column for each type of single value. It is missing where the value has another type. */
export function mixedParts(mixed: Expr): MixedParts {
  const [number, exact] = [fieldAt(mixed, "number"), fieldAt(mixed, "text")];
  const count = cast(exact, core.LONG, true);
  const isFloat = core.and(isOfKind(mixed, "number"), call("=", exact, text("")));
  const only = (kind: keyof typeof MIXED_KIND, value: Expr): Expr => core.when(isOfKind(mixed, kind), value);
  return {
    bool: { expr: only("bool", call("!=", number, core.double(0))), dtype: BOOL },
    int: { expr: only("number", count), dtype: INT64 },
    float: { expr: core.when(isFloat, number), dtype: FLOAT64 },
    str: { expr: only("str", exact), dtype: STR },
    datetime: { expr: call("wall_clock_from_micros", only("datetime", count)), dtype: DATETIME },
    timedelta: { expr: call("duration_from_micros", only("timedelta", count)), dtype: TIMEDELTA },
  };
}

/** The items of each list, tuple or dict as an array of mixed values. A dict's keys and values take turns. */
export function mixedItems(mixed: Expr): Expr {
  const json = core.when(isOfKind(mixed, "list", "tuple", "record"), fieldAt(mixed, "text"));
  const asMixed = (item: Expr): Expr =>
    core.struct([
      ["kind", cast(call("get", item, int(0)), core.INT)],
      ["number", cast(call("get", item, int(1)), core.DOUBLE)],
      ["text", call("get", item, int(2))],
    ]);
  return call(
    "transform",
    call("from_json", json, text("array<array<string>>")),
    core.lambda([core.arrayOf(core.STRING)], (item) => core.when(core.isNotNull(item), asMixed(item))),
  );
}

/** Among mixed values, Python holds true, 1 and 1.0 to be one value. */
export function identityOf({ expr, dtype }: Values): Expr {
  if (dtype.kind !== "mixed") return expr;
  const number = core.fieldAt(expr, "number");
  const isExact = core.and(isOfKind(expr, "bool", "number"), call("<", call("abs", number), core.double(2 ** 53)));
  return core.when(
    isExact,
    core.struct([
      ["kind", core.int(1)],
      ["number", number],
      ["text", core.text("")],
    ]),
    expr,
  );
}
