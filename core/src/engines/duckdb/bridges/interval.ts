import { type DataType, isFloating, isIntegral, MICROS_PER_DAY } from "@koalas-ts/interop";
import { keptCalendarInterval } from "../../../functions/calendar-interval.js";
import { failWith, sqlType } from "../sql-text.js";
import type { Bridge, BridgeContext, Bridges } from "./bridge.js";
import { choose, fail } from "./fragments.js";
import { withValue } from "./lambdas.js";
import { moveWallClock, wallClockOf } from "./time-zones.js";

const plusMicros = (moment: string, micros: string): string => `(${moment} + to_microseconds(${micros}))`;

/** Months and whole days move the wall clock, so a day across a change of the clocks is 23 or 25 hours. */
export function addInterval(
  moment: string,
  type: DataType,
  amount: string,
  kind: string,
  context: BridgeContext,
): string {
  const zone = type.kind === "timestamp" ? context.timeZone : "UTC";
  if (kind === "months") {
    const moved = moveWallClock(moment, (wallClock) => `(${wallClock} + to_months(${amount}::INTEGER))`, zone, context);
    return `CAST(${moved} AS ${sqlType(type)})`;
  }
  if (zone === "UTC") return `CAST(${plusMicros(moment, amount)} AS ${sqlType(type)})`;
  const rest = `${amount} % ${MICROS_PER_DAY}`;
  return plusMicros(
    moveWallClock(moment, (wallClock) => plusMicros(wallClock, `${amount} - ${rest}`), zone, context),
    rest,
  );
}

const add =
  (sign: "+" | "-"): Bridge =>
  ([left, right], context) => {
    const [{ type }, interval] = context.args;
    if (type.kind === interval.type.kind) return `(${left} ${sign} ${right})`;
    return addInterval(left, type, `(${sign} ${right})`, interval.type.kind, context);
  };

const difference: Bridge = (moments, context) =>
  `(${moments.map((moment) => `epoch_us(${wallClockOf(moment, context.args[0].type, context)})`).join(" - ")})`;

/** Whole numbers divided exactly, with a half rounded away from zero. */
export const roundedQuotient = (dividend: string, divisor: string): string =>
  `((2 * ${dividend}::HUGEINT + sign(${dividend}) * abs(${divisor}::HUGEINT)) // (2 * ${divisor}::HUGEINT))`;

/** An exact number as a whole numerator and denominator. */
function asFraction(number: string, type: DataType): [string, string] {
  if (type.kind !== "decimal") return [number, "1"];
  return [`replace(${number}::VARCHAR, '.', '')::HUGEINT`, String(10n ** BigInt(type.scale))];
}

const multiply: Bridge = ([interval, factor], { args: [, { type }] }) => {
  if (isIntegral(type)) return `(${interval}::BIGINT * ${factor})`;
  if (isFloating(type)) return `round(${interval}::DOUBLE * ${factor})`;
  const [numerator, denominator] = asFraction(factor, type);
  return roundedQuotient(`(${interval} * ${numerator})`, denominator);
};

const divide: Bridge = ([interval, divisor], { args: [, { type }] }) => {
  if (isFloating(type)) return `round(${interval}::DOUBLE / ${divisor})`;
  const [numerator, denominator] = asFraction(divisor, type);
  return roundedQuotient(`(${interval}::HUGEINT * ${denominator})`, numerator);
};

const OPERATORS = {
  temporal_add: add("+"),
  temporal_subtract: add("-"),
  temporal_difference: difference,
  interval_multiply: multiply,
  interval_divide: divide,
} as Record<string, Exclude<Bridge, string>>;

/** The operands are evaluated outside `TRY`, so that their own errors are not swallowed. */
const lenient =
  (bridge: Exclude<Bridge, string>): Bridge =>
  ([left, right], context) =>
    withValue(
      `{a: ${left}, b: ${right}}`,
      (pair) => `TRY(CAST(${bridge([`${pair}.a`, `${pair}.b`], context)} AS ${sqlType(context.type)}))`,
      context,
    );

const microsOfClock = (hours: string, minutes: string, seconds: string): string =>
  `((${hours}::BIGINT * 60 + ${minutes}) * 60000000 + (${seconds}::DECIMAL(30,6) * 1000000)::BIGINT)`;

const calendarAdd: Bridge = ([moment, years, months, weeks, days, hours, minutes, seconds], context) => {
  const step = `to_months(${years} * 12 + ${months}) + to_days(${weeks} * 7 + ${days})`;
  const zone = context.type.kind === "timestamp" ? context.timeZone : "UTC";
  const micros = microsOfClock(hours, minutes, seconds);
  const moved = plusMicros(
    moveWallClock(moment, (wallClock) => `(${wallClock} + (${step}))`, zone, context),
    micros,
  );
  if (context.type.kind !== "date") return moved;
  const refusal = fail(
    "INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION",
    "Hours, minutes and seconds cannot be added to a date.",
  );
  return choose(`${micros} != 0`, refusal, moved);
};

export const intervalBridges: Bridges = {
  ...OPERATORS,
  ...Object.fromEntries(Object.entries(OPERATORS).map(([name, bridge]) => [`try_${name}`, lenient(bridge)])),
  interval_divide: (args, context) =>
    `CASE WHEN ${args[1]} = 0 AND ${args[0]} IS NOT NULL THEN ${failWith("INTERVAL_DIVIDED_BY_ZERO", "'Division by zero.'")}
      ELSE ${OPERATORS.interval_divide(args, context)} END`,
  calendar_add: calendarAdd,
  make_interval() {
    throw keptCalendarInterval();
  },
  make_ym_interval: ([years = "0", months = "0"]) => `(${years} * 12 + ${months})`,
  make_dt_interval: ([days = "0", hours = "0", minutes = "0", seconds = "0"]) =>
    microsOfClock(`(${days}::BIGINT * 24 + ${hours})`, minutes, seconds),
};
