import { describeValue, ValueError } from "@koalas-ts/core";
import { DAY, HOUR, MILLISECOND, MINUTE, SECOND } from "../calendar/days.js";
import { allOf, negate, pick, plus, quotient, times, type Whole } from "../calendar/whole.js";
import { fractionIn, isText, lowered, matchText, numberIn, type Text } from "./match.js";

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

const AMOUNTS = UNITS.map(([spellings]) => `(?:t?([0-9]+)\\.?([0-9]*) *(?:${spellings})[ ,]*)?`).join("");
const CLOCK = "(?:\\+? *([0-9]+):([0-9]+):([0-9]+)(?:\\.([0-9]*))?)?";
const PATTERN = ` *([+-]?) *p?${AMOUNTS}${CLOCK} *`;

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
export function readTimedelta(text: Text): Whole {
  const { isMatch, group } = matchText(lowered(text), PATTERN);
  const amounts = plus(...UNITS.map(([, nanos], i) => amountOf(group(2 + 2 * i), group(3 + 2 * i), nanos)));
  const [hours, minutes, seconds, fraction] = [0, 1, 2, 3].map((i) => group(2 + 2 * UNITS.length + i));
  const clock = plus(
    times(numberIn(hours), HOUR),
    times(numberIn(minutes), MINUTE),
    times(numberIn(seconds), SECOND),
    fractionIn(fraction, 6),
  );
  const sign = pick(isText(group(1), "-"), -1n, 1n);
  // In `-1 days +02:00:00` the sign belongs to the days alone.
  const clockSign = pick(matchText(text, "[A-Za-z]", false).isMatch, 1n, sign);
  const isReadable = allOf(isMatch, negate(matchText(text, DOUBTFUL, false).isMatch));
  const count = matchText(text, "(-?[0-9]{1,18})");
  const length = pick(isReadable, plus(times(amounts, sign), times(clock, clockSign)));
  return pick(count.isMatch, quotient(numberIn(count.group(1)), NANOS_PER_MICRO), length);
}
