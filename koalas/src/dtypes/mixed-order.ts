// A tuple or a list in a mixed column is held as JSON, in which "10" would sort before "2".
import * as core from "@koalas-ts/core";
import { call, type Expr, fieldAt, text } from "@koalas-ts/core";
import { failIf } from "../model/failure.js";
import { MIXED_KIND } from "./mixed.js";

const DIGITS = 20;
const ITEM_START = String.raw`\[\d,"`;

/** Negative numbers, and those with an exponent, are not put in order by padding. */
const UNPADDABLE = String.raw`${ITEM_START}(-|[\d.]*[eEI]|\d{${DIGITS + 1}})`;

/** Pads each number to one width, and ends each item with a character that sorts before any text. */
function sortableText(json: Expr): Expr {
  const replaced = (source: Expr, pattern: string, replacement: string): Expr =>
    call("regexp_replace", source, text(pattern), text(replacement));
  const padded = replaced(json, String.raw`(${ITEM_START})(\d)`, `$1#${"0".repeat(DIGITS)}$2`);
  const trimmed = replaced(padded, String.raw`(${ITEM_START}#)0*(\d{${DIGITS}}[".])`, "$1$2");
  const ended = call("replace", call("replace", trimmed, text('"]]'), text("\u0001")), text('"]'), text("\u0002"));
  const message = "Tuples with negative, tiny or huge numbers can be sorted only as the levels of a MultiIndex.";
  return failIf(call("rlike", json, text(UNPADDABLE)), "ValueError", message, ended);
}

/** A mixed value, changed so that tuples and lists sort item by item. */
export function mixedSortValue(expr: Expr): Expr {
  const [kind, number, exact] = ["kind", "number", "text"].map((field) => fieldAt(expr, field));
  const hasItems = call("in", kind, core.int(MIXED_KIND.tuple), core.int(MIXED_KIND.list));
  const sortable = core.struct([
    ["kind", kind],
    ["number", number],
    ["text", core.when(hasItems, sortableText(exact), exact)],
  ]);
  return core.when(core.isNotNull(expr), sortable);
}
