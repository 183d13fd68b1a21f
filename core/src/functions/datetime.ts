import { DATE, DURATION, INT, LONG, TIMESTAMP, TIMESTAMP_NTZ } from "@koalas-ts/interop";
import { type FunctionDefinition, scalar } from "./define.js";

export const datetimeFunctions: readonly FunctionDefinition[] = [
  ...["year", "month", "day"].map((name) => scalar(name, [DATE], INT)),
  scalar("unix_micros", [TIMESTAMP], LONG),
  scalar("timestamp_micros", [LONG], TIMESTAMP),
  ...internalConversions(),
];

/** Exact conversions to and from a count of microseconds, whatever the session's time zone. Spark has no names for them. */
function internalConversions(): FunctionDefinition[] {
  return [
    scalar("wall_clock_micros", [TIMESTAMP_NTZ], LONG),
    scalar("wall_clock_from_micros", [LONG], TIMESTAMP_NTZ),
    scalar("duration_micros", [DURATION], LONG),
    scalar("duration_from_micros", [LONG], DURATION),
  ];
}
