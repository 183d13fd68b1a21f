import type { Data } from "apache-arrow";
import type { DataType } from "../data-type.js";

/** Some rows as Arrow buffers, one `Data` a column, each in the layout of `arrowType` and with no offset. */
export interface Batch {
  readonly length: number;
  readonly columns: readonly Data[];
}

/** Typed rows in this process. Names live beside it, since labels need not be text or unique. */
export interface LocalTable {
  readonly types: readonly DataType[];
  readonly batches: readonly Batch[];
}

export const rowCount = (table: LocalTable): number => table.batches.reduce((sum, batch) => sum + batch.length, 0);
