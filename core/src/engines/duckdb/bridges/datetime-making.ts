import { BOOLEAN, LONG, STRING } from "@koalas-ts/interop";
import { QueryError } from "../../../errors.js";
import { DEFAULT_PATTERN } from "../../../functions/datetime-making.js";
import { callJs } from "../js-functions.js";
import { failWith, quoteText } from "../sql-text.js";
import { formatInstant } from "../../../time/format.js";
import { instantOf, parseByPattern } from "../../../time/parse.js";
import { type Token, tokensOf } from "../../../time/pattern.js";
import type { Bridge, BridgeContext, Bridges } from "./bridge.js";
import { unlessNull } from "./lambdas.js";
import { toInstant, toInstantIn, toWallClock } from "./time-zones.js";

/** The fields that strftime writes as Java does. It reads those with digits the same way too, given the digits. */
const STRFTIME: Readonly<Record<string, string>> = {
  ...{ yyyy: "%Y", MM: "%m", dd: "%d", HH: "%H", mm: "%M", ss: "%S" },
  ...{ yy: "%y", M: "%-m", MMM: "%b", MMMM: "%B", d: "%-d", DDD: "%j", E: "%a", EE: "%a", EEE: "%a", EEEE: "%A" },
  ...{ H: "%-H", h: "%-I", hh: "%I", m: "%-M", s: "%-S", a: "%p", SSS: "%g", SSSSSS: "%f" },
};

/** Undefined when a token has no counterpart. */
function translate(
  tokens: readonly Token[],
  field: (letters: string) => string | undefined,
  text: (text: string) => string,
): string | undefined {
  const pieces = tokens.map((token) => {
    if (typeof token === "string") return undefined;
    return "text" in token ? text(token.text) : field(token.letter.repeat(token.width));
  });
  return pieces.length && !pieces.includes(undefined) ? pieces.join("") : undefined;
}

const strftimeOf = (pattern: string): string | undefined =>
  translate(
    tokensOf(pattern),
    (letters) => STRFTIME[letters],
    (text) => text.replaceAll("%", "%%"),
  );

function constantPattern({ args }: BridgeContext): string | undefined {
  const pattern = args.at(1);
  if (!pattern) return DEFAULT_PATTERN;
  return pattern.kind === "literal" && typeof pattern.value === "string" ? pattern.value : undefined;
}

/** DuckDB writes years outside these in its own way. */
export const hasPlainYear = (moment: string): string => `${moment} BETWEEN DATE '0001-01-02' AND DATE '9999-12-30'`;

export const formatByJs = (instant: string, pattern: string, zone: string): string =>
  callJs({ run: formatInstant, parameters: [LONG, STRING, STRING], result: STRING }, [
    `epoch_us(${instant})`,
    pattern,
    quoteText(zone),
  ]);

function format(instant: string, pattern: string, zone: string, context: BridgeContext): string {
  const exact = formatByJs(instant, pattern, zone);
  const quick = strftimeOf(constantPattern(context) ?? "");
  if (!quick) return exact;
  return `CASE WHEN ${hasPlainYear(instant)} THEN strftime(${toWallClock(instant, zone)}, ${quoteText(quick)}) ELSE ${exact} END`;
}

/** With no zone the result is a wall clock. */
function readByPattern(text: string, pattern: string, zone: string, lenient: boolean): bigint | undefined {
  const parsed = parseByPattern(text, pattern);
  if (parsed && (zone || !parsed.zone)) return zone ? instantOf(parsed, zone) : parsed.wallClock;
  if (lenient) return undefined;
  throw new QueryError("CANNOT_PARSE_TIMESTAMP", `The text '${text}' does not fit the pattern '${pattern}'.`);
}

const DIGITS: Readonly<Record<string, string>> = {
  yyyy: "[1-9]\\d{3}",
  MM: "\\d\\d",
  dd: "\\d\\d",
  HH: "([01]\\d|2[0-3])",
  mm: "[0-5]\\d",
  ss: "[0-5]\\d",
};

