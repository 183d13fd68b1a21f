// Which fields of a table become which columns and levels, once its header is known.
import { type Header, headerNames, MISSING_TEXTS, OptionError, ValueError } from "@koalas-ts/core";
import type { Dtype } from "../dtypes/dtype.js";
import { optionalDtype } from "../construct/typed-values.js";
import { unknownLabel } from "../model/columns.js";
import { distinctLabels, type Label, labelOf, sameLabel, toLabel } from "../model/label.js";
import { forColumn, indexKeysOf } from "./arguments.js";
import type { ReadTableOptions } from "./table-options.js";

interface Named {
  readonly label: Label;
  /** Its place in a row of the file. */
  readonly position: number;
  /** The file gives it no name, so as a level of the index it has none. */
  readonly isUnnamed: boolean;
}

export interface TableColumn extends Named {
  readonly dtype: Dtype | undefined;
  readonly convert: ((cell: unknown) => unknown) | undefined;
  readonly isDate: boolean;
  /** The texts that mean a missing value. */
  readonly missing: readonly string[];
}

export interface TableColumns {
  readonly columns: readonly TableColumn[];
  /** The places among `columns` of the levels of the index. */
  readonly levels: readonly number[];
  readonly levelNames: readonly Label[];
  readonly columnNames: readonly Label[];
}

/** A header whose cells may be numbers or dates, as in a workbook. */
export type CellHeader = Omit<Header, "rows" | "indexNames"> & {
  rows: readonly (readonly Label[])[];
  indexNames?: readonly Label[];
};

function labelsOfHeader({ rows, width, unnamed }: CellHeader): Label[] {
  const places = Array.from({ length: width - unnamed }, (_, i) => i);
  if (rows.length === 0) return places;
  if (rows.length > 1)
    return places.map((i) =>
      labelOf(rows.map((cells, level) => ((cells[i] ?? "") === "" ? `Unnamed: ${i}_level_${level}` : cells[i]))),
    );
  const texts = places.map((i) => String(rows[0][i] ?? ""));
  return headerNames(texts).map((name, i) => (name === texts[i] ? rows[0][i] : name));
}

function findNamed(named: readonly Named[], key: Label): Named {
  const found = typeof key === "number" ? named.at(key) : named.find(({ label }) => sameLabel(label, key));
  if (!found)
    throw unknownLabel(
      key,
      named.map(({ label }) => label),
    );
  return found;
}

/** With as many `names` as `usecols`, the names are those of the chosen columns and not of the file's. */
export const namesChosenColumns = ({ names, usecols }: ReadTableOptions): boolean =>
  Array.isArray(usecols) && usecols.length === names?.length && usecols.every((key) => typeof key === "number");

function chosenColumns(header: CellHeader, options: ReadTableOptions): Named[] {
  const { names, usecols } = options;
  if (names && distinctLabels(names).length < names.length) throw new ValueError("'names' has a label twice.");
  const labels = names && !namesChosenColumns(options) ? names.map(toLabel) : labelsOfHeader(header);
  const isUnnamed = (i: number): boolean => !names && header.rows.length > 0 && (header.rows.at(-1)![i] ?? "") === "";
  const all = labels.map((label, i) => ({ label, position: i + header.unnamed, isUnnamed: isUnnamed(i) }));
  if (usecols === undefined) return all;
  if (typeof usecols === "function") return all.filter(({ label }) => usecols(label));
  if (!Array.isArray(usecols)) throw new OptionError("'usecols' takes a list of labels or positions, or a function.");
  const wanted = new Set(usecols.map((key) => findNamed(all, toLabel(key))));
  const chosen = all.filter((column) => wanted.has(column));
  return namesChosenColumns(options) ? chosen.map((column, i) => ({ ...column, label: toLabel(names![i]) })) : chosen;
}

function missingTexts(
  { na_values, keep_default_na = true, na_filter = true }: ReadTableOptions,
  { label, position }: Named,
): string[] {
  if (!na_filter) return [];
  const given = [forColumn(na_values, label, position) ?? []].flat().map(String);
  // A whole number stands for its spelling as a float too.
  const spellings = given.flatMap((text) =>
    /^-?\d+(\.0)?$/.test(text) ? ["", ".0"].map((end) => text.replace(".0", "") + end) : [text],
  );
  return [...(keep_default_na ? MISSING_TEXTS : []), ...spellings];
}

export function tableColumns(header: CellHeader, options: ReadTableOptions): TableColumns {
  const { parse_dates = false } = options;
  const unnamed = Array.from({ length: header.unnamed }, (_, position) => ({ label: null, position, isUnnamed: true }));
  const all = [...unnamed, ...chosenColumns(header, options)];
  const levels = indexKeysOf(options)?.map((key) => findNamed(all, key)) ?? unnamed;
  if (levels.length < unnamed.length)
    throw new ValueError(
      `The rows have ${unnamed.length} more fields than there are names, so 'index_col' must name that many.`,
    );
  if (typeof parse_dates !== "boolean" && !Array.isArray(parse_dates))
    throw new OptionError("'parse_dates' takes a list of columns, or true for the index.");
  const dates: readonly Named[] =
    parse_dates === true ? levels : (parse_dates || []).map((key: Label) => findNamed(all, toLabel(key)));

  const hasLevels = header.rows.length > 1;
  return {
    columns: all.map((column) => ({
      ...column,
      dtype: optionalDtype(forColumn(options.dtype, column.label, column.position)),
      convert: forColumn(options.converters, column.label, column.position),
      isDate: dates.includes(column),
      missing: missingTexts(options, column),
    })),
    levels: levels.map((level) => all.indexOf(level)),
    levelNames: levels.map(({ label, position, isUnnamed }) =>
      hasLevels ? header.indexNames?.[position] || null : isUnnamed ? null : label,
    ),
    columnNames: hasLevels
      ? header.rows.map((cells) => (levels.length && cells[levels.length - 1]) || (levels.length && cells[0]) || null)
      : [null],
  };
}
