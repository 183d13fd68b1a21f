import {
  Decimal,
  type IntervalType,
  type IntervalUnit,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  Timedelta,
  typeName,
} from "@koalas-ts/interop";
import type { Syntax } from "../../analysis/syntax.js";
import type { Cursor } from "./cursor.js";
import { INTERVAL_UNITS, intervalType, readIntervalType } from "./data-types.js";
import { literalSyntax } from "./literals.js";

/** Each unit's field, and its size in months or in microseconds. */
const UNITS = new Map<string, readonly [IntervalUnit, bigint]>([
  ["year", ["year", 12n]],
  ["month", ["month", 1n]],
  ["week", ["day", 7n * MICROS_PER_DAY]],
  ["day", ["day", MICROS_PER_DAY]],
  ["hour", ["hour", 3600n * MICROS_PER_SECOND]],
  ["minute", ["minute", 60n * MICROS_PER_SECOND]],
  ["second", ["second", MICROS_PER_SECOND]],
  ["millisecond", ["second", 1000n]],
  ["microsecond", ["second", 1n]],
]);

/** What stands before a field that is not the first, as in `1-2` and `1 02:03:04`. */
const SEPARATORS: Partial<Record<IntervalUnit, string>> = { month: "-", hour: " ", minute: ":", second: ":" };

type Term = readonly [amount: string, unit: string];

interface Interval {
  readonly type: IntervalType;
  readonly total: bigint;
}

const unitNamed = (word: string): readonly [IntervalUnit, bigint] | undefined =>
  UNITS.get(word.toLowerCase().replace(/s$/, ""));
const sizeOf = (field: IntervalUnit): bigint => UNITS.get(field)![1];
const fieldsOf = ({ from, to }: IntervalType): IntervalUnit[] =>
  INTERVAL_UNITS.slice(INTERVAL_UNITS.indexOf(from), INTERVAL_UNITS.indexOf(to) + 1);

/** Whether an amount and its unit stand at `ahead`. */
function atTerm(cursor: Cursor, ahead: number): boolean {
  const amount = ["-", "+"].includes(cursor.peek(ahead).key) ? ahead + 1 : ahead;
  return (
    ["number", "string"].includes(cursor.peek(amount).kind) && unitNamed(cursor.peek(amount + 1).key) !== undefined
  );
}

/** `interval` is also a fine name for a column. */
export const atInterval = (cursor: Cursor): boolean =>
  cursor.at("INTERVAL") && (atTerm(cursor, 1) || cursor.peek(1).kind === "string");

/** `INTERVAL 1 DAY 2 HOURS`, `INTERVAL '1 day 2 hours'` or `INTERVAL '1 02' DAY TO HOUR`. */
export function readInterval(cursor: Cursor): Syntax {
  const token = cursor.next();
  const interval = readAmounts(cursor);
  if (!interval || BigInt.asIntN(interval.type.kind === "months" ? 32 : 64, interval.total) !== interval.total) {
    const problem = "This is not a valid interval. It has either years and months, or days and shorter units";
    throw cursor.error(problem, "INVALID_INTERVAL_FORMAT", token);
  }
  const { type, total } = interval;
  const name = typeName(type)
    .toUpperCase()
    .replace(" ", ` '${intervalText(interval)}' `);
  return literalSyntax(type.kind === "months" ? Number(total) : new Timedelta(total), type, name);
}

function readAmounts(cursor: Cursor): Interval | undefined {
  if (!atTerm(cursor, 0)) return sumOfTerms(termsInText(cursor.string()));
  const terms: Term[] = [];
  while (atTerm(cursor, 0)) {
    const negated = cursor.acceptOneOf("-", "+") === "-";
    const written = cursor.next().value.trim();
    const amount = negated ? `-${written.replace(/^\+/, "")}`.replace(/^--/, "") : written;
    if (!terms.length && cursor.peek(1).key === "TO") return fromFields(amount, readIntervalType(cursor));
    terms.push([amount, cursor.next().key]);
  }
  return sumOfTerms(terms);
}

function termsInText(text: string): Term[] {
  const words = text
    .trim()
    .replace(/^interval\s/i, "")
    .replace(/([+-])\s+/g, "$1")
    .trim()
    .split(/\s+/);
  return words.flatMap((word, i): Term[] => (i % 2 ? [] : [[word, words.at(i + 1) ?? ""]]));
}

function sumOfTerms(terms: readonly Term[]): Interval | undefined {
  const used = new Set<IntervalUnit>();
  let total = 0n;
  for (const [amount, word] of terms) {
    const [field, size] = unitNamed(word) ?? [];
    const shape = size === MICROS_PER_SECOND ? /^[+-]?(\d{1,20}(\.\d{0,9})?|\.\d{1,9})$/ : /^[+-]?\d{1,20}$/;
    if (!field || !size || !shape.test(amount)) return undefined;
    const { unscaled, scale } = Decimal.from(amount);
    total += (unscaled * size) / 10n ** BigInt(scale);
    used.add(field);
  }
  const fields = INTERVAL_UNITS.filter((field) => used.has(field));
  const type = intervalType(fields[0], fields.at(-1)!);
  return intervalType(type.to, type.to).kind === type.kind ? { type, total } : undefined;
}

function fromFields(text: string, type: IntervalType): Interval | undefined {
  const fields = fieldsOf(type);
  const parts = fields.map(
    (field, i) => `${i ? SEPARATORS[field] : ""}(\\d+${field === "second" ? "(?:\\.\\d+)?" : ""})`,
  );
  const match = new RegExp(`^([+-]?)${parts.join("")}$`).exec(text);
  if (!match) return undefined;
  const [, sign, ...amounts] = match;
  const overflows = (field: IntervalUnit, i: number): boolean =>
    i > 0 && Number(amounts[i]) >= Number(sizeOf(fields[i - 1]) / sizeOf(field));
  return fields.some(overflows) ? undefined : sumOfTerms(fields.map((field, i) => [sign + amounts[i], field]));
}

function intervalText({ type, total }: Interval): string {
  let rest = total < 0n ? -total : total;
  let text = total < 0n ? "-" : "";
  for (const field of fieldsOf(type)) {
    const width = ["year", "month", "day"].includes(field) ? 1 : 2;
    text += (field === type.from ? "" : SEPARATORS[field]) + String(rest / sizeOf(field)).padStart(width, "0");
    rest %= sizeOf(field);
  }
  return rest ? `${text}.${String(rest).padStart(6, "0").replace(/0+$/, "")}` : text;
}
