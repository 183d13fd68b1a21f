// Compares the built package with pandas' public names, and writes the coverage page and the list of refused members.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as ks from "koalas-ts";
import { format, resolveConfig } from "prettier";
import { installPandas, PYTHON } from "./python.js";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const env = { ...process.env, ...installPandas() };
const { version, names } = JSON.parse(execFileSync(PYTHON, [pathOf("pandas_names.py")], { env }));

const TITLES = {
  ks: "Functions and classes",
  Index: "Index, of every kind",
  StringAccessor: "`str`",
  TimeAccessor: "`dt`",
  CategoryAccessor: "`cat`",
  MovingWindow: "`rolling` and `expanding`",
  ExponentialMovingWindow: "`ewm`",
  Resampler: "`resample`",
};

function isSupported(host, name) {
  if (host === "ks") return name in ks;
  const own = Object.getOwnPropertyDescriptor(ks[host].prototype, name);
  if (own?.get?.name === "refuse") return false;
  const classes = Object.values(ks).filter((value) => value === ks[host] || value?.prototype instanceof ks[host]);
  return classes.some((kind) => name in kind.prototype || Object.hasOwn(kind, name));
}

const hosts = Object.entries(names).map(([host, all]) => ({
  host,
  supported: all.filter((name) => isSupported(host, name)),
  missing: all.filter((name) => !isSupported(host, name)),
}));

const list = (items) => items.map((name) => `\`${name}\``).join(" ") || "none";

const page = `# pandas coverage

The public names of pandas ${version}, as \`npm run coverage\` finds them. A member that is not supported gives a \`NotImplementedError\`, and an option that is not supported an \`OptionError\`.

${hosts.map(({ host, supported, missing }) => `## ${TITLES[host] ?? host}\n\n**Supported (${supported.length}):** ${list(supported)}\n\n**Not supported (${missing.length}):** ${list(missing)}`).join("\n\n")}
`;

const refused = Object.fromEntries(hosts.slice(1).map(({ host, missing }) => [host, missing]));
const source = `// Written by \`npm run coverage\`.

/** The members that pandas has and this library lacks, by class. */
export const UNSUPPORTED = ${JSON.stringify(refused)};
`;

for (const [name, text] of [
  ["../docs/pandas-coverage.md", page],
  ["../koalas/src/unsupported/names.ts", source],
]) {
  const filepath = pathOf(name);
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
