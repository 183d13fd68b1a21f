// Stripping, padding and other edits that need no pattern.
import * as core from "@koalas-ts/core";
import { call, type Expr, text } from "@koalas-ts/core";
import { entriesOf, isDict } from "../classes/operands.js";
import * as build from "./build.js";
import { concat, greatest, lengthOf, minus, modulo, plus, quotient, requireText, substring } from "./build.js";
import { WHITESPACE } from "./characters.js";

export const strip = (value: Expr, side: "trim" | "ltrim" | "rtrim", characters: string | null | undefined): Expr =>
  call(side, text(requireText("to_strip", characters ?? WHITESPACE)), value);

export function removeAffix(value: Expr, side: "startswith" | "endswith", affix: string): Expr {
  const width = [...requireText(side === "startswith" ? "prefix" : "suffix", affix)].length;
  const rest = side === "startswith" ? substring(value, width + 1) : substring(value, 1, minus(lengthOf(value), width));
  return core.when(call(side, value, text(affix)), rest, value);
}

/** The side that gets the padding. */
export type PadSide = "left" | "right" | "both";

export function pad(value: Expr, width: number, side: PadSide, filler = " "): Expr {
  if ([...requireText("fillchar", filler)].length !== 1)
    throw new core.DataTypeError("'fillchar' must be one character.");
  const room = greatest(minus(core.wholeNumber("width", width), lengthOf(value)), 0);
  const fill = (count: Expr): Expr => call("repeat", text(filler), count);
  if (core.oneOf("side", side, ["left", "right", "both"]) !== "both")
    return side === "left" ? concat(fill(room), value) : concat(value, fill(room));
  // Python puts an odd character on the left only when the width is odd.
  const before = plus(quotient(room, 2), width % 2 ? modulo(room, 2) : 0);
  return concat(fill(before), value, fill(minus(room, before)));
}

export function zeroFill(value: Expr, width: number): Expr {
  const signed = concat(
    substring(value, 1, 1),
    pad(substring(value, 2), core.wholeNumber("width", width) - 1, "left", "0"),
  );
  return core.when(build.matches(value, "\\A[+-]"), signed, pad(value, width, "left", "0"));
}

/** The keys are characters or code points. So are the values, which may also be longer text, or null to delete. */
export function translate(value: Expr, table: unknown): Expr {
  if (!isDict(table)) throw new core.DataTypeError(`translate() takes a dict, not ${core.describeValue(table)}.`);
  const spell = (item: unknown): string =>
    typeof item === "number" ? String.fromCodePoint(item) : requireText("table", item ?? "");
  const keyOf = (key: unknown): string => spell(typeof key === "string" && /^\d\d+$/.test(key) ? Number(key) : key);
  const pairs = entriesOf(table).map(([key, item]) => [keyOf(key), spell(item)]);
  const long = pairs.find(([key]) => [...key].length !== 1);
  if (long) throw new core.ValueError(`Each key of the table must be one character, not '${long[0]}'.`);
  if (pairs.every(([, item]) => [...item].length <= 1)) {
    // The plan deletes the characters that are left over at the end.
    const ordered = pairs.toSorted(([, a], [, b]) => Number(!a) - Number(!b));
    return call("translate", value, ...[0, 1].map((side) => text(ordered.map((pair) => pair[side]).join(""))));
  }
  const lookUp = (character: Expr): Expr =>
    core.caseWhen(
      pairs.map(([key, item]) => [call("=", character, text(key)), text(item)]),
      character,
    );
  return build.joined(build.mapItems(build.charactersOf(value), lookUp));
}

/** One of Unicode's normal forms. */
export type NormalForm = "NFC" | "NFD" | "NFKC" | "NFKD";

export function normalize(value: Expr, form: NormalForm): Expr {
  core.oneOf("form", form, ["NFC", "NFD", "NFKC", "NFKD"]);
  return core.callJs((content: string | null) => content?.normalize(form), [value], core.STRING);
}
