// Where things are in the warehouse folder. docs/sql-and-tables.md describes the format.
import { mkdir, open, readdir, readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { KoalasError } from "@koalas-ts/interop";
import { DEFAULT_DATABASE, type TableId } from "../catalog/names.js";
import type { Settings } from "../engines/engine.js";
import { pathText } from "../io/paths.js";
import { remove, stagingPath } from "../io/scratch.js";

export const FORMAT = 1;
export const DATABASE_FILE = "_database.json";
export const LOG_FOLDER = "_log";

/** A warehouse folder whose content is damaged, or was written in a later format. */
export class WarehouseError extends KoalasError {}

export function warehouseFolder(settings: Settings): string {
  const folder = settings.get("spark.sql.warehouse.dir") ?? "spark-warehouse";
  return resolve(pathText(folder));
}

export const databaseFolder = (root: string, name: string): string =>
  name === DEFAULT_DATABASE ? root : join(root, `${name}.db`);

export const tableFolder = (root: string, { database, table }: TableId): string =>
  join(databaseFolder(root, database), table);

export const hasCode = (error: unknown, ...codes: readonly string[]): boolean =>
  codes.includes((error as NodeJS.ErrnoException).code ?? "");

export function unlessMissing(error: unknown): undefined {
  if (!hasCode(error, "ENOENT", "ENOTDIR")) throw error;
}

export const entriesIn = async (folder: string): Promise<string[]> =>
  (await readdir(folder).catch(unlessMissing)) ?? [];

/** Runs `work` in a new hidden folder, which no reader looks into, and removes what it leaves there. */
export async function withStaging<Result>(parent: string, work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = stagingPath(join(parent, LOG_FOLDER));
  await mkdir(folder);
  try {
    return await work(folder);
  } finally {
    await remove(folder);
  }
}

/** Waits until a file is on the disk, so that a commit never outlives what it refers to. */
export async function flush(path: string, content?: string): Promise<void> {
  const file = await open(path, content === undefined ? "r+" : "w");
  try {
    if (content !== undefined) await file.writeFile(content);
    await file.sync();
  } finally {
    await file.close();
  }
}

export const writeRecord = (path: string, record: object): Promise<void> =>
  flush(path, `${JSON.stringify({ format: FORMAT, ...record }, null, 2)}\n`);

/** Undefined if there is no such file. */
export async function readRecord<Record>(path: string): Promise<Record | undefined> {
  const text = await readFile(path, "utf8").catch(unlessMissing);
  if (text === undefined) return undefined;
  let record: (Record & { format?: unknown }) | null;
  try {
    record = JSON.parse(text) as typeof record;
  } catch (cause) {
    throw new WarehouseError(`${path} is damaged: it is not JSON.`, { cause });
  }
  if (record?.format === FORMAT) return record;
  throw new WarehouseError(
    `${path} has the format ${String(record?.format)}, and this version reads the format ${FORMAT}.`,
  );
}
