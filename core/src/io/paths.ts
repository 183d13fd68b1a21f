import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DataTypeError, describeValue, NotImplementedError, ValueError } from "@koalas-ts/interop";
import { requireDriver } from "../callbacks/confinement.js";

/** A path, a glob or a URL. */
export type PathLike = string | URL;

/** What a reader takes: a path, several paths, or the content itself. */
export type ReadSource = PathLike | readonly PathLike[] | Uint8Array;

/** A path as text. A `file:` URL becomes its path, and `~` the home folder. */
export function pathText(path: PathLike): string {
  if (typeof path !== "string" && !(path instanceof URL))
    throw new DataTypeError(`Expected a path or a URL, got ${describeValue(path)}.`);
  requireDriver("reads or writes files");
  const text = String(path);
  if (!text) throw new ValueError("The path is empty.");
  if (text.startsWith("file:/")) return fileURLToPath(text);
  return text.startsWith("~/") ? join(homedir(), text.slice(2)) : text;
}

export function pathTexts(paths: PathLike | readonly PathLike[]): string[] {
  const texts = [paths].flat().map(pathText);
  if (!texts.length) throw new ValueError("The list of paths is empty.");
  return texts;
}

/** Whether the path is in a store such as `s3a://` or `hdfs://`, which only a Spark server can reach. */
export const isStoreUrl = (path: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(path);

/** The path of a file that is written on this machine. */
export function localPath(path: PathLike): string {
  const text = pathText(path);
  if (!isStoreUrl(text)) return text;
  throw new NotImplementedError(
    `This format is written on this machine, not to ${withoutPassword(text)}. Use to_parquet(), or to_spark().write.`,
  );
}

/** A URL or a connection string that is safe to show. */
export const withoutPassword = (text: string): string =>
  text.replace(/(:\/\/[^:/@\s]*:)\S*@/g, "$1***@").replace(/((?:password|pwd)=)[^&;\s]*/gi, "$1***");
