// The labels of columns are an index too, so whatever picks, joins or relabels rows serves columns.
import { INT64 } from "../dtypes/dtype.js";
import { entriesNow } from "./collect.js";
import { type Frame, labelled, labelsOf, type Values } from "./frame.js";
import { levelsOfLabels, localFrame } from "./local.js";

/** One row for each column, under its label, that holds its position. */
export const columnsAsRows = ({ columns, columnNames }: Frame): Frame =>
  localFrame(
    [{ label: null, values: [...columns.keys()], dtype: INT64 }],
    levelsOfLabels(labelsOf(columns), columnNames),
  );

/** The reverse of {@link columnsAsRows}, which takes a query. A label with no position gets `fill`. */
export function withColumnsAt(frame: Frame, rows: Frame, fill: Values): Frame {
  const columns = entriesNow(rows, "The labels of columns").map(([label, place]) =>
    labelled(label, place === null ? fill : frame.columns[place as number]),
  );
  return { ...frame, columns, columnNames: labelsOf(rows.index) };
}
