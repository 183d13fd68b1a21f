import { ValueError } from "@koalas-ts/core";
import { constantOf } from "../dtypes/convert.js";
import { type Frame, seriesOf } from "../model/frame.js";
import { distinctLabels, labelKey, labelOf } from "../model/label.js";
import { asListed, ownLevels } from "../model/level-order.js";
import { gatheredLabels, lengthen } from "./lengthen.js";
import { columnParts, itemsApartFrom, itemsAt } from "./levels.js";

/** Moves levels of the column labels to the inside of the index. With all of them moved, the result is a Series. */
export function stack(frame: Frame, levels: readonly number[]): Frame {
  if (!levels.length) return frame;
  const parts = columnParts(frame);
  const moved = parts.map((label) => itemsAt(label, levels));
  const kept = parts.map((label) => itemsApartFrom(label, levels));
  const byLabel = new Map(frame.columns.map((column, i) => [labelKey([moved[i], kept[i]]), column]));
  const isSeries = levels.length === frame.columnNames.length;
  if (!isSeries && byLabel.size < parts.length)
    throw new ValueError("stack() cannot move only some levels of column labels that repeat.");

  const turns = isSeries ? moved : distinctLabels(moved);
  const newLevels = levels.map((level, i) =>
    gatheredLabels(
      frame.columnNames[level],
      turns.map((turn) => turn[i]),
    ),
  );
  const values = isSeries
    ? [{ label: null, turns: frame.columns }]
    : distinctLabels(kept).map((label) => ({
        label: labelOf(label),
        turns: turns.map((turn) => byLabel.get(labelKey([turn, label])) ?? constantOf(null)),
      }));
  const [rows, made] = lengthen({ ...frame, columns: [] }, [...newLevels, ...values], "row");
  const inner = levels.map((_, i) =>
    asListed(
      made[i],
      turns.map((turn) => turn[i]),
    ),
  );
  const long = { ...rows, index: [...ownLevels(rows, frame), ...inner], columns: made.slice(levels.length) };
  return isSeries
    ? seriesOf(long, long.columns[0])
    : { ...long, columnNames: itemsApartFrom(frame.columnNames, levels) };
}

/** All the values as a Series, column by column, under the column's label and then the row's. */
export function stackByColumn(frame: Frame): Frame {
  const parts = columnParts(frame);
  const levels = frame.columnNames.map((name, i) =>
    gatheredLabels(
      name,
      parts.map((label) => label[i]),
    ),
  );
  const [rows, [values, ...outer]] = lengthen(
    { ...frame, columns: [] },
    [{ label: null, turns: frame.columns }, ...levels],
    "turn",
  );
  const listed = outer.map((level, i) =>
    asListed(
      level,
      parts.map((label) => label[i]),
    ),
  );
  return seriesOf({ ...rows, index: [...listed, ...ownLevels(rows, frame)] }, values);
}
