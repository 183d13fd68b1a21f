// Installs the pandas that this project is compared with into an ignored folder.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const PACKAGES = ["pandas==3.1.2", "pyarrow", "scipy"];
const folder = fileURLToPath(new URL("../.venv", import.meta.url));

/** The path of a Python that has pandas. KOALAS_PYTHON names one to use instead. */
export function pythonWithPandas() {
  if (process.env.KOALAS_PYTHON) return process.env.KOALAS_PYTHON;
  const python = `${folder}/bin/python`;
  if (!existsSync(python)) execFileSync("python3", ["-m", "venv", folder], { stdio: "inherit" });
  execFileSync(python, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...PACKAGES], {
    stdio: "inherit",
  });
  return python;
}
