import { ANY_CHARACTER, LINE_ENDS, rangeMembers, SHORTHANDS, UNICODE_SHORTHANDS } from "./regex-classes.js";
import { RegexReader } from "./regex-reader.js";
import { readClass, readNamedSet, setSource } from "./regex-sets.js";

/** A Java pattern in the syntax of the two engines that can run it here. */
export interface TranslatedRegex {
  readonly js: string;
  /** Undefined when RE2 lacks something that the pattern uses, such as lookaround. */
  readonly re2: string | undefined;
  /** RE2 agrees with Java only on text in ASCII with no line end, because the pattern has `$` or `\b`. */
  readonly needsPlainText: boolean;
  /** RE2 finds other matches than Java does after an empty one. */
  readonly mayBeEmpty: boolean;
  /** It has `^` or `\b`, which depend on the text before them. */
  readonly looksBack: boolean;
  /** Each group's name or undefined, from group 1. */
  readonly groups: readonly (string | undefined)[];
  /** Groups that JavaScript clears at each turn of a loop, where Java keeps what they last matched. */
  readonly clearedGroups: ReadonlySet<number>;
}

interface Piece {
  readonly js: string;
  readonly re2: string;
  readonly mayBeEmpty: boolean;
  /** It tries an empty match before a longer one, as `a*?` and `(|a)` do. */
  readonly prefersEmpty?: boolean;
}

const character = (source: string): Piece => ({ js: source, re2: source, mayBeEmpty: false });
const anchor = (js: string, re2 = js): Piece => ({ js, re2, mayBeEmpty: true });
const wrap = (open: string, piece: Piece, close: string): Piece => ({
  ...piece,
  js: open + piece.js + close,
  re2: open + piece.re2 + close,
});

function join(pieces: readonly Piece[], separator: string, mayBeEmpty: boolean): Piece {
  return {
    js: pieces.map(({ js }) => js).join(separator),
    re2: pieces.map(({ re2 }) => re2).join(separator),
    mayBeEmpty,
    prefersEmpty: mayBeEmpty && pieces.some(({ prefersEmpty }) => prefersEmpty),
  };
}

const MAX_RE2_COUNT = 1000;
const MAX_NESTING = 200;
const NOT_INSIDE_CRLF = "(?!(?<=\\r)\\n)";

export function translateRegex(pattern: string): TranslatedRegex {
  return new Translator(new RegexReader(pattern)).translate();
}

class Translator {
  private readonly groups: (string | undefined)[] = [];
  private readonly optionalGroups = new Set<number>();
  private readonly clearedGroups = new Set<number>();
  private needsPlainText = false;
  private looksBack = false;
  private nesting = 0;

  constructor(private readonly reader: RegexReader) {}

  translate(): TranslatedRegex {
    const { js, re2, mayBeEmpty } = this.alternatives();
    if (!this.reader.take(/$/y)) throw this.reader.invalid("a closing parenthesis has no opening one");
    const { groups, clearedGroups, needsPlainText, looksBack } = this;
    return {
      js,
      re2: this.reader.suitsRe2 ? re2 : undefined,
      mayBeEmpty,
      groups,
      clearedGroups,
      needsPlainText,
      looksBack,
    };
  }

  private groupsAfter(count: number): number[] {
    return this.groups.slice(count).map((_, i) => count + i + 1);
  }

  private alternatives(): Piece {
    const before = this.groups.length;
    const choices = [this.sequence()];
    while (this.reader.take(/\|/y)) choices.push(this.sequence());
    if (choices.length > 1) for (const group of this.groupsAfter(before)) this.optionalGroups.add(group);
    const firstEmpty = choices.findIndex(({ mayBeEmpty }) => mayBeEmpty);
    const joined = join(choices, "|", firstEmpty >= 0);
    return firstEmpty >= 0 && firstEmpty < choices.length - 1 ? { ...joined, prefersEmpty: true } : joined;
  }

