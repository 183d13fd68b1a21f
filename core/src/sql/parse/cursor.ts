import { ParseException } from "../parse-exception.js";
import { MAX_HEIGHT, MAX_ITEMS, MAX_NESTING, TOO_COMPLEX } from "./limits.js";
import { type Token, tokenize } from "./tokens.js";

/** A position in SQL text. It only moves forward, so reading takes time in proportion to the text. */
export class Cursor {
  private readonly tokens: Token[];
  private position = 0;
  private nesting = 0;
  /** The height of the tallest tree read so far at this level of nesting. */
  private height = 0;

  constructor(readonly text: string) {
    this.tokens = tokenize(text);
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.position++;
    return token;
  }

  /** How far ahead the token is that follows the partner of the bracket at `ahead`. */
  pastBrackets(ahead = 0): number {
    return (this.peek(ahead).closedAt ?? this.tokens.length) + 1 - this.position;
  }

  /** Whether these keywords or symbols come next, in this order. */
  at(...keys: readonly string[]): boolean {
    return keys.every((key, i) => this.peek(i).key === key);
  }

  accept(...keys: readonly string[]): boolean {
    if (!this.at(...keys)) return false;
    this.position += keys.length;
    return true;
  }

  acceptOneOf<Key extends string>(...keys: readonly Key[]): Key | undefined {
    return keys.find((key) => this.accept(key));
  }

  expect(...keys: readonly string[]): void {
    for (const key of keys) if (!this.accept(key)) throw this.unexpected(`'${key}'`);
  }

  expectOneOf<Key extends string>(...keys: readonly Key[]): Key {
    const found = this.acceptOneOf(...keys);
    if (!found) throw this.unexpected(keys.join(" or "));
    return found;
  }

  /** Takes one `>`, also from the front of `>>`, as the end of `array<array<int>>` needs. */
  expectClosingAngle(): void {
    const token = this.peek();
    if (!/^>./.test(token.key)) return this.expect(">");
    this.tokens[this.position] = {
      ...token,
      key: token.key.slice(1),
      value: token.key.slice(1),
      start: token.start + 1,
    };
  }

  expectEnd(): void {
    if (this.peek().kind !== "end") throw this.unexpected("the end of the text");
  }

  atName(ahead = 0): boolean {
    return this.peek(ahead).kind === "word" || this.peek(ahead).kind === "quoted";
  }

  name(): string {
    if (!this.atName()) throw this.unexpected("a name");
    return this.next().value;
  }

  dottedName(): string[] {
    return this.list(() => this.name(), ".");
  }

  /** Strings that stand side by side are one string. */
  string(): string {
    if (this.peek().kind !== "string") throw this.unexpected("a string");
    let value = "";
    while (this.peek().kind === "string") value += this.next().value;
    return value;
  }

  integer(): number {
    if (this.peek().kind !== "number" || !/^\d+$/.test(this.peek().value)) throw this.unexpected("a whole number");
    return Number(this.next().value);
  }

  list<Item>(read: () => Item, separator = ","): Item[] {
    const items = [read()];
    while (this.accept(separator)) {
      if (items.push(read()) > MAX_ITEMS) throw this.error(`A list may have at most ${MAX_ITEMS} items`, TOO_COMPLEX);
    }
    return items;
  }

  bracketed<Inner>(read: () => Inner): Inner {
    this.expect("(");
    const inner = read();
    this.expect(")");
    return inner;
  }

  bracketedList<Item>(read: () => Item): Item[] {
    return this.bracketed(() => this.list(read));
  }

  /** Every cycle of the grammar passes through here, so no text can overflow the stack. */
  nested<Inner>(read: () => Inner): Inner {
    if (++this.nesting > MAX_NESTING) throw this.error(`SQL may nest at most ${MAX_NESTING} levels deep`, TOO_COMPLEX);
    const ofSiblings = this.height;
    this.height = 0;
    const inner = read();
    this.height = Math.max(ofSiblings, this.height);
    this.nesting--;
    return inner;
  }

  /** Records that a loop has put what was read so far under one more node. */
  grow(): void {
    if (++this.height <= MAX_HEIGHT) return;
    throw this.error(`SQL may chain at most ${MAX_HEIGHT} operators or joins`, TOO_COMPLEX);
  }

  /** The text from a token up to the last one read. */
  textSince(first: Token): string {
    return this.text.slice(first.start, this.peek(-1).end);
  }

  error(problem: string, errorClass = "PARSE_SYNTAX_ERROR", token = this.peek()): ParseException {
    return new ParseException(errorClass, problem, this.text, token.start);
  }

  unexpected(wanted: string): ParseException {
    const { kind, start, end } = this.peek();
    const found = kind === "end" ? "the end of the text" : `'${this.text.slice(start, Math.min(end, start + 40))}'`;
    return this.error(`Syntax error: expected ${wanted}, but found ${found}`);
  }

  /** Valid Spark SQL that has no translation to the plan. */
  unsupported(feature: string, token = this.peek()): ParseException {
    return this.error(`${feature} is not supported`, "UNSUPPORTED_FEATURE", token);
  }
}
