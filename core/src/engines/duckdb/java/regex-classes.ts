// The sets of characters in Java's patterns, spelt so that RE2 and JavaScript read them alike.

/** A code point as both engines read it, inside a class or outside. */
export function escapeCharacter(code: number): string {
  const character = String.fromCodePoint(code);
  if (/\w/.test(character) || code > 0xff) return character;
  return `\\x${code.toString(16).padStart(2, "0")}`;
}

export const LINE_ENDS = "\\n\\r\\x85\u2028\u2029";
export const ANY_CHARACTER = "[\\s\\S]";

const UNICODE_WORD = "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}";

/** The members of `\d` and its like. */
export const SHORTHANDS: Readonly<Record<string, string>> = {
  d: "0-9",
  w: "0-9A-Z_a-z",
  s: "\\t-\\r ",
  h: " \\t\\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000",
  v: "\\n-\\r\\x85\u2028\u2029",
};

export const UNICODE_SHORTHANDS: Readonly<Record<string, string>> = {
  d: "\\p{Nd}",
  w: UNICODE_WORD,
  s: "\\p{White_Space}",
};

const POSIX_CLASSES = new Map(
  Object.entries({
    Lower: "a-z",
    Upper: "A-Z",
    ASCII: "\\x00-\\x7f",
    Alpha: "A-Za-z",
    Digit: SHORTHANDS.d,
    Alnum: "0-9A-Za-z",
    Punct: "!-/:-@\\x5b-`{-~",
    Graph: "!-~",
    Print: " -~",
    Blank: " \\t",
    Cntrl: "\\x00-\\x1f\\x7f",
    XDigit: "0-9A-Fa-f",
    Space: SHORTHANDS.s,
  }),
);

const BINARY_PROPERTIES = new Map(
  Object.entries({
    isalphabetic: "Alphabetic",
    isletter: "L",
    isdigit: "Nd",
    islowercase: "Lowercase",
    isuppercase: "Uppercase",
    istitlecase: "Lt",
    ispunctuation: "P",
    iscontrol: "Cc",
    isideographic: "Ideographic",
    iswhite_space: "White_Space",
    iswhitespace: "White_Space",
    javalowercase: "Lowercase",
    javauppercase: "Uppercase",
    javaletter: "L",
    javadigit: "Nd",
  }),
);

export interface Members {
  /** What stands between the brackets of a class. */
  readonly members: string;
  readonly suitsRe2: boolean;
}

/** The members of `\p{name}`. Undefined for one that has no translation, such as a block. */
export function propertyMembers(name: string, unicodeClasses: boolean): Members | undefined {
  const posix = POSIX_CLASSES.get(name);
  if (posix) return unicodeClasses ? undefined : { members: posix, suitsRe2: true };
  const category = /^(?:Is|gc=|general_category=)?([CLMNPSZ][a-z]?)$/.exec(name)?.[1];
  const script = /^(?:Is|sc=|script=)(\w)(\w*)$/.exec(name);
  const property =
    category ??
    BINARY_PROPERTIES.get(name.toLowerCase()) ??
    (script && `Script=${script[1].toUpperCase()}${script[2].toLowerCase()}`);
  try {
    return { members: new RegExp(`\\p{${property}}`, "u").source, suitsRe2: /^(?!C$|Cn)./.test(category ?? "") };
  } catch {
    return undefined;
  }
}

/** No letter past this code point has a case. */
const LAST_CASED = 0x1e943;

/** The members of a range, with the other case of each letter up to `lastFolded`. */
export function rangeMembers(first: number, last: number, lastFolded: number): string {
  let members = first === last ? escapeCharacter(first) : `${escapeCharacter(first)}-${escapeCharacter(last)}`;
  for (let code = first; code <= Math.min(last, lastFolded, LAST_CASED); code++) {
    const letter = String.fromCodePoint(code);
    for (const other of new Set([letter.toLowerCase(), letter.toUpperCase(), letter.toUpperCase().toLowerCase()])) {
      if (other !== letter && [...other].length === 1) members += escapeCharacter(other.codePointAt(0)!);
    }
    if (/[Σσ]/.test(letter)) members += "ς";
  }
  return members;
}
