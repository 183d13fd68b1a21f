import type { Batch, Field } from "@koalas-ts/interop";
import type { Attribute, SortKey } from "../plan/expr.js";
import type { FileSource, Plan } from "../plan/plan.js";
import type { SqlServer } from "./server.js";

/** The session's settings, under Spark's names. An engine reads them again for each query. */
export type Settings = ReadonlyMap<string, string>;

/** A plan whose row order is known. */
export interface OrderedRows {
  readonly plan: Plan;
  readonly columns: readonly Attribute[];
  /** A total order. */
  readonly order: readonly SortKey[];
  /** 0..n-1 in that order, where it comes for free. */
  readonly position: Attribute | null;
}

export interface NamedRows extends OrderedRows {
  readonly names: readonly string[];
  /** True for each column in which a reader saw a value, and no NaN, in every row. */
  readonly complete?: readonly boolean[];
}

/** What to read, in the terms of Spark's data sources. */
export interface FileRequest extends FileSource {
  readonly schema?: readonly Field[];
}

export type SaveMode = "append" | "overwrite" | "error" | "ignore";

export interface FileTarget {
  readonly format: string;
  readonly path: string;
  /** One name for each column of the plan. */
  readonly names: readonly string[];
  /** Under the names of Spark's data source options. */
  readonly options: Readonly<Record<string, string>>;
  readonly mode: SaveMode;
  readonly partitionBy: readonly string[];
  /** The path is a file, not a folder of them. This and what follows are for the embedded engine alone. */
  readonly isOneFile?: boolean;
  /** Kept in a Parquet file's footer. */
  readonly notes?: ReadonlyMap<string, string>;
  /** For some text columns, by name, all their possible values in the order in which Parquet is to store them. */
  readonly dictionaries?: ReadonlyMap<string, readonly string[]>;
}

/** All that the rest of the library knows of DuckDB and of Spark. */
export interface Engine {
  /** Only an engine that reads Spark SQL itself has one. */
  readonly server?: SqlServer;
  /** Streams the rows, one column for each attribute of `plan.output`. */
  run(plan: Plan): AsyncIterable<Batch>;
  /** The engine's own account of how it would run the plan. */
  explain(plan: Plan): Promise<string>;
  /** The rows of some files or of a database, as `spark.read` gives them. */
  open(request: FileRequest): Promise<NamedRows>;
  /** The same rows, safe from later changes to their files where the engine can hold a copy. */
  snapshot(rows: OrderedRows): Promise<OrderedRows>;
  /** Saves the plan's rows, as `df.write` does. */
  write(plan: Plan, target: FileTarget): Promise<void>;
  /** Only an engine that runs Java has it. */
  addJar?(name: string, bytes: Uint8Array): Promise<void>;
  close(): Promise<void>;
}
