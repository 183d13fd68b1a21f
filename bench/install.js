// The libraries that we are measured against. They go in an ignored folder, and are no dependency of the package.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const WORK_FOLDER = fileURLToPath(new URL("../.bench", import.meta.url));
const PYTHON_FOLDER = join(WORK_FOLDER, "python");

/** KOALAS_BENCH_PYTHON names a Python whose own packages are used where it has them. */
export const PYTHON = process.env.KOALAS_BENCH_PYTHON ?? "python3";
export const PYTHON_ENV = {
  ...process.env,
  PYTHONPATH: [PYTHON_FOLDER, process.env.PYTHONPATH].filter(Boolean).join(delimiter),
};

/** `wanted` has, for each requirement, a Python statement that fails unless it is met. */
export function installPython(wanted) {
  const isMet = (requirement) => spawnSync(PYTHON, ["-c", wanted[requirement]], { env: PYTHON_ENV }).status === 0;
  const missing = Object.keys(wanted).filter((requirement) => !isMet(requirement));
  if (!missing.length) return;
  console.error(`Installing ${missing.join(", ")} into ${PYTHON_FOLDER}`);
  const options = ["--quiet", "--upgrade", "--target", PYTHON_FOLDER];
  execFileSync(PYTHON, ["-m", "pip", "install", ...options, ...missing], { stdio: "inherit" });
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
