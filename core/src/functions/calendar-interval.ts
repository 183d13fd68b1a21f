// Spark's interval of mixed units. The plan has no type for it, so it exists only on its way into a sum.
import { decimalOf, fieldOf, INT, LONG, NotImplementedError, structOf, TIMESTAMP } from "@koalas-ts/interop";
import type { Call, Expr } from "../plan/expr.js";
import { cast } from "../plan/expressions.js";
import { int } from "./build.js";
import { MOMENT } from "./datetime.js";
import {
  checkArguments,
  either,
  type FunctionDefinition,
  ofKind,
  optional,
  type Parameters,
  scalar,
  typeOfFirst,
} from "./define.js";
import { call } from "./registry.js";

const PARTS = [INT, INT, INT, INT, INT, INT, decimalOf(18, 6)];

const ALL_PARTS: Parameters = (args, name) => {
  checkArguments(name, PARTS.map(optional), args);
  return PARTS.map((type, i) => cast(args.at(i) ?? int(0), type));
};

export const isCalendarInterval = (expr: Expr): expr is Call => expr.kind === "call" && expr.name === "make_interval";

export const keptCalendarInterval = (): NotImplementedError =>
  new NotImplementedError(
    "The result of make_interval() can only be added to a date or a timestamp, or taken from one. For a column, use make_dt_interval() or make_ym_interval().",
  );

export function addCalendarInterval(moment: Expr, { args }: Call, sign: "+" | "-"): Expr {
  const parts = sign === "+" ? args : args.map((part) => call("negative", part));
  if (moment.type.kind !== "string") return call("calendar_add", moment, ...parts);
  return cast(call("calendar_add", cast(moment, TIMESTAMP), ...parts), moment.type);
}

export const calendarIntervalFunctions: readonly FunctionDefinition[] = [
  scalar(
    "make_interval",
    ALL_PARTS,
    structOf([fieldOf("months", INT), fieldOf("days", INT), fieldOf("microseconds", LONG)]),
  ),
  scalar("calendar_add", [either(ofKind("date"), MOMENT), ...PARTS], typeOfFirst),
];
