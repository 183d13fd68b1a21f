import { DAY_NAMES, MONTH_NAMES } from "../calendar/days.js";
import { compileFormat, type TimeFormat } from "./strptime.js";

/** Which comes first in a date such as `10/11/12`. The default is the month. */
export interface DateOrder {
  /** Prefers to read the day before the month. */
  dayfirst?: boolean;
  /** Prefers to read a year of two digits first. */
  yearfirst?: boolean;
}

const ZONE = String.raw`(?<zone>\s*(?:z|utc|gmt)?(?:[+-]\d\d(?::?\d\d)?)?)`;
const HALF = String.raw`(?<half>\s*[ap]\.?m\b\.?)`;
const CLOCKS = [
  String.raw`(?<!\d)(?<digits>\d\d?:\d\d?(?::\d\d?)?)(?<fraction>[.,]\d+)?${HALF}?${ZONE}(?![\da-z])`,
  String.raw`(?<!\d)(?<digits>\d\d?)${HALF}${ZONE}`,
  String.raw`(?<=(?:\d{8}|\d+[-/.]\d+[-/.]\d+)[t ])(?<digits>(?:\d\d){1,3}|\d)(?<fraction>\.\d+)?${ZONE}$`,
  String.raw`(?<=^\d{8})(?<digits>(?:\d\d){1,3})(?<fraction>\.\d+)?${ZONE}$`,
].map((source) => new RegExp(source, "i"));

function clockFormat({ digits, fraction, half, zone }: Record<string, string | undefined>): string {
  const letters = [half && parseInt(digits!) <= 12 && parseInt(digits!) > 0 ? "%I" : "%H", "%M", "%S"];
  return (
    digits!.replace(/\d\d?/g, () => letters.shift()!) +
    (fraction?.replace(/\d+/, "%f") ?? "") +
    (half?.replace(/\S+/, "%p") ?? "") +
    zone!.replace(/(?:^|(?<=\s))z$|[+-].*/i, "%z").replace(/utc|gmt/i, (name) => (/[+-]/.test(zone!) ? name : "%Z"))
  );
}

const startsOne = (word: string, names: readonly string[]): boolean =>
  word.length >= 3 && names.some((name) => name.toLowerCase().startsWith(word.toLowerCase()));

function wordFormat(word: string): string | undefined {
  if (startsOne(word, MONTH_NAMES)) return "%b";
  if (startsOne(word, DAY_NAMES)) return "%a";
  if (/^(st|nd|rd|th)$/i.test(word)) return "%o";
  return /^(t|q|of|at|on)$/i.test(word) ? word : undefined;
}

/** The ways to read a date's numbers, likeliest first, as one or more directives for each number. */
function numberOrders(
  numbers: readonly string[],
  words: readonly string[],
  { dayfirst, yearfirst }: DateOrder,
): string[] {
  const shape = numbers.map(({ length }) => (length <= 2 ? "n" : length)).join("");
  const preferred = (usual: string[], byDay: string[], byYear: string[]): string[] => [
    ...new Set([...(yearfirst ? byYear : []), ...(dayfirst ? byDay : []), ...usual, ...byDay, ...byYear]),
  ];
  if (words.some((word) => /^q$/i.test(word))) return { "4n": ["Y q"], n4: ["q Y"], nn: ["q y", "y q"] }[shape] ?? [];
  if (words.some((word) => wordFormat(word) === "%b"))
    return { "4": ["Y"], n4: ["d Y"], "4n": ["Y d"], nn: preferred(["d y"], [], ["y d"]) }[shape] ?? [];
  const orders: Record<string, string[]> = {
    "": [""],
    "4": ["Y"],
    "6": [...preferred(["mdy"], ["dmy"], ["ymd"]), "Ym"],
    "8": ["Ymd", ...preferred(["mdY"], ["dmY"], [])],
    "4n": ["Y m"],
    n4: ["m Y"],
    "4nn": ["Y m d"],
    nn4: preferred(["m d Y"], ["d m Y"], []),
    nnn: preferred(["m d y"], ["d m y"], ["y m d"]),
  };
  return orders[shape] ?? [];
}

/** The formats that text of this shape may have, likeliest first. */
export function guessFormats(text: string, order: DateOrder = {}): TimeFormat[] {
  const clock = CLOCKS.map((regex) => regex.exec(text)).find(Boolean);
  const sides = clock ? [text.slice(0, clock.index), text.slice(clock.index + clock[0].length)] : [text];
  const [numbers, words] = [/\d+/g, /[a-z]+/gi].map((regex) => sides.join(" ").match(regex) ?? []);
  if (text.includes("%") || !words.every(wordFormat) || (!numbers.length && (!clock || words.length))) return [];
  if (new Set(words.map(wordFormat)).size < words.length) return [];
  return numberOrders(numbers, words, order).map((letters) => {
    const directives = letters.split(" ").map((group) => group.replace(/./g, "%$&"));
    const format = (side: string): string =>
      side.replace(/\d+|[a-z]+/gi, (token) => wordFormat(token) ?? directives.shift()!);
    return { ...compileFormat(sides.map(format).join(clock ? clockFormat(clock.groups!) : "")), isGuessed: true };
  });
}
