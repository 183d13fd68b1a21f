import { randomUUID } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { newSession, rowsOf, temporaryFolder, unordered } from "./support.js";

const spark = newSession();
const { catalog } = spark;
const folder = temporaryFolder();
const database = `shop_${randomUUID().slice(0, 8)}`;
const query = (text) => rowsOf(spark.sql(text));
const pairs = (rows) => spark.createDataFrame(rows, "id int, name string");

async function run(...statements) {
  for (const statement of statements) await spark.sql(statement);
}

beforeAll(() => run(`CREATE DATABASE ${database} COMMENT 'it''s $ {ours}'`, `USE ${database}`));
afterAll(() => run(`DROP DATABASE ${database} CASCADE`));

test("databases are listed, described and guarded", async () => {
  const [record] = await catalog.listDatabases(database);
  expect([...record].slice(0, 3)).toEqual([database, "spark_catalog", "it's $ {ours}"]);
  expect(await query("SELECT current_database()")).toEqual([[database]]);
  await run(`CREATE SCHEMA IF NOT EXISTS ${database}`, "DROP DATABASE IF EXISTS nowhere");
  await expect(spark.sql(`CREATE DATABASE ${database}`)).rejects.toThrow("SCHEMA_ALREADY_EXISTS");
  await expect(catalog.setCurrentDatabase("nowhere")).rejects.toThrow("SCHEMA_NOT_FOUND");
  await expect(spark.sql("CREATE TABLE `../out` (a int)")).rejects.toThrow("INVALID_SCHEMA_OR_RELATION_NAME");
});

test("a table is made, filled, described and dropped by statements", async () => {
  await run(
    "CREATE TABLE Stock (shelf int, qty int COMMENT 'left', code varchar(3)) PARTITIONED BY (shelf) COMMENT 'all' TBLPROPERTIES (k = 'v')",
    "INSERT INTO stock VALUES (1.7, 'abc  ', 1), (NULL, 'b', NULL)",
    "WITH one AS (SELECT 5 AS qty) INSERT INTO stock PARTITION (shelf = '2') BY NAME SELECT * FROM one",
  );
  expect(await query("SELECT * FROM stock ORDER BY shelf")).toEqual([
    [null, "b", null],
    [1, "abc", 1],
    [5, null, 2],
  ]);
  expect(await query("DESCRIBE stock")).toEqual([
    ["qty", "int", "left"],
    ["code", "varchar(3)", null],
    ["shelf", "int", null],
    ["# Partition Information", "", ""],
    ["# col_name", "data_type", "comment"],
    ["shelf", "int", null],
  ]);
  expect([...(await catalog.getTable("stock"))]).toEqual([
    "stock",
    "spark_catalog",
    [database],
    "all",
    "MANAGED",
    false,
  ]);
  expect([...(await catalog.listColumns("stock"))[2]]).toEqual(["shelf", null, "int", true, true, false, false]);
  expect(await query("SHOW TBLPROPERTIES stock")).toEqual([["k", "v"]]);
  expect(await query("SHOW PARTITIONS stock")).toEqual([
    ["shelf=1"],
    ["shelf=2"],
    ["shelf=__HIVE_DEFAULT_PARTITION__"],
  ]);

  await expect(spark.sql("INSERT INTO stock VALUES ('1', 'a', 1)")).rejects.toThrow("CANNOT_SAFELY_CAST");
  await expect(spark.sql("INSERT INTO stock VALUES (1, 'a')")).rejects.toThrow("NOT_ENOUGH_DATA_COLUMNS");
  await expect(spark.sql("INSERT INTO stock (code) VALUES ('long')")).rejects.toThrow("at most 3 characters");
  await expect(spark.sql(`DROP DATABASE ${database}`)).rejects.toThrow("SCHEMA_NOT_EMPTY");

  await run("TRUNCATE TABLE stock", "ALTER TABLE stock RENAME TO stores");
  expect(await query("SELECT count(*) FROM stores")).toEqual([[0]]);
  await expect(spark.table("stock")).rejects.toThrow(/TABLE_OR_VIEW_NOT_FOUND.*`stores`/);
  await run("DROP TABLE stores");
  expect(await catalog.tableExists("stores")).toBe(false);
});

