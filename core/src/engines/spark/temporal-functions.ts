// Our own functions on wall clocks, durations and intervals, in terms of Spark's.
import { decimalOf, DURATION, LONG, Timedelta, TIMESTAMP_NTZ } from "@koalas-ts/interop";
import { keptCalendarInterval } from "../../functions/calendar-interval.js";
import { TEMPORAL_OPERATORS } from "../../functions/interval.js";
import { literal } from "../../plan/expressions.js";
import type { Lowering } from "./functions.js";
import { castTo, invoke, literalMessage, textLiteral } from "./messages.js";
import type { Message } from "./protocol.js";

const EPOCH = literalMessage(literal(new Date(0), TIMESTAMP_NTZ));
const MICROSECOND = literalMessage(literal(new Timedelta(1n), DURATION));

const microsOf = (duration: Message): Message => {
  const seconds = castTo(castTo(duration, DURATION), decimalOf(20, 6));
  return castTo(invoke("*", [seconds, { literal: { integer: 1_000_000 } }]), LONG);
};

const durationOf = (micros: Message): Message => invoke("*", [MICROSECOND, micros]);

// `date_format` passes a wall clock through the session's zone, which moves a time that its clocks skip. JSON does not.
const formatWallClock: Lowering = ([wallClock, pattern], exprs) => {
  const plain = invoke("date_format", [wallClock, pattern]);
  if (
    exprs[1].kind !== "literal" ||
    typeof exprs[1].value !== "string" ||
    /[VzOXxZ]/.test(exprs[1].value.replace(/'[^']*'/g, ""))
  )
    return plain;
  const options = invoke("map", [textLiteral("timestampNTZFormat"), pattern]);
  const json = invoke("to_json", [invoke("array", [wallClock]), options]);
  const exact = invoke("when", [
    invoke("isnotnull", [wallClock]),
    invoke("get_json_object", [json, textLiteral("$[0]")]),
  ]);
  return invoke("if", [invoke("=", [invoke("current_timezone", []), textLiteral("UTC")]), plain, exact]);
};

const operators = TEMPORAL_OPERATORS.flatMap(([name, operator, lenient]): [string, Lowering][] => [
  [name, (args) => invoke(operator, args)],
  [`try_${name}`, (args) => invoke(lenient, args)],
]);

export const temporalLowerings: Readonly<Record<string, Lowering>> = {
  ...Object.fromEntries(operators),
  calendar_add: ([moment, ...parts]) => invoke("+", [moment, invoke("make_interval", parts)]),
  make_interval() {
    throw keptCalendarInterval();
  },
  duration_micros: ([duration]) => microsOf(duration),
  duration_from_micros: ([micros]) => durationOf(micros),
  wall_clock_micros: ([wallClock]) => microsOf(invoke("-", [wallClock, EPOCH])),
  wall_clock_from_micros: ([micros]) => invoke("+", [EPOCH, durationOf(micros)]),
  wall_clock_format: formatWallClock,
  try_to_timestamp_ntz: (args) =>
    invoke("when", [invoke("isnotnull", [invoke("try_to_timestamp", args)]), invoke("to_timestamp_ntz", args)]),
  timestampdiff: (args) => invoke("timestampdiff", args, { is_internal: true }),
};
