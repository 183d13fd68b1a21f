import { link, mkdir, rmdir } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { databaseExists } from "../catalog/errors.js";
import type { DatabaseDefinition, DatabaseInfo } from "../catalog/metastore.js";
import { DEFAULT_DATABASE, isStorableName } from "../catalog/names.js";
import { remove } from "../io/scratch.js";
import { DATABASE_FILE, databaseFolder, entriesIn, hasCode, readRecord, withStaging, writeRecord } from "./layout.js";

export const locationOf = (folder: string): string => `file:${pathToFileURL(folder).pathname}`;

export async function readDatabase(root: string, name: string): Promise<DatabaseInfo | undefined> {
  if (!isStorableName(name)) return undefined;
  const folder = databaseFolder(root, name);
  const record =
    name === DEFAULT_DATABASE
      ? { comment: "default database" }
      : await readRecord<{ comment: string }>(join(folder, DATABASE_FILE));
  return record && { name, comment: record.comment, location: locationOf(folder) };
}

export async function databaseNames(root: string): Promise<string[]> {
  const candidates = (await entriesIn(root)).filter((name) => name.endsWith(".db")).map((name) => name.slice(0, -3));
  const databases = await Promise.all(
    [...new Set([DEFAULT_DATABASE, ...candidates])].map((name) => readDatabase(root, name)),
  );
  return databases.flatMap((database) => database?.name ?? []);
}

export async function createDatabase(root: string, { name, comment }: DatabaseDefinition): Promise<void> {
  if (name === DEFAULT_DATABASE) throw databaseExists(name);
  const folder = databaseFolder(root, name);
  await mkdir(folder, { recursive: true });
  await withStaging(folder, async (staging) => {
    await writeRecord(join(staging, DATABASE_FILE), { comment });
    await link(join(staging, DATABASE_FILE), join(folder, DATABASE_FILE)).catch((error: unknown) => {
      throw hasCode(error, "EEXIST") ? databaseExists(name) : error;
    });
  });
}

/** Anything in the folder that is not the warehouse's own stays, and the folder with it. */
export async function removeDatabase(root: string, name: string): Promise<void> {
  await remove(join(databaseFolder(root, name), DATABASE_FILE));
  await rmdir(databaseFolder(root, name)).catch((error: unknown) => {
    if (!hasCode(error, "ENOTEMPTY", "EEXIST", "ENOENT")) throw error;
  });
}
