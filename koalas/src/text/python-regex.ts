// Python's regular expressions, in the Java syntax that the plan takes.
import { DataTypeError, describeValue, ValueError } from "@koalas-ts/core";

export interface PythonRegex {
  /** In Java's syntax, with its flags inside. */
  readonly pattern: string;
  /** Each group's name or undefined, from group 1. */
  readonly groups: readonly (string | undefined)[];
}

const ESCAPES: Readonly<Record<string, string>> = { Z: "\\z", v: "\\x0B" };
const KNOWN_LETTERS = "AbBdDsSwWZzafnrtvxuUN";
const ESCAPE = /\\(?:0[0-7]{0,2}|[0-3][0-7]{2}|[1-9]\d?|U[\da-fA-F]{8}|N\{[^}]*\}|[^])/uy;
const GROUP_OPENING = /\((?:\?(?:P?<(?<name>[^\s=!>]+)>|P=(?<reference>[^)]+)\)|#[^)]*\)|(?<flags>[a-zA-Z-]*[:)])|))?/y;

const codePoint = (code: number): string => `\\x{${code.toString(16)}}`;

class Translator {
  readonly groups: (string | undefined)[] = [];
  private position = 0;

  constructor(
    private readonly source: string,
    private readonly isVerbose: boolean,
  ) {}

  translate(): string {
    let pattern = "";
    while (this.position < this.source.length) pattern += this.piece();
    return pattern;
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const match = token.exec(this.source);
    if (match) this.position = token.lastIndex;
    return match;
  }

  private invalid(reason: string): ValueError {
    return new ValueError(`${describeValue(this.source)} is not a valid regular expression: ${reason}.`);
  }

  private piece(): string {
    if (this.isVerbose && this.take(/\s+|#.*/y)) return "";
    const opening = this.take(GROUP_OPENING);
    if (opening) return this.group(opening);
    const setStart = this.take(/\[\^?/y);
    if (setStart) return setStart[0] + this.setMembers();
    const repeat = this.take(/\{(\d+|\d*,\d*)\}/y);
    if (repeat) return repeat[0].replace("{,", "{0,");
    return this.escape(false) ?? this.take(/[^]/uy)![0].replace(/[{}]/, "\\$&");
  }

  private group(opening: RegExpExecArray): string {
    const { name, reference, flags } = opening.groups!;
    if (name !== undefined || opening[0] === "(") return (this.groups.push(name), "(");
    if (flags !== undefined) return `(?${flags.replace(/[axu]/g, "")}`.replace("(?)", "");
    if (reference === undefined) return opening[0] === "(?" ? "(?" : "";
    if (!this.groups.includes(reference)) throw this.invalid(`there is no group named '${reference}'`);
    return `(?:\\${this.groups.indexOf(reference) + 1})`;
  }

  /** Java gives `[` and `&&` a meaning inside a set, and Python does not. */
  private setMembers(): string {
    let members = this.take(/\]/y) ? "\\]" : "";
    while (!this.take(/\]/y)) {
      const member = this.escape(true) ?? this.take(/[^]/uy)?.[0].replace(/[[&]/, "\\$&");
      if (member === undefined) throw this.invalid("a set has no closing bracket");
      members += member;
    }
    return `${members}]`;
  }

  private escape(isInSet: boolean): string | undefined {
    const body = this.take(ESCAPE)?.[0].slice(1);
    if (body === undefined) return undefined;
    if (/^(0|\d{3})/.test(body) || (isInSet && /^\d/.test(body))) return codePoint(parseInt(body, 8));
    if (/^\d/.test(body)) return `(?:\\${body})`;
    if (/^U./.test(body)) return codePoint(parseInt(body.slice(1), 16));
    if (isInSet && body === "b") return codePoint(8);
    // Unicode properties are not Python's, but pandas takes them for its Arrow strings.
    if (/^[pP]$/.test(body)) return `\\${body}${this.take(/\{[^}]*\}/y)?.[0] ?? ""}`;
    if (/^[a-zA-Z]$/.test(body) && !KNOWN_LETTERS.includes(body)) throw this.invalid(`\\${body} is not an escape`);
    return ESCAPES[body] ?? `\\${body}`;
  }
}

/** `flags` are Python's letters: `i`, `m`, `s`, `x` and `a`. A RegExp gives its source and its own flags. */
export function pythonRegex(given: unknown, flags = ""): PythonRegex {
  if (typeof given !== "string" && !(given instanceof RegExp))
    throw new DataTypeError(`A pattern must be text or a RegExp, not ${describeValue(given)}.`);
  const source = typeof given === "string" ? given : given.source;
  const all = flags + (typeof given === "string" ? "" : given.flags) + (/^\(\?([a-z]+)\)/.exec(source)?.[1] ?? "");
  const translator = new Translator(source, all.includes("x"));
  const body = translator.translate();
  // `d` makes only \n end a line, and `U` makes \w, \d, \s, \b and case follow Unicode.
  const javaFlags = ["d", all.includes("a") ? "" : "U", ...[..."ims"].filter((flag) => all.includes(flag))].join("");
  return { pattern: `(?${javaFlags})${body}`, groups: translator.groups };
}

const CONTROLS: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const TEMPLATE_PART = /\\g<([^>]*)>|\\(0[0-7]{0,2}|[0-3][0-7]{2})|\\(\d\d?)|\\([^]?)|[^\\]+/gu;

/** Text that stands for itself in the replacement of `regexp_replace`. */
export const literalReplacement = (text: string): string => text.replace(/[\\$]/g, "\\$&");

/** The template of Python's `re.sub`, with `\1` and `\g<name>`, as the replacement of `regexp_replace`. */
export function pythonReplacement(template: string, { groups }: PythonRegex): string {
  const groupReference = (group: string): string => {
    const number = /^\d+$/.test(group) ? Number(group) : groups.indexOf(group) + 1 || Infinity;
    if (number <= groups.length) return `$${number}`;
    throw new ValueError(`The replacement ${describeValue(template)} refers to a group that the pattern lacks.`);
  };
  return template.replace(TEMPLATE_PART, (part: string, ...captures: (string | undefined)[]) => {
    const [name, octal, number, escaped] = captures;
    if ((name ?? number) !== undefined) return groupReference((name ?? number)!);
    if (octal !== undefined) return literalReplacement(String.fromCharCode(parseInt(octal, 8)));
    // A digit is escaped so that it never lengthens the number of a group before it.
    if (escaped === undefined) return literalReplacement(part).replace(/^\d/, "\\$&");
    if (Object.hasOwn(CONTROLS, escaped)) return CONTROLS[escaped];
    if (/^[a-zA-Z]?$/.test(escaped))
      throw new ValueError(`The replacement ${describeValue(template)} has a bad escape.`);
    return literalReplacement(escaped === "\\" ? escaped : part);
  });
}
