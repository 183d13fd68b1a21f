// The Python packages that this project is compared with. They go in an ignored folder.
import { execFileSync, spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("../.python", import.meta.url));
const PANDAS_VERSION = "3.1.2";

/** KOALAS_PYTHON names a Python whose own packages are used where it has them. */
export const PYTHON = process.env.KOALAS_PYTHON ?? "python3";

/**
 * Gives the variables under which {@link PYTHON} finds the packages. `wanted` has, for each requirement, a statement
 * that fails unless it is met.
 */
export function installPython(name, wanted) {
  const folder = join(FOLDER, name);
  const variables = { PYTHONPATH: [folder, process.env.PYTHONPATH].filter(Boolean).join(delimiter) };
  const env = { ...process.env, ...variables };
  const missing = Object.keys(wanted).filter((key) => spawnSync(PYTHON, ["-c", wanted[key]], { env }).status !== 0);
  if (missing.length) {
    console.error(`Installing ${missing.join(", ")} into ${folder}`);
    const pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--upgrade", "--target", folder];
    execFileSync(PYTHON, [...pip, ...missing], { stdio: "inherit" });
  }
  return variables;
}

/** The pandas that this project follows, and the packages `others`. */
export const installPandas = (...others) =>
  installPython("pandas", {
    [`pandas==${PANDAS_VERSION}`]: `import pandas; assert pandas.__version__ == "${PANDAS_VERSION}"`,
    ...Object.fromEntries(["pyarrow", ...others].map((name) => [name, `import ${name}`])),
  });
