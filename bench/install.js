// The Node libraries that we are measured against. They go in an ignored folder, and are no dependency of the package.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const WORK_FOLDER = fileURLToPath(new URL("../.bench", import.meta.url));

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
