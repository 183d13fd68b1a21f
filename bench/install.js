// The libraries that we are measured against. They go in an ignored folder, and are no dependency of the package.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const WORK_FOLDER = fileURLToPath(new URL("../.bench", import.meta.url));

/** KOALAS_BENCH_PYTHON names a Python whose own packages are used where it has them. */
export const PYTHON = process.env.KOALAS_BENCH_PYTHON ?? "python3";

/**
 * Gives the environment in which Python finds the packages. `wanted` has, for each requirement, a statement that fails
 * unless it is met.
 */
export function installPython(name, wanted) {
  const folder = join(WORK_FOLDER, name);
  const env = { PYTHONPATH: [folder, process.env.PYTHONPATH].filter(Boolean).join(delimiter) };
  const isMet = (statement) => spawnSync(PYTHON, ["-c", statement], { env: { ...process.env, ...env } }).status === 0;
  const missing = Object.keys(wanted).filter((requirement) => !isMet(wanted[requirement]));
  if (missing.length) {
    console.error(`Installing ${missing.join(", ")} into ${folder}`);
    execFileSync(PYTHON, ["-m", "pip", "install", "--quiet", "--upgrade", "--target", folder, ...missing], {
      stdio: "inherit",
    });
  }
  return env;
}

/** npm skips the native part of nodejs-polars before Node 22, where it works too, unless it is asked for by name. */
const POLARS_BUILD = `nodejs-polars-${process.platform}-${process.arch}${{ linux: "-gnu", win32: "-msvc" }[process.platform] ?? ""}`;

export function installNodePeers() {
  const missing = ["arquero", "nodejs-polars", POLARS_BUILD].filter(
    (name) => !existsSync(join(WORK_FOLDER, "node_modules", name)),
  );
  if (!missing.length) return;
  console.error(`Installing ${missing.join(", ")} into ${WORK_FOLDER}`);
  mkdirSync(WORK_FOLDER, { recursive: true });
  execFileSync("npm", ["install", "--silent", "--prefix", WORK_FOLDER, ...missing], { stdio: "inherit" });
}

export const importPeer = (name) => import(createRequire(join(WORK_FOLDER, "index.js")).resolve(name));
