// Java date patterns in SQL. DuckDB takes the everyday ones, and JavaScript whatever it would get wrong.
import { BOOLEAN, LONG, STRING } from "@koalas-ts/interop";
import { QueryError } from "../../../errors.js";
import { formatInstant } from "../../../time/format.js";
import { instantOf, parseByPattern } from "../../../time/parse.js";
import { type Token, tokensOf } from "../../../time/pattern.js";
import { MONTH_NAMES } from "../../../time/wall-clock.js";
import { callJs } from "../js-functions.js";
import { quoteText } from "../sql-text.js";
import { toInstant, toWallClock } from "./time-zones.js";

/** A pattern's SQL, and its text when it is a constant. */
export interface Pattern {
  readonly sql: string;
  readonly known?: string;
}

/** The fields that strftime writes as Java does, and the text of each that strptime reads as Java does. */
const FIELDS: Readonly<Record<string, readonly [specifier: string, shape?: string] | undefined>> = {
  yyyy: ["%Y", "[1-9]\\d{3}"],
  // From 69 on, strptime picks the century before Java's.
  yy: ["%y", "([0-5]\\d|6[0-8])"],
  M: ["%-m", "\\d\\d?"],
  MM: ["%m", "\\d\\d"],
  MMM: ["%b", `(?i:${MONTH_NAMES.map((name) => name.slice(0, 3)).join("|")})`],
  MMMM: ["%B", `(?i:${MONTH_NAMES.join("|")})`],
  d: ["%-d", "\\d\\d?"],
  dd: ["%d", "\\d\\d"],
  DDD: ["%j"],
  E: ["%a"],
  EE: ["%a"],
  EEE: ["%a"],
  EEEE: ["%A"],
  H: ["%-H", "([01]?\\d|2[0-3])"],
  HH: ["%H", "([01]\\d|2[0-3])"],
  h: ["%-I", "(0?[1-9]|1[0-2])"],
  hh: ["%I", "(0[1-9]|1[0-2])"],
  a: ["%p", "(?i:[AP]M)"],
  m: ["%-M", "[0-5]?\\d"],
  mm: ["%M", "[0-5]\\d"],
  s: ["%-S", "[0-5]?\\d"],
  ss: ["%S", "[0-5]\\d"],
  SSS: ["%g", "\\d{3}"],
  SSSSSS: ["%f", "\\d{6}"],
};

/** Undefined when a token has no counterpart. */
function translate(
  tokens: readonly Token[],
  field: (letters: string) => string | undefined,
  text: (text: string) => string,
): string | undefined {
  const pieces = tokens.map((token) => {
    if (typeof token === "string") return undefined;
    return "text" in token ? text(token.text) : field(token.letter.repeat(token.width));
  });
  return pieces.length && !pieces.includes(undefined) ? pieces.join("") : undefined;
}

const strftimeOf = (tokens: readonly Token[]): string | undefined =>
  translate(
    tokens,
    (letters) => FIELDS[letters]?.[0],
    (text) => text.replaceAll("%", "%%"),
  );

/** A regular expression for the texts that strptime may be given. */
function shapeOf(tokens: readonly Token[]): string | undefined {
  const letters = tokens.flatMap((token) => (typeof token !== "string" && "letter" in token ? [token.letter] : []));
  const has = (letter: string): boolean => letters.includes(letter);
  const isComplete =
    has("y") && has("h") === has("a") && !(has("h") && has("H")) && new Set(letters).size === letters.length;
  // Digits that touch a field of no fixed width could belong to either side.
  const layout = translate(
    tokens,
    (field) => (/^(MMM|a)/.test(field) ? "-" : field.length > 1 ? "0" : "?"),
    (text) => text.replace(/\d/g, "0").replace(/\D/g, "-"),
  );
  if (!isComplete || !layout || /\?[0?]|0\?/.test(layout)) return undefined;
  return translate(
    tokens,
    (field) => FIELDS[field]?.[1],
    (text) => text.replace(/[!-/:-@[-`{-~]/g, "\\$&"),
  );
}

/** DuckDB writes years outside these in its own way. */
export const hasPlainYear = (moment: string): string => `${moment} BETWEEN DATE '0001-01-02' AND DATE '9999-12-30'`;

export const formatByJs = (instant: string, pattern: string, zone: string): string =>
  callJs({ run: formatInstant, parameters: [LONG, STRING, STRING], result: STRING }, [
    `epoch_us(${instant})`,
    pattern,
    quoteText(zone),
  ]);

export function formatMoment(instant: string, { sql, known = "" }: Pattern, zone: string): string {
  const exact = formatByJs(instant, sql, zone);
  const quick = strftimeOf(tokensOf(known));
  if (!quick) return exact;
  return `CASE WHEN ${hasPlainYear(instant)} THEN strftime(${toWallClock(instant, zone)}, ${quoteText(quick)}) ELSE ${exact} END`;
}

function readByPattern(text: string, pattern: string, zone: string, lenient: boolean): bigint | undefined {
  const parsed = parseByPattern(text, pattern);
  if (parsed) return zone ? instantOf(parsed, zone) : parsed.wallClock;
  if (lenient) return undefined;
  throw new QueryError("CANNOT_PARSE_TIMESTAMP", `The text '${text}' does not fit the pattern '${pattern}'.`);
}

/** With no zone the result is a wall clock. */
export function parseMoment(
  text: string,
  { sql, known = "" }: Pattern,
  zone: string | undefined,
  lenient: boolean,
): string {
  const definition = { run: readByPattern, parameters: [STRING, STRING, STRING, BOOLEAN], result: LONG };
  const exact = `make_timestamp(${callJs(definition, [text, sql, quoteText(zone ?? ""), String(lenient)])})`;
  const tokens = tokensOf(known);
  const shape = shapeOf(tokens);
  if (!shape) return exact;
  const quick = `CASE WHEN regexp_full_match(${text}, ${quoteText(shape)}) THEN try_strptime(${text}, ${quoteText(strftimeOf(tokens)!)}) END`;
  return `coalesce(${toInstant(quick, zone ?? "UTC")}, ${exact})`;
}
