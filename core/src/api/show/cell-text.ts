// A value as `show` prints it.
import {
  clockText,
  type DataType,
  dateFromMicros,
  type IntervalType,
  type IntervalUnit,
  MICROS_PER_DAY,
  microsOfDate,
  type Timedelta,
  timestampText,
  type Value,
} from "@koalas-ts/interop";
import { doubleText, floatText } from "../../floating-text.js";

/** A struct comes as the array of its fields' values. */
export function cellText(value: Value, type: DataType, timeZone: string): string {
  if (value === null) return "NULL";
  const inner = (item: Value, itemType: DataType): string => cellText(item, itemType, timeZone);
  switch (type.kind) {
    case "double":
      return doubleText(value as number);
    case "float":
      return floatText(value as number);
    case "binary":
      return `[${Array.from(value as Uint8Array, (byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ")}]`;
    case "date":
      return timestampText(value as Date).split(" ")[0];
    case "timestamp":
      return withoutTrailingZeros(timestampText(wallClock(value as Date, timeZone)));
    case "timestamp_ntz":
      return withoutTrailingZeros(timestampText(value as Date));
    case "months":
      return intervalText(BigInt(value as number), type);
    case "duration":
      return intervalText((value as Timedelta).micros, type);
    case "array":
      return `[${(value as Value[]).map((item) => inner(item, type.element)).join(", ")}]`;
    case "map":
      return `{${[...(value as Map<Value, Value>)].map(([key, item]) => `${inner(key, type.key)} -> ${inner(item, type.value)}`).join(", ")}}`;
    case "struct":
      return `{${type.fields.map((field, i) => inner((value as Value[])[i], field.type)).join(", ")}}`;
    default:
      return String(value);
  }
}

const withoutTrailingZeros = (text: string): string => text.replace(/(\.\d*?)0+$/, "$1");

function wallClock(instant: Date, timeZone: string): Date {
  if (timeZone === "UTC") return instant;
  const offset = /^[+-]/.test(timeZone)
    ? timeZone
    : new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }).format(instant).split("GMT")[1];
  const [hours = 0, minutes = 0, seconds = 0] = offset.slice(1).split(":").map(Number);
  const shift = (offset.startsWith("+") ? 1 : -1) * (hours * 3600 + minutes * 60 + seconds);
  return dateFromMicros(microsOfDate(instant) + BigInt(shift) * 1_000_000n);
}

/** Each unit's size in months or microseconds, and what stands before it when it is not the first. */
const UNITS: readonly (readonly [unit: IntervalUnit, size: bigint, separator: string])[] = [
  ["year", 12n, ""],
  ["month", 1n, "-"],
  ["day", MICROS_PER_DAY, ""],
  ["hour", 3_600_000_000n, " "],
  ["minute", 60_000_000n, ":"],
  ["second", 1_000_000n, ":"],
];

function intervalText(length: bigint, { kind, from, to }: IntervalType): string {
  const position = (wanted: IntervalUnit): number => UNITS.findIndex(([unit]) => unit === wanted);
  let rest = length < 0n ? -length : length;
  const parts = UNITS.slice(position(from), position(to) + 1).map(([unit, size, separator], i) => {
    const digits = String(rest / size).padStart(kind === "duration" && unit !== "day" ? 2 : 1, "0");
    rest %= size;
    return i ? separator + digits : digits;
  });
  const fraction = to === "second" ? withoutTrailingZeros(clockText(rest)).slice("00:00:00".length) : "";
  const units = from === to ? from : `${from} to ${to}`;
  return `INTERVAL '${length < 0n ? "-" : ""}${parts.join("")}${fraction}' ${units.toUpperCase()}`;
}
