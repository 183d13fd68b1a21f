import { constants, createReadStream, readdirSync, statSync } from "node:fs";
import { copyFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { NotImplementedError } from "@koalas-ts/interop";
import { FileNotFoundError } from "../errors.js";
import type { LocalFile } from "../plan/plan.js";
import { FileAccessError, FileChangedError } from "./errors.js";
import { isStoreUrl, pathTexts, type ReadSource, withoutPassword } from "./paths.js";
import { recoverFolder } from "./safe-write.js";
import { removeWith, scratchPath } from "./scratch.js";

const statOf = (path: string): ReturnType<typeof statSync> => {
  try {
    return statSync(path);
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes((error as NodeJS.ErrnoException).code!)) return undefined;
    throw error;
  }
};

function versionOf(path: string): string | undefined {
  const stats = statOf(path);
  return stats && `${stats.ino}:${stats.size}:${stats.mtimeMs}`;
}

export function localFile(path: string, folders: readonly string[] = []): LocalFile {
  return { name: path, path: resolve(path), folders, size: statSync(path).size, version: versionOf(path)! };
}

/** A temporary file that stands for another, and lives as long as the result is reachable. */
export function copyOf(original: Pick<LocalFile, "name" | "folders">, path: string): LocalFile {
  const copy = { ...localFile(path, original.folders), name: original.name };
  removeWith(copy, path);
  return copy;
}

/** A copy that later changes to the file cannot reach. It takes no space where the file system can share blocks. */
export async function privateCopy(file: LocalFile): Promise<LocalFile> {
  const path = scratchPath();
  await copyFile(file.path, path, constants.COPYFILE_FICLONE).catch((cause: Error) => {
    throw new FileAccessError(
      `Cannot copy ${file.name} to the temporary folder, which TMPDIR names: ${cause.message}`,
      { cause },
    );
  });
  return copyOf(file, path);
}

export function checkUnchanged(file: LocalFile): void {
  if (versionOf(file.path) === file.version) return;
  throw new FileChangedError(`${file.name} was changed or removed after this frame was opened on it. Read it again.`);
}

/** Markers, checksums and unfinished writes, which Spark and pyarrow skip too. */
const isHidden = (name: string): boolean => name.startsWith(".") || (name.startsWith("_") && !name.includes("="));

function filesUnder(path: string, isRecursive: boolean, folders: readonly string[] = []): LocalFile[] {
  if (!statSync(path).isDirectory()) return [localFile(path, folders)];
  const names = readdirSync(path).filter((name) => !isHidden(name));
  return names.sort().flatMap((name) => {
    const child = join(path, name);
    if (!statSync(child).isDirectory()) return [localFile(child, folders)];
    return isRecursive || name.includes("=") ? filesUnder(child, isRecursive, [...folders, name]) : [];
  });
}

/** A path that exists is never taken for a glob, so brackets and stars in a real name are safe. */
async function matchesOf(path: string): Promise<string[]> {
  if (isStoreUrl(path)) {
    const advice = /^https?:/i.test(path) ? "Fetch it, and pass its bytes." : "It runs on Spark.";
    throw new NotImplementedError(`The embedded engine reads local files, not ${withoutPassword(path)}. ${advice}`);
  }
  await recoverFolder(path);
  if (statOf(path)) return [path];
  const matches = /[*?[{]/.test(path) ? await expandGlob(path) : [];
  if (!matches.length) throw new FileNotFoundError(`No such file or folder: ${path}`);
  return matches;
}

async function expandGlob(pattern: string): Promise<string[]> {
  const parts = resolve(pattern).split(/[\\/]/);
  const literal = parts.findIndex((_, i) => !statOf(`${parts.slice(0, i + 1).join("/")}/`));
  const { glob } = await import("tinyglobby");
  const cwd = `${parts.slice(0, literal).join("/")}/`;
  const rest = parts.slice(literal).join("/").replace(/[()]/g, "\\$&");
  const matches = await glob(rest, { cwd, absolute: true, onlyFiles: false, expandDirectories: false });
  return matches.filter((match) => !isHidden(match.split("/").findLast(Boolean)!)).sort();
}

/** The files that paths name: a list in its own order, and a folder or a glob in name order. */
export async function listLocalFiles(paths: readonly string[], isRecursive = false): Promise<LocalFile[]> {
  const matches = await Promise.all(paths.map(matchesOf));
  return matches.flat().flatMap((match) => filesUnder(match, isRecursive));
}

async function storedContent(name: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<LocalFile> {
  const path = scratchPath();
  await writeFile(path, content);
  return copyOf({ name, folders: [] }, path);
}

/** The files of a pandas reader's source. Bytes, and what comes out of a pipe, become a temporary file. */
export async function filesOfSource(source: ReadSource): Promise<LocalFile[]> {
  if (source instanceof Uint8Array) return [await storedContent("the given bytes", source)];
  const paths = pathTexts(source);
  const files = await listLocalFiles(paths, true);
  if (!files.length) throw new FileNotFoundError(`There are no files in ${paths.join(", ")}.`);
  return Promise.all(
    files.map((file) => (statSync(file.path).isFIFO() ? storedContent(file.name, createReadStream(file.path)) : file)),
  );
}
