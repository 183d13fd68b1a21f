// Checks of the options that several readers and writers have.
import { describeValue, isPlainObject, OptionError, wholeNumber } from "@koalas-ts/core";
import { type Label, sameLabel, toLabels } from "../model/label.js";
import type { PerColumn, ReadTableOptions } from "./table-options.js";

/** Null stands for Python's None, which for these options is the same as leaving them out. */
export function withoutNulls<Options extends object>(options: Options, ...kept: readonly (keyof Options)[]): Options {
  return Object.fromEntries(
    Object.entries(options).filter(([key, value]) => value !== null || kept.includes(key as keyof Options)),
  ) as Options;
}

export function oneCharacter(option: string, value: unknown): string | undefined {
  if (value === undefined || (typeof value === "string" && value.length === 1)) return value;
  throw new OptionError(`'${option}' must be one character, not ${describeValue(value)}.`);
}

export const optionalCount = (option: string, value: unknown): number | undefined =>
  value === undefined ? undefined : wholeNumber(option, value, 0);

/** What an option says of one column. A number among a dict's keys is a position, unless it is the label. */
export function forColumn<Item>(
  option: PerColumn<Item> | undefined,
  label: Label,
  position?: number,
): Item | undefined {
  if (option instanceof Map)
    return ([...option].find(([key]) => sameLabel(key, label))?.[1] ?? option.get(position)) as Item | undefined;
  if (!isPlainObject(option)) return option as Item | undefined;
  const key = [String(label), String(position)].find((name) => Object.hasOwn(option, name));
  return key === undefined ? undefined : (option[key] as Item);
}

/** The rows that name the columns. Undefined leaves it to the file. */
export function headerRowsOf({ header = "infer", names }: ReadTableOptions): number[] | undefined {
  if (header === "infer") return names && [];
  const rows = header === null ? [] : [header].flat().map((row) => wholeNumber("header", row, 0));
  if (rows.length > 1 && names) throw new OptionError("'names' cannot replace several header rows.");
  return rows;
}

export function skipRowsOf({ skiprows }: ReadTableOptions): number | ((row: number) => boolean) | undefined {
  if (typeof skiprows === "function") return skiprows;
  if (!Array.isArray(skiprows)) return optionalCount("skiprows", skiprows);
  const skipped = new Set(skiprows.map((row) => wholeNumber("skiprows", row, 0)));
  return (row) => skipped.has(row);
}

/** The columns chosen for the index, or undefined when the choice is left to the file. */
export const indexKeysOf = ({ index_col }: ReadTableOptions): Label[] | undefined =>
  index_col === undefined ? undefined : index_col === false ? [] : toLabels(index_col);
