import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { F, SparkSession } from "koalas-ts/sql";
import { describe, expect, test } from "vitest";
import { recorded, recordedCases, scratchFiles } from "./support.js";

const spark = SparkSession.builder.getOrCreate();
const file = scratchFiles();

async function textRows(frame) {
  const texts = frame.select(frame.columns.map((name) => F.col(`\`${name}\``).cast("string")));
  return (await texts.collect()).map((row) => [...row]);
}

const ids = async (path: string) =>
  (await (await spark.read.parquet(path)).orderBy("id").collect()).map((row) => row.id);

describe.concurrent("spark.read agrees with PySpark", () => {
  test.each(recordedCases("spark-read.jsonl"))(
    "$format: $name",
    async ({ format, name, text, options, dtypes, rows }) => {
      const frame = await spark.read.load(file(`${name}.${format}`, text), { format, ...options });
      expect([frame.dtypes, await textRows(frame)]).toEqual([dtypes, rows]);
    },
  );

  test("the times and intervals in Spark's own Parquet", async () => {
    const frame = await spark.read.parquet(recorded("spark.parquet"));
    expect(frame.dtypes.map(([, type]) => type)).toEqual([
      "timestamp",
      "timestamp_ntz",
      "interval day to hour",
      "interval month",
      "array<struct<at:timestamp>>",
    ]);
    expect(await textRows(frame)).toEqual([
      [
        "2024-01-31 10:00:00.5",
        "2024-01-31 10:00:00",
        "INTERVAL '1 02' DAY TO HOUR",
        "INTERVAL '3' MONTH",
        "[{2024-01-31 10:00:00}]",
      ],
    ]);
  });

  test.each(["csv", "json"])("FAILFAST refuses a bad row of %s", async (format) => {
    const path = file(`bad.${format}`, format === "csv" ? "1\nx\n" : '{"n":1}\n{"n":"x"}\n');
    const reading = spark.read.load(path, { format, schema: "n int", mode: "FAILFAST" });
    await expect(reading.then((frame) => frame.collect())).rejects.toThrow(`bad.${format}`);
  });

  test("types come from the last row too", async () => {
    const frame = await spark.read.csv(file("late.csv", `${"1,1,\n".repeat(3000)}2.5,n.d.,7\n`), { inferSchema: true });
    expect(frame.dtypes.map(([, type]) => type)).toEqual(["double", "string", "int"]);
  });

  test("a missing path and a misspelt option are named", async () => {
    await expect(spark.read.csv(file("absent.csv"))).rejects.toThrow("absent.csv");
    await expect(spark.read.option("heder", true).csv(file("absent.csv"))).rejects.toThrow("'heder'");
  });
});

describe.concurrent("df.write", () => {
  test.each(recordedCases("spark-write.jsonl").map((one, i) => ({ ...one, i })))(
    "$format with $options",
    async ({ format, query, options, want, i }) => {
      const folder = file(`written-${i}`);
      await (await spark.sql(query)).coalesce(1).write.save(folder, { format, ...options });
      const parts = readdirSync(folder).filter((name) => name.startsWith("part-"));
      expect(parts.map((name) => readFileSync(join(folder, name), "utf8"))).toEqual([want]);
    },
  );

  test("every type survives Parquet", async () => {
    const frame = await spark.sql(
      `SELECT 1Y y, 2S s, 3 i, 9007199254740993L l, 0.1F f, 1.50 m, X'00ff' bytes, DATE'2024-01-31' d, TIMESTAMP'2024-01-31 10:00:00.000001' t,
        TIMESTAMP_NTZ'2024-01-31 10:00:00' n, INTERVAL '2' DAY v, array(1, NULL) a, map('k', named_struct('x', TIMESTAMP'2024-01-31')) \`o d.d\``,
    );
    await frame.write.parquet(file("types"));
    const back = await spark.read.parquet(file("types"));
    expect([back.dtypes, await back.collect()]).toEqual([frame.dtypes, await frame.collect()]);
  });

  test.each([
    ["parquet", "zstd"],
    ["csv", "gzip"],
    ["json", "gzip"],
  ])("partitions of %s keep awkward values", async (format, compression) => {
    const rows = [
      [1, "../up", 2024],
      [2, "New York", 2024],
      [3, "50%=é", 2025],
      [4, null, 2025],
      [5, "NULL", 2025],
    ];
    const folder = file(`parts-${format}`);
    await spark
      .createDataFrame(rows, "id long, town string, year int")
      .write.partitionBy("town", "year")
      .save(folder, { format, compression });
    expect(
      readdirSync(folder)
        .filter((name) => name.startsWith("town"))
        .sort(),
    ).toEqual(["town=..%2Fup", "town=50%25%3Dé", "town=NULL", "town=New York", "town=__HIVE_DEFAULT_PARTITION__"]);
    const back = await spark.read.schema("id long").format(format).load(folder);
    expect((await back.orderBy("id").collect()).map((row) => [...row])).toEqual(rows);
    expect(await back.filter("year = 2024").count()).toBe(2);
  });

  test("the four save modes", async () => {
    const folder = file("modes");
    await spark.range(2).write.parquet(folder);
    await expect(spark.range(1).write.parquet(folder)).rejects.toThrow("PATH_ALREADY_EXISTS");
    await spark.range(5, 6).write.mode("ignore").parquet(folder);
    await spark.range(7, 8).write.parquet(folder, "append");
    expect(await ids(folder)).toEqual([0, 1, 7]);
    await spark.range(9, 10).write.parquet(folder, { mode: "overwrite" });
    expect(await ids(folder)).toEqual([9]);
  });

  test("a frame may replace its own source, and a failed query replaces nothing", async () => {
    const folder = file("own");
    await spark.range(3).write.parquet(folder);
    await (await spark.read.parquet(folder)).selectExpr("id * 2 AS id").write.mode("overwrite").parquet(folder);
    await expect(
      spark.range(3).selectExpr("6 DIV (id - 2) AS id").write.mode("overwrite").parquet(folder),
    ).rejects.toThrow("DIVIDE_BY_ZERO");
    expect(await ids(folder)).toEqual([0, 2, 4]);
  });

  test("mergeSchema, globs and pathGlobFilter", async () => {
    mkdirSync(file("mixed"));
    await spark.range(1).coalesce(1).write.parquet(file("mixed/k=1"));
    await spark.range(1).selectExpr("id", "'x' AS more").coalesce(1).write.parquet(file("mixed/k=2"));
    file("mixed/k=1/notes.txt", "one\n");
    expect(
      (await spark.read.parquet(file("mixed"), { mergeSchema: true, pathGlobFilter: "*.parquet" })).columns,
    ).toEqual(["id", "more", "k"]);
    expect(await textRows(await spark.read.text(file("mixed/*/*.{txt,log}")))).toEqual([["one"]]);
  });
});
