import { bringAllTo } from "../classes/operands.js";
import { asSeries } from "../classes/wrap.js";
import { castValues } from "../dtypes/cast.js";
import { collectColumns } from "../model/collect.js";
import { type Frame, labelled, type Values } from "../model/frame.js";
import { localFrame } from "../model/local.js";
import { forColumn } from "./arguments.js";
import { readDates } from "./dates.js";
import { withLevels } from "./from-rows.js";
import type { TableColumn, TableColumns } from "./table-columns.js";
import type { ReadTableOptions } from "./table-options.js";

/** A converter's results decide its column's dtype, so they are worked out here and at once. */
export async function withConverters(frame: Frame, columns: readonly TableColumn[]): Promise<Frame> {
  const places = columns.flatMap(({ convert }, i) => (convert ? [i] : []));
  if (!places.length) return frame;
  const cells = await collectColumns(
    frame,
    places.map((place) => frame.columns[place]),
  );
  const converted = places.map((place, i) =>
    asSeries(localFrame([{ label: null, values: cells[i].map((cell) => columns[place].convert!(cell)) }])),
  );
  const [rows, values] = bringAllTo(frame, converted);
  return {
    ...rows,
    columns: rows.columns.map((column, i) => labelled(column.label, values[places.indexOf(i)] ?? column)),
  };
}

/** Gives a frame of the table's fields their dates, dtypes and index. */
export async function finishTable(
  frame: Frame,
  table: TableColumns,
  { date_format, dayfirst }: ReadTableOptions,
): Promise<Frame> {
  const columns = [];
  for (const [i, { label, position, dtype, isDate, convert }] of table.columns.entries()) {
    let values: Values = frame.columns[i];
    if (isDate || dtype?.kind === "datetime")
      values = await readDates(frame, frame.columns[i], { format: forColumn(date_format, label, position), dayfirst });
    columns.push(labelled(label, dtype && !isDate && !convert ? castValues(values, dtype) : values));
  }
  return withLevels({ ...frame, columns, columnNames: table.columnNames }, table.levels, table.levelNames);
}
