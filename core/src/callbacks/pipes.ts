// A worker's two pipes. Results have a descriptor of their own, so nothing that a function prints can mix with them.
import { readSync, write } from "node:fs";

export const RESULTS_DESCRIPTOR = 3;

const NEWLINE = 10;
const READ_BYTES = 2 ** 16;

/** Spark leaves the pipe of a cancelled task open and unread, so a worker has to give up by itself. */
const ABANDONED_MILLIS = 15 * 60_000;

/** Reads without awaiting, so that a function can be handed a plain iterator. */
export function* readLines(): Generator<string, void> {
  let pending: Buffer[] = [];
  for (;;) {
    const buffer = Buffer.allocUnsafe(READ_BYTES);
    const bytes = buffer.subarray(0, readSync(0, buffer));
    if (!bytes.length) return;
    const end = bytes.lastIndexOf(NEWLINE);
    if (end >= 0) {
      yield* Buffer.concat([...pending, bytes.subarray(0, end)])
        .toString()
        .split("\n");
      pending = [];
    }
    pending.push(bytes.subarray(end + 1));
  }
}

export async function writeLine(line: string): Promise<void> {
  const bytes = Buffer.from(`${line}\n`);
  // A plain exit would wait for the blocked write.
  const watchdog = setTimeout(() => process.kill(process.pid, "SIGKILL"), ABANDONED_MILLIS);
  for (let done = 0; done < bytes.length;) {
    done += await new Promise<number>((resolve, reject) =>
      write(RESULTS_DESCRIPTOR, bytes.subarray(done), (error, count) => (error ? reject(error) : resolve(count))),
    );
  }
  clearTimeout(watchdog);
}
