// Text cut at the matches of a pattern, for what the plan's own functions cannot do with them.
import * as core from "@koalas-ts/core";
import { call, type Expr, text } from "@koalas-ts/core";
import { failIf } from "../model/failure.js";
import { replaced } from "./build.js";

/** Unicode keeps this character out of all text, for uses like this one. */
const MARK = "\ufdd0";

/** The text before the first match, each of `templates` filled in from that match, the text before the next, and so on. */
export function piecesOf(value: Expr, pattern: string, templates: readonly string[]): Expr {
  const complaint = "This cannot be done to text that holds the noncharacter U+FDD0.";
  const checked = failIf(call("contains", value, text(MARK)), "ValueError", complaint, value);
  return call("split", replaced(checked, pattern, ["", ...templates, ""].join(MARK)), text(MARK), core.int(-1));
}

/** The templates of a whole match and of each of its groups. */
export const groupTemplates = (count: number): string[] => Array.from({ length: count + 1 }, (_, group) => `$${group}`);
