// `to_number` and `to_char`.
import { Decimal } from "@koalas-ts/interop";
import { QueryError } from "../../../errors.js";
import { type NumberFormat, parseNumberFormat, wholeDigitsOf } from "../../../functions/number-format.js";

const SIGN_PATTERNS: Readonly<Record<string, string>> = { "": "", S: "[+-]?", MI: "-?", PR: ">?" };

function patternOf({ leadingSign, leadingDollar, groups, hasPoint, scale, trailingSign }: NumberFormat): RegExp {
  const start = `${trailingSign === "PR" ? "<?" : ""}(${SIGN_PATTERNS[leadingSign]})${leadingDollar ? "\\$" : ""}`;
  const whole = groups.length ? "[\\d,\\s]*" : "0*";
  const fraction = hasPoint ? `(?:\\.(${scale ? "[\\d\\s]*" : ""}))?` : "()";
  return new RegExp(`^${start}(${whole})${fraction}(${SIGN_PATTERNS[trailingSign]})$`);
}

const MAX_CACHED = 100;
const cache = new Map<string, NumberFormat & { readonly pattern: RegExp }>();

function formatOf(text: string): NumberFormat & { readonly pattern: RegExp } {
  if (!cache.has(text)) {
    if (cache.size >= MAX_CACHED) cache.clear();
    const format = parseNumberFormat(text);
    cache.set(text, { ...format, pattern: patternOf(format) });
  }
  return cache.get(text)!;
}

/** Counting from the right, a run that starts with 0 needs all its digits, and another at most as many. */
function fitsGroups(whole: string, groups: readonly string[]): boolean {
  if (!groups.length) return true;
  const given = whole ? whole.split(",") : [];
  return (
    given.length <= groups.length &&
    groups.every((group, i) => {
      const length = given.at(i - groups.length)?.length ?? 0;
      return group.startsWith("0") ? length === group.length : length <= group.length;
    })
  );
}

export function readFormatted(text: string, formatText: string): Decimal {
  const format = formatOf(formatText);
  const [, before, whole, fraction = "", after] =
    format.pattern.exec(text)?.map((part) => part?.replace(/\s/g, "")) ?? [];
  const isBalanced = text.startsWith("<") === (after === ">");
  if (
    whole === undefined ||
    !isBalanced ||
    !/\d/.test(whole + fraction) ||
    !fitsGroups(whole, format.groups) ||
    fraction.length > format.scale
  )
    throw new QueryError(
      "INVALID_FORMAT.MISMATCH_INPUT",
      `The value '${text}' does not fit the format '${formatText}'.`,
    );
  const size = BigInt(whole.replaceAll(",", "") + fraction.padEnd(format.scale, "0"));
  const isNegative = (before === "-") !== (after === "-" || after === ">");
  return new Decimal(isNegative ? -size : size, format.scale);
}

/** The digits before the point with their commas. A digit or a comma that is not needed is a space. */
function wholeText(digits: string, groups: readonly string[]): string {
  let [text, at] = ["", 0];
  for (const group of groups) {
    const run = digits.slice(at, (at += group.length));
    if (text) text += /\d$/.test(text) ? "," : " ";
    text += group.startsWith("0") ? run.replaceAll(" ", "0") : run;
  }
  return text;
}

const signText = (sign: string, isNegative: boolean): string => (isNegative ? "-" : sign === "S" ? "+" : " ");

/** A number with more digits than the format has, on either side of the point, is written as # signs. */
export function writeFormatted(value: Decimal, formatText: string): string {
  const format = formatOf(formatText);
  const { leadingSign, trailingSign, scale } = format;
  const [, whole, fraction = ""] = /^-?0*(\d*)(?:\.(\d*?)0*)?$/.exec(value.toString())!;
  const width = wholeDigitsOf(format);
  const overflows = whole.length > width || fraction.length > scale;
  const isNegative = value.unscaled < 0n;

  const digits = wholeText(overflows ? "#".repeat(width) : whole.padStart(width), format.groups);
  const places = overflows ? "#".repeat(scale) : fraction.padEnd(scale, "0");

  // A sign lies next to the digits, inside the spaces, unless a dollar sign is in the way.
  const bracket = trailingSign === "PR" && isNegative ? "<" : "";
  const sign = bracket + (leadingSign && signText(leadingSign, isNegative));
  const start = format.leadingDollar ? `${sign}$${digits}` : digits.replace(/^ */, (spaces) => spaces + sign);
  const unsigned = format.hasPoint ? start.replace(/ $/, "0") + (scale ? `.${places}` : " ") : start;
  if (!trailingSign) return unsigned;
  if (!isNegative && trailingSign !== "S") return unsigned + (trailingSign === "PR" ? "  " : " ");
  return unsigned.replace(/ *$/, (spaces) => (bracket ? ">" : signText(trailingSign, isNegative)) + spaces);
}
