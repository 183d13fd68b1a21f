import { INNER, type Optional, readArguments, readOptions, ValueError } from "@koalas-ts/core";
import { isIndex } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import { likeHost, oneColumn } from "../classes/one-column.js";
import type { Untyped } from "../classes/types.js";
import { asFrame } from "../classes/wrap.js";
import { labelled, seriesOf } from "../model/frame.js";
import { withDefaultIndex } from "../model/position.js";
import type { Over } from "../time/methods/host.js";
import { allMatches, lengthOf } from "./build.js";
import { countText, mapValues, nativeValues, testText, TextHost, textIn } from "./host.js";
import { type CaseOptions, compile, type FlagOptions, type Pattern } from "./patterns.js";
import * as search from "./search.js";
import type { FindOptions } from "./search.js";

/** The option of the tests of text. */
export interface MissingTextOptions {
  /** The answer for a missing value. The default is false, or missing in an object column. */
  na?: boolean | null;
}

/** The options of `str.match` and `str.fullmatch`. */
export interface TextMatchOptions extends CaseOptions, MissingTextOptions {}

/** The options of `str.contains`. */
export interface ContainsOptions extends TextMatchOptions {
  /** False looks for the text as it is. */
  regex?: boolean;
}

/** The options of `str.extract`. */
export interface ExtractOptions extends FlagOptions {
  /** False gives a Series or an Index, not a frame, when the pattern has one group. */
  expand?: boolean;
}

/** Where a search starts and ends, by position or by name. */
export type FindArguments = Optional<[start: number | null, end: number | null], FindOptions>;

function matching(host: TextHost, name: "match" | "fullmatch", pat: Pattern, given?: TextMatchOptions): Untyped {
  const options = readOptions(name, given, ["case", "flags", "na"]);
  return testText(host, (value) => search.matchesFromStart(value, pat, options, name === "fullmatch"), options.na);
}

function finding(host: TextHost, name: string, sub: string, args: FindArguments): Untyped {
  const options = readArguments<FindOptions>({ name, positional: ["start", "end"] }, args);
  const find = name.endsWith("find") ? search.find : search.findOrFail;
  return countText(host, (value) => find(value, sub, options, name.startsWith("r")));
}

function extracting(host: TextHost, pat: Pattern, given?: ExtractOptions): Untyped {
  const options = readOptions("extract", given, ["flags", "expand"]);
  const [series, regex] = [oneColumn(host[INNER]), compile(pat, options)];
  const groups = search.extract(series, regex);
  if (options.expand === false && regex.groups.length === 1)
    return likeHost(
      host[INNER],
      seriesOf(groups, labelled(regex.groups[0] ?? series.columns[0].label, groups.columns[0])),
    );
  if (!isIndex(host[INNER])) return asFrame(groups);
  if (options.expand === false)
    throw new ValueError("With `expand: false`, the pattern for an Index must have one group.");
  return asFrame(withDefaultIndex(groups));
}

/** Searches text. */
export abstract class SearchMethods<Host> extends TextHost {
  /**
   * Whether a regular expression matches anywhere.
   * @example
   * ```ts
   * const s = new ks.Series(["Green tea", "coffee", null]);
   * await s.str.contains("tea|cocoa", { case: false }).print();
   * ```
   */
  contains(pat: Pattern, options?: ContainsOptions): Over<Host, boolean> {
    const { regex = true, na, ...flags } = readOptions("contains", options, ["case", "flags", "na", "regex"]);
    return testText(this, (value) => search.contains(value, pat, flags, regex), na);
  }

  /** Whether a regular expression matches at the start. */
  match(pat: Pattern, options?: TextMatchOptions): Over<Host, boolean> {
    return matching(this, "match", pat, options);
  }

  /** Whether a regular expression matches the whole text. */
  fullmatch(pat: Pattern, options?: TextMatchOptions): Over<Host, boolean> {
    return matching(this, "fullmatch", pat, options);
  }

  /** Whether it starts with this text, or with any of a list. */
  startswith(pat: string | readonly string[], options?: MissingTextOptions): Over<Host, boolean> {
    const { na } = readOptions("startswith", options, ["na"]);
    return testText(this, (value) => search.hasAffix(value, "startswith", pat), na);
  }

  /** Whether it ends with this text, or with any of a list. */
  endswith(pat: string | readonly string[], options?: MissingTextOptions): Over<Host, boolean> {
    const { na } = readOptions("endswith", options, ["na"]);
    return testText(this, (value) => search.hasAffix(value, "endswith", pat), na);
  }

  /** How many times a regular expression matches. */
  count(pat: Pattern, options?: FlagOptions): Over<Host, number> {
    const { pattern } = compile(pat, readOptions("count", options, ["flags"]));
    return countText(this, (value) => lengthOf(allMatches(value, pattern)));
  }

  /** A list of all the matches of a regular expression, or of their groups if it has any. */
  findall(pat: Pattern, options?: FlagOptions): Over<Host> {
    const regex = compile(pat, readOptions("findall", options, ["flags"]));
    return mapValues(this, (values) => nativeValues(search.findAll(textIn(values), regex)));
  }

  /** The position of the first `sub`, or -1. */
  find(sub: string, ...args: FindArguments): Over<Host, number> {
    return finding(this, "find", sub, args);
  }

  /** The position of the last `sub`, or -1. */
  rfind(sub: string, ...args: FindArguments): Over<Host, number> {
    return finding(this, "rfind", sub, args);
  }

  /** Like {@link find}, but text without `sub` is an error. */
  index(sub: string, ...args: FindArguments): Over<Host, number> {
    return finding(this, "index", sub, args);
  }

  /** Like {@link rfind}, but text without `sub` is an error. */
  rindex(sub: string, ...args: FindArguments): Over<Host, number> {
    return finding(this, "rindex", sub, args);
  }

  /** The one group of the first match. A pattern with more groups gives a frame all the same. */
  extract(pat: Pattern, options: ExtractOptions & { expand: false }): Over<Host>;
  /**
   * A column for each group of the first match, under the group's name or number.
   * @example
   * ```ts
   * const seats = new ks.Series(["12A", "7F", "none"]);
   * await seats.str.extract("(?P<row>\\d+)(?P<place>[A-F])").print();
   * ```
   */
  extract(pat: Pattern, options?: ExtractOptions): DataFrame;
  extract(pat: Pattern, options?: ExtractOptions): Untyped {
    return extracting(this, pat, options);
  }

  /** Like {@link extract}, with a row for every match. A new level of the index, `match`, counts them. */
  extractall(pat: Pattern, options?: FlagOptions): DataFrame {
    const series = isIndex(this[INNER]) ? withDefaultIndex(oneColumn(this[INNER])) : oneColumn(this[INNER]);
    return asFrame(search.extractAll(series, compile(pat, readOptions("extractall", options, ["flags"]))));
  }
}
