// Python's expressions as pandas reads them: `&` and `|` bind as loosely as `and` and `or`.
import { type Token, tokensOf, unreadable } from "./tokens.js";

export type Node =
  | { readonly kind: "constant"; readonly value: unknown; readonly isFloat?: boolean }
  | { readonly kind: "name" | "variable"; readonly name: string }
  | { readonly kind: "list"; readonly items: readonly Node[] }
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Node }
  | { readonly kind: "binary"; readonly operator: string; readonly left: Node; readonly right: Node }
  | { readonly kind: "member"; readonly owner: Node; readonly name: string }
  | { readonly kind: "item"; readonly owner: Node; readonly key: Node }
  | { readonly kind: "call"; readonly callee: Node; readonly args: readonly Entry[] };

/** A line or an argument, with the name before its `=` if it has one. */
export interface Entry {
  readonly name?: string;
  readonly value: Node;
}

const CONSTANTS = new Map<string, unknown>([
  ["True", true],
  ["False", false],
  ["None", null],
]);
const COMPARISONS = ["==", "!=", "<=", ">=", "<", ">", "in"];

const binary = (operator: string, left: Node, right: Node): Node => ({ kind: "binary", operator, left, right });

function numberOf(source: string): Node {
  const digits = source.replaceAll("_", "");
  const isFloat = !/^(\d+$|0x)/i.test(digits);
  return {
    kind: "constant",
    value: isFloat || Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits),
    isFloat,
  };
}

class Parser {
  private readonly tokens: readonly Token[];
  private place = 0;

  constructor(private readonly source: string) {
    this.tokens = tokensOf(source);
  }

  lines(): Entry[] {
    const lines: Entry[] = [];
    while (this.next.kind !== "end") {
      if (this.take("\n")) continue;
      lines.push(this.entry());
      if (this.place < this.tokens.length - 1) this.expect("\n");
    }
    return lines;
  }

  private get next(): Token {
    return this.tokens[this.place];
  }

  private take(...texts: readonly string[]): string | undefined {
    const { kind, text } = this.next;
    if ((kind !== "symbol" && kind !== "name") || !texts.includes(text)) return undefined;
    this.place++;
    return text;
  }

  private expect(text: string): void {
    if (!this.take(text)) throw unreadable(this.source, this.next.at);
  }

  private name(): string {
    if (this.next.kind !== "name" && this.next.kind !== "label") throw unreadable(this.source, this.next.at);
    return this.tokens[this.place++].text;
  }

  private entry(): Entry {
    const after = this.tokens[this.place + 1];
    if (after?.kind !== "symbol" || after.text !== "=") return { value: this.either() };
    const name = this.name();
    this.expect("=");
    return { name, value: this.either() };
  }

  private until<Item>(end: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(end)) {
      items.push(item());
      if (this.next.text !== end) this.expect(",");
    }
    return items;
  }

  private chain(operators: readonly string[], operand: () => Node): Node {
    let left = operand();
    for (let operator; (operator = this.take(...operators));) left = binary(operator, left, operand());
    return left;
  }

  private either(): Node {
    return this.chain(["or", "|"], () => this.chain(["and", "&"], () => this.negation()));
  }

  private negation(): Node {
    return this.take("not") ? { kind: "unary", operator: "~", operand: this.negation() } : this.comparison();
  }

  private comparator(): string | undefined {
    if (!this.take("not")) return this.take(...COMPARISONS);
    this.expect("in");
    return "not in";
  }

  private comparison(): Node {
    const tests: Node[] = [];
    let left = this.sum();
    for (let operator; (operator = this.comparator());) {
      const right = this.sum();
      tests.push(binary(operator, left, right));
      left = right;
    }
    return tests.length ? tests.reduce((all, test) => binary("and", all, test)) : left;
  }

  private sum(): Node {
    return this.chain(["+", "-"], () => this.chain(["*", "//", "/", "%"], () => this.signed()));
  }

  private signed(): Node {
    const operator = this.take("-", "+", "~");
    if (operator) return { kind: "unary", operator, operand: this.signed() };
    const base = this.trailed(this.atom());
    return this.take("**") ? binary("**", base, this.signed()) : base;
  }

  private trailed(owner: Node): Node {
    if (this.take(".")) return this.trailed({ kind: "member", owner, name: this.name() });
    if (this.take("(")) return this.trailed({ kind: "call", callee: owner, args: this.until(")", () => this.entry()) });
    if (!this.take("[")) return owner;
    const key = this.either();
    this.expect("]");
    return this.trailed({ kind: "item", owner, key });
  }

  private bracketed(): Node {
    if (this.take(")")) return { kind: "list", items: [] };
    const first = this.either();
    if (this.take(",")) return { kind: "list", items: [first, ...this.until(")", () => this.either())] };
    this.expect(")");
    return first;
  }

  private atom(): Node {
    if (this.take("@")) return { kind: "variable", name: this.name() };
    if (this.take("[")) return { kind: "list", items: this.until("]", () => this.either()) };
    if (this.take("(")) return this.bracketed();
    const { kind, text } = this.next;
    const isConstant = kind === "number" || kind === "text" || (kind === "name" && CONSTANTS.has(text));
    if (!isConstant) return { kind: "name", name: this.name() };
    this.place++;
    return kind === "number"
      ? numberOf(text)
      : { kind: "constant", value: kind === "text" ? text : CONSTANTS.get(text) };
  }
}

export const parseLines = (source: string): Entry[] => new Parser(source).lines();
