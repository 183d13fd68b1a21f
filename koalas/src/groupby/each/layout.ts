// A frame's labels and dtypes without its plan, so that they can pass from one process to another.
import { listedDtype } from "../../categories/categories.js";
import type { Column, Frame } from "../../model/frame.js";
import type { Label } from "../../model/label.js";

export type Heading = Pick<Column, "label" | "dtype" | "inTuples">;

export interface Layout {
  readonly index: readonly Heading[];
  readonly columns: readonly Heading[];
  readonly columnNames: readonly Label[];
}

/** Categories that only the data can tell are listed, since that data stays behind. */
async function headingsOf(frame: Frame, columns: readonly Column[]): Promise<Heading[]> {
  const headings: Heading[] = [];
  for (const column of columns) {
    const { label, dtype, inTuples } = column;
    const listed = dtype.kind === "category" && { ...(await listedDtype(frame, column)), origin: undefined };
    headings.push({ label, inTuples, dtype: listed || dtype });
  }
  return headings;
}

export async function layoutOf(frame: Frame): Promise<Layout> {
  const { index, columns, columnNames } = frame;
  return { index: await headingsOf(frame, index), columns: await headingsOf(frame, columns), columnNames };
}
