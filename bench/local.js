// `npm run bench -- [--rows N] [--repeats N] [--peers a,b] [--tasks-only]` times the embedded engine beside its peers.
import { parseArgs } from "node:util";
import { installPandas } from "../scripts/python.js";
import { dataFolder } from "./data.js";
import { installNodePeers } from "./install.js";
import { measure, runNode, runPython, runScript } from "./processes.js";
import {
  checkAnswers,
  EXTRA_TASK,
  geometricMean,
  printMachine,
  printTimes,
  ratiosOfTheTen,
  rounded,
} from "./report.js";
import { timed } from "./timing.js";

const PEERS = { polars: "with_polars.py", "nodejs-polars": "nodejs-polars", duckdb: "duckdb", arquero: "arquero" };
const DANFO_ROWS = 20_000;

const { values: flags } = parseArgs({
  options: {
    rows: { type: "string", default: "5000000" },
    repeats: { type: "string", default: "5" },
    peers: { type: "string", default: [...Object.keys(PEERS), "danfo"].join() },
    "tasks-only": { type: "boolean" },
  },
});
const [rows, repeats, peers] = [Number(flags.rows), Number(flags.repeats), flags.peers.split(",").filter(Boolean)];
const unknown = peers.find((name) => !(name in PEERS) && name !== "danfo");
if (unknown) throw new Error(`There is no peer called ${unknown}.`);

async function compare(count, libraries) {
  const folder = await dataFolder(count);
  const all = { pandas: "with_pandas.py", "koalas-ts": "koalas", ...libraries };
  const results = Object.fromEntries(
    Object.entries(all).map(([name, file]) => [name, measure(file, folder, repeats, python)]),
  );
  for (const [name, result] of Object.entries(results)) checkAnswers(name, result, results.pandas);
  printTimes(`${count} rows, as a multiple of pandas' time`, results);
  return results;
}

async function printOverheads() {
  const folder = await dataFolder(rows);
  const ours = runScript("overheads.js", [folder, repeats]);
  const pandas = measure("small_pandas.py", folder, repeats, python);
  checkAnswers("koalas-ts", pandas, ours);
  const entry = JSON.stringify(new URL("../dist/index.js", import.meta.url));
  const script = `import * as ks from ${entry}; console.log(await new ks.Series([1, 2]).sum())`;
  const tasks = {
    ...ours.tasks,
    "small operations, pandas": pandas.tasks["small operations"],
    "start to first result": await timed(() => runNode(["--input-type=module", "-e", script]), repeats),
    "start to first result, pandas": await timed(
      () => runPython(["-c", "import pandas as pd; print(pd.Series([1, 2]).sum())"], python),
      repeats,
    ),
  };
  console.log("\nConversions and a callback on 300,000 rows, and a hundred operations on 1,000 rows");
  console.table(Object.fromEntries(Object.entries(tasks).map(([name, { millis }]) => [name, { ms: rounded(millis) }])));
  console.log(`MiB in use after each 2,000 of 10,000 small queries: ${ours.memory.join(", ")}`);
}

async function printGrowth(ours) {
  const growth = ratiosOfTheTen(ours, measure("koalas", await dataFolder(Math.round(rows / 10)), repeats));
  console.log(
    `Ten times the rows take ${rounded(geometricMean(growth))} times as long. By task: ${growth.map(rounded).join(", ")}`,
  );
}

const python = installPandas("polars");
installNodePeers();
printMachine();

const results = await compare(rows, Object.fromEntries(Object.entries(PEERS).filter(([name]) => peers.includes(name))));
if (results.duckdb) {
  const ratio = results["koalas-ts"].tasks[EXTRA_TASK].millis / results.duckdb.tasks[EXTRA_TASK].millis;
  console.log(`A filter and groupby takes ${rounded(ratio)} times as long as hand-written SQL.`);
}
if (!flags["tasks-only"]) {
  await printGrowth(results["koalas-ts"]);
  await printOverheads();
}
if (peers.includes("danfo")) await compare(Math.min(rows, DANFO_ROWS), { danfo: "danfo" });
