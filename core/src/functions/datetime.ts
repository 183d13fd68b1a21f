import {
  BOOLEAN,
  BYTE,
  type DataType,
  DATE,
  decimalOf,
  DOUBLE,
  DURATION,
  INT,
  isIntegral,
  LONG,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  typeName,
} from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import type { Expr } from "../plan/expr.js";
import { cast, literal } from "../plan/expressions.js";
import { long, text } from "./build.js";
import { requireConstant } from "./constants.js";
import { DATE_UNITS, dateField, MICROS_IN, MONTHS_IN, stepUnit, TIMESTAMP_UNITS } from "./datetime-fields.js";
import {
  type Coercer,
  derived,
  either,
  type FunctionDefinition,
  NUMBER,
  ofKind,
  optional,
  scalar,
  withAliases,
} from "./define.js";
import { call } from "./registry.js";

/** A timestamp of either kind as it is. Anything else is read as one with a time zone. */
export const MOMENT = either(ofKind("timestamp_ntz"), TIMESTAMP);

const DAYS: Coercer = (arg) =>
  isIntegral(arg.type) || ["string", "null"].includes(arg.type.kind) ? cast(arg, INT) : undefined;
const NULLABLE = { nullable: true };

function typeOfPart([name, source]: readonly Expr[]): DataType {
  const field = dateField(requireConstant(name, "date_part", "field"));
  const { type } = source;
  if (type.kind !== "duration" && type.kind !== "months") return field === "second" ? decimalOf(8, 6) : INT;
  const fields = type.kind === "months" ? ["year", "month"] : ["day", "hour", "minute", "second"];
  if (!fields.includes(field)) {
    throw new AnalysisException("INVALID_EXTRACT_FIELD", `An ${typeName(type)} has no ${field}.`);
  }
  return field === "second" ? decimalOf(8, 6) : field === fields[0] ? INT : BYTE;
}

function addUnits(unitName: Expr, count: Expr, moment: Expr): Expr {
  const unit = stepUnit(requireConstant(unitName, "timestampadd", "unit"));
  if (moment.type.kind === "timestamp" && MICROS_IN[unit] < MICROS_IN.day) {
    // Hours and less are time that passes, even where they add up to a day on which the clocks change.
    return call("timestamp_micros", call("+", call("unix_micros", moment), call("*", count, long(MICROS_IN[unit]))));
  }
  const interval =
    unit in MONTHS_IN
      ? call("make_ym_interval", long(0), call("*", count, long(MONTHS_IN[unit])))
      : call("duration_from_micros", call("*", count, long(MICROS_IN[unit])));
  return call("temporal_add", moment, interval);
}

function typeOfDifference([unit]: readonly Expr[]): DataType {
  stepUnit(requireConstant(unit, "timestampdiff", "unit"));
  return LONG;
}

/** With a unit in front, these names mean the function on timestamps. */
function orWithUnit(definition: FunctionDefinition, other: string): FunctionDefinition {
  return { ...definition, build: (args) => (args.length === 3 ? call(other, ...args) : definition.build(args)) };
}

function truncateWallClock(unitName: Expr, wallClock: Expr): Expr {
  const spelling = requireConstant<string>(unitName, "wall_clock_trunc", "unit").toLowerCase();
  const unit = TIMESTAMP_UNITS.get(spelling);
  if (!unit) return literal(null, TIMESTAMP_NTZ);
  if (DATE_UNITS.has(unit)) return cast(call("trunc", wallClock, text(unit)), TIMESTAMP_NTZ);
  const micros = call("wall_clock_micros", wallClock);
  return call("wall_clock_from_micros", call("-", micros, call("pmod", micros, long(MICROS_IN[unit]))));
}

export const datetimeFunctions: readonly FunctionDefinition[] = [
  ...["year", "quarter", "month", "weekofyear", "dayofweek", "weekday", "dayofyear"].map((name) =>
    scalar(name, [DATE], INT),
  ),
  ...withAliases(scalar("day", [DATE], INT), "dayofmonth"),
  ...["dayname", "monthname"].map((name) => scalar(name, [DATE], STRING)),
  ...["hour", "minute", "second"].map((name) => scalar(name, [MOMENT], INT)),
  ...withAliases(
    scalar("date_part", [STRING, either(ofKind("date", "duration", "months"), MOMENT)], typeOfPart),
    "datepart",
    "extract",
  ),

  ...withAliases(orWithUnit(scalar("date_add", [DATE, DAYS], DATE), "timestampadd"), "dateadd"),
  scalar("date_sub", [DATE, DAYS], DATE),
  ...withAliases(orWithUnit(scalar("datediff", [DATE, DATE], INT), "timestampdiff"), "date_diff"),
  scalar("add_months", [DATE, INT], DATE),
  scalar("months_between", [TIMESTAMP, TIMESTAMP, optional(BOOLEAN)], DOUBLE),
  scalar("last_day", [DATE], DATE),
  scalar("next_day", [DATE, STRING], DATE, NULLABLE),
  scalar("trunc", [DATE, STRING], DATE, NULLABLE),
  scalar("date_trunc", [STRING, TIMESTAMP], TIMESTAMP, NULLABLE),
  ...withAliases(derived("timestampadd", [STRING, LONG, MOMENT], addUnits), "timestamp_add"),
  ...withAliases(
    scalar("timestampdiff", [STRING, TIMESTAMP, TIMESTAMP], typeOfDifference),
    "timestamp_diff",
    "timediff",
  ),
  scalar("time_bucket", [ofKind("duration", "months"), MOMENT, optional(MOMENT)], ([, moment]) => moment.type),

  scalar("unix_date", [DATE], INT),
  scalar("date_from_unix_date", [INT], DATE),
  ...["unix_seconds", "unix_millis", "unix_micros"].map((name) => scalar(name, [TIMESTAMP], LONG)),
  scalar("timestamp_seconds", [NUMBER], TIMESTAMP),
  ...["timestamp_millis", "timestamp_micros"].map((name) => scalar(name, [LONG], TIMESTAMP)),

  ...["from_utc_timestamp", "to_utc_timestamp"].map((name) => scalar(name, [TIMESTAMP, STRING], TIMESTAMP)),
  convertTimezone(),
  ...withAliases(scalar("current_timestamp", [], TIMESTAMP), "now"),
  ...withAliases(scalar("current_date", [], DATE), "curdate"),
  scalar("localtimestamp", [], TIMESTAMP_NTZ),
  scalar("current_timezone", [], STRING),

  // Ours: exact whatever the session's time zone, where Spark's own functions pass a wall clock through that zone.
  scalar("wall_clock_micros", [TIMESTAMP_NTZ], LONG),
  scalar("wall_clock_from_micros", [LONG], TIMESTAMP_NTZ),
  scalar("wall_clock_format", [TIMESTAMP_NTZ, STRING], STRING),
  derived("wall_clock_trunc", [STRING, TIMESTAMP_NTZ], truncateWallClock),
  scalar("duration_micros", [DURATION], LONG),
  scalar("duration_from_micros", [LONG], DURATION),
];

function convertTimezone(): FunctionDefinition {
  const full = scalar("convert_timezone", [STRING, STRING, TIMESTAMP_NTZ], TIMESTAMP_NTZ);
  return { ...full, build: (args) => full.build(args.length === 2 ? [call("current_timezone"), ...args] : args) };
}
