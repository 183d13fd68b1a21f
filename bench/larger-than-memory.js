// `larger-than-memory.js [limit in MiB]` sorts, groups and joins a CSV file five times the size of the memory limit.
// Each task runs in a process of its own, so that its peak memory is its own.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as ks from "../dist/index.js";
import { SparkSession } from "../dist/sql.js";

const MIB = 2 ** 20;
const TIMES_THE_LIMIT = 5;
const BYTES_PER_ROW = 80;
const ROWS_PER_CUSTOMER = 4;

const [limit = "128", task, folder = mkdtempSync(join(tmpdir(), "koalas-bench-"))] = process.argv.slice(2);
const rows = Math.ceil((TIMES_THE_LIMIT * limit * MIB) / BYTES_PER_ROW / ROWS_PER_CUSTOMER) * ROWS_PER_CUSTOMER;
const customers = rows / ROWS_PER_CUSTOMER;
SparkSession.builder.config("spark.driver.memory", `${limit}m`).getOrCreate();
const sales = join(folder, "sales.csv");
const readSales = () => ks.read_csv(sales);

function check(found, wanted) {
  if (found !== wanted) throw new Error(`Expected ${wanted}, and found ${found}.`);
}

const TASKS = {
  /** The floor: what Node and the engine take with no data. */
  async "start up"() {
    check(await ks.range(1).len(), 1);
  },

  async "sort, then write Parquet"() {
    const path = join(folder, "sorted.parquet");
    await (await readSales()).sort_values("note").to_parquet(path, { index: false });
    check(await (await ks.read_parquet(path)).len(), rows);
  },

  async "sort, then stream the rows out"() {
    let [count, last] = [0, ""];
    for await (const [note] of (await readSales()).sort_values("note").get(["note"]).itertuples({ index: false })) {
      check(note >= last, true);
      [count, last] = [count + 1, note];
    }
    check(count, rows);
  },

  async "groupby with a group for every row"() {
    check(await (await readSales()).groupby("note").get("units").sum().len(), rows);
  },

  async "merge with a table a quarter as long"() {
    const all = await readSales();
    const people = all.get(all.get("id").lt(customers)).get(["id", "note"]);
    const merged = all.merge(people, { left_on: "customer", right_on: "id" });
    check(await merged.get("note_x").ne(merged.get("note_y")).sum(), rows - customers);
  },
};

async function runAll() {
  const columns = `id, id % ${customers} AS customer, id % 9 AS units, sha2(CAST(id AS STRING), 256) AS note`;
  await (await ks.sql(`SELECT ${columns} FROM range(${rows})`)).to_csv(sales, { index: false });
  const bytes = statSync(sales).size;
  console.log(`${rows} rows, ${Math.round(bytes / MIB)} MiB of CSV, and a limit of ${limit} MiB`);
  const measure = (name) =>
    JSON.parse(
      execFileSync(process.execPath, [fileURLToPath(import.meta.url), limit, name, folder], { encoding: "utf8" }),
    );
  console.table(Object.fromEntries(Object.keys(TASKS).map((name) => [name, measure(name)])));
}

if (task) {
  await TASKS[task]();
  console.log(
    JSON.stringify({
      seconds: Number(process.uptime().toFixed(1)),
      "peak MiB": Math.round(process.resourceUsage().maxRSS / 1024),
    }),
  );
} else await runAll().finally(() => rmSync(folder, { recursive: true, force: true }));
