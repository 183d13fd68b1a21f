// `npm start` analyses a small file of ours, and `npm start -- my.csv` summarises any other.
import { resolve } from "node:path";
import * as ks from "koalas-ts";

async function show(title, table) {
  console.log(`\n${title}`);
  await table.print();
}

async function summarise(path) {
  const df = await ks.read_csv(path);
  const [rows, columns] = await df.shape;
  await show(`The first of ${rows} rows, in ${columns} columns`, df.head());
  await show("Types", df.dtypes);
  await show("Summary", await df.describe());
}

async function analyseHarvest() {
  const df = await ks.read_csv(new URL("harvest.csv", import.meta.url));
  df.set("revenue", df.get("kilos").mul(df.get("price")));
  await show("The harvest", df);
  await show("By fruit", df.groupby("fruit").get(["kilos", "revenue"]).sum().sort_values("revenue"));
  await show("Loads above the mean", df.get(df.get("kilos").gt(df.get("kilos").mean())));
}

const [path] = process.argv.slice(2);
try {
  // npm runs scripts in the package's folder, and keeps the user's own in INIT_CWD.
  await (path ? summarise(resolve(process.env.INIT_CWD ?? ".", path)) : analyseHarvest());
} catch (error) {
  if (!(error instanceof ks.KoalasError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