/** DuckDB reads text that has exactly the digits of a plain pattern. JavaScript gets the rest. */
function parse(
  [text, pattern = quoteText(DEFAULT_PATTERN)]: readonly string[],
  zone: string | undefined,
  context: BridgeContext,
): string {
  const definition = { run: readByPattern, parameters: [STRING, STRING, STRING, BOOLEAN], result: LONG };
  const exact = `make_timestamp(${callJs(definition, [text, pattern, quoteText(zone ?? ""), String(context.name.startsWith("try_"))])})`;
  const known = constantPattern(context) ?? "";
  const isPlain = known.includes("yyyy") && !/([A-Za-z])\1*(?!\1).+\1/.test(known);
  const shape =
    isPlain &&
    translate(
      tokensOf(known),
      (letters) => DIGITS[letters],
      (piece) => piece.replace(/[!-/:-@[-`{-~]/g, "\\$&"),
    );
  if (!shape) return exact;
  const quick = `CASE WHEN regexp_full_match(${text}, ${quoteText(shape)}) THEN try_strptime(${text}, ${quoteText(strftimeOf(known)!)}) END`;
  return `coalesce(${toInstant(quick, zone ?? "UTC")}, ${exact})`;
}

const toUnixSeconds: Bridge = (args, context) => {
  const { kind } = context.args[0].type;
  if (kind === "string") return `(epoch_us(${parse(args, context.timeZone, context)}) // 1000000)`;
  return `(epoch_us(${kind === "date" ? toInstant(`${args[0]}::TIMESTAMP`, context.timeZone) : args[0]}) // 1000000)`;
};

function checked(args: readonly string[], isValid: string, result: string, { name }: BridgeContext): string {
  const message = `'${name}() cannot make anything of ' || concat_ws(', ', ${args.join(", ")}) || '.'`;
  const refusal = name.startsWith("try_") ? "NULL" : failWith("DATETIME_FIELD_OUT_OF_BOUNDS", message);
  return unlessNull(args, `CASE WHEN ${isValid} THEN ${result} ELSE ${refusal} END`);
}

const isDate = ([year, month, day]: readonly string[]): string =>
  `CASE WHEN ${month} BETWEEN 1 AND 12 AND abs(${year}) < 290000 THEN ${day} BETWEEN 1 AND day(last_day(make_date(${year}, ${month}, 1))) END`;

// A 60th second is allowed, and is the start of the next minute.
function makeWallClock(args: readonly string[], context: BridgeContext): string {
  const [year, month, day, hour, minute, second] = args;
  const isValid = `${isDate(args)} AND ${hour} BETWEEN 0 AND 23 AND ${minute} BETWEEN 0 AND 59 AND ${second} BETWEEN 0 AND 60`;
  const micros = `(${hour}::BIGINT * 60 + ${minute}) * 60000000 + (${second}::DECIMAL(30,6) * 1000000)::BIGINT`;
  return checked(
    args.slice(0, 6),
    isValid,
    `make_date(${year}, ${month}, ${day}) + to_microseconds(${micros})`,
    context,
  );
}

const makeInstant: Bridge = (args, context) =>
  args[6]
    ? toInstantIn(makeWallClock(args, context), args[6])
    : toInstant(makeWallClock(args, context), context.timeZone);

const WITH_TRY_FORMS: Bridges = {
  make_timestamp: makeInstant,
  make_timestamp_ltz: makeInstant,
  make_timestamp_ntz: makeWallClock,
  to_date: (args, context) => toWallClock(parse(args, context.timeZone, context), context.timeZone),
  to_timestamp: (args, context) => parse(args, context.timeZone, context),
  to_timestamp_ntz: (args, context) => parse(args, undefined, context),
};

export const datetimeMakingBridges: Bridges = {
  ...WITH_TRY_FORMS,
  ...Object.fromEntries(Object.entries(WITH_TRY_FORMS).map(([name, bridge]) => [`try_${name}`, bridge])),
  make_date: (args, context) => checked(args, isDate(args), `make_date(${args.join(", ")})`, context),
  to_timestamp_ltz: WITH_TRY_FORMS.to_timestamp,
  to_unix_timestamp: toUnixSeconds,
  date_format: ([instant, pattern], context) => format(instant, pattern, context.timeZone, context),
  wall_clock_format: ([wallClock, pattern], context) => format(wallClock, pattern, "UTC", context),
};
