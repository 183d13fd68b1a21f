import { dateFromMicros, describeValue, ValueError } from "@koalas-ts/core";

const YEAR_FIRST = /^(?<year>\d{4})(?:[-/]?(?<month>\d\d|(?<=\D)\d)(?:[-/]?(?<day>\d\d?))?)?/;
const MONTH_FIRST = /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})/;
const CLOCK = /^(?:[ T](\d\d?)(?::(\d\d)(?::(\d\d)(?:\.(\d{1,6})\d*)?)?)?)?$/;

/** Reads a date and time as pandas does. A naive value is its wall clock in UTC. */
export function parseTimestamp(text: string): Date {
  const date = MONTH_FIRST.exec(text) ?? YEAR_FIRST.exec(text);
  const clock = date && CLOCK.exec(text.slice(date[0].length));
  if (clock) {
    const { year, month = 1, day = 1 } = date.groups!;
    const [, hour = 0, minute = 0, second = 0, fraction = ""] = clock;
    const millis = Date.UTC(+year, +month - 1, +day, +hour, +minute, +second);
    const isReal = new Date(millis).getUTCMonth() === +month - 1 && +hour < 24 && +minute < 60 && +second < 60;
    if (isReal) return dateFromMicros(BigInt(millis) * 1000n + BigInt(fraction.padEnd(6, "0")));
  }
  throw new ValueError(`${describeValue(text)} is not a date that can be read.`);
}
