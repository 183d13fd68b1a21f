// Compiles and runs each `ts` block of the manual and of the API's comments. One marked `no-run` is only compiled.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { afterAll, afterEach, beforeEach, expect, test, vi } from "vitest";
import * as ks from "koalas-ts";
import { SparkSession } from "koalas-ts/sql";

const root = join(import.meta.dirname, "../..");
// Inside the package, so that `koalas-ts` resolves to it as it does for a user.
const folder = join(root, ".examples");

/** What the examples in comments take for granted. */
const PRELUDE = `import * as ks from "koalas-ts";
import * as sql from "koalas-ts/sql";
const { F, Row, SparkSession, Window } = sql;
const spark = SparkSession.builder.getOrCreate();`;

function examplesOf(path) {
  const isManual = path.endsWith(".md");
  const source = readFileSync(join(root, path), "utf8");
  const text = isManual ? source : source.replace(/^ *\* ?/gm, "");
  return [...text.matchAll(/^```ts( no-run)?\n([\s\S]*?)^```/gm)].map(({ 1: noRun, 2: code, index }) => {
    const place = `${path}:${text.slice(0, index).split("\n").length}`;
    const whole = isManual || code.includes("import ") ? code : `${PRELUDE}\n{\n${code}}`;
    return {
      place,
      runs: !noRun,
      code: `${whole}\nexport {};\n`,
      file: join(folder, `${place.replace(/\W/g, "_")}.ts`),
    };
  });
}

const examples = globSync(["README.md", "docs/*.md", "{interop,core,koalas}/src/**/*.ts"], { cwd: root }).flatMap(
  examplesOf,
);

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const { file, code } of examples) writeFileSync(file, code);
writeFileSync(
  join(folder, "tsconfig.json"),
  JSON.stringify({ extends: "../tsconfig.json", files: examples.map(({ file }) => file), include: [] }),
);
afterAll(() => rmSync(folder, { recursive: true }));

let scratch;
beforeEach(() => {
  process.chdir((scratch = mkdtempSync(join(tmpdir(), "koalas-example-"))));
  vi.spyOn(console, "log").mockImplementation(() => {});
});

afterEach(async () => {
  vi.restoreAllMocks();
  ks.reset_option("all");
  await SparkSession.builder.getOrCreate().stop();
  process.chdir(root);
  rmSync(scratch, { recursive: true });
});

test("every example compiles under strict", () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "--project", folder], { cwd: folder, encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
  expect(examples.length).toBeGreaterThan(100);
});

test.each(examples.filter(({ runs }) => runs).map(({ place, file }) => [place, file]))("%s runs", async (_, file) => {
  await expect(import(file)).resolves.toBeDefined();
});
