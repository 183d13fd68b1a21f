import { mkdir, readdir, rename, rmdir, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { FileAccessError } from "./errors.js";
import { hasEnded, uniqueTag } from "./process-tag.js";
import { remove, stagingPath } from "./scratch.js";

const PATIENCE_MS = 120_000;
const POLL_MS = 10;

/**
 * Runs `action` while no other process holds the lock on `path`.
 * The lock is a hidden folder with its owner's name in it. A folder can be moved onto an empty one but not onto a full
 * one, so taking the lock is atomic, and removing a dead owner's name can never release a living owner.
 */
export async function withLock<Result>(path: string, action: () => Promise<Result>): Promise<Result> {
  const lock = join(dirname(path), `.${basename(path)}.lock`);
  const [bid, owner] = [stagingPath(path), uniqueTag()];
  await mkdir(bid);
  try {
    await writeFile(join(bid, owner), "");
    await acquire(bid, lock);
    try {
      return await action();
    } finally {
      await release(lock, owner);
    }
  } finally {
    await remove(bid);
  }
}

async function acquire(bid: string, lock: string): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    try {
      return await rename(bid, lock);
    } catch (error) {
      if (!["ENOTEMPTY", "EEXIST", "EPERM"].includes((error as NodeJS.ErrnoException).code!)) throw error;
    }
    const [owner] = await readdir(lock).catch(() => []);
    if (owner && hasEnded(owner)) await release(lock, owner);
  }
  throw new FileAccessError(`Another process holds the lock ${lock}. If none is writing there, remove it.`);
}

async function release(lock: string, owner: string): Promise<void> {
  await remove(join(lock, owner));
  // The next owner may have moved in already.
  await rmdir(lock).catch(() => undefined);
}
