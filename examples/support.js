// What the examples share: their arguments, their printing and their made-up data.
import { mkdirSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import * as ks from "koalas-ts";

export async function show(title, table) {
  console.log(`\n${title}`);
  await table.print();
}

/** Random choices that are the same on every run. */
export function seededRandom(seed) {
  let state = seed;
  const between = (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + (state % (high - low + 1));
  };
  return { between, pick: (items) => items[between(0, items.length - 1)] };
}

/**
 * Runs `node example.js [data] [output folder]`. With no data, or `-` for it, `generate` writes some in the folder
 * that it is given, and returns its path.
 */
export async function runExample(generate, analyse) {
  // npm runs scripts in the package's folder, and keeps the user's own in INIT_CWD.
  const [data, output] = process.argv
    .slice(2)
    .map((path) => (path === "-" ? undefined : resolve(process.env.INIT_CWD ?? ".", path)));
  const folder = output ?? mkdtempSync(join(tmpdir(), "koalas-example-"));
  mkdirSync(folder, { recursive: true });
  try {
    await analyse(data ?? generate(folder), folder);
    console.log(`\nThe files are in ${folder}`);
  } catch (error) {
    if (!(error instanceof ks.KoalasError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
