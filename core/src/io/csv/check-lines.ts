import { isUtf8 } from "node:buffer";
import { open } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { LocalFile } from "../../plan/plan.js";
import { BUFFER_BYTES, type FilePart, lineMatcher, matchedUpTo, type Revise } from "./match-lines.js";

/** A thread takes about as long to start as these take to match. */
const MIN_PART_BYTES = 2 ** 24;
const BYTE_ORDER_MARK = "\xef\xbb\xbf";

export interface LineRules {
  /** The pattern of the first line, when that differs from the others'. */
  readonly first?: string;
  readonly pattern: string;
  /** A line that has matched must be right under every later pattern too. */
  readonly revise?: Revise;
}

/** Whether a file is UTF-8 with one kind of line end, and each of its lines is empty or matches the rules. */
export async function checkLines(file: LocalFile, { first, pattern, revise }: LineRules): Promise<boolean> {
  const head = await textAt(file, 0);
  const ending = /\r\n|\r|\n/.exec(head)?.[0] ?? "\n";
  const lines = head.length === file.size ? head + ending : head;
  const opening = new RegExp(`^(?:${BYTE_ORDER_MARK})?${first === undefined ? "" : first + ending}`).exec(lines)?.[0];
  if (opening === undefined || !isUtf8(Buffer.from(opening, "latin1"))) return false;

  const parts = await partsOf(file, Math.min(opening.length, file.size), ending);
  const resumptions = parts.map((part, i) => (i ? matchedElsewhere(part, pattern) : part.start));
  const matches = lineMatcher(pattern, ending, revise);
  for (const [i, part] of parts.entries()) {
    if ((await matchedUpTo({ ...part, start: await resumptions[i] }, matches)) < part.end) return false;
  }
  return true;
}

async function textAt({ path, size }: LocalFile, start: number): Promise<string> {
  const handle = await open(path);
  try {
    const buffer = Buffer.allocUnsafe(Math.min(BUFFER_BYTES, size - start));
    return buffer.toString("latin1", 0, (await handle.read(buffer, 0, buffer.length, start)).bytesRead);
  } finally {
    await handle.close();
  }
}

/** One for each core, in a large file. */
async function partsOf(file: LocalFile, start: number, ending: string): Promise<FilePart[]> {
  const count = Math.min(availableParallelism(), Math.floor(file.size / MIN_PART_BYTES));
  const starts = [start];
  for (let i = 1; i < count; i++) {
    const near = Math.floor((file.size * i) / count);
    const distance = (await textAt(file, near)).indexOf(ending);
    if (distance >= 0) starts.push(near + distance + ending.length);
  }
  return starts.map((first, i) => ({ path: file.path, start: first, end: starts[i + 1] ?? file.size, ending }));
}

/** How far another thread gets with the first pattern. If it cannot run, all the part is left to this one. */
function matchedElsewhere(part: FilePart, pattern: string): Promise<number> {
  return new Promise<number>((resolve, reject) => {
    const options = { workerData: { part, pattern }, execArgv: [] };
    new Worker(new URL("./lines-worker.js", import.meta.url), options).once("message", resolve).once("error", reject);
  }).catch(() => part.start);
}
