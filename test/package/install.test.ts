// Installs the package as users do, outside the checkout. The git URL gives the last commit, not the working tree.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const root = join(import.meta.dirname, "../..");
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

function packed(folder) {
  const [{ filename }] = JSON.parse(
    run(root, "npm", "pack", "--json", "--ignore-scripts", "--pack-destination", folder),
  );
  return join(folder, filename);
}

describe.each([
  ["the tarball", packed],
  ["the git URL", () => `git+${pathToFileURL(root)}`],
])("installed from %s", (_, source) => {
  const folder = mkdtempSync(join(tmpdir(), "koalas-install-"));
  beforeAll(() => {
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
    run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source(folder));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test("both entry points run, and the script exits by itself", () => {
    cpSync(join(import.meta.dirname, "tour.js"), join(folder, "tour.js"));
    expect(run(folder, process.execPath, "tour.js")).toContain("The tour passed.");
  });

  test("both entry points have types", () => {
    writeFileSync(join(folder, "typed.ts"), readFileSync(join(root, "test/types/programs/rows.ts")));
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    const flags = ["--noEmit", "--strict", "--skipLibCheck", "--target", "es2023", "--module", "nodenext"];
    expect(run(folder, process.execPath, tsc, ...flags, "typed.ts")).toBe("");
  });
});
