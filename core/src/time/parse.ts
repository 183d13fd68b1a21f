// Text to a point in time: by a Java pattern, or in the forms that a cast takes.
import { badPattern, byPattern, tokensOf } from "./pattern.js";
import { epochDay, microsAt, microsOfFraction, MONTH_NAMES, wallClockAt } from "./wall-clock.js";
import { findZone, instantIn, wallClockIn, type Zone, zoneNamed } from "./zones.js";

/** A wall clock in microseconds since 1970, and the zone that the text named, if it did. */
export interface Parsed {
  readonly wallClock: bigint;
  readonly zone?: Zone;
}

export const instantOf = ({ wallClock, zone }: Parsed, sessionZone: string): bigint =>
  instantIn(wallClock, zone ?? zoneNamed(sessionZone));

const OFFSETS = ["\\d\\d(?:\\d\\d)?", "\\d{4}", "\\d\\d:\\d\\d", "\\d{4}(?:\\d\\d)?", "\\d\\d:\\d\\d(?::\\d\\d)?"];
const LONG_GMT = `GMT(?:[+-]${OFFSETS[4]})?`;

function regexOf(letter: string, width: number): string | undefined {
  const offset = (form: number): string => `[+-]${OFFSETS[form - 1]}`;
  if ("ML".includes(letter) && width > 2)
    return MONTH_NAMES.map((name) => (width === 3 ? name.slice(0, 3) : name)).join("|");
  if ("MLdHhKkms".includes(letter)) return width === 1 ? "\\d+" : "\\d\\d";
  return {
    G: width === 4 ? "Anno Domini|Before Christ" : "AD|BC",
    y: width === 2 ? "\\d\\d" : width < 4 ? `-?\\d{${width},}` : `-?\\d{${width}}|[+-]\\d{${width + 1},}`,
    D: `\\d{${width},3}`,
    a: "AM|PM",
    S: `\\d{1,${width}}`,
    V: "[\\w/:+-]+",
    z: "[\\w/:+-]+",
    O: width === 4 ? LONG_GMT : "GMT(?:[+-]\\d\\d?(?::\\d\\d){0,2})?",
    X: `Z|${offset(width)}`,
    x: offset(width),
    Z: width < 4 ? offset(2) : width === 4 ? LONG_GMT : `Z|${offset(5)}`,
  }[letter];
}

const compiled = byPattern((pattern) => {
  const tokens = tokensOf(pattern);
  const source = tokens.map((token) => {
    if (typeof token === "string") return token === "[" ? "(?:" : ")?";
    if ("text" in token) return token.text.replace(/[^\w\s]/g, "\\$&");
    const regex = regexOf(token.letter, token.width);
    if (!regex) throw badPattern(pattern, `${token.letter} can be written but not read`);
    return `(${regex})`;
  });
  const unclosed = tokens.filter((token) => token === "[").length - tokens.filter((token) => token === "]").length;
  return {
    regex: new RegExp(`^${source.join("")}${")?".repeat(unclosed)}$`, "i"),
    fields: tokens.filter((token) => typeof token !== "string" && "letter" in token),
  };
});

function valueOf(letter: string, width: number, text: string): number {
  const lower = text.toLowerCase();
  if (letter === "G") return Number(lower.startsWith("b"));
  if (letter === "a") return lower === "pm" ? 12 : 0;
  if (letter === "S") return microsOfFraction(text);
  if (letter === "y" && width === 2) return 2000 + Number(text);
  if (letter === "M" && width > 2) return MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(lower)) + 1;
  return Number(text);
}

type Fields = Partial<Record<string, number>>;

/** Undefined when a field is out of its range or two of them disagree. */
function hourOf({ H, k, h, K, a }: Fields): number | undefined {
  if (k === 0 || h === 0 || (k ?? 0) > 24 || (h ?? 0) > 12 || (K ?? 0) > 11) return undefined;
  const ofDay = H ?? (k === undefined ? undefined : k % 24);
  if (ofDay === undefined) return ((K ?? h ?? 0) % 12) + (a ?? 0);
  return a === undefined || ofDay - (ofDay % 12) === a ? ofDay : undefined;
}

