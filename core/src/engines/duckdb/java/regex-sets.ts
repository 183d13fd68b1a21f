// Reads the parts of a Java pattern that match one character.
import { ANY_CHARACTER, propertyMembers, rangeMembers, SHORTHANDS, UNICODE_SHORTHANDS } from "./regex-classes.js";
import type { RegexReader } from "./regex-reader.js";

interface NamedSet {
  readonly members: string;
  readonly isNegated: boolean;
}

export const setSource = ({ members, isNegated }: NamedSet): string => `[${isNegated ? "^" : ""}${members}]`;

/** `\d`, `\P{L}` and their like, if one comes next. */
export function readNamedSet(reader: RegexReader): NamedSet | undefined {
  const match = reader.take(/\\(?:([dwshv])|(p)(?:\{([^}]*)\}|(\w)))/iy);
  if (!match) return undefined;
  const letter = match[1] ?? match[2];
  const isNegated = letter !== letter.toLowerCase();
  if (match[1]) {
    const unicode = reader.flags.has("U") ? UNICODE_SHORTHANDS[letter.toLowerCase()] : undefined;
    if (unicode) reader.suitsRe2 = false;
    return { members: unicode ?? SHORTHANDS[letter.toLowerCase()], isNegated };
  }
  const name = match[3] ?? match[4];
  const property = propertyMembers(name, reader.flags.has("U"));
  if (!property || (reader.flags.has("i") && /L[lut]$|lower|upper|title/i.test(name)))
    throw reader.untranslatable(match[0]);
  reader.suitsRe2 &&= property.suitsRe2;
  return { members: property.members, isNegated };
}

/** A class, from just after its opening bracket. */
export function readClass(reader: RegexReader): string {
  const isNegated = reader.take(/\^/y) !== null;
  const operands = [readUnion(reader, true)];
  while (reader.take(/&&/y)) operands.push(readUnion(reader, false));
  reader.take(/\]/y);

  const [{ members, others }] = operands;
  if (operands.length === 1 && !others.length) return setSource({ members, isNegated });
  const unions = operands.map(
    (union) => `(?:${[...(union.members ? [`[${union.members}]`] : []), ...union.others].join("|")})`,
  );
  if (unions.includes("(?:)")) throw reader.untranslatable("&& with nothing beside it");
  if (unions.length === 1 && !isNegated) return unions[0];
  // Neither target has Java's set operations, but looking ahead does the same.
  reader.suitsRe2 = false;
  return `(?:(?${isNegated ? "!" : "="}${unions.map((union) => `(?=${union})`).join("")})${ANY_CHARACTER})`;
}

/** `others` are the sets that cannot be written between the same brackets. */
function readUnion(reader: RegexReader, mayStartWithBracket: boolean): { members: string; others: string[] } {
  let members = mayStartWithBracket && reader.take(/\]/y) ? "\\x5d" : "";
  const others: string[] = [];
  while (!reader.take(/(?=\]|&&)/y)) {
    if (reader.take(/$/y)) throw reader.invalid("a character class is not closed");
    const named = readNamedSet(reader);
    if (named?.isNegated) others.push(setSource(named));
    else if (named) members += named.members;
    else if (reader.take(/\[/y)) others.push(readClass(reader));
    else members += readRange(reader);
  }
  return { members, others };
}

function readRange(reader: RegexReader): string {
  const first = reader.character();
  const last = reader.take(/-(?![[\]])/y) ? reader.character() : first;
  if (last < first) throw reader.invalid("a range of characters runs backwards");
  return rangeMembers(first, last, reader.lastFolded);
}
