// Arithmetic on dates, timestamps and intervals.
import {
  type DataType,
  decimalOf,
  DURATION,
  INT,
  isIntegral,
  isTimestamp,
  MONTHS,
  STRING,
  TIMESTAMP,
} from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { cast, unify } from "../plan/expressions.js";
import { addCalendarInterval, isCalendarInterval } from "./calendar-interval.js";
import {
  ANY,
  type FunctionDefinition,
  NUMBER,
  optional,
  type ResultType,
  scalar,
  typeOfFirst,
  wrongTypes,
} from "./define.js";
import { call } from "./registry.js";

const WHOLE_DAYS: DataType = { kind: "duration", from: "day", to: "day" };

const isInterval = ({ type }: Expr): boolean => type.kind === "duration" || type.kind === "months";
const isMoment = ({ type }: Expr): boolean => type.kind === "date" || isTimestamp(type);
const isUntyped = ({ type }: Expr): boolean => type.kind === "null";

/** Whether `+ - * /` on these operands belongs to {@link temporalArithmetic}. */
export const isTemporal = (operands: readonly Expr[]): boolean =>
  operands.some((operand) => isInterval(operand) || isMoment(operand) || isCalendarInterval(operand));

const LENIENT_FORMS = new Map(Object.entries({ try_add: "+", try_subtract: "-", try_multiply: "*", try_divide: "/" }));

/** `+ - * /` with a date, a timestamp or an interval. Their `try_` forms give null for an overflow or a zero divisor. */
export function temporalArithmetic(called: string, left: Expr, right: Expr): Expr {
  const [operator, lenient] = [LENIENT_FORMS.get(called) ?? called, LENIENT_FORMS.has(called)];
  const apply = (name: string, ...operands: Expr[]): Expr => call(lenient ? `try_${name}` : name, ...operands);
  const built =
    operator === "+" || operator === "-" ? sum(operator, left, right, apply) : scaled(operator, left, right, apply);
  if (!built) throw wrongTypes(called, [left, right]);
  return built;
}

type Apply = (name: string, ...operands: Expr[]) => Expr;

function sum(operator: "+" | "-", left: Expr, right: Expr, apply: Apply): Expr | undefined {
  if (isCalendarInterval(right)) return addCalendarInterval(left, right, operator);
  if (isCalendarInterval(left)) return operator === "+" ? addCalendarInterval(right, left, operator) : undefined;
  const name = operator === "+" ? "temporal_add" : "temporal_subtract";
  if (isInterval(left) && (isInterval(right) || isUntyped(right)))
    return apply(name, ...unify([left, right], operator));
  if (isUntyped(left) && isInterval(right)) return apply(name, ...unify([left, right], operator));
  if (operator === "+" && !isMoment(left) && (isMoment(right) || isInterval(left))) {
    return isMoment(right) || right.type.kind === "string" ? sum(operator, right, left, apply) : undefined;
  }
  if (isInterval(right)) {
    if (left.type.kind === "string") return cast(apply(name, cast(left, TIMESTAMP), right), STRING);
    const leavesDays = left.type.kind === "date" && right.type.kind === "duration" && right.type.to !== "day";
    return isMoment(left) ? apply(name, leavesDays ? cast(left, TIMESTAMP) : left, right) : undefined;
  }
  if (left.type.kind === "date" && isIntegral(right.type)) {
    return call(operator === "+" ? "date_add" : "date_sub", left, right);
  }
  if (operator === "+")
    return isUntyped(right) ? cast(right, left.type.kind === "date" ? TIMESTAMP : left.type) : undefined;
  const isComparable = (side: Expr): boolean => isMoment(side) || isUntyped(side) || side.type.kind === "string";
  return [left, right].every(isComparable) ? apply("temporal_difference", ...unify([left, right], "-")) : undefined;
}

function scaled(operator: string, left: Expr, right: Expr, apply: Apply): Expr | undefined {
  const [interval, other] = operator === "*" && isInterval(right) ? [right, left] : [left, right];
  const factor = isInterval(interval) && NUMBER(other);
  if (!factor || (operator !== "*" && operator !== "/")) return undefined;
  return apply(operator === "*" ? "interval_multiply" : "interval_divide", interval, factor);
}

const elapsed: ResultType = ([{ type }]) => (type.kind === "date" ? WHOLE_DAYS : DURATION);
const fullInterval: ResultType = ([{ type }]) => (type.kind === "months" ? MONTHS : DURATION);

/** The calls that {@link temporalArithmetic} makes, with the operator and the `try_` function that each is in Spark. */
export const TEMPORAL_OPERATORS: readonly (readonly [name: string, operator: string, lenient: string, ResultType])[] = [
  ["temporal_add", "+", "try_add", typeOfFirst],
  ["temporal_subtract", "-", "try_subtract", typeOfFirst],
  ["temporal_difference", "-", "try_subtract", elapsed],
  ["interval_multiply", "*", "try_multiply", fullInterval],
  ["interval_divide", "/", "try_divide", fullInterval],
];

export const intervalFunctions: readonly FunctionDefinition[] = [
  ...TEMPORAL_OPERATORS.flatMap(([name, , , type]) => [
    scalar(name, [ANY, ANY], type),
    scalar(`try_${name}`, [ANY, ANY], type, { nullable: true }),
  ]),
  scalar("make_ym_interval", [INT, INT].map(optional), MONTHS),
  scalar("make_dt_interval", [INT, INT, INT, decimalOf(18, 6)].map(optional), DURATION),
];
