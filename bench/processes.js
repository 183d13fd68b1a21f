// Each library runs in a process of its own, one at a time, so that its time and its peak memory are its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { PYTHON, PYTHON_ENV } from "./install.js";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** `remote` is the Spark to run on. Without it, one that the shell names is not used. */
function output(command, args, remote) {
  const env = { ...PYTHON_ENV, SPARK_REMOTE: remote };
  return execFileSync(command, args.map(String), { env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

export const runNode = (args, remote) => output(process.execPath, args, remote);
export const runPython = (args, remote) => output(PYTHON, args, remote);

const lastJson = (text) => JSON.parse(text.trim().split("\n").at(-1));

export const runScript = (name, args, remote) =>
  lastJson(runNode(["--expose-gc", "--max-old-space-size=8192", here(name), ...args], remote));

export function measure(library, folder, repeats, remote) {
  console.error(`Timing ${library} on ${folder}`);
  return library.endsWith(".py")
    ? lastJson(runPython([here("measure.py"), library.slice(0, -".py".length), folder, repeats], remote))
    : runScript("measure.js", [library, folder, repeats], remote);
}
