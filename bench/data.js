// Seeded data in the shape of the H2O db-benchmark. Each value is a hash of its row and column, so every run has the same.
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { WORK_FOLDER } from "./install.js";

const FEW = 100;
const MANY = 50_000;

const draw = (column, count) => `(hash(range * 16 + ${column}) % ${count})::BIGINT + 1`;

const COLUMNS = [
  `printf('id%03d', ${draw(1, FEW)}) AS id1`,
  `printf('id%03d', ${draw(2, FEW)}) AS id2`,
  `printf('id%010d', ${draw(3, MANY)}) AS id3`,
  `${draw(4, FEW)} AS id4`,
  `${draw(5, FEW)} AS id5`,
  `${draw(6, MANY)} AS id6`,
  `${draw(7, 5)} AS v1`,
  `${draw(8, 15)} AS v2`,
  `(${draw(9, 1e8)}) / 1e6 AS v3`,
];

/** The folder that has `big.csv` with this many rows, and `small.csv` with a weight for each value of `id4`. */
export async function dataFolder(rows) {
  const folder = join(WORK_FOLDER, `rows-${rows}`);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.draft`;
  mkdirSync(draft, { recursive: true });
  const database = await DuckDBInstance.create();
  const connection = await database.connect();
  const save = (query, name) => connection.run(`COPY (${query}) TO $path (FORMAT csv)`, { path: join(draft, name) });
  await save(`SELECT ${COLUMNS.join(", ")} FROM range(${rows})`, "big.csv");
  await save(`SELECT range + 1 AS id4, (${draw(10, 1000)}) / 8 AS weight FROM range(${FEW})`, "small.csv");
  connection.closeSync();
  database.closeSync();
  renameSync(draft, folder);
  return folder;
}
