import * as core from "@koalas-ts/core";
import { INT64 } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { collectScalar } from "../model/collect.js";
import type { Frame } from "../model/frame.js";
import { isCountingIndex } from "../model/index-facts.js";
import { scalarOver } from "../model/reduce.js";
import { valueText } from "../values/python-text.js";
import { fetchExcerpt, shownLabels } from "./excerpt.js";
import { sideBySide, widthOf } from "./grid.js";

/** The options of `info`. */
export interface InfoOptions {
  /** False gives one line for all the columns. */
  verbose?: boolean;
  /** False leaves out the counts of values that are not missing. */
  show_counts?: boolean;
}

async function indexLine(frame: Frame, kind: string): Promise<string> {
  const { index, length } = await fetchExcerpt({ ...frame, columns: [] }, { max_rows: 2, min_rows: 2, max_cols: null });
  const labels = shownLabels(index);
  const span = length ? `, ${valueText(labels[0])} to ${valueText(labels.at(-1))}` : "";
  return `${isCountingIndex(frame) ? "RangeIndex" : kind}: ${length} entries${span}`;
}

async function presentCounts(frame: Frame): Promise<string[]> {
  const expr = core.call("array", ...frame.columns.map((column) => core.call("count", column.expr)));
  return ((await collectScalar(scalarOver(frame, { expr, dtype: INT64 }))) as number[]).map(
    (count) => `${count} non-null`,
  );
}

async function columnLines(frame: Frame, { verbose = true, show_counts = true }: InfoOptions): Promise<string[]> {
  const labels = frame.columns.map(({ label }) => valueText(label));
  if (!verbose) return [`Columns: ${labels.length} entries, ${labels[0]} to ${labels.at(-1)}`];
  const headed = (title: string, cells: readonly string[]): string[] => [title, "-".repeat(widthOf(title)), ...cells];
  const table = [
    headed(
      " # ",
      labels.map((_, i) => ` ${i}`),
    ),
    headed("Column", labels),
    ...(show_counts ? [headed("Non-Null Count", await presentCounts(frame))] : []),
    headed(
      "Dtype",
      frame.columns.map(({ dtype }) => dtypeName(dtype)),
    ),
  ];
  return [`Data columns (total ${labels.length} columns):`, ...sideBySide(table, 2)];
}

function dtypesLine({ columns }: Frame): string {
  const names = columns.map(({ dtype }) => dtypeName(dtype)).sort();
  return `dtypes: ${[...new Set(names)].map((name) => `${name}(${names.filter((other) => other === name).length})`).join(", ")}`;
}

/** `kinds` are the names of the classes of the frame and of its index. */
export async function infoText(frame: Frame, kinds: readonly [string, string], options: InfoOptions): Promise<string> {
  const columns = frame.columns.length
    ? [...(await columnLines(frame, options)), dtypesLine(frame)]
    : ["Empty DataFrame"];
  return [`<class '${kinds[0]}'>`, await indexLine(frame, kinds[1]), ...columns].join("\n");
}
