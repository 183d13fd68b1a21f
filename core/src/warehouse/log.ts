// A table is its log of numbered commits. A hard link makes a commit appear whole, and fails if its number is taken,
// so writers need no lock and a killed one leaves none behind.
import { link, mkdir } from "node:fs/promises";
import { join } from "node:path";
import { entriesIn, hasCode, LOG_FOLDER, readRecord, WarehouseError, writeRecord } from "./layout.js";
import type { Commit } from "./records.js";

/** The latest definition, with all its files. */
export interface TableState extends Commit {
  readonly version: number;
}

const commitPath = (folder: string, version: number): string =>
  join(folder, LOG_FOLDER, `${String(version).padStart(10, "0")}.json`);

/** 0 for a folder that holds no table. */
export async function latestVersion(folder: string): Promise<number> {
  const names = (await entriesIn(join(folder, LOG_FOLDER))).filter((name) => /^\d{10}\.json$/.test(name));
  return names.reduce((latest, name) => Math.max(latest, parseInt(name, 10)), 0);
}

const isFileName = (name: unknown): boolean => typeof name === "string" && /^[\w-]+\.parquet$/.test(name);

export async function readState(folder: string): Promise<TableState | undefined> {
  const version = await latestVersion(folder);
  if (!version) return undefined;
  const files: string[] = [];
  for (let at = version; ; at--) {
    const path = commitPath(folder, at);
    const commit = await readRecord<Commit>(path);
    if (!commit && !(await latestVersion(folder))) return undefined;
    if (!commit) throw new WarehouseError(`The table in ${folder} is damaged: ${path} is missing.`);
    if (!Array.isArray(commit.files) || !commit.files.every(isFileName)) {
      throw new WarehouseError(`${path} is damaged: 'files' must list Parquet files of the table's own folder.`);
    }
    files.unshift(...commit.files);
    if (commit.table || commit.view) return { ...commit, files, version };
  }
}

/** Starts the log of a folder that no one else can see yet. */
export async function startLog(folder: string, first: Commit): Promise<void> {
  await mkdir(join(folder, LOG_FOLDER));
  await writeRecord(commitPath(folder, 1), first);
}

/**
 * Adds the commit that `next` makes of the current state, and gives that state. `staging` lies in the table's folder,
 * so it vanishes if the table is dropped, and the commit cannot land in a new table of the same name.
 */
export async function commit(
  folder: string,
  staging: string,
  next: (state: TableState | undefined) => Commit,
): Promise<TableState> {
  const draft = join(staging, "commit.json");
  for (;;) {
    const state = await readState(folder);
    await writeRecord(draft, next(state));
    try {
      await link(draft, commitPath(folder, state!.version + 1));
      return state!;
    } catch (error) {
      if (!hasCode(error, "EEXIST")) throw error;
    }
  }
}