  private sequence(): Piece {
    const pieces: Piece[] = [];
    while (!this.reader.take(/(?=[|)]|$)/y)) pieces.push(this.repetition());
    return join(
      pieces,
      "",
      pieces.every(({ mayBeEmpty }) => mayBeEmpty),
    );
  }

  private repetition(): Piece {
    const before = this.groups.length;
    const piece = this.atom();
    const match = this.reader.take(/([?*+]|\{(\d+)(?:,(\d*))?\})([?+]?)/y);
    if (!match) return piece;
    const [quantifier, times, least, most, manner] = match;
    if (manner === "+") throw this.reader.untranslatable("a possessive quantifier");
    if (most && Number(most) < Number(least)) throw this.reader.invalid("a count of repetitions runs backwards");
    if (Number(most || least) > MAX_RE2_COUNT) this.reader.suitsRe2 = false;
    // Java takes an empty turn and ends the loop. JavaScript rejects that turn and tries a longer one.
    if (piece.prefersEmpty || (piece.mayBeEmpty && times !== "?" && this.groups.length > before))
      throw this.reader.untranslatable("a repeated group that can match empty text");

    const isOptional = times === "?" || times === "*" || Number(least) === 0;
    for (const group of this.groupsAfter(before)) {
      if (times !== "?" && this.optionalGroups.has(group)) this.clearedGroups.add(group);
      if (isOptional) this.optionalGroups.add(group);
    }
    const mayBeEmpty = piece.mayBeEmpty || isOptional;
    return { ...wrap("(?:", piece, `)${quantifier}`), mayBeEmpty, prefersEmpty: mayBeEmpty && manner === "?" };
  }

  private atom(): Piece {
    const { reader } = this;
    if (reader.take(/\(/y)) return this.group();
    if (reader.take(/\[/y)) return character(readClass(reader));
    if (reader.take(/\./y)) return character(reader.flags.has("s") ? ANY_CHARACTER : `[^${this.lineEnds}]`);
    if (reader.take(/\\R/y)) return character(`(?:\\r\\n|[${SHORTHANDS.v}])`);
    if (reader.take(/[?*+{]/y)) throw reader.invalid("a quantifier is misplaced");
    const position = reader.take(/[$^]|\\[AZzbB]/y);
    if (position) return this.position(position[0]);
    const reference = reader.take(/\\(?:([1-9]\d?)|k<(\w+)>)/y);
    if (reference) return this.backReference(Number(reference[1] ?? this.groups.indexOf(reference[2]) + 1));
    const named = readNamedSet(reader);
    if (named) return character(setSource(named));
    const code = reader.character();
    return character(`[${rangeMembers(code, code, reader.lastFolded)}]`);
  }

  private get lineEnds(): string {
    return this.reader.flags.has("d") ? "\\n" : LINE_ENDS;
  }

  private position(token: string): Piece {
    const { flags } = this.reader;
    this.looksBack ||= /[\^AbB]/.test(token);
    if (token === "\\A" || (token === "^" && !flags.has("m"))) return anchor("^");
    if (token === "\\z") return anchor("$");
    this.needsPlainText = true;
    if (token === "\\b" || token === "\\B") {
      const word = `[${flags.has("U") ? UNICODE_SHORTHANDS.w : "\\p{L}\\p{Nd}\\p{Mn}_"}]`;
      const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
      return anchor(`(?${token === "\\b" ? ":" : "!"}${boundary})`, token);
    }
    const [lineEnd, guard, crlf] = flags.has("d") ? ["\\n", "", ""] : [`[${LINE_ENDS}]`, NOT_INSIDE_CRLF, "\\r\\n|"];
    if (token === "^") {
      // Java's start of a line needs a character after it, which RE2 cannot ask for.
      this.reader.suitsRe2 = false;
      return anchor(`(?<=^|${lineEnd})${guard}(?!$)`);
    }
    const isAnyLine = token === "$" && flags.has("m");
    return anchor(guard + (isAnyLine ? `(?=${lineEnd}|$)` : `(?=(?:${crlf}${lineEnd})?$)`), "$");
  }

  private backReference(group: number): Piece {
    // JavaScript takes a group that did not match as empty, where Java fails.
    const isSure = group >= 1 && group <= this.groups.length && !this.optionalGroups.has(group);
    if (!isSure || this.reader.flags.has("i")) throw this.reader.untranslatable("this back reference");
    this.reader.suitsRe2 = false;
    return anchor(`(?:\\${group})`);
  }

  private group(): Piece {
    const { reader } = this;
    const outerFlags = reader.flags;
    const flags = reader.take(/\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/y);
    if (flags) reader.flags = new Set([...outerFlags, ...flags[1]].filter((flag) => !flags[2]?.includes(flag)));
    if (flags?.[3] === ")") return anchor("");
    if (!flags && reader.take(/\?>/y)) throw reader.untranslatable("an atomic group");

    const look = !flags && reader.take(/\?<?[=!]/y);
    if (look) reader.suitsRe2 = false;
    else if (!flags) this.groups.push(reader.take(/\?<([a-z][a-z\d]*)>/iy)?.[1]);
    if (++this.nesting > MAX_NESTING) throw reader.untranslatable("groups nested this deep");
    const body = this.alternatives();
    this.nesting--;
    if (!reader.take(/\)/y)) throw reader.invalid("a group is not closed");
    reader.flags = outerFlags;
    return look ? { ...wrap(`(${look[0]}`, body, ")"), mayBeEmpty: true } : wrap(flags ? "(?:" : "(", body, ")");
  }
}
