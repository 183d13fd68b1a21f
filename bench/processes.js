// Each library runs in a process of its own, one at a time, so that its time and its peak memory are its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { PYTHON } from "../scripts/python.js";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** A Spark that the shell names is used only if `variables` names it too. */
function output(command, args, variables) {
  const env = { ...process.env, SPARK_REMOTE: undefined, ...variables };
  return execFileSync(command, args.map(String), { env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

export const runNode = (args, variables) => output(process.execPath, args, variables);
export const runPython = (args, variables) => output(PYTHON, args, variables);

const lastJson = (text) => JSON.parse(text.trim().split("\n").at(-1));

export const runScript = (name, args, variables) =>
  lastJson(runNode(["--expose-gc", "--max-old-space-size=8192", here(name), ...args], variables));

export function measure(library, folder, repeats, variables) {
  console.error(`Timing ${library} on ${folder}`);
  return library.endsWith(".py")
    ? lastJson(runPython([here("measure.py"), library.slice(0, -".py".length), folder, repeats], variables))
    : runScript("measure.js", [library, folder, repeats], variables);
}
