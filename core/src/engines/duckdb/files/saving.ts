// What the writers of all formats share.
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import type { Batch } from "@koalas-ts/interop";
import { partitionFolder } from "../../../io/partitions.js";
import type { Expr } from "../../../plan/expr.js";
import type { Plan } from "../../../plan/plan.js";
import type { FileTarget } from "../../engine.js";
import type { SourceOptions } from "./options.js";

export interface Runner {
  /** In bytes. */
  readonly memoryLimit: number;
  run(plan: Plan): AsyncIterable<Batch>;
  /** Runs a statement that is built around the plan's query. */
  execute(plan: Plan, statement: (query: string) => string): Promise<void>;
}

export interface Written {
  readonly name: string;
  readonly value: Expr;
}

export interface Saving {
  readonly runner: Runner;
  readonly plan: Plan;
  readonly target: FileTarget;
  readonly options: SourceOptions;
  /** What goes in the files. */
  readonly columns: readonly Written[];
  /** What names the folders, as text that is empty for a null. */
  readonly keys: readonly Written[];
}

export interface FolderWriter {
  readonly extension: string;
  readonly writeFile: (path: string) => Promise<void>;
  readonly writePartitions: (folder: string, fileName: string) => Promise<void>;
}

/** Makes the folder of one partition, and gives its path. */
export async function makePartition(
  root: string,
  keys: readonly Written[],
  values: readonly string[],
): Promise<string> {
  const folder = join(root, ...keys.map(({ name }, i) => partitionFolder(name, values[i])));
  await mkdir(folder, { recursive: true });
  return folder;
}
