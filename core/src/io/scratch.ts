import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { hasEnded, PROCESS_TAG, uniqueTag } from "./process-tag.js";

const PREFIX = "koalas-ts-";

let folder: string | undefined;
let count = 0;

/** This process's temporary folder. It goes at exit, or with the next process's start if this one is killed. */
function scratchFolder(): string {
  if (folder) return folder;
  removeAbandoned(tmpdir(), PREFIX);
  const made = mkdtempSync(join(tmpdir(), `${PREFIX}${PROCESS_TAG}-`));
  process.once("exit", () => rmSync(made, { recursive: true, force: true }));
  return (folder = made);
}

/** Removes the entries of a folder that are named `prefix` and then the tag of a process that has ended. */
function removeAbandoned(parent: string, prefix: string): void {
  try {
    const abandoned = readdirSync(parent).filter(
      (name) => name.startsWith(prefix) && hasEnded(name.slice(prefix.length)),
    );
    for (const name of abandoned) rmSync(join(parent, name), { recursive: true, force: true });
  } catch {
    // They may be another user's, and tidying them is no condition of this process's work.
  }
}

/** A new path for a temporary file or folder. */
export const scratchPath = (extension = ""): string => join(scratchFolder(), `${count++}${extension}`);

/** A hidden path beside `target`, so on the same disk. What killed processes left there is removed first. */
export function stagingPath(target: string): string {
  removeAbandoned(dirname(target), `.${PREFIX}`);
  return join(dirname(target), `.${PREFIX}${uniqueTag()}`);
}

export const remove = (path: string): Promise<void> => rm(path, { recursive: true, force: true });

const finalizer = new FinalizationRegistry<string>((path) => void remove(path).catch(() => undefined));

/** Removes a temporary file once `owner` is unreachable. */
export function removeWith(owner: object, path: string): void {
  finalizer.register(owner, path);
}
