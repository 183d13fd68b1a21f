// Lets `npm start` and `npm test` work alone on a fresh clone: installs what is missing, then builds what has changed.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (process.env.KOALAS_IS_BUILT) process.exit(0);

const cwd = new URL("..", import.meta.url);
const isInstalled = existsSync(new URL("node_modules/.package-lock.json", cwd));
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };

if (!isInstalled) console.error("Installing and building koalas-ts…");
try {
  // `npm ci` builds too, through `prepare`.
  execSync(isInstalled ? "npm run build" : "npm ci", { cwd, env, stdio: "pipe" });
} catch (error) {
  console.error(`${error.stdout}${error.stderr}`);
  process.exit(1);
}
