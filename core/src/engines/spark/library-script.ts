// The start of a script that needs koalas-ts installed on the executor.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { LIBRARY_FILES } from "../../callbacks/library.js";
import { RESULTS_DESCRIPTOR } from "../../callbacks/pipes.js";
import { FAILURE_MARK } from "../../callbacks/worker.js";
import type { Settings } from "../engine.js";

/** The setting that names the package's folder on the executors. */
const PACKAGE_SETTING = "spark.koalas.package";

const text = JSON.stringify;

/** Defines `$loadLibrary()`. If it finds no installation of this version, it fails the job and ends the process. */
export function libraryLoader(settings: Settings): string {
  const ownManifest = fileURLToPath(new URL("../package.json", import.meta.url));
  const { version } = JSON.parse(readFileSync(ownManifest, "utf8")) as { version: string };
  const folder = settings.get(PACKAGE_SETTING);
  const manifests = folder ? [`${folder}/package.json`] : [ownManifest, "koalas-ts/package.json"];
  const missing =
    `Spark's executors need the package koalas-ts@${version} to run a function on groups, and one has none` +
    `${folder ? ` at ${folder}` : ""}. Install it there with npm, and put its node_modules on NODE_PATH ` +
    `or give the package's folder in the setting ${PACKAGE_SETTING}.`;
  return `
async function $loadLibrary() {
  const fs = require("node:fs");
  const isWanted = (path) => {
    try {
      return require(path).name === "koalas-ts" && require(path).version === ${text(version)};
    } catch {
      return false;
    }
  };
  const manifest = ${text(manifests)}.find(isWanted);
  if (!manifest) {
    fs.writeSync(${RESULTS_DESCRIPTOR}, ${text(`${FAILURE_MARK}${text(missing)}\n`)});
    // Spark reports a broken pipe in place of the message unless its input is read to the end.
    for (const buffer = Buffer.alloc(65536); fs.readSync(0, buffer); );
    process.exit(0);
  }
  const base = require("node:url").pathToFileURL(require.resolve(manifest));
  return Promise.all(${text(LIBRARY_FILES)}.map((file) => import(new URL("dist/" + file, base))));
}`;
}
