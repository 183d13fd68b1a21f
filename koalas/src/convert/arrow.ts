import * as core from "@koalas-ts/core";
import { parseNote } from "../io/pandas-note.js";
import { restoredFrame } from "../io/restored-frame.js";
import { tableToStore } from "../io/stored-frame.js";
import { runPlan } from "../model/collect.js";
import type { Frame } from "../model/frame.js";

/** The options of `to_arrow`. */
export interface ToArrowOptions {
  /** Whether the index becomes columns of the table. By default any but the default index does. */
  index?: boolean;
}

export async function frameToArrow(frame: Frame, { index }: ToArrowOptions): Promise<core.ArrowTable> {
  const { plan, fields, pandas } = await tableToStore(frame, index);
  return core.exportStored(await runPlan(plan), fields, new Map([[core.PANDAS_NOTE, pandas]]));
}

export function arrowToFrame(source: core.ArrowTableLike): Frame {
  const { fields, table, notes, fieldNotes, dictionaries } = core.importStored(source);
  const pandas = notes.get(core.PANDAS_NOTE);
  // apache-arrow makes a dictionary of any text, so only pandas' word makes one a category.
  const categories = pandas ? parseNote(pandas).columns.filter(({ pandas_type }) => pandas_type === "categorical") : [];
  const isCategory = (name: string): boolean => categories.some(({ field_name }) => field_name === name);
  return restoredFrame({
    ...core.rowsOfStored(
      core.local(table),
      fields.map(({ name }) => name),
    ),
    pandas,
    fieldNotes: new Map([...fieldNotes].map(([name, own]) => [name, { ...own, isDictionary: isCategory(name) }])),
    dictionaries,
    partitions: [],
  });
}
