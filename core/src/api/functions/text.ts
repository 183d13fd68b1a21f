import type { Column, ColumnOrName } from "../column.js";
import { asConstant, invoke } from "../operands.js";
import { lit } from "./basic.js";

const charactersFirst = (col: ColumnOrName, characters?: ColumnOrName): ColumnOrName[] =>
  characters === undefined ? [col] : [characters, col];

/** The text in capitals. */
export const upper = (col: ColumnOrName): Column => invoke("upper", col);

/** Another name for {@link upper}. */
export const ucase = (str: ColumnOrName): Column => invoke("ucase", str);

/** The text in small letters. */
export const lower = (col: ColumnOrName): Column => invoke("lower", col);

/** Another name for {@link lower}. */
export const lcase = (str: ColumnOrName): Column => invoke("lcase", str);

/** The text with a capital at the start and after each space, and small letters elsewhere. */
export const initcap = (col: ColumnOrName): Column => invoke("initcap", col);

/** The number of characters of text, or of bytes of a binary value. */
export const length = (col: ColumnOrName): Column => invoke("length", col);

/** Another name for {@link length}. */
export const char_length = (str: ColumnOrName): Column => invoke("char_length", str);

/** Another name for {@link length}. */
export const character_length = (str: ColumnOrName): Column => invoke("character_length", str);

/** The number of bytes, with text as UTF-8. */
export const octet_length = (col: ColumnOrName): Column => invoke("octet_length", col);

/** The number of bits, with text as UTF-8. */
export const bit_length = (col: ColumnOrName): Column => invoke("bit_length", col);

/** The code point of the first character, or 0 for empty text. */
export const ascii = (col: ColumnOrName): Column => invoke("ascii", col);

/** The character whose code is `n` modulo 256. */
export const chr = (n: ColumnOrName): Column => invoke("chr", n);

/** Another name for {@link chr}. */
export const char = (col: ColumnOrName): Column => invoke("char", col);

/** The text without the spaces at both ends, or without any of the characters of `trim`. */
export const trim = (col: ColumnOrName, trim?: ColumnOrName): Column => invoke("trim", ...charactersFirst(col, trim));

/** Like `trim`, at the start alone. */
export const ltrim = (col: ColumnOrName, trim?: ColumnOrName): Column => invoke("ltrim", ...charactersFirst(col, trim));

/** Like `trim`, at the end alone. */
export const rtrim = (col: ColumnOrName, trim?: ColumnOrName): Column => invoke("rtrim", ...charactersFirst(col, trim));

/** Another name for `trim`. */
export const btrim = (str: ColumnOrName, trim?: ColumnOrName): Column => invoke("btrim", str, trim);

/** The text brought to `len` characters, by repeating `pad` before it or by cutting its end. */
export const lpad = (col: ColumnOrName, len: Column | number, pad: Column | string | Uint8Array): Column =>
  invoke("lpad", col, len, asConstant(pad));

/** The text brought to `len` characters, by repeating `pad` after it or by cutting its end. */
export const rpad = (col: ColumnOrName, len: Column | number, pad: Column | string | Uint8Array): Column =>
  invoke("rpad", col, len, asConstant(pad));

/** `len` characters from `pos`, which counts from 1, or from the end when negative. */
export const substring = (str: ColumnOrName, pos: ColumnOrName | number, len: ColumnOrName | number): Column =>
  invoke("substring", str, pos, len);

/** Like {@link substring}, and to the end when `len` is left out. */
export const substr = (str: ColumnOrName, pos: ColumnOrName | number, len?: ColumnOrName | number): Column =>
  invoke("substr", str, pos, len);

/** The first `len` characters. */
export const left = (str: ColumnOrName, len: ColumnOrName | number): Column => invoke("left", str, len);

/** The last `len` characters. */
export const right = (str: ColumnOrName, len: ColumnOrName | number): Column => invoke("right", str, len);

/** The text before the `count`th delimiter, or after that one from the end when `count` is negative. */
export const substring_index = (str: ColumnOrName, delim: string, count: number): Column =>
  invoke("substring_index", str, asConstant(delim), count);

/** One piece of the text, split at a plain delimiter. Pieces count from 1, or from -1 at the end. */
export const split_part = (src: ColumnOrName, delimiter: ColumnOrName, partNum: ColumnOrName | number): Column =>
  invoke("split_part", src, delimiter, partNum);

/** The words of each sentence, as an array of arrays. It needs Spark. */
export const sentences = (
  string: ColumnOrName,
  language: ColumnOrName = lit(""),
  country: ColumnOrName = lit(""),
): Column => invoke("sentences", string, language, country);

/**
 * The texts, and the items of arrays of text, joined by `sep`. Nulls are passed over.
 * @example
 * ```ts
 * await spark.range(3).select(F.concat_ws("-", F.lit("row"), "id").alias("label")).show();
 * ```
 */
export const concat_ws = (sep: string, ...cols: ColumnOrName[]): Column =>
  invoke("concat_ws", asConstant(sep), ...cols);

/** The value that the first argument picks among the others, counting from 1. */
export const elt = (...inputs: ColumnOrName[]): Column => invoke("elt", ...inputs);

/** The text `n` times over. */
export const repeat = (col: ColumnOrName, n: ColumnOrName | number): Column => invoke("repeat", col, n);

/** `src` with `replace` in place of `len` characters from `pos`. By default as many go as come. */
export const overlay = (
  src: ColumnOrName,
  replace: ColumnOrName,
  pos: ColumnOrName | number,
  len: ColumnOrName | number = -1,
): Column => invoke("overlay", src, replace, pos, len);

/** The text with each `search` changed to `replace`, or removed. */
export const replace = (src: ColumnOrName, search: ColumnOrName, replace?: ColumnOrName): Column =>
  invoke("replace", src, search, replace);

/**
 * The text with each character of `matching` changed to the one at its place in `replace`, or removed if there is
 * none.
 */
export const translate = (srcCol: ColumnOrName, matching: string, replace: string): Column =>
  invoke("translate", srcCol, asConstant(matching), asConstant(replace));

/** The text with its capitals, small letters, digits and other characters hidden. A null leaves that kind as it is. */
export const mask = (
  col: ColumnOrName,
  upperChar: ColumnOrName = lit("X"),
  lowerChar: ColumnOrName = lit("x"),
  digitChar: ColumnOrName = lit("n"),
  otherChar: ColumnOrName = lit(null),
): Column => invoke("mask", col, upperChar, lowerChar, digitChar, otherChar);

/** The text in single quotes, with a backslash before each one inside. */
export const quote = (col: ColumnOrName): Column => invoke("quote", col);

/** Random letters and digits. */
export const randstr = (length: Column | number, seed?: Column | number): Column => invoke("randstr", length, seed);

/** The name of the rules by which the text compares. */
export const collation = (col: ColumnOrName): Column => invoke("collation", col);

/** The text under a collation. Only the default one, `UTF8_BINARY`, is supported. */
export const collate = (col: ColumnOrName, collation: string): Column => invoke("collate", col, asConstant(collation));
