import { ValueError } from "@koalas-ts/core";

export interface Token {
  /** A `label` is a name in backticks. */
  readonly kind: "number" | "text" | "label" | "name" | "symbol" | "end";
  readonly text: string;
  readonly at: number;
}

const PATTERNS = {
  space: /[^\S\n]+|\\\n|#.*/y,
  number: /0[xX][\da-fA-F]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eE][+-]?\d+)?/y,
  text: /[rR]?(?:'(?:\\[^]|[^'\\\n])*'|"(?:\\[^]|[^"\\\n])*")/y,
  label: /`(?:``|[^`])*`/y,
  name: /[\p{ID_Start}_]\p{ID_Continue}*/uy,
  symbol: /\*\*|\/\/|[<>=!]=|[-+*/%<>=&|^~()[\],.@\n]/y,
};

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  a: "\x07",
  b: "\b",
  f: "\f",
  v: "\v",
  "\\": "\\",
  "'": "'",
  '"': '"',
  "\n": "",
};

/** The value of a Python string. An escape that Python does not know keeps its backslash. */
function unquoted(source: string): string {
  if (/^r/i.test(source)) return source.slice(2, -1);
  return source
    .slice(1, -1)
    .replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[^])/g, (whole, code: string) => {
      if (/^[0-7]/.test(code)) return String.fromCodePoint(parseInt(code, 8));
      return code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? whole);
    });
}

export const unreadable = (source: string, at: number): ValueError =>
  new ValueError(
    at < source.length
      ? `The expression cannot be read from here: ${source.slice(at, at + 40)}`
      : "The expression ends too soon.",
  );

function matchAt(source: string, at: number): [kind: keyof typeof PATTERNS, text: string] {
  for (const [kind, pattern] of Object.entries(PATTERNS)) {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) return [kind as keyof typeof PATTERNS, match[0]];
  }
  throw unreadable(source, at);
}

export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let [at, depth] = [0, 0];
  while (at < source.length) {
    const [kind, text] = matchAt(source, at);
    if (kind === "symbol") depth += Number("([".includes(text)) - Number(")]".includes(text));
    const value = kind === "text" ? unquoted(text) : kind === "label" ? text.slice(1, -1).replaceAll("``", "`") : text;
    if (kind !== "space" && !(text === "\n" && depth > 0)) tokens.push({ kind, text: value, at });
    at += text.length;
  }
  return [...tokens, { kind: "end", text: "", at }];
}
