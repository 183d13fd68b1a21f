// Emits the declarations of all three workspaces, and points their imports of each other at the emitted files.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const out = join(root, "dist", "types");
const tsc = fileURLToPath(import.meta.resolve("typescript/bin/tsc"));

rmSync(out, { recursive: true, force: true });
const flags = [
  "--noEmit",
  "false",
  "--declaration",
  "--emitDeclarationOnly",
  "--noCheck",
  "--rootDir",
  root,
  "--outDir",
  out,
];
execFileSync(process.execPath, [tsc, "--project", root, ...flags], { stdio: "inherit" });

function emittedPath(specifier, from) {
  const source = fileURLToPath(import.meta.resolve(specifier));
  const target = join(out, relative(root, source)).replace(/\.ts$/, ".js");
  return `./${relative(dirname(from), target).replaceAll(sep, "/")}`.replace(/^\.\/\.\./, "..");
}

for (const name of readdirSync(out, { recursive: true }).filter((entry) => entry.endsWith(".d.ts"))) {
  const path = join(out, name);
  const text = readFileSync(path, "utf8");
  writeFileSync(
    path,
    text.replace(/"(@koalas-ts\/[^"]+)"/g, (_, specifier) => `"${emittedPath(specifier, path)}"`),
  );
}
