// The functions that take parts out of JSON text with no schema.
import { byPattern } from "../../time/pattern.js";
import { parseJson } from "./parse.js";
import { copiedJson, copiedText, type Json, JsonObject } from "./tree.js";

const parse = (text: string): Json | undefined => parseJson(text, { singleQuotes: true, controlCharacters: true });

/** A key, a position, or every item of an array. */
type Step = string | number | typeof EVERY;
const EVERY = Symbol("every item");

const STEP = /\.([^.[]+)|\['([^']+)'\]|\[(\d+)\]|\[(\*)\]/gy;

const stepsOf = byPattern((path): Step[] | undefined => {
  const matches = [...path.slice(1).matchAll(STEP)];
  const isWhole = path.startsWith("$") && !path.slice(1).replace(STEP, "");
  if (!isWhole || matches.some(([, dotted, bracketed]) => (dotted ?? bracketed) === "*")) return undefined;
  return matches.map(([, dotted, bracketed, position, star]) =>
    star ? EVERY : (dotted ?? bracketed ?? Number(position)),
  );
});

/** `bare` stands for the whole result, `item` for one within an array, and `flat` spreads arrays into their parent. */
type Place = "bare" | "item" | "flat";

/** The texts that a path puts at a place, and whether anything matched. An empty array may be put without a match. */
interface Found {
  readonly texts: readonly string[];
  readonly matches: number;
}

const NOTHING: Found = { texts: [], matches: 0 };
const wrapped = ({ texts, matches }: Found): Found => ({ texts: [`[${texts.join(",")}]`], matches });

function inEach(items: readonly Json[], steps: readonly Step[], place: Place): Found {
  const found = items.map((item) => follow(item, steps, place));
  return { texts: found.flatMap(({ texts }) => texts), matches: found.filter(({ matches }) => matches).length };
}

function follow(json: Json, steps: readonly Step[], place: Place): Found {
  const [step, ...rest] = steps;
  if (step === undefined) {
    if (place === "flat" && Array.isArray(json)) return inEach(json, steps, place);
    return { texts: [place === "bare" ? copiedText(json) : copiedJson(json)], matches: 1 };
  }
  if (typeof step === "string") {
    const values =
      json instanceof JsonObject ? json.entries.filter(([key, value]) => key === step && value !== null) : [];
    const found = values.map(([, value]) => follow(value, rest, place));
    return found.find(({ matches }) => matches) ?? found.at(0) ?? NOTHING;
  }
  if (!Array.isArray(json)) return NOTHING;
  if (typeof step === "number")
    return step < json.length ? follow(json[step], rest, rest[0] === EVERY ? "item" : place) : NOTHING;
  if (rest[0] === EVERY) return wrapped(inEach(json, rest.slice(1), "flat"));
  const found = inEach(json, rest, place === "flat" ? place : "item");
  // Outside an array, a single match loses its brackets.
  return place === "item" || found.matches > 1 ? wrapped(found) : found.matches ? found : NOTHING;
}

export function getJsonObject(text: string, path: string): string | undefined {
  const [steps, json] = [stepsOf(path), parse(text)];
  const found = steps && json !== undefined ? follow(json, steps, "bare") : NOTHING;
  return found.matches ? found.texts.join(" ") : undefined;
}

function entriesOf(text: string): JsonObject["entries"] | undefined {
  const json = parse(text);
  return json instanceof JsonObject ? json.entries : undefined;
}

export function jsonField(text: string, name: string): string | undefined {
  const entry = entriesOf(text)?.findLast(([key, value]) => key === name && value !== null);
  return entry && copiedText(entry[1]);
}

export const jsonKeys = (text: string): string[] | undefined => entriesOf(text)?.map(([key]) => key);

export function jsonArrayLength(text: string): number | undefined {
  const json = parse(text);
  return Array.isArray(json) ? json.length : undefined;
}
