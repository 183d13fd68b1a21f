import { describeValue, ValueError } from "@koalas-ts/core";
import { DAY, HOUR, MILLISECOND, MINUTE, SECOND } from "../calendar/days.js";
import { allOf, anyOf, negate, pick, plus, quotient, times, type Truth, type Whole } from "../calendar/whole.js";
import { fractionIn, lowered, matchText, numberIn, type Text } from "./match.js";
import { joined } from "./strftime.js";

const NANOS_PER_MICRO = 1000n;
const BILLION = 10n ** 9n;

/** The spellings of each unit, and its length in nanoseconds. */
const UNITS: readonly (readonly [spellings: string, nanos: bigint])[] = [
  ...Object.entries({
    "weeks?|w": 7n * DAY,
    "days?|d": DAY,
    "hours?|hrs?|h": HOUR,
    "minutes?|mins?|m": MINUTE,
    "seconds?|secs?|s": SECOND,
    "milliseconds?|millis?|ms": MILLISECOND,
    "microseconds?|micros?|us|µs": 1n,
  }).map(([spellings, micros]) => [spellings, micros * NANOS_PER_MICRO] as const),
  ["nanoseconds?|nanos?|ns", 1n],
];

/** The length of a unit such as `"D"` or `"ms"`, in nanoseconds. */
export function nanosIn(unit: unknown): bigint {
  const found = unit !== "M" && UNITS.find(([spellings]) => matchText(String(unit).toLowerCase(), spellings).isMatch);
  if (found) return found[1];
  throw new ValueError(
    `${describeValue(unit)} is not a unit of a fixed length, such as 'W', 'D', 'h', 'm', 's' or 'ms'.`,
  );
}

const NUMBER = "([0-9]+)(?:\\.([0-9]*))?";
const CLOCK = "([0-9]+):([0-9]+):([0-9]+)(?:\\.([0-9]*))?";
const ANY_UNIT = UNITS.map(([spellings]) => spellings).join("|");
const WHOLE_TEXT = ` *[+-]? *p?(?:t?${NUMBER} *(?:${ANY_UNIT})[ ,]*)*(?:\\+? *${CLOCK})? *`;

/** A space is put after the text, so that something other than a letter follows each unit. ISO 8601 puts a `T` there. */
const amountPattern = (spellings: string): string => `${NUMBER} *(?:${spellings})[^a-su-z]`;

const REPEATED_UNIT = UNITS.map(
  ([spellings]) => `[0-9.] *(?:${spellings})(?:[^a-su-z].*)?[0-9]\\.? *(?:${spellings})[^a-z]`,
).join("|");

/** No number at all, or `M`, which could be months. */
const DOUBTFUL = "^[^0-9]*$|^[^P]*[0-9 ]M([^A-Za-z]|$)";

function amountOf(units: Text, fraction: Text, nanos: bigint): Whole {
  if (nanos === 1n) return quotient(numberIn(units), NANOS_PER_MICRO);
  const part =
    nanos >= BILLION
      ? quotient(times(fractionIn(fraction, 9), nanos / BILLION), NANOS_PER_MICRO)
      : quotient(fractionIn(fraction, 9), (BILLION * NANOS_PER_MICRO) / nanos);
  return plus(times(numberIn(units), nanos / NANOS_PER_MICRO), part);
}

/** The microseconds in text such as `1 days 02:00:00`, `1h30min` or `PT5M`. Bare digits count nanoseconds, and other text is missing. */
export function readTimedelta(given: Text): Whole {
  const text = joined(lowered(given), " ");
  const has = (pattern: string, searched = text): Truth => matchText(searched, pattern, false).isMatch;
  // A search for each unit is far quicker than one pattern with a group for every part.
  const amounts = UNITS.map(([spellings, nanos]) => {
    const { isMatch, group } = matchText(text, amountPattern(spellings), false);
    return pick(isMatch, amountOf(group(1), group(2), nanos), 0n);
  });
  const { isMatch: hasClock, group } = matchText(text, CLOCK, false);
  const parts = [HOUR, MINUTE, SECOND].map((unit, i) => times(numberIn(group(i + 1)), unit));
  const clock = pick(hasClock, plus(...parts, fractionIn(group(4), 6)), 0n);
  const sign = pick(has("^ *-"), -1n, 1n);
  // In `-1 days +02:00:00` the sign belongs to the days alone.
  const length = plus(times(plus(...amounts), sign), times(clock, pick(has("[a-z]"), 1n, sign)));
  const isReadable = allOf(
    matchText(text, WHOLE_TEXT).isMatch,
    negate(anyOf(has(REPEATED_UNIT), has(DOUBTFUL, given))),
  );
  const count = matchText(given, "(-?[0-9]{1,18})");
  return pick(count.isMatch, quotient(numberIn(count.group(1)), NANOS_PER_MICRO), pick(isReadable, length));
}
