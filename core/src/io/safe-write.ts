// Results are written beside their target under a hidden name, and moved into place once they are whole.
import { constants, existsSync, realpathSync, statSync } from "node:fs";
import { access, chmod, copyFile, link, mkdir, open, readdir, rename, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { AnalysisException, FileNotFoundError } from "../errors.js";
import type { SaveMode } from "../engines/engine.js";
import { FileAccessError } from "./errors.js";
import { withLock } from "./lock.js";
import { remove, stagingPath } from "./scratch.js";

type Write = (stagedPath: string) => Promise<void>;

/** A link is followed, so that its target is replaced and it stays a link. */
const realTarget = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));

/** Where a folder waits while its successor is moved in. */
const backupOf = (target: string): string => join(dirname(target), `.${basename(target)}.previous`);

async function staging(path: string, target: string, write: Write): Promise<void> {
  const staged = stagingPath(target);
  try {
    await write(staged);
  } catch (cause) {
    // An engine's own error names the hidden path, and then gives the system's reason.
    const isOfDisk = cause instanceof Error && ("syscall" in cause || cause.message.includes(staged));
    if (!isOfDisk) throw cause;
    const reason = cause.message.replace(/, \w+ '.*$/s, "").replace(/^.*": /s, "");
    throw new FileAccessError(`Cannot write ${path}: ${reason}.`, { cause });
  } finally {
    await remove(staged);
  }
}

async function flush(path: string): Promise<void> {
  const file = await open(path, "r+");
  await file.sync().finally(() => file.close());
}

/** Writes one file. To append, `write` is given a copy of the old file. */
export async function writeFileSafely(
  path: string,
  mode: "overwrite" | "append" | "error",
  write: Write,
): Promise<void> {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new FileAccessError(`Cannot write the file ${path}: it is a folder.`);
  // A pipe or a device has no old content to protect, and must not be replaced.
  if (existing && !existing.isFile()) return write(path);
  const target = realTarget(path);
  if (!existsSync(dirname(target))) throw new FileNotFoundError(`Cannot write ${path}: its folder does not exist.`);

  const replace: Write = async (staged) => {
    if (mode === "error" && existsSync(target)) throw new FileAccessError(`${path} exists already.`);
    // Moving a file into place needs no right to write the old one.
    if (existing) await access(target, constants.W_OK);
    if (mode === "append" && existsSync(target)) await copyFile(target, staged, constants.COPYFILE_FICLONE);
    await write(staged);
    await flush(staged);
    if (existing) await chmod(staged, existing.mode);
    await rename(staged, target);
  };
  await staging(path, target, (staged) =>
    mode === "overwrite" ? replace(staged) : withLock(target, () => replace(staged)),
  );
}

/** The files under a folder, as paths from it. */
export async function filesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder, { recursive: true });
  return names.filter((name) => !statSync(join(folder, name)).isDirectory());
}

/** Writes a folder of files, under one of Spark's save modes. */
export async function writeFolderSafely(path: string, mode: SaveMode, write: Write): Promise<void> {
  const target = realTarget(path);
  const isWanted = (): boolean => {
    if (mode === "append" || mode === "overwrite" || !existsSync(target)) return true;
    if (mode === "ignore") return false;
    throw new AnalysisException("PATH_ALREADY_EXISTS", `${path} exists already. To replace it, use mode("overwrite").`);
  };
  if (mode === "overwrite" && `${process.cwd()}/`.startsWith(join(target, "/")))
    throw new FileAccessError(`Will not replace ${path}, which holds the working folder.`);
  await recoverFolder(target);
  if (!isWanted()) return;

  await staging(path, target, async (staged) => {
    await mkdir(staged, { recursive: true });
    await write(staged);
    const written = await filesIn(staged);
    for (const name of written) await flush(join(staged, name));
    await writeFile(join(staged, "_SUCCESS"), "");
    await withLock(target, async () => {
      await restoreBackup(target);
      if (!isWanted()) return;
      if (!existsSync(target)) return rename(staged, target);
      return mode === "append" ? append(staged, written, target) : swap(staged, target);
    });
  });
}

async function append(staged: string, written: readonly string[], target: string): Promise<void> {
  if (!statSync(target).isDirectory()) throw new FileAccessError(`Cannot append to ${target}, which is not a folder.`);
  const intoFolder = async (path: string): Promise<string> => (await mkdir(dirname(path), { recursive: true }), path);
  if (written.length === 1) return rename(join(staged, written[0]), await intoFolder(join(target, written[0])));
  // Several files cannot be moved in at once, so the old ones join them, and the folders change places.
  for (const name of (await filesIn(target)).filter((name) => name !== "_SUCCESS")) {
    const [from, to] = [join(target, name), await intoFolder(join(staged, name))];
    await link(from, to).catch(() => copyFile(from, to));
  }
  await swap(staged, target);
}

async function swap(staged: string, target: string): Promise<void> {
  await remove(backupOf(target));
  await rename(target, backupOf(target));
  try {
    await rename(staged, target);
  } finally {
    await restoreBackup(target);
  }
  // It loses its name before its files, so that half of it can never be restored.
  await rename(backupOf(target), staged);
}

async function restoreBackup(target: string): Promise<void> {
  if (!existsSync(target) && existsSync(backupOf(target))) await rename(backupOf(target), target);
}

/** Waits for a writer that is between the two moves of a swap, and puts the old folder back if it died there. */
export async function recoverFolder(path: string): Promise<void> {
  const target = resolve(path);
  if (!existsSync(target) && existsSync(backupOf(target))) await withLock(target, () => restoreBackup(target));
}