test("saveAsTable has every mode, and frames and caches follow the table", async () => {
  await pairs([[1, "a"]]).write.saveAsTable("people");
  const people = await spark.read.table("people");
  await catalog.cacheTable("people");
  const ids = people.select("id").cache();
  expect(await rowsOf(ids)).toEqual([[1]]);

  await expect(pairs([[2, "b"]]).write.saveAsTable("people")).rejects.toThrow("TABLE_OR_VIEW_ALREADY_EXISTS");
  await pairs([[2, "b"]])
    .write.mode("ignore")
    .saveAsTable("people");
  await pairs([[3, "c"]])
    .select("name", "id")
    .write.saveAsTable("people", { mode: "append" });
  await pairs([[4, "d"]])
    .toDF("name", "id")
    .write.insertInto("people");
  expect(await rowsOf(people.sort("id"))).toEqual([
    [1, "a"],
    [3, "c"],
    [4, "d"],
  ]);
  expect(await rowsOf(ids.sort("id"))).toEqual([[1], [3], [4]]);
  expect(await catalog.isCached("people")).toBe(true);
  await catalog.clearCache();
  expect([await catalog.isCached("people"), ids.is_cached]).toEqual([false, false]);

  await pairs([[5, "e"]]).write.insertInto("people", true);
  expect(await rowsOf(people)).toEqual([[5, "e"]]);
  await spark.range(1).selectExpr("id + 0.5 AS id", "'z' AS name").write.mode("overwrite").saveAsTable("people");
  expect((await spark.table("people")).dtypes[0]).toEqual(["id", "decimal(22,1)"]);
  await expect(people.collect()).rejects.toThrow("this frame was made");
});

test("a write by name matches the fields of structs by name too", async () => {
  const swapped = (b, a) => `SELECT map(0, array(named_struct('b', ${b}, 'a', ${a}))) AS m`;
  await run("CREATE TABLE points (m map<int, array<struct<a: int, b: int>>>)", `INSERT INTO points ${swapped(1, 2)}`);
  await (await spark.sql(swapped(3, 4))).write.mode("append").saveAsTable("points");
  expect(await query("SELECT m[0][0].a FROM points ORDER BY 1")).toEqual([[1], [4]]);
});

test("every type comes back from a table as it went in", async () => {
  const values =
    await spark.sql(`SELECT 1Y a, 2.5F b, 1.25 c, X'00FF' d, DATE '2024-02-29' e, TIMESTAMP '2024-02-29 01:02:03.456789' f,
    TIMESTAMP_NTZ '2024-02-29 01:02:03' g, INTERVAL '1 02:03:04' DAY TO SECOND h, INTERVAL '1-2' YEAR TO MONTH i,
    array(named_struct('x y', map('k', 1))) \`j.k\`, '' l, double('nan') m`);
  await values.write.saveAsTable("kinds");
  const stored = await spark.table("kinds");
  expect(stored.dtypes).toEqual(values.dtypes);
  expect(await rowsOf(stored)).toEqual(await rowsOf(values));
});

test("an external table reads and writes its files, and leaves them when it is dropped", async () => {
  const path = join(folder, "towns");
  await pairs([[9, "gone"]]).write.csv(path);
  await pairs([[1, "a"]])
    .write.mode("overwrite")
    .format("csv")
    .options({ path, header: true, escapeQuotes: true })
    .saveAsTable("towns");
  writeFileSync(join(path, "more.csv"), "id,name\n2,b\n");
  await run("INSERT INTO towns VALUES (3, 'c')");
  expect((await catalog.getTable("towns")).tableType).toBe("EXTERNAL");
  await run("DROP TABLE towns");
  expect(readdirSync(path)).toContain("more.csv");

  const again = await catalog.createTable("towns", { path, source: "csv", header: true, inferSchema: true });
  expect(await rowsOf(again.sort("id"))).toEqual([
    [1, "a"],
    [2, "b"],
    [3, "c"],
  ]);
  await pairs([[4, "d"]]).write.insertInto("towns");
  expect(await query("SELECT max(id) FROM towns")).toEqual([[4]]);
  await run(`CREATE TEMP VIEW more (id int, name string) USING csv OPTIONS (path '${path}/more.csv', header true)`);
  expect(await query("TABLE more")).toEqual([[2, "b"]]);
  expect(await query(`SELECT _c1 FROM csv.\`${path}/more.csv\``)).toEqual([["name"], ["b"]]);
  await catalog.dropTempView("more");
});

test("a stored view follows its table, from any database", async () => {
  await run(
    "CREATE TABLE marks AS SELECT * FROM VALUES (4), (9) t(mark)",
    "CREATE VIEW passed (points COMMENT 'of 10') AS SELECT * FROM marks WHERE mark >= 5",
    "INSERT INTO marks SELECT 7",
    "USE default",
  );
  expect(unordered(await query(`SELECT passed.points FROM spark_catalog.${database}.passed`))).toEqual(["[7]", "[9]"]);
  await run(`USE ${database}`, "CREATE TEMP VIEW brief AS SELECT 1");
  expect(await query("SHOW VIEWS")).toEqual([
    [database, "passed", false],
    ["", "brief", true],
  ]);
  await expect(spark.sql("CREATE VIEW v AS SELECT * FROM brief")).rejects.toThrow("INVALID_TEMP_OBJ_REFERENCE");
  await expect(spark.sql("CREATE OR REPLACE VIEW passed AS TABLE passed")).rejects.toThrow("RECURSIVE_VIEW");
  await expect(spark.sql("DROP VIEW marks")).rejects.toThrow("WRONG_COMMAND_FOR_OBJECT_TYPE");
});
