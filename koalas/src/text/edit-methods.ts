import { type Optional, readArguments } from "@koalas-ts/core";
import type { Dict, Untyped } from "../classes/types.js";
import type { Over } from "../time/methods/host.js";
import { requireText } from "./build.js";
import * as edit from "./edit.js";
import type { NormalForm, PadSide } from "./edit.js";
import { mapText, TextHost } from "./host.js";
import type { Pattern } from "./patterns.js";
import { type Replacement, replaceText, type TextReplaceOptions } from "./replace.js";
import { replaceSlice, type SliceOptions } from "./slices.js";

/** The option of `str.strip` and its like. */
export interface StripOptions {
  /** The characters to take off. The default is white space. */
  to_strip?: string | null;
}

/** The option of `str.center`, `str.ljust` and `str.rjust`. */
export interface FillCharOptions {
  /** The character to pad with. The default is a space. */
  fillchar?: string;
}

/** The options of `str.pad`. */
export interface PadOptions extends FillCharOptions {
  /** Where the padding goes. The default is the left. */
  side?: PadSide;
}

/** The options of `str.slice_replace`. */
export interface SliceReplaceOptions extends Omit<SliceOptions, "step"> {
  /** What to put in place of the slice. The default is nothing. */
  repl?: string | null;
}

const TRIMS = { strip: "trim", lstrip: "ltrim", rstrip: "rtrim" } as const;

function stripping(host: TextHost, name: keyof typeof TRIMS, args: readonly unknown[]): Untyped {
  const { to_strip } = readArguments<StripOptions>({ name, positional: ["to_strip"] }, args);
  return mapText(host, (value) => edit.strip(value, TRIMS[name], to_strip));
}

function padding(host: TextHost, name: string, side: PadSide, width: number, args: readonly unknown[]): Untyped {
  const { fillchar } = readArguments<FillCharOptions>({ name, positional: ["fillchar"] }, args);
  return mapText(host, (value) => edit.pad(value, width, side, fillchar));
}

/** Edits text. */
export abstract class EditMethods<Host> extends TextHost {
  /**
   * Replaces each occurrence of some text, each match of a regular expression, or each key of a dict.
   * @example
   * ```ts
   * const dates = new ks.Series(["31.12.2024", "01.02.2025"]);
   * await dates.str.replace("(\\d+)\\.(\\d+)\\.(\\d+)", "\\3-\\2-\\1", { regex: true }).print();
   * ```
   */
  replace(
    pat: Pattern | Dict<Replacement>,
    ...args: Optional<[repl: Replacement, n: number], TextReplaceOptions>
  ): Over<Host, string> {
    const signature = { name: "replace", positional: ["repl", "n"], named: ["case", "flags", "regex"] } as const;
    return mapText(this, (value) => replaceText(value, pat, readArguments<TextReplaceOptions>(signature, args)));
  }

  /** Replaces the characters from `start` up to `stop`. */
  slice_replace(
    ...args: Optional<[start: number | null, stop: number | null, repl: string], SliceReplaceOptions>
  ): Over<Host, string> {
    const options = readArguments<SliceReplaceOptions>(
      { name: "slice_replace", positional: ["start", "stop", "repl"] },
      args,
    );
    return mapText(this, (value) => replaceSlice(value, options, requireText("repl", options.repl ?? "")));
  }

  /** Takes white space, or the given characters, off both ends. */
  strip(...args: Optional<[to_strip: string | null], StripOptions>): Over<Host, string> {
    return stripping(this, "strip", args);
  }

  /** Takes white space, or the given characters, off the start. */
  lstrip(...args: Optional<[to_strip: string | null], StripOptions>): Over<Host, string> {
    return stripping(this, "lstrip", args);
  }

  /** Takes white space, or the given characters, off the end. */
  rstrip(...args: Optional<[to_strip: string | null], StripOptions>): Over<Host, string> {
    return stripping(this, "rstrip", args);
  }

  /** Takes this text off the start, where it is there. */
  removeprefix(prefix: string): Over<Host, string> {
    return mapText(this, (value) => edit.removeAffix(value, "startswith", prefix));
  }

  /** Takes this text off the end, where it is there. */
  removesuffix(suffix: string): Over<Host, string> {
    return mapText(this, (value) => edit.removeAffix(value, "endswith", suffix));
  }

  /** Pads to at least `width` characters. */
  pad(width: number, ...args: Optional<[side: PadSide, fillchar: string], PadOptions>): Over<Host, string> {
    const { side = "left", fillchar } = readArguments<PadOptions>(
      { name: "pad", positional: ["side", "fillchar"] },
      args,
    );
    return mapText(this, (value) => edit.pad(value, width, side, fillchar));
  }

  /** Pads both sides to at least `width` characters. */
  center(width: number, ...args: Optional<[fillchar: string], FillCharOptions>): Over<Host, string> {
    return padding(this, "center", "both", width, args);
  }

  /** Pads the right to at least `width` characters. */
  ljust(width: number, ...args: Optional<[fillchar: string], FillCharOptions>): Over<Host, string> {
    return padding(this, "ljust", "right", width, args);
  }

  /** Pads the left to at least `width` characters. */
  rjust(width: number, ...args: Optional<[fillchar: string], FillCharOptions>): Over<Host, string> {
    return padding(this, "rjust", "left", width, args);
  }

  /** Pads the left with zeros, after any sign, to at least `width` characters. */
  zfill(width: number): Over<Host, string> {
    return mapText(this, (value) => edit.zeroFill(value, width));
  }

  /** Replaces characters by a table of characters or code points. A null deletes its character. */
  translate(table: Dict<string | number | null>): Over<Host, string> {
    return mapText(this, (value) => edit.translate(value, table));
  }

  /** In one of Unicode's normal forms. It runs as a JS function on the values. */
  normalize(form: NormalForm): Over<Host, string> {
    return mapText(this, (value) => edit.normalize(value, form));
  }
}
