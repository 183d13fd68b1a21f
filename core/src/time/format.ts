import { MICROS_PER_SECOND } from "@koalas-ts/interop";
import { QueryError } from "../errors.js";
import { byPattern, tokensOf } from "./pattern.js";
import { DAY_NAMES, epochDay, MONTH_NAMES, type WallClock, wallClockAt } from "./wall-clock.js";
import { zoneNamed } from "./zones.js";

interface Moment extends WallClock {
  readonly instant: bigint;
  readonly offsetSeconds: number;
  readonly zone: string;
  readonly hasEra: boolean;
}

const pad = (value: number, width: number): string => String(value).padStart(width, "0");
const shortened = (name: string, width: number): string => (width < 4 ? name.slice(0, 3) : name);

function yearText({ year, hasEra }: Moment, width: number): string {
  const shown = hasEra && year < 1 ? 1 - year : year;
  if (width === 2) return pad(Math.abs(shown) % 100, 2);
  const digits = pad(Math.abs(shown), width);
  return shown < 0 ? `-${digits}` : width > 3 && digits.length > width ? `+${digits}` : digits;
}

const monthText = ({ month }: Moment, width: number): string =>
  width < 3 ? pad(month, width) : shortened(MONTH_NAMES[month - 1], width);

function quarterText({ month }: Moment, width: number): string {
  const quarter = Math.ceil(month / 3);
  if (width < 3) return pad(quarter, width);
  return width === 3 ? `Q${quarter}` : `${["1st", "2nd", "3rd", "4th"][quarter - 1]} quarter`;
}

/** Widths 1 to 5 give +01, +0130, +01:30, +013015 and +01:30:15. */
function offsetText({ offsetSeconds }: Moment, width: number): string {
  const size = Math.abs(offsetSeconds);
  const [hours, minutes, seconds] = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const parts = width > 3 && seconds ? [hours, minutes, seconds] : width > 1 || minutes ? [hours, minutes] : [hours];
  return (
    (offsetSeconds < 0 ? "-" : "+") + parts.map((part) => pad(part, 2)).join(width === 3 || width === 5 ? ":" : "")
  );
}

const offsetOrZ = (moment: Moment, width: number): string => (moment.offsetSeconds ? offsetText(moment, width) : "Z");

function gmtText(moment: Moment, width: number): string {
  const offset = moment.offsetSeconds ? offsetText(moment, 5) : "";
  return `GMT${width === 4 ? offset : offset.replace(/^(.)0/, "$1").replace(/:00$/, "")}`;
}

/** Java has names of its own for zones. JavaScript's agree for UTC and in North America, and are offsets elsewhere. */
function zoneName({ zone, instant }: Moment, width: number): string {
  if (/^[+-]\d\d:\d\d$/.test(zone)) return zone;
  const nameIn = (timeZoneName: "short" | "long"): string =>
    new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName }).formatToParts(Number(instant / 1000n)).at(-1)!
      .value;
  if (!/^(UTC$|America\/|US\/)/.test(zone) || nameIn("short").startsWith("GMT")) {
    throw new QueryError(
      "UNSUPPORTED_FEATURE",
      `The embedded engine has no name for the zone ${zone}. Use VV or XXX in place of z.`,
    );
  }
  return nameIn(width === 4 ? "long" : "short");
}

const FIELDS: Readonly<Record<string, (moment: Moment, width: number) => string>> = {
  G: ({ year }, width) => (year > 0 ? ["AD", "Anno Domini"] : ["BC", "Before Christ"])[Number(width === 4)],
  y: yearText,
  M: monthText,
  L: monthText,
  Q: quarterText,
  q: quarterText,
  D: ({ year, month, day }, width) => pad(epochDay(year, month, day) - epochDay(year, 1, 0), width),
  d: ({ day }, width) => pad(day, width),
  E: ({ year, month, day }, width) => shortened(DAY_NAMES.at((epochDay(year, month, day) + 4) % 7)!, width),
  F: ({ day }) => String(((day - 1) % 7) + 1),
  a: ({ hour }) => (hour < 12 ? "AM" : "PM"),
  H: ({ hour }, width) => pad(hour, width),
  h: ({ hour }, width) => pad(hour % 12 || 12, width),
  K: ({ hour }, width) => pad(hour % 12, width),
  k: ({ hour }, width) => pad(hour || 24, width),
  m: ({ minute }, width) => pad(minute, width),
  s: ({ second }, width) => pad(second, width),
  S: ({ micro }, width) => pad(micro, 6).padEnd(width, "0").slice(0, width),
  V: ({ zone }) => zone,
  z: zoneName,
  O: gmtText,
  X: offsetOrZ,
  x: offsetText,
  Z: (moment, width) => (width < 4 ? offsetText(moment, 2) : width === 4 ? gmtText(moment, 4) : offsetOrZ(moment, 5)),
};

const compiled = byPattern((pattern) => {
  const tokens = tokensOf(pattern).filter((token) => typeof token !== "string");
  return { tokens, hasEra: tokens.some((token) => "letter" in token && token.letter === "G") };
});

/** An instant as a zone's clocks show it, in a Java pattern. */
export function formatInstant(micros: number | bigint, pattern: string, zone: string): string {
  const { tokens, hasEra } = compiled(pattern);
  const instant = BigInt(micros);
  const offset = zoneNamed(zone).offsetAt(instant);
  const moment = {
    ...wallClockAt(instant + offset),
    instant,
    offsetSeconds: Number(offset / MICROS_PER_SECOND),
    zone,
    hasEra,
  };
  return tokens.map((token) => ("text" in token ? token.text : FIELDS[token.letter](moment, token.width))).join("");
}
