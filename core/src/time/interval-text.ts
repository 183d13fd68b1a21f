// Intervals as SQL writes them, such as INTERVAL '1 02:03' DAY TO MINUTE.
import { type IntervalType, type IntervalUnit } from "@koalas-ts/interop";
import { microsOfFraction } from "./wall-clock.js";

const UNITS: readonly IntervalUnit[] = ["year", "month", "day", "hour", "minute", "second"];
const SEPARATOR_BEFORE = { year: "", month: "-", day: "", hour: " ", minute: ":", second: ":" };

/** Each unit in what its kind of interval counts: months or microseconds. */
export const UNIT_SIZE = {
  year: 12n,
  month: 1n,
  day: 86_400_000_000n,
  hour: 3_600_000_000n,
  minute: 60_000_000n,
  second: 1_000_000n,
};

type Span = Pick<IntervalType, "from" | "to">;

const unitsOf = ({ from, to }: Span): IntervalUnit[] => UNITS.slice(UNITS.indexOf(from), UNITS.indexOf(to) + 1);
const spanText = ({ from, to }: Span): string => (from === to ? from : `${from} TO ${to}`).toUpperCase();

export function formatInterval(amount: number | bigint, from: IntervalUnit, to: IntervalUnit): string {
  let left = BigInt(amount < 0 ? -amount : amount);
  const fields = unitsOf({ from, to }).map((unit, i) => {
    const count = String(left / UNIT_SIZE[unit]);
    left %= UNIT_SIZE[unit];
    return (i ? SEPARATOR_BEFORE[unit] : "") + (UNITS.indexOf(unit) > 2 ? count.padStart(2, "0") : count);
  });
  const fraction = to === "second" && left ? `.${String(left).padStart(6, "0").replace(/0+$/, "")}` : "";
  return `INTERVAL '${amount < 0 ? "-" : ""}${fields.join("")}${fraction}' ${spanText({ from, to })}`;
}

/** Takes the whole literal or only what stands between its quotes. */
export function parseInterval(text: string, from: IntervalUnit, to: IntervalUnit): bigint | undefined {
  const units = unitsOf({ from, to });
  const literal = new RegExp(
    `^INTERVAL\\s+([+-])?'(.*)'\\s+${spanText({ from, to }).replaceAll(" ", "\\s+")}$`,
    "i",
  ).exec(text.trim());
  const fields = units.map((unit, i) => (i ? `${SEPARATOR_BEFORE[unit]}(\\d\\d?)` : "(\\d{1,13})")).join("");
  const match = new RegExp(`^([+-])?${fields}${to === "second" ? "(?:\\.(\\d{1,9}))?" : ""}$`).exec(
    literal?.[2] ?? text.trim(),
  );
  if (!match) return undefined;
  const amounts = units.map((unit, i) => BigInt(match[i + 2]) * UNIT_SIZE[unit]);
  if (amounts.some((amount, i) => i > 0 && amount >= UNIT_SIZE[units[i - 1]])) return undefined;
  const total = amounts.reduce((sum, amount) => sum + amount, BigInt(microsOfFraction(match[units.length + 2])));
  return (literal?.[1] === "-") === (match[1] === "-") ? total : -total;
}
