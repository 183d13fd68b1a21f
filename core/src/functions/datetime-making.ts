// Dates and timestamps from their parts and from text, and back to text.
import { type DataType, DATE, decimalOf, INT, LONG, STRING, TIMESTAMP, TIMESTAMP_NTZ } from "@koalas-ts/interop";
import { cast } from "../plan/expressions.js";
import { text } from "./build.js";
import { derived, either, type FunctionDefinition, ofKind, optional, type Parameter, scalar } from "./define.js";
import { call } from "./registry.js";

export const DEFAULT_PATTERN = "yyyy-MM-dd HH:mm:ss";

const PARTS: readonly Parameter[] = [INT, INT, INT, INT, INT, decimalOf(16, 6)];
const TEXT_OR_MOMENT = either(ofKind("date", "timestamp", "timestamp_ntz"), STRING);

/** A function, and its `try_` form that gives null where it fails. */
const withTry = (
  name: string,
  define: (name: string, lenient: boolean) => FunctionDefinition,
): FunctionDefinition[] => [define(name, false), define(`try_${name}`, true)];

const maker =
  (parameters: readonly Parameter[], type: DataType) =>
  (name: string, lenient: boolean): FunctionDefinition =>
    scalar(name, parameters, type, lenient ? { nullable: true } : {});

function timestampMaker(name: string, lenient: boolean): FunctionDefinition {
  const ofParts = maker([...PARTS, optional(STRING)], TIMESTAMP)(name, lenient);
  const ofDate = derived(name, [DATE], (date) => cast(date, TIMESTAMP));
  return { ...ofParts, build: (args) => (args.length === 1 ? ofDate : ofParts).build(args) };
}

/** Only text is read by the pattern. Without one, or for any other type, it is a cast. */
const parser =
  (type: DataType) =>
  (name: string, lenient: boolean): FunctionDefinition => {
    const byPattern = scalar(name, [STRING, STRING], type, { nullable: true });
    return {
      ...byPattern,
      build(args) {
        const isCast = args.length === 1 || (args.length === 2 && /^(date|timestamp)/.test(args[0].type.kind));
        return isCast ? cast(args[0], type, lenient) : byPattern.build(args);
      },
    };
  };

const toUnixSeconds = scalar("to_unix_timestamp", [TEXT_OR_MOMENT, optional(STRING)], LONG, { nullable: true });

export const datetimeMakingFunctions: readonly FunctionDefinition[] = [
  scalar("make_date", [INT, INT, INT], DATE),
  ...withTry("make_timestamp", timestampMaker),
  ...withTry("make_timestamp_ltz", timestampMaker),
  ...withTry("make_timestamp_ntz", maker(PARTS, TIMESTAMP_NTZ)),

  ...withTry("to_date", parser(DATE)),
  ...withTry("to_timestamp", parser(TIMESTAMP)),
  parser(TIMESTAMP)("to_timestamp_ltz", false),
  // The `try_` form is ours: Spark has none for a wall clock.
  ...withTry("to_timestamp_ntz", parser(TIMESTAMP_NTZ)),
  toUnixSeconds,
  {
    ...toUnixSeconds,
    name: "unix_timestamp",
    build: (args) => toUnixSeconds.build(args.length ? args : [call("current_timestamp")]),
  },

  scalar("date_format", [TIMESTAMP, STRING], STRING),
  derived("from_unixtime", [LONG, optional(STRING)], (seconds, pattern = text(DEFAULT_PATTERN)) =>
    call("date_format", call("timestamp_seconds", seconds), pattern),
  ),
];
