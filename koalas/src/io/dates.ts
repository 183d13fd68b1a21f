import * as core from "@koalas-ts/core";
import { call, type Expr, ValueError } from "@koalas-ts/core";
import { runPlan } from "../model/collect.js";
import type { Column, Frame, Values } from "../model/frame.js";
import { describeLabel } from "../model/label.js";
import { toDatetimes } from "../time/conversion/datetimes.js";

export interface DateOptions {
  readonly format?: string;
  readonly dayfirst?: boolean;
  /** What numbers count. */
  readonly unit?: string;
}

const YEAR_LAST = "^ *([0-9]{1,2})[-/.]([0-9]{1,2})[-/.][0-9]{2}";
const MONTHS = 12;

/** A date that reads differently with its day first, if no row shows which way the column is written. */
async function ambiguousDate({ plan }: Frame, text: Expr): Promise<string | null> {
  const [first, second] = [1, 2].map((group) =>
    core.cast(call("regexp_extract", text, core.text(YEAR_LAST), core.int(group)), core.INT, true),
  );
  const facts = [call("max", call("greatest", first, second)), call("min", core.when(call("!=", first, second), text))];
  const [[largest], [example]] = core.columnsOfTable(await runPlan(core.aggregate(plan, [], facts)));
  return Number(largest) > MONTHS ? null : (example as string | null);
}

/** A column of a frame that was just read, as datetimes. */
export async function readDates(frame: Frame, column: Column, options: DateOptions): Promise<Values> {
  const name = describeLabel(column.label);
  const isOpen = column.dtype.kind === "str" && options.format === undefined && options.dayfirst === undefined;
  const example = isOpen && (await ambiguousDate(frame, column.expr));
  if (example)
    throw new ValueError(
      `'${example}' in the column ${name} may have its day or its month first, and no row shows which. Say so with 'dayfirst', or give the dates' format.`,
    );
  return toDatetimes(frame, column, options).catch((cause: unknown) => {
    if (!(cause instanceof ValueError)) throw cause;
    throw new ValueError(
      `The column ${name} cannot be read as dates. Read it as text, and use to_datetime(): ${cause.message}`,
      { cause },
    );
  });
}
