import { OptionError } from "@koalas-ts/core";
import { unknownLabel } from "../../model/columns.js";
import { labelsOf } from "../../model/frame.js";
import { type Label, sameLabel } from "../../model/label.js";
import type { DrawnColumn } from "../data/columns.js";
import type { ColumnsOptions } from "../options.js";

/** The numbers of the drawn columns that have these labels. */
export function numbersOf(series: readonly DrawnColumn[], labels: readonly Label[]): number[] {
  return labels.flatMap((label) => {
    const found = series.flatMap((own, i) => (sameLabel(own.label, label) ? [i] : []));
    if (!found.length) throw unknownLabel(label, labelsOf(series), "drawn column");
    return found;
  });
}

/** For each subplot, the numbers of its columns. */
export function subplotsOf(series: readonly DrawnColumn[], { subplots = false }: ColumnsOptions): number[][] {
  const all = series.map((_, i) => i);
  if (subplots === false) return [all];
  const lists =
    subplots === true ? [] : subplots.filter((labels) => labels.length).map((labels) => numbersOf(series, labels));
  const listed = lists.flat();
  if (new Set(listed).size < listed.length) throw new OptionError("A column can be in only one of the 'subplots'.");
  return [...lists, ...all.filter((i) => !listed.includes(i)).map((i) => [i])];
}

export const pick = <Item>(items: readonly Item[], numbers: readonly number[]): Item[] => numbers.map((i) => items[i]);
