import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as ks from "koalas-ts";
import { afterAll } from "vitest";

/** A file in `recorded/`. Those were all written by pandas 3.1 or PySpark 4.3. */
export const recorded = (name: string): string => fileURLToPath(new URL(`recorded/${name}`, import.meta.url));

export const recordedCases = (name: string) =>
  readFileSync(recorded(name), "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Gives a function from a name to its path in a temporary folder. With content, it writes the file too. */
export function scratchFiles(): (name: string, content?: string | Uint8Array) => string {
  const folder = mkdtempSync(join(tmpdir(), "koalas-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

/** The value as JSON holds it. Big integers and infinities become text. */
export function asJson(value: unknown) {
  const exact = (_: string, item: unknown) =>
    typeof item === "bigint" ? `${item}n` : typeof item === "number" && !Number.isFinite(item) ? String(item) : item;
  return JSON.parse(JSON.stringify(value, exact));
}

/** A frame's labels, dtypes and values, column by column. */
export async function shapeOf(result) {
  const read = await result;
  const frame = read instanceof ks.Series ? new ks.DataFrame({ values: read }) : read;
  const { columns, index, data } = await frame.to_dict("split");
  const values = columns.map((_, i) => data.map((row) => row[i]));
  return asJson({ columns, dtypes: await frame.dtypes.to_list(), names: frame.index.names, index, values });
}
