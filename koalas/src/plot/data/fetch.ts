import * as core from "@koalas-ts/core";
import type { Expr, Plan } from "@koalas-ts/core";
import { FLOAT64 } from "../../dtypes/dtype.js";
import { collectColumns, runPlan } from "../../model/collect.js";
import type { Frame, Values } from "../../model/frame.js";
import { knownLength } from "../../model/position.js";
import { rowTexts } from "./names.js";

export type Numbers = (number | null)[];

/** Some of a frame's rows, in its order. */
export interface Fetched {
  readonly length: number;
  readonly numbers: Numbers[];
  /** For each list of columns that was asked for as text, the text of each row. */
  readonly texts: string[][];
}

export const nothingToDraw = (why: string): Error => new core.ValueError(`There is nothing to plot: ${why}.`);

export function requireValues(columns: readonly Numbers[]): void {
  if (!columns[0].length) throw nothingToDraw("there are no rows");
  if (columns.every((values) => values.every((value) => value === null)))
    throw nothingToDraw("every value is missing, or has no place on its axis");
}

export async function fetchRows(
  frame: Frame,
  numbers: readonly Expr[],
  texts: readonly (readonly Values[])[] = [],
): Promise<Fetched> {
  const asDoubles = numbers.map((expr) => ({ expr: core.cast(expr, core.DOUBLE), dtype: FLOAT64 }));
  const cells = await collectColumns(frame, [...asDoubles, ...texts.flat()]);
  return {
    length: cells[0].length,
    numbers: cells.splice(0, numbers.length) as Numbers[],
    texts: texts.map((columns) => rowTexts(cells.splice(0, columns.length), columns)),
  };
}

/** One row a group, in no order: its keys and then its results, all as numbers. */
export async function fetchTotals(plan: Plan, keys: readonly Expr[], results: readonly Expr[]): Promise<Numbers[]> {
  const totals = core.aggregate(plan, keys.map(core.bindNew), results);
  const columns = core.columnsOfTable(
    await runPlan(
      core.select(
        totals,
        totals.output.map((value) => core.cast(value, core.DOUBLE)),
      ),
    ),
  );
  return columns[0].map((_, row) => columns.map((values) => values[row] as number | null));
}

export async function fetchLength(frame: Frame): Promise<number> {
  return knownLength(frame) ?? (await fetchTotals(frame.plan, [], [core.countRows()]))[0][0]!;
}

/** A frame of just these columns. Unlike a bare expression, a column still holds after the rows have changed. */
export const frameOf = (frame: Frame, index: readonly Values[], numbers: readonly Expr[]): Frame => ({
  ...frame,
  index: index.map((values) => ({ ...values, label: null })),
  columns: numbers.map((expr) => ({ label: null, expr, dtype: FLOAT64 })),
});

export const exprsOf = (columns: readonly { readonly expr: Expr }[]): Expr[] => columns.map(({ expr }) => expr);
