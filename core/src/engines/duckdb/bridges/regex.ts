import { QueryError } from "../../../errors.js";
import * as java from "../java/regex-functions.js";
import type { TranslatedRegex } from "../java/regex-translate.js";
import type { RowFunction } from "../js-functions.js";
import { quoteText } from "../sql-text.js";
import { type BridgeContext, type Bridges, constantArgument } from "./bridge.js";
import { choose, type SqlBridge } from "./fragments.js";
import { inJs } from "./in-js.js";

/** The call in RE2, given its constants after the pattern. Undefined where RE2 would not answer as Java does. */
type Re2Call = (
  text: string,
  pattern: string,
  regex: TranslatedRegex,
  constants: never[],
  context: BridgeContext,
) => string | undefined;

/** Runs a call in DuckDB's RE2 where that gives Java's answer, and else in JavaScript. */
function regexBridge(inJavaScript: RowFunction, inRe2: Re2Call): SqlBridge {
  const exact = inJs(inJavaScript);
  return (args, context) => {
    const constants = context.args.slice(1).map((arg) => (arg.kind === "literal" ? arg.value : null));
    // Compiling now reports a bad pattern before any row is read.
    const regex = constants[0] === null ? undefined : java.compile(constants[0] as string);
    if (regex?.re2 === undefined || constants.includes(null)) return exact(args, context);
    const fast = inRe2(args[0], quoteText(regex.re2), regex, constants.slice(1) as never[], context);
    if (fast === undefined) return exact(args, context);
    return regex.needsPlainText ? choose(`regexp_matches(${args[0]}, '[^\\t -~]')`, exact(args, context), fast) : fast;
  };
}

const MAX_RE2_GROUP = 9;

const hasGroup = ({ groups }: TranslatedRegex, group: number): boolean =>
  group >= 0 && group <= Math.min(groups.length, MAX_RE2_GROUP);

function re2Replacement(replacement: string, regex: TranslatedRegex): string | undefined {
  try {
    const parts = java.replacementParts(replacement, regex);
    if (parts.some((part) => typeof part === "number" && !hasGroup(regex, part))) return undefined;
    return parts.map((part) => (typeof part === "number" ? `\\${part}` : part.replaceAll("\\", "\\\\"))).join("");
  } catch (error) {
    // A bad replacement is an error only for a row that matches.
    if (error instanceof QueryError) return undefined;
    throw error;
  }
}

/** Letters, punctuation with no meaning in a pattern, and escaped punctuation. */
const PLAIN_PATTERN = /^(?:[\w ,;:/@#=&~-]|\\[^\w\s])+$/;

const splitInDuckDB: Re2Call = (text, pattern, regex, [limit = -1]: number[], context) => {
  // DuckDB searches each remainder afresh, so what looks at the text before a match would see a false start.
  if (regex.mayBeEmpty || regex.looksBack || limit > 0) return undefined;
  const given = constantArgument<string>(context, 1)!;
  if (!PLAIN_PATTERN.test(given)) return `string_split_regex(${text}, ${pattern})`;
  return `string_split(${text}, ${quoteText(given.replace(/\\(.)/g, "$1"))})`;
};

/** DuckDB takes a pattern of two anchors alone, such as `^^`, for a test of equality. A group keeps it from that. */
const findInDuckDB: Re2Call = (text, pattern, regex) =>
  `regexp_matches(${text}, ${regex.mayBeEmpty ? quoteText(`(${regex.re2})`) : pattern})`;

export const regexBridges: Bridges = {
  rlike: regexBridge(java.find, findInDuckDB),
  regexp_instr: regexBridge(java.findPosition, () => undefined),

  regexp_extract: regexBridge(java.extract, (text, pattern, regex, [group = 1]: number[]) =>
    hasGroup(regex, group) ? `regexp_extract(${text}, ${pattern}, ${group})` : undefined,
  ),

  regexp_extract_all: regexBridge(java.extractAll, (text, pattern, regex, [group = 1]: number[], { newVariable }) => {
    if (regex.mayBeEmpty || !hasGroup(regex, group)) return undefined;
    const found = newVariable();
    return `list_transform(regexp_extract_all(${text}, ${pattern}, ${group}), lambda ${found}: coalesce(${found}, ''))`;
  }),

  regexp_replace: regexBridge(
    java.replaceAll,
    (text, pattern, regex, [replacement, position = 1]: (string | number)[]) => {
      const rewrite = regex.mayBeEmpty || position !== 1 ? undefined : re2Replacement(replacement as string, regex);
      return rewrite === undefined ? undefined : `regexp_replace(${text}, ${pattern}, ${quoteText(rewrite)}, 'g')`;
    },
  ),

  split: regexBridge(java.split, splitInDuckDB),
};
