import { describeValue, INNER, Timedelta, ValueError } from "@koalas-ts/core";
import { DAY } from "../calendar/days.js";
import { MONTH_CODES } from "./edges.js";
import * as offsets from "./index.js";
import { BaseOffset } from "./index.js";
import { DAY_CODES } from "./weeks.js";

/** A frequency: an alias such as `"15min"`, `"W-MON"` or `"ME"`, an offset, or a Timedelta. */
export type Frequency = string | BaseOffset | Timedelta;

type Kind = new (n: number, options?: object) => BaseOffset;

/** Undefined when the text after the alias's dash does not fit it. */
type Reader = (n: number, suffix: string | undefined) => BaseOffset | undefined;

const plain =
  (kind: Kind): Reader =>
  (n, suffix) =>
    suffix ? undefined : new kind(n);

const byMonth =
  (kind: Kind, option: string, usual: string): Reader =>
  (n, suffix = usual) =>
    MONTH_CODES.includes(suffix) ? new kind(n, { [option]: MONTH_CODES.indexOf(suffix) + 1 }) : undefined;

const byWeekday =
  (kind: Kind, usual = ""): Reader =>
  (n, suffix = usual) =>
    DAY_CODES.includes(suffix) ? new kind(n, { weekday: DAY_CODES.indexOf(suffix) }) : undefined;

const byDayOfMonth =
  (kind: Kind): Reader =>
  (n, suffix = "15") =>
    new kind(n, { day_of_month: Number(suffix) });

const FIXED: readonly Kind[] = [
  offsets.Day,
  offsets.Hour,
  offsets.Minute,
  offsets.Second,
  offsets.Milli,
  offsets.Micro,
];

const PLAIN: readonly Kind[] = [
  ...FIXED,
  offsets.BusinessDay,
  offsets.CustomBusinessDay,
  offsets.BusinessHour,
  offsets.CustomBusinessHour,
  offsets.MonthBegin,
  offsets.MonthEnd,
  offsets.BusinessMonthBegin,
  offsets.BusinessMonthEnd,
  offsets.CustomBusinessMonthBegin,
  offsets.CustomBusinessMonthEnd,
];

const READERS: ReadonlyMap<string, Reader> = new Map([
  ...PLAIN.map((kind): [string, Reader] => [new kind(1).name, plain(kind)]),
  ...Object.entries<Reader>({
    W: byWeekday(offsets.Week, "SUN"),
    LWOM: byWeekday(offsets.LastWeekOfMonth),
    WOM: (n, suffix = "") =>
      /^[1-4]/.test(suffix) && DAY_CODES.includes(suffix.slice(1))
        ? new offsets.WeekOfMonth(n, { week: Number(suffix[0]) - 1, weekday: DAY_CODES.indexOf(suffix.slice(1)) })
        : undefined,
    SMS: byDayOfMonth(offsets.SemiMonthBegin),
    SME: byDayOfMonth(offsets.SemiMonthEnd),
    QS: byMonth(offsets.QuarterBegin, "startingMonth", "JAN"),
    QE: byMonth(offsets.QuarterEnd, "startingMonth", "DEC"),
    BQS: byMonth(offsets.BQuarterBegin, "startingMonth", "JAN"),
    BQE: byMonth(offsets.BQuarterEnd, "startingMonth", "DEC"),
    HYS: byMonth(offsets.HalfYearBegin, "startingMonth", "JAN"),
    HYE: byMonth(offsets.HalfYearEnd, "startingMonth", "DEC"),
    BHYS: byMonth(offsets.BHalfYearBegin, "startingMonth", "JAN"),
    BHYE: byMonth(offsets.BHalfYearEnd, "startingMonth", "DEC"),
    YS: byMonth(offsets.YearBegin, "month", "JAN"),
    YE: byMonth(offsets.YearEnd, "month", "DEC"),
    BYS: byMonth(offsets.BYearBegin, "month", "JAN"),
    BYE: byMonth(offsets.BYearEnd, "month", "DEC"),
  }),
]);

const SPELLINGS = new Map(Object.entries({ d: "D", b: "B", c: "C", w: "W", Min: "min" }));
const RENAMED = new Map(
  Object.entries({
    M: "ME",
    Q: "QE",
    Y: "YE",
    A: "YE",
    AS: "YS",
    BM: "BME",
    BQ: "BQE",
    SM: "SME",
    H: "h",
    T: "min",
    S: "s",
    L: "ms",
    U: "us",
  }),
);

export const lengthOf = (offset: BaseOffset): bigint | undefined => {
  const { rule, count } = offset[INNER];
  return rule.length === undefined ? undefined : rule.length * count;
};

/** The offset of this length, in the largest unit that divides it. */
export function offsetOfLength(length: bigint, allowsDays = true): BaseOffset {
  const unitOf = (kind: Kind): bigint => lengthOf(new kind(1))!;
  const kind = FIXED.slice(allowsDays ? 0 : 1).find((candidate) => length % unitOf(candidate) === 0n)!;
  return new kind(Number(length / unitOf(kind)));
}

const TERM = /\s*(\d+\.?\d*|\.\d+)?\s*([A-Za-z]+)(?:-(\w+))?\s*/gy;

function parseAlias(text: string): BaseOffset | undefined {
  const [, sign, rest] = /^\s*([+-]?)(.*)$/s.exec(text)!;
  const terms = [...rest.matchAll(TERM)];
  if (!terms.length || terms.map(([term]) => term).join("") !== rest) return undefined;
  const counts = terms.map(([, count = 1]) => Number(sign + count));
  const units = terms.map(([, , code, suffix]) => READERS.get(SPELLINGS.get(code) ?? code)?.(1, suffix?.toUpperCase()));
  if (terms.length === 1 && Number.isInteger(counts[0])) return units[0]?.mul(counts[0]);
  const lengths = units.map((unit, i) => Number(unit && lengthOf(unit)) * counts[i]);
  if (lengths.some(Number.isNaN)) return undefined;
  const length = BigInt(Math.round(lengths.reduce((a, b) => a + b)));
  return offsetOfLength(length, length % DAY === 0n && units.every((unit) => unit!.name === "D"));
}

export function toOffset(freq: unknown): BaseOffset {
  if (freq instanceof BaseOffset) return freq;
  if (freq instanceof Timedelta) return offsetOfLength(freq.micros, false);
  const offset = typeof freq === "string" ? parseAlias(freq) : undefined;
  if (offset) return offset;
  const code = /[A-Za-z]+/.exec(String(freq))?.[0] ?? "";
  const advice = RENAMED.has(code)
    ? `pandas 3 spells '${code}' as '${RENAMED.get(code)}'.`
    : code === "ns"
      ? "Times are held to the microsecond."
      : "Some that are: '15min', 'h', 'D', 'B', 'W-MON', 'ME', 'MS', 'QE' and 'YE'.";
  throw new ValueError(`${describeValue(freq)} is not a frequency. ${advice}`);
}

/** The length of a frequency whose steps are all the same. */
export function fixedLength(freq: unknown): bigint {
  const offset = toOffset(freq);
  const length = lengthOf(offset);
  if (length !== undefined) return length;
  throw new ValueError(`A frequency of a fixed length is needed, such as 'h' or '2D', not '${offset.freqstr}'.`);
}
