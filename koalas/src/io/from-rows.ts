import type { NamedRows } from "@koalas-ts/core";
import { importValues } from "../dtypes/convert.js";
import { type Frame, labelled } from "../model/frame.js";
import { noteComplete } from "../model/gaps.js";
import type { Label } from "../model/label.js";
import { defaultIndex } from "../model/position.js";

/** A reader's rows as a frame with the default index. */
export function frameOfRows(read: NamedRows, labels: readonly Label[] = read.names): Frame {
  noteComplete(read);
  const { plan, order, columns } = read;
  const rows = { plan, order };
  return {
    ...rows,
    index: defaultIndex(rows),
    columns: columns.map((column, i) => labelled(labels[i], importValues(column))),
    columnNames: [null],
  };
}

/** Makes the columns at these places the index. With none, the index stays. */
export function withLevels(frame: Frame, places: readonly number[], names?: readonly Label[]): Frame {
  if (!places.length) return frame;
  const index = places.map((place, i) => (names ? labelled(names[i], frame.columns[place]) : frame.columns[place]));
  return { ...frame, index, columns: frame.columns.filter((_, place) => !places.includes(place)) };
}
