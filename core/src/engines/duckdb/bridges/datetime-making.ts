import { DEFAULT_PATTERN } from "../../../functions/datetime-making.js";
import { failWith, quoteText } from "../sql-text.js";
import type { Bridge, BridgeContext, Bridges } from "./bridge.js";
import { formatMoment, parseMoment, type Pattern } from "./date-patterns.js";
import { unlessNull } from "./lambdas.js";
import { toInstant, toInstantIn, toWallClock } from "./time-zones.js";

function patternOf(args: readonly string[], context: BridgeContext): Pattern {
  const given = context.args.at(1);
  if (!given) return { sql: quoteText(DEFAULT_PATTERN), known: DEFAULT_PATTERN };
  return { sql: args[1], known: given.kind === "literal" && typeof given.value === "string" ? given.value : undefined };
}

const parse = (args: readonly string[], zone: string | undefined, context: BridgeContext): string =>
  parseMoment(args[0], patternOf(args, context), zone, context.name.startsWith("try_"));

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
  date_format: (args, context) => formatMoment(args[0], patternOf(args, context), context.timeZone),
  wall_clock_format: (args, context) => formatMoment(args[0], patternOf(args, context), "UTC"),
};
