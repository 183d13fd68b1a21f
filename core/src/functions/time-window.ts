// Windows of time. No engine sees these calls: `analysis/time-windows.ts` turns each into steps of the plan.
import { type DataType, DURATION, fieldOf, LONG, structOf, Timedelta } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import type { Expr } from "../plan/expr.js";
import { caseWhen, isNullLiteral, literal } from "../plan/expressions.js";
import { fieldAt, long } from "./build.js";
import { requireConstant } from "./constants.js";
import { MICROS_IN } from "./datetime-fields.js";
import { MOMENT } from "./datetime.js";
import {
  ANY,
  checkArguments,
  type Coercer,
  derived,
  type FunctionDefinition,
  optional,
  type Parameters,
  scalar,
} from "./define.js";
import { call } from "./registry.js";
import { NEVER_NULL } from "./signatures.js";

const TERM = /\s*([+-]?)\s*(\d+(?:\.\d+)?)\s+([a-z]+?)s?(?=\s|$)/gy;

/** Reads text such as `1 hour 30 minutes`. */
function microsOfText(text: string): bigint {
  const terms = text
    .trim()
    .toLowerCase()
    .replace(/^interval\s/, "");
  const matches = [...terms.matchAll(TERM)];
  const isValid = ([, , amount, unit]: string[]): boolean =>
    Object.hasOwn(MICROS_IN, unit) && (unit === "second" || !amount.includes("."));
  if (!matches.length || terms.replace(TERM, "") || !matches.every(isValid)) {
    throw new AnalysisException(
      "CANNOT_PARSE_INTERVAL",
      `'${text}' is not a duration in weeks or shorter units, such as '10 minutes'.`,
    );
  }
  const sizeOf = (amount: string, unit: string): bigint =>
    unit === "second" ? BigInt(Math.round(Number(amount) * 1e6)) : BigInt(amount) * MICROS_IN[unit];
  return matches.reduce(
    (total, [, sign, amount, unit]) => total + (sign === "-" ? -1n : 1n) * sizeOf(amount, unit),
    0n,
  );
}

function constantMicros(arg: Expr, name: string): bigint {
  const value = requireConstant(arg, name, "durations");
  return value instanceof Timedelta ? value.micros : microsOfText(String(value));
}

const WINDOW: Coercer = (arg) =>
  arg.type.kind === "struct" && arg.type.fields.map(({ name }) => name).join() === "start,end" ? arg : undefined;

const lastMoment = (window: Expr): Expr => call("-", fieldAt(window, "end"), literal(new Timedelta(1n), DURATION));

/** A window stands for its last moment, so that short windows can be gathered into longer ones. */
const TIME: Coercer = (arg) => (WINDOW(arg) ? lastMoment(arg) : MOMENT(arg));

/** The time, and then the length, the slide and the offset in microseconds. */
const SLIDING: Parameters = (args, name) => {
  const [time, ...durations] = checkArguments(name, [TIME, ANY, optional(ANY), optional(ANY)], args);
  const [length, slide = length, offset = 0n] = durations.map((duration) => constantMicros(duration, name));
  if (slide <= 0n || slide > length || offset >= slide || -offset >= slide) {
    throw new AnalysisException(
      "DATATYPE_MISMATCH.PARAMETER_CONSTRAINT_VIOLATION",
      "window() needs a slide above zero and no longer than the window, and a start time shorter than the slide.",
    );
  }
  return [time, ...[length, slide, offset].map(long)];
};

/** A gap may differ from row to row, as an interval or as a choice among constant texts. */
function gapMicros(gap: Expr): Expr {
  if (isNullLiteral(gap)) return literal(null, LONG);
  if (gap.type.kind === "duration") return call("duration_micros", gap);
  if (gap.kind !== "case") return long(constantMicros(gap, "session_window"));
  return caseWhen(
    gap.branches.map(([when, then]) => [when, gapMicros(then)]),
    gapMicros(gap.otherwise),
  );
}

const boundsOf = ([{ type }]: readonly Expr[]): DataType => structOf([fieldOf("start", type), fieldOf("end", type)]);

export const timeWindowFunctions: readonly FunctionDefinition[] = [
  scalar("window", SLIDING, boundsOf, NEVER_NULL),
  scalar("session_window", [TIME, gapMicros], boundsOf, NEVER_NULL),
  derived("window_time", [WINDOW], lastMoment),
];
