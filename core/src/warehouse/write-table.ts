// Each change to a table shows all at once or not at all, also when several processes make changes.
import { mkdir, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { tableExists } from "../catalog/errors.js";
import type { TableId } from "../catalog/names.js";
import { AnalysisException, QueryError } from "../errors.js";
import { remove } from "../io/scratch.js";
import { hasCode, withStaging } from "./layout.js";
import { commit, latestVersion, startLog, type TableState } from "./log.js";
import type { Commit } from "./records.js";

/** Writes data files into a folder, and gives their names. */
export type WriteFiles = (folder: string) => Promise<string[]>;

export const NO_FILES: WriteFiles = async () => [];

export const changedMeanwhile = (folder: string): QueryError =>
  new QueryError(
    "CONCURRENT_TABLE_CHANGE",
    `The table in ${folder} was dropped or redefined during this write, which changed nothing.`,
  );

export async function createFolder(
  id: TableId,
  folder: string,
  definition: Omit<Commit, "files">,
  write: WriteFiles,
): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  await withStaging(dirname(folder), async (staging) => {
    await startLog(staging, { ...definition, files: await write(staging) });
    await moveTable(staging, folder, id);
  });
}

/** A folder that holds anything is never replaced. */
export async function moveTable(from: string, to: string, id: TableId): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (!hasCode(error, "ENOTEMPTY", "EEXIST", "ENOTDIR", "EPERM")) throw error;
    if (await latestVersion(to)) throw tableExists(id);
    if (hasCode(error, "EPERM")) throw error;
    throw new AnalysisException(
      "LOCATION_ALREADY_EXISTS",
      `${to} is in the way of the table, and is not one. Move it first.`,
    );
  }
}

/** `define` gives the new definition, which replaces all the rows, or nothing for an append. */
export async function changeTable(
  folder: string,
  write: WriteFiles,
  define: (state: TableState) => Omit<Commit, "files">,
): Promise<void> {
  const change = async (staging: string): Promise<void> => {
    const files = await write(staging);
    let replacesAll = false;
    const next = (state: TableState | undefined): Commit => {
      if (!state) throw changedMeanwhile(folder);
      const definition = define(state);
      replacesAll = !!(definition.table ?? definition.view);
      return { ...definition, files };
    };
    for (const name of files) await rename(join(staging, name), join(folder, name));
    const before = await commit(folder, staging, next).catch(async (error: unknown) => {
      await removeFiles(folder, files);
      throw error;
    });
    if (replacesAll) await removeFiles(folder, before.files);
  };
  await withStaging(folder, change).catch((error: unknown) => {
    throw hasCode(error, "ENOENT") ? changedMeanwhile(folder) : error;
  });
}

async function removeFiles(folder: string, names: readonly string[]): Promise<void> {
  for (const name of names) await remove(join(folder, name));
}

/** The table goes in one step, and its files after that. */
export const removeTable = (folder: string): Promise<void> =>
  withStaging(dirname(folder), (staging) => rename(folder, join(staging, "dropped")));
