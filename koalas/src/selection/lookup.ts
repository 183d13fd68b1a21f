// A lookup by one label or position. Only the data can tell whether it finds no row, one or several.
import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isScalar, type NDFrame } from "../classes/base.js";
import { asSeries, like } from "../classes/wrap.js";
import { IndexError, KeyError } from "../errors.js";
import { collectFrame, collectScalar } from "../model/collect.js";
import { type Frame, isMulti, type Values } from "../model/frame.js";
import { describeLabel, type Label, toLabel } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { rowToSeries, scalarOver } from "../model/reduce.js";
import { filterRows, limitRows } from "../model/rows.js";
import { BOOL, isNothing } from "../dtypes/dtype.js";
import { rowSeries } from "../output/iterate.js";
import { isFinerThan } from "./date-texts.js";
import { surveyOf } from "./label-slices.js";
import { isLabelled, labelBeside, partsFor, spanOf } from "./label-tests.js";
import { rowAt, toPosition } from "./positions.js";
import type { KeyKind } from "./row-keys.js";

/** The first two rows, which tell none from one from several, and the first as a value or a Series. */
export async function firstRow(self: NDFrame, rows: Frame): Promise<{ count: number; row: () => unknown }> {
  const { labels, columns } = await collectFrame(limitRows(rows, 2));
  const row = (): unknown => {
    if (!isFrame(self)) return columns[0][0];
    // The plan cannot make a list or a struct a mixed value, which only JavaScript can encode.
    if (rows.columns.some(({ dtype }) => dtype.kind === "native" && !isNothing(dtype)))
      return asSeries(
        rowSeries(
          rows,
          labels[0],
          columns.map(([first]) => first),
        ),
      );
    const cells = rows.columns.map(({ label, dtype }, i) => ({ label, dtype, values: columns[i].slice(0, 1) }));
    const local = localFrame(cells, [], 1);
    return asSeries(rowToSeries(local.plan, local.columns, rows.columnNames, labels[0]));
  };
  return { count: labels.length, row };
}

const holds = async (frame: Frame, reduction: core.Expr): Promise<boolean> =>
  (await collectScalar(scalarOver(frame, { expr: reduction, dtype: BOOL }))) === true;

/** Whether a label is a date as text that is coarser than the level, and so stands for a stretch of its rows. */
async function isStretch(frame: Frame, level: Values, label: Label): Promise<boolean> {
  const span = spanOf(label, level);
  const isFiner = span && isFinerThan(level, span);
  return typeof isFiner === "object" ? holds(frame, core.call("bool_or", isFiner)) : isFiner === true;
}

/** A stretch of time with no rows is no error, unless the labels are sorted and it is wholly outside them. */
function spansLabel(frame: Frame, label: Label): Promise<boolean> {
  const { rows, isRising, isFalling } = surveyOf(frame, 1);
  const [level] = rows.index;
  const [first, last] = (["first", "last"] as const).map((end) => labelBeside(level, label, end).expr);
  const [least, most] = ["min", "max"].map((name) => core.call(name, level.expr));
  const overlaps = core.and(core.call("<=", least, last), core.call(">=", most, first));
  return holds(rows, core.or(core.coalesce(overlaps, core.TRUE), core.not(core.or(isRising, isFalling))));
}

async function lookUpLabel(self: NDFrame, label: Label): Promise<unknown> {
  const frame = self[INNER];
  const parts = partsFor(frame, label).slice(0, frame.index.length);
  const rows = filterRows(frame, isLabelled(frame, label));
  const [{ count, row }, ...stretches] = await Promise.all([
    firstRow(self, rows),
    ...parts.map((part, i) => isStretch(frame, frame.index[i], part)),
  ]);
  if (!count && !(!isMulti(frame.index) && stretches[0] && (await spansLabel(frame, label))))
    throw new KeyError(`There is no label ${describeLabel(label)}.`);
  const index = rows.index.filter((_, i) => stretches[i] ?? true);
  if (index.length) return like(self, { ...rows, index });
  const isWhole = !isMulti(frame.index) || Array.isArray(label);
  return count === 1 && isWhole ? row() : like(self, rows);
}

export async function lookUp(self: NDFrame, given: unknown, kind: KeyKind): Promise<unknown> {
  const key = isScalar(given) ? await collectScalar(given[INNER]) : given;
  if (kind === "labels") return lookUpLabel(self, toLabel(key));
  const { count, row } = await firstRow(self, rowAt(self[INNER], toPosition(key)));
  if (!count) throw new IndexError(`The position ${String(key)} is past the end of the rows.`);
  return row();
}