function wallClockOf(fields: Fields): bigint | undefined {
  const { G, y = 1970, D, M, d, m: minute = 0, s: second = 0, S: micro = 0 } = fields;
  const [year, hour] = [G ? 1 - y : y, hourOf(fields)];
  const byOrdinal = D === undefined ? undefined : wallClockAt(BigInt(epochDay(year, 1, D) || 0) * 86_400_000_000n);
  const [month, day] = [M ?? byOrdinal?.month ?? 1, d ?? byOrdinal?.day ?? 1];
  const disagrees = byOrdinal && (byOrdinal.year !== year || byOrdinal.month !== month || byOrdinal.day !== day);
  return hour === undefined || disagrees ? undefined : microsAt({ year, month, day, hour, minute, second, micro });
}

/** The summer names of zones, which Java reads as the zone itself. */
const SUMMER_NAMES = new Map(
  Object.entries({
    PDT: "PST",
    CDT: "CST",
    EDT: "America/New_York",
    EST: "America/New_York",
    MDT: "America/Denver",
    MST: "America/Denver",
    CEST: "CET",
  }),
);

export function parseByPattern(text: string, pattern: string): Parsed | undefined {
  const { regex, fields } = compiled(pattern);
  const match = regex.exec(text);
  if (!match) return undefined;
  const values: Fields = {};
  let zone: Zone | undefined;
  for (const [i, { letter, width }] of fields.entries()) {
    const piece = match[i + 1];
    if (piece === undefined) continue;
    if ("VzOXxZ".includes(letter)) {
      zone = findZone((letter === "z" && SUMMER_NAMES.get(piece)) || piece.replace(/^z$/, "Z"));
      if (!zone) return undefined;
      continue;
    }
    const name = letter === "L" ? "M" : letter;
    const value = valueOf(name, width, piece);
    if ((values[name] ??= value) !== value) return undefined;
  }
  const wallClock = wallClockOf(values);
  return wallClock === undefined ? undefined : { wallClock, zone };
}

const CLOCK = String.raw`(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?\s*([^\d\s.].*)?)?)?`;
const TIMESTAMP_TEXT = new RegExp(String.raw`^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T]${CLOCK})?)?)?$`);
const CLOCK_TEXT = new RegExp(String.raw`^(?:T|(?=\d\d?:))${CLOCK}$`);
const DATE_TEXT = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;

function fromPieces(pieces: readonly (string | undefined)[]): Parsed | undefined {
  const [year, month, day, hour, minute, second] = [0, 1, 1, 0, 0, 0].map((absent, i) => Number(pieces[i] ?? absent));
  const wallClock = microsAt({ year, month, day, hour, minute, second, micro: microsOfFraction(pieces[6]) });
  const zone = pieces[7] ? findZone(pieces[7]) : undefined;
  return wallClock === undefined || (pieces[7] && !zone) ? undefined : { wallClock, zone };
}

/** A date and any time after it. With `sessionZone`, a time alone is that time today. */
export function parseTimestamp(text: string, sessionZone?: string): Parsed | undefined {
  const whole = TIMESTAMP_TEXT.exec(text.trim());
  if (whole) return fromPieces(whole.slice(1));
  const clock = CLOCK_TEXT.exec(text.trim());
  if (!clock || !sessionZone) return undefined;
  const zone = findZone(clock[5] ?? sessionZone);
  if (!zone) return undefined;
  const { year, month, day } = wallClockAt(wallClockIn(BigInt(Date.now()) * 1000n, zone));
  return fromPieces([...[year, month, day].map(String), ...clock.slice(1)]);
}

/** Midnight of the date at the start of the text. */
export function parseDate(text: string): Parsed | undefined {
  const match = DATE_TEXT.exec(text.trim());
  return match ? fromPieces(match.slice(1)) : undefined;
}
