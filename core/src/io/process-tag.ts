import { createHash } from "node:crypto";
import { hostname } from "node:os";
import { threadId } from "node:worker_threads";

// Machines and containers may share a disk, and a process id means nothing outside its own.
const HOST = createHash("sha256").update(hostname()).digest("hex").slice(0, 8);

/** Marks temporary files as this process's. */
export const PROCESS_TAG = `${HOST}-${process.pid}`;

let count = 0;

/** This process's tag, and something that no other call gives, in this thread or another. */
export const uniqueTag = (): string => `${PROCESS_TAG}-${threadId}-${count++}`;

/** Whether text starts with the tag of a process that ran on this machine and no longer does. */
export function hasEnded(tagged: string): boolean {
  const [host, pid] = tagged.split("-");
  if (host !== HOST || !/^\d+$/.test(pid)) return false;
  try {
    return !process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}
