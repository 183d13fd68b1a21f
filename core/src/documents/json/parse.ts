// A JSON parser with the leniencies that Spark's options name.
import type { DocumentOptions } from "../options.js";
import { type Entry, type Json, JsonNumber, JsonObject } from "./tree.js";

export interface Dialect {
  readonly comments?: boolean;
  readonly bareKeys?: boolean;
  readonly singleQuotes?: boolean;
  readonly leadingZeros?: boolean;
  readonly nonNumbers?: boolean;
  readonly anyEscape?: boolean;
  readonly controlCharacters?: boolean;
}

export const dialectOf = (options: DocumentOptions): Dialect => ({
  comments: options.flag("allowComments"),
  bareKeys: options.flag("allowUnquotedFieldNames"),
  singleQuotes: options.flag("allowSingleQuotes", true),
  leadingZeros: options.flag("allowNumericLeadingZeros"),
  nonNumbers: options.flag("allowNonNumericNumbers", true),
  anyEscape: options.flag("allowBackslashEscapingAnyCharacter"),
  controlCharacters: options.flag("allowUnquotedControlChars"),
});

/** Spark's parser stops at this depth too. */
const MAX_DEPTH = 1000;

const COMMENT = /\/\/[^\n\r]*|\/\*[^]*?\*\//y;
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?(?![^\s,\]}/])/y;
const NON_NUMBER = /(?:NaN|[+-]?Infinity|[+-]INF)\b/y;
const WORD = /(?:true|false|null)\b/y;
const BARE_KEY = /[\p{L}\p{N}_$@#*+-]+/uy;
const CODE_UNIT = /[\da-fA-F]{4}/y;
const ESCAPES = new Map(
  Object.entries({ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\", "/": "/" }),
);

/** Each method gives undefined where the text is malformed. */
class Reader {
  at = 0;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  value(depth: number): Json | undefined {
    if (depth > MAX_DEPTH) return undefined;
    if (this.accept("[")) return this.list("]", () => this.value(depth + 1));
    if (this.accept("{")) {
      const entries = this.list("}", () => this.entry(depth + 1));
      return entries && new JsonObject(entries);
    }
    if (this.atQuote()) return this.string();
    const word = this.match(WORD);
    return word ? (word === "null" ? null : word === "true") : this.number();
  }

  private list<Item>(close: string, read: () => Item | undefined): Item[] | undefined {
    const items: Item[] = [];
    if (this.accept(close)) return items;
    do {
      const item = read();
      if (item === undefined) return undefined;
      items.push(item);
    } while (this.accept(","));
    return this.accept(close) ? items : undefined;
  }

  private entry(depth: number): Entry | undefined {
    const key = this.atQuote() ? this.string() : this.dialect.bareKeys ? this.match(BARE_KEY) : undefined;
    const value = key !== undefined && this.accept(":") ? this.value(depth) : undefined;
    return value === undefined ? undefined : [key!, value];
  }

  private number(): JsonNumber | undefined {
    const text = this.match(NUMBER) ?? (this.dialect.nonNumbers ? this.match(NON_NUMBER) : undefined);
    return text && (this.dialect.leadingZeros || !/^-?0\d/.test(text)) ? new JsonNumber(text) : undefined;
  }

  private string(): string | undefined {
    const quote = this.text[this.at++];
    let content = "";
    for (let start = this.at; this.at < this.text.length;) {
      const character = this.text[this.at++];
      if (character === quote) return content + this.text.slice(start, this.at - 1);
      if (character < " " && !this.dialect.controlCharacters) return undefined;
      if (character !== "\\") continue;
      content += this.text.slice(start, this.at - 1);
      const escaped = this.escape();
      if (escaped === undefined) return undefined;
      content += escaped;
      start = this.at;
    }
    return undefined;
  }

  private escape(): string | undefined {
    const letter = this.text[this.at++];
    if (letter === "u") {
      const digits = this.match(CODE_UNIT);
      return digits && String.fromCharCode(parseInt(digits, 16));
    }
    const standsForItself = this.dialect.anyEscape || (letter === "'" && this.dialect.singleQuotes);
    return ESCAPES.get(letter) ?? (standsForItself ? letter : undefined);
  }

  private atQuote(): boolean {
    const next = this.peek();
    return next === '"' || (next === "'" && this.dialect.singleQuotes === true);
  }

  private accept(mark: string): boolean {
    const isThere = this.peek() === mark;
    if (isThere) this.at++;
    return isThere;
  }

  /** Passes over spaces and comments. Undefined at the end. */
  peek(): string | undefined {
    for (;;) {
      const next = this.text[this.at];
      if (next === " " || next === "\n" || next === "\t" || next === "\r") this.at++;
      else if (next !== "/" || !this.dialect.comments || !this.match(COMMENT)) return next;
    }
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }
}

/** The first value in the text, whatever follows it. Undefined when it is malformed. */
export const parseJson = (text: string, dialect: Dialect): Json | undefined => new Reader(text, dialect).value(0);

/** All the values in a text, one after another. `faultAt` is where it stops being JSON, if it does. */
export function parseJsonValues(text: string, dialect: Dialect): { values: Json[]; faultAt?: number } {
  const [reader, values] = [new Reader(text, dialect), [] as Json[]];
  while (reader.peek() !== undefined) {
    const value = reader.value(0);
    if (value === undefined) return { values, faultAt: reader.at };
    values.push(value);
  }
  return { values };
}

export const isBlank = (text: string, dialect: Dialect): boolean => new Reader(text, dialect).peek() === undefined;
