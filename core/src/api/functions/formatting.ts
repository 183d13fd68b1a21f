import type { Column, ColumnOrName } from "../column.js";
import { asConstant, invoke } from "../operands.js";

/** The values written into a format of Java's, such as `"%s: %.2f"`. */
export const format_string = (format: string, ...cols: ColumnOrName[]): Column =>
  invoke("format_string", asConstant(format), ...cols);

/** Like {@link format_string}, with the format in a column. */
export const printf = (format: ColumnOrName, ...cols: ColumnOrName[]): Column => invoke("printf", format, ...cols);

/** The number with commas between thousands and `d` places, rounding halves to even. */
export const format_number = (col: ColumnOrName, d: number): Column => invoke("format_number", col, d);

/**
 * A number as text in a format such as `$9,999.00`. It also takes a date with a pattern, and bytes with `hex`,
 * `base64` or `utf-8`.
 */
export const to_char = (col: ColumnOrName, format: ColumnOrName): Column => invoke("to_char", col, format);

/** Another name for {@link to_char}. */
export const to_varchar = (col: ColumnOrName, format: ColumnOrName): Column => invoke("to_varchar", col, format);

/** The decimal that text in a format such as `$9,999.00` stands for. Other text fails the query. */
export const to_number = (col: ColumnOrName, format: ColumnOrName): Column => invoke("to_number", col, format);

/** Like {@link to_number}, but text that does not fit the format gives null. */
export const try_to_number = (col: ColumnOrName, format: ColumnOrName): Column => invoke("try_to_number", col, format);

/** The integer's binary digits. */
export const bin = (col: ColumnOrName): Column => invoke("bin", col);

/** Digits in one base written in another, from 2 to 36. A negative `toBase` keeps the sign. */
export const conv = (col: ColumnOrName, fromBase: number, toBase: number): Column =>
  invoke("conv", col, fromBase, toBase);

/**
 * One part of a URL: HOST, PATH, QUERY, REF, PROTOCOL, FILE, AUTHORITY or USERINFO. With QUERY, `key` picks a
 * parameter.
 */
export const parse_url = (url: ColumnOrName, partToExtract: ColumnOrName, key?: ColumnOrName): Column =>
  invoke("parse_url", url, partToExtract, key);

/** Like {@link parse_url}, but a bad URL gives null. */
export const try_parse_url = (url: ColumnOrName, partToExtract: ColumnOrName, key?: ColumnOrName): Column =>
  invoke("try_parse_url", url, partToExtract, key);

/** The text escaped as in a submitted form, with `+` for a space. */
export const url_encode = (str: ColumnOrName): Column => invoke("url_encode", str);

/** The reverse of {@link url_encode}. A bad escape fails the query. */
export const url_decode = (str: ColumnOrName): Column => invoke("url_decode", str);

/** Like {@link url_decode}, but a bad escape gives null. */
export const try_url_decode = (str: ColumnOrName): Column => invoke("try_url_decode", str);
