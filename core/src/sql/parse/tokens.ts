import { ParseException } from "../parse-exception.js";
import { MAX_LENGTH, MAX_NESTING, TOO_COMPLEX } from "./limits.js";

export interface Token {
  readonly kind: "word" | "quoted" | "string" | "number" | "symbol" | "end";
  /** The text as written, without the quotes and escapes of a string or a quoted name. */
  readonly value: string;
  /** What the grammar matches on: a word in upper case, or a symbol. Other tokens have none. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
  /** For an opening bracket, the position of its partner among the tokens. */
  closedAt?: number;
}

const BLANK = /\s+|--[^\r\n]*/y;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?:bd|[lsydf])?(?![\p{L}\d_])/iuy;
const WORD = /[\p{L}\d_]+/uy;
const SYMBOL = /<=>|>>>|<<|>>|<=|>=|<>|!=|==|!>|!<|\|\||\|>|::|->|=>|[-+*/%&|^~!=<>()[\]{},.;:?@]/y;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|([01][0-7]{2})|(.))|''|""/gs;
// `\%` and `\_` keep their backslash, so that LIKE sees it.
const ESCAPED = new Map(
  Object.entries({ 0: "\0", b: "\b", n: "\n", r: "\r", t: "\t", Z: "\x1a", "%": "\\%", _: "\\_" }),
);

/** Splits SQL text into tokens, the last of which marks the end. Comments and hints are left out. */
export function tokenize(text: string): Token[] {
  if (text.length > MAX_LENGTH) {
    throw new ParseException(TOO_COMPLEX, `SQL text may have at most ${MAX_LENGTH} characters`, text, 0);
  }
  const tokens: Token[] = [];
  const open: Token[] = [];
  for (let at = skipBlanks(text, 0); at < text.length;) {
    const token = readToken(text, at);
    if (token.key === "(" && open.push(token) > MAX_NESTING) {
      throw new ParseException(TOO_COMPLEX, `SQL may nest at most ${MAX_NESTING} levels deep`, text, at);
    }
    if (token.key === ")" && open.length) open.pop()!.closedAt = tokens.length;
    tokens.push(token);
    at = skipBlanks(text, token.end);
  }
  tokens.push({ kind: "end", value: "", key: "", start: text.length, end: text.length });
  return tokens;
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** Where the next token starts, past any spaces and comments. */
export function skipBlanks(text: string, start: number): number {
  for (let at = start; ;) {
    const blank = matchAt(BLANK, text, at);
    if (blank) at += blank.length;
    else if (text.startsWith("/*", at)) at = endOfComment(text, at);
    else return at;
  }
}

/** Bracketed comments nest. */
function endOfComment(text: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (!depth) return marks.lastIndex;
  }
  throw new ParseException("UNCLOSED_BRACKETED_COMMENT", "This comment is never closed", text, start);
}

function readToken(text: string, start: number): Token {
  if (`'"\``.includes(text[start])) return readQuoted(text, start, false);
  if (/^r['"]$/i.test(text.slice(start, start + 2))) return readQuoted(text, start, true);
  const number = matchAt(NUMBER, text, start);
  if (number) return { kind: "number", value: number, key: "", start, end: start + number.length };
  const word = matchAt(WORD, text, start);
  if (word) return { kind: "word", value: word, key: word.toUpperCase(), start, end: start + word.length };
  const symbol = matchAt(SYMBOL, text, start);
  if (symbol) return { kind: "symbol", value: symbol, key: symbol, start, end: start + symbol.length };
  throw new ParseException("PARSE_SYNTAX_ERROR", `Unexpected character ${JSON.stringify(text[start])}`, text, start);
}

function readQuoted(text: string, start: number, raw: boolean): Token {
  const first = start + (raw ? 2 : 1);
  const quote = text[first - 1];
  for (let at = first; at < text.length; at++) {
    const isEscape = text[at] === "\\" ? quote !== "`" : text[at] === quote && text[at + 1] === quote;
    if (isEscape && !raw) at++;
    else if (text[at] === quote) {
      const body = text.slice(first, at);
      if (quote === "`") return { kind: "quoted", value: body.replaceAll("``", "`"), key: "", start, end: at + 1 };
      return { kind: "string", value: raw ? body : unescape(body, quote), key: "", start, end: at + 1 };
    }
  }
  throw new ParseException("PARSE_SYNTAX_ERROR", "This quote is never closed", text, start);
}

function unescape(body: string, quote: string): string {
  return body.replace(ESCAPE, (whole, short?: string, long?: string, octal?: string, other?: string) => {
    if (other) return ESCAPED.get(other) ?? other;
    if (octal) return String.fromCharCode(parseInt(octal, 8));
    const hex = short ?? long;
    if (hex) return String.fromCodePoint(parseInt(hex, 16));
    return whole[0] === quote ? quote : whole;
  });
}
