// The pandas API's only way to an engine.
import * as core from "@koalas-ts/core";
import type { Expr, LocalTable, Plan } from "@koalas-ts/core";
import { fromStored } from "../dtypes/codec.js";
import { LimitError } from "../errors.js";
import { get_option } from "../options.js";
import { restoreError } from "./failure.js";
import type { Frame, Values } from "./frame.js";
import type { Cell, Label } from "./label.js";
import { labelsOfLevels, readLocal } from "./local.js";
import { limitRows, materialize } from "./rows.js";

/** The plan of these expressions in the frame's order. This is where a frame is finally sorted. */
export function orderedPlan(frame: Frame, exprs: readonly Expr[]): Plan {
  const [rows, columns] = materialize({ ...frame, index: [], columns: [] }, exprs);
  return core.select(core.sort(rows.plan, rows.order), columns);
}

export async function runPlan(plan: Plan): Promise<LocalTable> {
  try {
    return await core.activeSession().collect(plan);
  } catch (error) {
    throw restoreError(error);
  }
}

function cellsOf(table: LocalTable, columns: readonly Values[]): Cell[][] {
  return core.columnsOfTable(table).map((values, i) => fromStored(values, columns[i].dtype));
}

/** The values of these columns, in the frame's order. */
export async function collectColumns(frame: Frame, columns: readonly Values[]): Promise<Cell[][]> {
  return cellsOf(
    await runPlan(
      orderedPlan(
        frame,
        columns.map(({ expr }) => expr),
      ),
    ),
    columns,
  );
}

/** Like {@link collectColumns} with no `await`, for what is computed from column labels, such as `df.keys().str.lower()`. */
export function collectColumnsNow(frame: Frame, columns: readonly Values[], purpose: string): Cell[][] {
  const local = readLocal(frame, columns);
  if (local) return local;
  try {
    return cellsOf(
      core.collectNow(
        orderedPlan(
          frame,
          columns.map(({ expr }) => expr),
        ),
        purpose,
      ),
      columns,
    );
  } catch (error) {
    throw restoreError(error);
  }
}

export const labelsNow = (frame: Frame, purpose: string): Label[] =>
  labelsOfLevels(collectColumnsNow(frame, frame.index, purpose), frame.index);

/** Each label of a Series with its value, with no `await`. */
export function entriesNow(series: Frame, purpose: string): [Label, Cell][] {
  const [values, ...levels] = collectColumnsNow(series, [series.columns[0], ...series.index], purpose);
  return labelsOfLevels(levels, series.index).map((label, i) => [label, values[i]]);
}

/** Like {@link collectColumns}, a batch of rows at a time. */
export async function* streamColumns(frame: Frame, columns: readonly Values[]): AsyncGenerator<Cell[][]> {
  const plan = orderedPlan(
    frame,
    columns.map(({ expr }) => expr),
  );
  const types = plan.output.map(({ type }) => type);
  try {
    for await (const batch of core.activeSession().stream(plan)) yield cellsOf({ types, batches: [batch] }, columns);
  } catch (error) {
    throw restoreError(error);
  }
}

/** A frame's data in this process. */
export interface Collected {
  readonly labels: Label[];
  readonly levels: Cell[][];
  readonly columns: Cell[][];
}

export async function collectFrame(frame: Frame): Promise<Collected> {
  const all = await collectColumns(frame, [...frame.index, ...frame.columns]);
  const levels = all.slice(0, frame.index.length);
  return { labels: labelsOfLevels(levels, frame.index), levels, columns: all.slice(frame.index.length) };
}

/** Collects a frame whose rows are to become columns or be handled one by one, within `compute.max_rows`. */
export async function collectSmall(frame: Frame, method: string): Promise<Collected> {
  const limit = get_option("compute.max_rows");
  const collected = await collectFrame(limit === null ? frame : limitRows(frame, limit + 1));
  requireFew(collected.labels.length, method);
  return collected;
}

export function requireFew(count: number, method: string): void {
  if (count > (get_option("compute.max_rows") ?? Infinity)) throw tooManyRows(method);
}

export const tooManyRows = (method: string): LimitError =>
  new LimitError(
    `${method} would bring more than ${get_option("compute.max_rows")} rows or groups into this process. Raise the option compute.max_rows to allow it.`,
  );

/** The value of an expression that reads no row, such as a reduction. */
export async function collectScalar(values: Values): Promise<Cell> {
  const { expr } = values;
  const plan = expr.kind === "subquery" && expr.form === "scalar" ? expr.plan : core.select(core.singleRow(), [expr]);
  return cellsOf(await runPlan(plan), [values])[0][0] ?? null;
}
