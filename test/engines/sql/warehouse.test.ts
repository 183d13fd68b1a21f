// The embedded engine's warehouse folder, as other processes and later versions meet it.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { SparkSession } from "koalas-ts/sql";
import { rowsOf, temporaryFolder } from "./support.js";

const LIBRARY = new URL("../../../dist/sql.js", import.meta.url).href;
const FIXTURE = fileURLToPath(new URL("warehouse-format-1", import.meta.url));

const sessionOn = (folder) => SparkSession.builder.config("spark.sql.warehouse.dir", folder).create();

const scriptArguments = (code) => [
  "--input-type=module",
  "--eval",
  `const spark = (await import("${LIBRARY}")).SparkSession.builder.getOrCreate(); ${code}`,
];

describe.skipIf(process.env.SPARK_REMOTE)("the warehouse", () => {
  const root = temporaryFolder();
  let count = 0;

  function newPlace({ withFixture = false } = {}) {
    const cwd = join(root, String(count++));
    const folder = join(cwd, "spark-warehouse");
    mkdirSync(cwd);
    if (withFixture) cpSync(FIXTURE, folder, { recursive: true });
    const inProcess = (code) => promisify(execFile)(process.execPath, scriptArguments(code), { cwd });
    return { cwd, folder, inProcess, spark: sessionOn(folder) };
  }

  test("in format 1 is read and added to", async () => {
    const { spark } = newPlace({ withFixture: true });
    expect((await spark.catalog.listDatabases()).map((row) => [row.name, row.description])).toEqual([
      ["default", "default database"],
      ["farm", "what grows"],
    ]);
    expect(await rowsOf(spark.sql("SHOW TABLES IN farm"))).toEqual([
      ["farm", "crops", false],
      ["farm", "heavy", false],
    ]);
    expect((await rowsOf(spark.sql("DESCRIBE farm.crops"))).slice(0, 4)).toEqual([
      ["name", "varchar(10)", "as sold"],
      ["kilos", "decimal(6,1)", null],
      ["plots", "array<struct<row:int>>", null],
      ["year", "int", null],
    ]);
    await spark.sql("INSERT INTO farm.crops VALUES ('figs', 99, NULL, 2026)");
    expect(
      await rowsOf(spark.sql("SELECT name, string(kilos), plots[0].row, year FROM farm.crops ORDER BY year")),
    ).toEqual([
      ["kale", "12.5", 3, 2024],
      ["plums", "80.0", null, 2025],
      ["figs", "99.0", null, 2026],
    ]);
    expect(await rowsOf(spark.sql("TABLE farm.heavy ORDER BY 1"))).toEqual([["figs"], ["plums"]]);
    expect(await rowsOf(spark.table("replaced"))).toEqual([["second"]]);
  });

  test("in a later format, or damaged, is refused and left alone", async () => {
    const { spark, folder } = newPlace({ withFixture: true });
    const commit = join(folder, "replaced/_log/0000000002.json");
    writeFileSync(commit, readFileSync(commit, "utf8").replace('"format": 1', '"format": 2'));
    await expect(spark.table("replaced")).rejects.toThrow("has the format 2");
    await expect(spark.range(1).write.mode("overwrite").saveAsTable("replaced")).rejects.toThrow("has the format 2");
    rmSync(join(folder, "farm.db/crops/_log/0000000002.json"));
    await expect(spark.table("farm.crops")).rejects.toThrow("0000000002.json is missing");
  });

  test("gives the next process what one has saved", async () => {
    const { inProcess } = newPlace();
    await inProcess(`await spark.range(4).write.saveAsTable("ids");`);
    const { stdout } = await inProcess(
      `console.log((await spark.catalog.listTables())[0].name, String(await (await spark.table("ids")).count()));`,
    );
    expect(stdout).toBe("ids 4\n");
  });

  test("loses nothing when two processes append at once", async () => {
    const { inProcess, spark } = newPlace();
    const appendFrom = (first) =>
      inProcess(`await Promise.all(Array.from({ length: 15 }, (_, i) =>
        spark.range(${first} + i, ${first} + i + 1).write.mode("append").saveAsTable("ids")));`);
    await Promise.all([appendFrom(0), appendFrom(15)]);
    expect((await rowsOf(spark.sql("TABLE ids ORDER BY id"))).flat()).toEqual([...Array(30).keys()]);
  });

  test("keeps a table's rows when an overwrite fails or is killed", async () => {
    const { cwd, folder, spark } = newPlace();
    await spark.range(2).write.saveAsTable("ids");
    const before = readdirSync(join(folder, "ids"));
    await expect(spark.sql("INSERT OVERWRITE ids SELECT 1 div (id - 1) FROM ids")).rejects.toThrow("DIVIDE_BY_ZERO");
    expect(readdirSync(join(folder, "ids"))).toEqual(before);

    const writer = spawn(process.execPath, scriptArguments(`await spark.range(1e9).write.insertInto("ids", true);`), {
      cwd,
    });
    const exit = once(writer, "exit");
    while (writer.exitCode === null && readdirSync(join(folder, "ids")).length === before.length) await sleep(5);
    writer.kill("SIGKILL");
    await exit;
    await spark.sql("INSERT OVERWRITE ids SELECT id + 10 FROM ids");
    expect(await rowsOf(spark.table("ids"))).toEqual([[10], [11]]);
    expect(readdirSync(join(folder, "ids"))).toHaveLength(before.length);
  });

  test("never removes what is not its own", async () => {
    const { folder, spark } = newPlace();
    await spark.sql("CREATE DATABASE d");
    const notes = join(folder, "d.db/t/notes.txt");
    mkdirSync(join(folder, "d.db/t"));
    writeFileSync(notes, "mine");
    await expect(spark.range(1).write.mode("overwrite").saveAsTable("d.t")).rejects.toThrow("LOCATION_ALREADY_EXISTS");
    await spark.sql("DROP DATABASE d CASCADE");
    expect([existsSync(notes), await spark.catalog.databaseExists("d")]).toEqual([true, false]);
  });
});
