import type { FieldNotes, StoredField } from "@koalas-ts/interop";
import type { NamedRows } from "../engines/engine.js";
import type { Plan } from "../plan/plan.js";

/** The rows of a Parquet or Arrow file, with all that it says about them. */
export interface StoredRows extends NamedRows {
  /** pandas' account of the frame, as JSON. */
  readonly pandas: string | undefined;
  readonly fieldNotes: ReadonlyMap<string, FieldNotes>;
  /** All the values of a column that is stored as codes, in their order, where they could be read. */
  readonly dictionaries: ReadonlyMap<string, readonly unknown[]>;
  /** The columns that come from the names of folders. */
  readonly partitions: readonly string[];
}

/** What to write to such a file. The plan has one column for each field. */
export interface TableToStore {
  readonly plan: Plan;
  readonly fields: readonly StoredField[];
  readonly pandas: string;
}

export const PANDAS_NOTE = "pandas";
