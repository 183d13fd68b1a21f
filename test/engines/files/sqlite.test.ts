import * as ks from "koalas-ts";
import Database from "libsql";
import { expect, test } from "vitest";
import { databaseSuite } from "./database-suite.js";
import { scratchFiles, shapeOf } from "./support.js";

const file = scratchFiles();

databaseSuite(`sqlite:///${file("rain.db")}`, "?");

test("types come from all the values, whatever a column declares", async () => {
  const database = new Database(":memory:");
  database.exec(
    "CREATE TABLE t (a INTEGER, b INTEGER, c DATE); INSERT INTO t VALUES (1, 1, '2024-01-31'), (2.5, 'n.d.', 'soon')",
  );
  const { dtypes, values } = await shapeOf(
    ks.read_sql("SELECT * FROM t WHERE a > :least", database, { params: { least: 0 } }),
  );
  expect([dtypes, values]).toEqual([
    ["float64", "str", "str"],
    [
      [1, 2.5],
      ["1", "n.d."],
      ["2024-01-31", "soon"],
    ],
  ]);
});

test("reading does not make a database that is not there", async () => {
  await expect(ks.read_sql("t", `sqlite:///${file("absent.db")}`)).rejects.toThrow(ks.FileNotFoundError);
});
