import type { Column, ColumnOrName } from "../column.js";
import { asConstant, invoke } from "../operands.js";

/** Whether `left` has `right` in it. */
export const contains = (left: ColumnOrName, right: ColumnOrName): Column => invoke("contains", left, right);

/** Whether the value begins with `prefix`. */
export const startswith = (str: ColumnOrName, prefix: ColumnOrName): Column => invoke("startswith", str, prefix);

/** Whether the value ends with `suffix`. */
export const endswith = (str: ColumnOrName, suffix: ColumnOrName): Column => invoke("endswith", str, suffix);

/** Whether the text matches a pattern in which `%` is any run of characters and `_` is one. */
export const like = (str: ColumnOrName, pattern: ColumnOrName, escapeChar?: Column): Column =>
  invoke("like", str, pattern, escapeChar);

/** {@link like}, ignoring case. */
export const ilike = (str: ColumnOrName, pattern: ColumnOrName, escapeChar?: Column): Column =>
  invoke("ilike", str, pattern, escapeChar);

/** Where `substr` is in the text, counting from 1, or 0. A negative `start` searches back from the end. */
export const instr = (
  str: ColumnOrName,
  substr: Column | string,
  start?: Column | number,
  occurrence?: Column | number,
): Column => invoke("instr", str, asConstant(substr), occurrence === undefined ? start : (start ?? 1), occurrence);

/** Where `substr` first is in the text from `pos` on, counting from 1, or 0. */
export const locate = (substr: string, str: ColumnOrName, pos = 1): Column =>
  invoke("locate", asConstant(substr), str, pos);

/** Like {@link locate}, with each argument a column. */
export const position = (substr: ColumnOrName, str: ColumnOrName, start?: ColumnOrName | number): Column =>
  invoke("position", substr, str, start);

/** The place of `str` in a list that commas separate, counting from 1, or 0. */
export const find_in_set = (str: ColumnOrName, str_array: ColumnOrName): Column =>
  invoke("find_in_set", str, str_array);

/** The fewest edits of one character that turn one text into the other, or -1 if that is over `threshold`. */
export const levenshtein = (left: ColumnOrName, right: ColumnOrName, threshold?: number): Column =>
  invoke("levenshtein", left, right, threshold);

/** How alike two texts are, from 0 to 1, with more weight on a common start. */
export const jaro_winkler_similarity = (left: ColumnOrName, right: ColumnOrName): Column =>
  invoke("jaro_winkler_similarity", left, right);

/** The four-character code for how an English name sounds. */
export const soundex = (col: ColumnOrName): Column => invoke("soundex", col);

/** Whether a Java regular expression matches somewhere in the text. */
export const rlike = (str: ColumnOrName, regexp: ColumnOrName): Column => invoke("rlike", str, regexp);

/** Another name for {@link rlike}. */
export const regexp = (str: ColumnOrName, regexp: ColumnOrName): Column => invoke("regexp", str, regexp);

/** Another name for {@link rlike}. */
export const regexp_like = (str: ColumnOrName, regexp: ColumnOrName): Column => invoke("regexp_like", str, regexp);

/** How many times a regular expression matches. */
export const regexp_count = (str: ColumnOrName, regexp: ColumnOrName): Column => invoke("regexp_count", str, regexp);

/**
 * Group `idx` of the first match, where 0 is the whole match. With no match it is empty text.
 * @example
 * ```ts
 * await spark.createDataFrame([["order-42"]], ["ref"]).select(F.regexp_extract("ref", "-(\\d+)", 1).alias("n")).show();
 * ```
 */
export const regexp_extract = (str: ColumnOrName, pattern: string, idx: number): Column =>
  invoke("regexp_extract", str, asConstant(pattern), idx);

/** Group `idx` (1 by default) of every match, as an array. */
export const regexp_extract_all = (str: ColumnOrName, regexp: ColumnOrName, idx?: Column | number): Column =>
  invoke("regexp_extract_all", str, regexp, idx);

/** Where the first match starts, counting from 1, or 0. */
export const regexp_instr = (str: ColumnOrName, regexp: ColumnOrName, idx?: Column | number): Column =>
  invoke("regexp_instr", str, regexp, idx);

/** The first match, or null. */
export const regexp_substr = (str: ColumnOrName, regexp: ColumnOrName): Column => invoke("regexp_substr", str, regexp);

/** The text with every match from `position` on replaced. In the replacement `$1` is the first group. */
export const regexp_replace = (
  string: ColumnOrName,
  pattern: Column | string,
  replacement: Column | string,
  position?: Column | number,
): Column => invoke("regexp_replace", string, asConstant(pattern), asConstant(replacement), position);

/** The pieces between the matches of a regular expression. A positive `limit` is the most pieces to make. */
export const split = (str: ColumnOrName, pattern: Column | string, limit: ColumnOrName | number = -1): Column =>
  invoke("split", str, asConstant(pattern), limit);
