import type { Over } from "../time/methods/host.js";
import { matches } from "./build.js";
import { DIGIT, NUMERIC, WHITESPACE } from "./characters.js";
import { mapText, testText, TextHost } from "./host.js";
import * as letters from "./letter-case.js";

const consistsOf = <Host>(host: TextHost, members: string): Over<Host, boolean> =>
  testText(host, (value) => matches(value, `\\A[${members}]+\\z`));

/** Changes the case of text, and tests its kinds of characters. */
export abstract class CaseMethods<Host> extends TextHost {
  /** In small letters. */
  lower(): Over<Host, string> {
    return mapText(this, letters.lower);
  }

  /** In capitals. */
  upper(): Over<Host, string> {
    return mapText(this, letters.upper);
  }

  /** With each word starting in a capital, and the rest in small letters. */
  title(): Over<Host, string> {
    return mapText(this, letters.title);
  }

  /** With the first character a capital, and the rest in small letters. */
  capitalize(): Over<Host, string> {
    return mapText(this, letters.capitalize);
  }

  /** With capitals made small, and small letters made capitals. */
  swapcase(): Over<Host, string> {
    return mapText(this, letters.swapcase);
  }

  /** With all differences of case removed, for comparing: `ß` becomes `ss`. */
  casefold(): Over<Host, string> {
    return mapText(this, letters.casefold);
  }

  /** Whether there are letters with a case, and all are small. */
  islower(): Over<Host, boolean> {
    return testText(this, letters.isLower);
  }

  /** Whether there are letters with a case, and all are capitals. */
  isupper(): Over<Host, boolean> {
    return testText(this, letters.isUpper);
  }

  /** Whether there are words, and each has a capital at its start only. */
  istitle(): Over<Host, boolean> {
    return testText(this, letters.isTitle);
  }

  /** Whether it is one or more letters. */
  isalpha(): Over<Host, boolean> {
    return consistsOf<Host>(this, "\\p{L}");
  }

  /** Whether it is one or more letters or numerals. */
  isalnum(): Over<Host, boolean> {
    return consistsOf<Host>(this, "\\p{L}\\p{N}");
  }

  /** Whether it is one or more decimal digits, of any script. */
  isdecimal(): Over<Host, boolean> {
    return consistsOf<Host>(this, "\\p{Nd}");
  }

  /** Whether it is one or more digits, counting those such as `²`. */
  isdigit(): Over<Host, boolean> {
    return consistsOf<Host>(this, DIGIT);
  }

  /** Whether it is one or more numerals, counting those such as `½`. */
  isnumeric(): Over<Host, boolean> {
    return consistsOf<Host>(this, NUMERIC);
  }

  /** Whether it is one or more characters of white space. */
  isspace(): Over<Host, boolean> {
    return consistsOf<Host>(this, WHITESPACE);
  }

  /** Whether it has no character beyond ASCII. */
  isascii(): Over<Host, boolean> {
    return testText(this, (value) => matches(value, "\\A[\\x00-\\x7f]*\\z"));
  }
}
