import { tableFromArrays } from "apache-arrow";
import { Row, SparkSession, StructType } from "koalas-ts/sql";
import { expect, test } from "vitest";
import { expectFrame, homes, pets, rowsOf, spark, visits } from "./frames.js";

test("createDataFrame infers types from all the rows, and sorts an object's keys", async () => {
  const frame = spark.createDataFrame([
    { n: 1, a: null },
    { n: 2.5, a: ["x"] },
  ]);
  await expectFrame(
    frame,
    ["a: array<string>", "n: double"],
    [
      [null, 1],
      [["x"], 2.5],
    ],
  );
});

test("createDataFrame takes Rows, plain values and Arrow", async () => {
  const rows = spark.createDataFrame([new Row({ z: 1, a: new Row({ on: true }) })]);
  await expectFrame(rows, ["z: bigint", "a: struct<on:boolean>"], [[1, [true]]]);
  await expectFrame(spark.createDataFrame([1, 2], "int"), ["value: int"], [[1], [2]]);
  const arrow = tableFromArrays({ n: Int32Array.of(1, 2), t: ["x", "y"] });
  await expectFrame(
    spark.createDataFrame(arrow),
    ["n: int", "t: string"],
    [
      [1, "x"],
      [2, "y"],
    ],
  );
});

test("a frame comes back the same from Arrow and from danfo", async () => {
  const fromArrow = spark.createDataFrame(await homes.toArrow());
  expect(fromArrow.dtypes).toEqual(homes.dtypes);
  expect(await rowsOf(fromArrow)).toEqual(await rowsOf(homes));
  const danfo = await pets.select("id", "name").limit(2).toPandas();
  expect([danfo.columns, danfo.values]).toEqual([
    ["id", "name"],
    [
      [1, "Rex"],
      [2, "Tom"],
    ],
  ]);
  await expectFrame(
    spark.createDataFrame(danfo),
    ["id: bigint", "name: string"],
    [
      [1, "Rex"],
      [2, "Tom"],
    ],
  );
});

test("a Row reads by name and by position", async () => {
  const row = (await homes.first())!;
  expect([row.id, row[0], row.home.town]).toEqual([1, 1, "Elx"]);
  expect(row.asDict(true)).toEqual({ id: 1, home: { town: "Elx", floor: 3 }, tags: [5, 6] });
  expect((await visits.tail(1)).map(String)).toEqual(["Row(id=7, fee=50)"]);
});

test("toLocalIterator can stop early on a huge frame", async () => {
  const ids = [];
  for await (const { id } of spark.range(1e6).toLocalIterator()) if (ids.push(id) === 3) break;
  expect(ids).toEqual([0, 1, 2]);
});

test("a schema survives its JSON form", () => {
  expect(StructType.fromJson(JSON.parse(homes.schema.json())).simpleString()).toBe(
    "struct<id:int,home:struct<town:string,floor:int>,tags:array<int>>",
  );
});

test("a setting is kept, and one that would change results is refused", async () => {
  const session = SparkSession.builder.appName("test").master("local[2]").create();
  session.conf.set("spark.sql.shuffle.partitions", 4);
  expect(await session.conf.get("spark.sql.shuffle.partitions")).toBe("4");
  expect(await session.conf.get("my.key", "none")).toBe("none");
  expect(await session.version).toMatch(/^4\.\d+\.\d+$/);
  expect(() => session.conf.set("spark.sql.ansi.enabled", false)).toThrow(/changes results/);
  expect(() => SparkSession.builder.master("yarn")).toThrow(/remote/);
  await session.stop();
  await expect(session.range(1).count()).rejects.toThrow(/stopped/);
});

test("toJSON leaves out nulls", async () => {
  expect(await pets.where("id = 4").toJSON().collect()).toEqual(['{"id":4,"age":9}']);
});
