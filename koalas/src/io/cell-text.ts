// The text of values in a CSV file.
import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { datetimeWriter, timedeltaWriter } from "../display/time-text.js";
import { plainValues } from "../dtypes/convert.js";
import { STR } from "../dtypes/dtype.js";
import { runPlan } from "../model/collect.js";
import type { Frame, Values } from "../model/frame.js";
import type { Cell } from "../model/label.js";
import { materialize } from "../model/rows.js";
import { formatted } from "../time/parts.js";
import { exponentText, fixedText, floatText, generalText, valueText } from "../values/python-text.js";

/** A pattern such as `"%.2f"`, or a function that writes a float. */
export type FloatFormat = string | ((value: number) => string);

/** What to ask the engine for, and how to make text of each value that comes. */
export interface CellWriter {
  readonly values: Values;
  readonly textOf: (cell: Cell) => string;
}

const FORMATS = { f: fixedText, e: exponentText, g: generalText };

/** Takes Python's `%.2f` and `{:,.2f}`, with `f`, `e` or `g`, and any text around them. */
export function floatFormatter(format: FloatFormat): (value: number) => string {
  if (typeof format === "function") return format;
  const found = /^(.*?)(?:%|\{:(,)?)(?:\.(\d+))?([feg])\}?(.*)$/s.exec(format);
  if (!found)
    throw new core.OptionError(`'float_format' takes a function or a pattern such as "%.2f", not '${format}'.`);
  const [, before, grouping, digits = "6", letter, after] = found;
  return (value) => {
    const text = FORMATS[letter as "f"](value, Number(digits));
    return `${before}${grouping ? text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ",")) : text}${after}`.replaceAll(
      "%%",
      "%",
    );
  };
}

function float32Text(value: number): string {
  const digits = [1, 2, 3, 4, 5, 6, 7, 8].find((count) => Math.fround(Number(value.toPrecision(count))) === value) ?? 9;
  return floatText(Number(value.toPrecision(digits)));
}

export const plainText = (cell: Cell): string => (typeof cell === "string" ? cell : valueText(cell, true));

const MICROS_IN_UNITS = [86_400_000_000, 1_000_000, 1000];

/** Counts of microseconds that are as fine as the column's finest. pandas writes all of a column to that precision. */
async function finestCounts(frame: Frame, micros: Expr): Promise<bigint[]> {
  const [rows, [count]] = materialize({ ...frame, index: [], columns: [], order: [] }, [micros]);
  const remainders = MICROS_IN_UNITS.map((unit) => call("max", call("pmod", count, core.long(unit))));
  return core
    .columnsOfTable(await runPlan(core.aggregate(rows.plan, [], remainders)))
    .map(([value]) => BigInt(Number(value)));
}

export interface CellOptions {
  readonly float_format?: FloatFormat;
  readonly date_format?: string;
  readonly decimal?: string;
}

export async function cellWriter(
  frame: Frame,
  column: Values,
  { float_format, date_format, decimal = "." }: CellOptions,
): Promise<CellWriter> {
  const values = plainValues(column);
  const { expr, dtype } = values;
  if (dtype.kind === "datetime" && date_format) return { values: formatted(values, date_format), textOf: String };
  if (dtype.kind === "datetime") {
    const counts = dtype.zone ? [] : await finestCounts(frame, call("wall_clock_micros", expr));
    return { values, textOf: datetimeWriter(counts.map(core.dateFromMicros), dtype.zone) as CellWriter["textOf"] };
  }
  if (dtype.kind === "float") {
    const format = float_format ? floatFormatter(float_format) : dtype.bits === 32 ? float32Text : floatText;
    return {
      values,
      textOf: (cell) => (decimal === "." ? format(cell as number) : format(cell as number).replace(".", decimal)),
    };
  }
  if (dtype.kind === "period" && date_format) return { values: formatted(values, date_format), textOf: String };
  if (dtype.kind === "timedelta") {
    const lengths = (await finestCounts(frame, call("duration_micros", expr))).map(
      (micros) => new core.Timedelta(micros),
    );
    return { values, textOf: timedeltaWriter(lengths) as CellWriter["textOf"] };
  }
  if (expr.type.kind === "date") return { values: { expr: core.cast(expr, core.STRING), dtype: STR }, textOf: String };
  return { values, textOf: dtype.kind === "int" ? String : plainText };
}
