import type { NotImplementedError } from "@koalas-ts/interop";
import { QueryError } from "../../../errors.js";
import { unsupported } from "../bridges/bridge.js";

const CONTROL_ESCAPES: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };

/** A position in a Java pattern, and the flags in force there. */
export class RegexReader {
  flags: ReadonlySet<string> = new Set();
  /** Whether RE2 can run what has been read. */
  suitsRe2 = true;
  private readonly text: string;
  private position = 0;

  constructor(readonly pattern: string) {
    const quoteAll = (literal: string): string => literal.replace(/[\0-/:-@[-`{-\x7f]/g, "\\$&");
    this.text = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape, quoted?: string) =>
      quoted === undefined ? escape : quoteAll(quoted),
    );
  }

  /** Moves past `token`, a sticky expression, if it comes next. */
  take(token: RegExp): RegExpExecArray | null {
    if (this.flags.has("x")) this.advance(/(?:[\t-\r ]|#.*)*/y);
    return this.advance(token);
  }

  /** The code point of one literal character or of the escape for one. */
  character(): number {
    const plain = this.take(/[^\\]/uy);
    if (plain) return plain[0].codePointAt(0)!;
    const pair = this.take(/\\u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
    if (pair) return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)).codePointAt(0)!;
    const hex = this.take(/\\(?:x([\da-fA-F]{2})|x\{([\da-fA-F]{1,5}|10[\da-fA-F]{4})\}|u([\da-fA-F]{4}))/y);
    if (hex) return parseInt(hex[1] ?? hex[2] ?? hex[3], 16);
    const octal = this.take(/\\0([0-3][0-7]{2}|[0-7]{1,2})/y);
    if (octal) return parseInt(octal[1], 8);
    const control = this.take(/\\c([ -~])/y);
    if (control) return control[1].charCodeAt(0) ^ 64;
    const escaped = this.take(/\\(.)/suy)?.[1];
    if (escaped === undefined) throw this.invalid("it ends too early");
    if (/[GXN]/.test(escaped)) throw this.untranslatable(`\\${escaped}`);
    if (/[a-zA-Z\d]/.test(escaped) && !CONTROL_ESCAPES[escaped]) throw this.invalid(`\\${escaped} is not an escape`);
    return CONTROL_ESCAPES[escaped] ?? escaped.codePointAt(0)!;
  }

  /** The last code point whose case is ignored. Java ignores it in ASCII alone unless told otherwise. */
  get lastFolded(): number {
    return !this.flags.has("i") ? -1 : this.flags.has("u") || this.flags.has("U") ? Infinity : 0x7f;
  }

  invalid(reason: string): QueryError {
    return new QueryError(
      "INVALID_PARAMETER_VALUE.PATTERN",
      `The regular expression '${this.pattern}' is invalid: ${reason}.`,
    );
  }

  untranslatable(what: string): NotImplementedError {
    return unsupported(`${what} in the regular expression '${this.pattern}'`);
  }

  private advance(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const match = token.exec(this.text);
    if (match) this.position = token.lastIndex;
    return match;
  }
}
