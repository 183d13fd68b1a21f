import * as core from "@koalas-ts/core";
import { INNER, oneOf, ValueError } from "@koalas-ts/core";
import { isSeries } from "../../classes/base.js";
import { bringAllTo, positionalSeries } from "../../classes/operands.js";
import type { Labels } from "../../classes/types.js";
import { isArrayLike, nameOfArray } from "../../construct/labels.js";
import { alignAll } from "../../model/align.js";
import { type Column, type Frame, labelled, type Values } from "../../model/frame.js";
import type { Label } from "../../model/label.js";
import { stackRows } from "../../model/stack.js";
import type { Aggregations } from "./measures.js";
import { type Normalize, normalized } from "./normalize.js";
import { type MarginOptions, tableOf, withoutValuesLevel } from "./pivot-table.js";
import { tabulate } from "./tabulate.js";

/** The options of `crosstab`. */
export interface CrosstabOptions extends MarginOptions {
  /** What `aggfunc` aggregates, in place of a count of the rows. */
  values?: Labels | null;
  /** A name for each level of the rows. */
  rownames?: readonly Label[] | null;
  /** A name for each level of the columns. */
  colnames?: readonly Label[] | null;
  /** How the `values` of a cell become one. */
  aggfunc?: Aggregations | null;
  /** Divides each cell by the sum of its row (`index`), of its column (`columns`) or of the table (`all` or true). */
  normalize?: Normalize;
}

const arraysOf = (given: unknown): unknown[] =>
  Array.isArray(given) && given.length > 0 && given.every(isArrayLike) ? given : [given];

function namesOf(arrays: readonly unknown[], given: CrosstabOptions["rownames"], axis: "row" | "col"): Label[] {
  if (!given) return arrays.map((array, i) => (isSeries(array) ? nameOfArray(array) : null) ?? `${axis}_${i}`);
  if (Array.isArray(given) && given.length === arrays.length) return given;
  throw new ValueError(`'${axis}names' must be a list of ${arrays.length} names, one for each array.`);
}

/** The rows whose labels all the Series among the keys have, or else the rows of the first array. */
function commonRows(keys: readonly unknown[]): Frame {
  const series = keys.filter(isSeries).map((key) => key[INNER]);
  if (series.length) return alignAll(series, "inner");
  const list = keys.map(positionalSeries).find(Boolean);
  if (list) return { ...list, columns: [] };
  throw new core.DataTypeError("crosstab() takes Series or lists of values, and not the labels of columns.");
}

/** The keys and the values, over one plan. */
function pairUp(keys: readonly unknown[], values: readonly unknown[]): [Frame, Values[]] {
  const others = [...keys.filter((key) => !isSeries(key)), ...values];
  const [rows, brought] = bringAllTo(commonRows(keys), others);
  const [aligned, placed] = [rows.columns.values(), brought.values()];
  return [rows, [...keys.map((key) => (isSeries(key) ? aligned : placed).next().value!), ...placed]];
}

export async function crossTabulate(index: unknown, columns: unknown, options: CrosstabOptions): Promise<Frame> {
  const { values, aggfunc, margins, margins_name, dropna } = options;
  const normalize = oneOf("normalize", options.normalize ?? false, [false, true, "all", "index", "columns", 0, 1]);
  if (!values !== !aggfunc) throw new ValueError("crosstab() takes 'values' and 'aggfunc' together, or neither.");
  if (normalize !== false && margins && Array.isArray(aggfunc))
    throw new core.NotImplementedError("crosstab() cannot normalize the margins of several aggregations.");
  const [down, across] = [arraysOf(index), arraysOf(columns)];
  const names = [...namesOf(down, options.rownames, "row"), ...namesOf(across, options.colnames, "col")];
  const [rows, paired] = pairUp([...down, ...across], values ? [values] : []);
  const all = paired.map((column, i): Column => labelled(names[i] ?? null, column));

  const counting = { aggfunc: aggfunc ?? "size", fill_value: aggfunc ? null : 0 };
  const data = { ...rows, columns: all.slice(names.length), columnNames: [null] };
  const settings = { ...counting, margins, margins_name, dropna, observed: dropna };
  const sections = await tabulate(tableOf(data, all.slice(0, names.length), down.length, settings));
  return withoutValuesLevel(stackRows(normalize === false ? sections : normalized(sections, normalize)), aggfunc);
}
