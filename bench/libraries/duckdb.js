// The SQL that one would write by hand.
import { DuckDBInstance } from "@duckdb/node-api";

const connection = await (await DuckDBInstance.create()).connect();

const value = async (sql) => (await connection.runAndReadAll(sql)).value(0, 0);
const load = (name, path) => connection.run(`CREATE OR REPLACE TABLE ${name} AS FROM read_csv($path)`, { path });

export const read = async ({ big }) =>
  (await connection.runAndReadAll("SELECT sum(v3) FROM read_csv($big)", { big })).value(0, 0);

const RUNNING = "ORDER BY rowid ROWS UNBOUNDED PRECEDING";
const QUERIES = {
  "groupby sum": "SELECT max(v) FROM (SELECT sum(v1) v FROM big GROUP BY id1)",
  "groupby mean": "SELECT sum(v) FROM (SELECT avg(v3) v FROM big GROUP BY id3)",
  "groupby median": "SELECT sum(v) FROM (SELECT median(v3) v FROM big GROUP BY id4, id5)",
  merge: "SELECT sum(weight) FROM big JOIN small USING (id4)",
  "sort, diff": "SELECT max(v) FROM (SELECT v3 - lag(v3) OVER (ORDER BY v3) v FROM big)",
  "str.contains": "SELECT count_if(contains(id3, '12')) FROM big",
  "rolling mean": `SELECT sum(v) FROM (SELECT rowid n, avg(v3) OVER (ORDER BY rowid ROWS 99 PRECEDING) v FROM big) WHERE n >= 99`,
  cummax: `SELECT sum(v) FROM (SELECT max(v3) OVER (${RUNNING}) v FROM big)`,
  "grouped cummax": `SELECT sum(v) FROM (SELECT max(v3) OVER (PARTITION BY id1 ${RUNNING}) v FROM big)`,
  "filter, groupby": "SELECT max(v) FROM (SELECT sum(v3) v FROM big WHERE v2 > 7 GROUP BY id1)",
};

export async function tasksOn({ big, small }) {
  await load("big", big);
  await load("small", small);
  return Object.fromEntries(Object.entries(QUERIES).map(([name, sql]) => [name, () => value(sql)]));
}
