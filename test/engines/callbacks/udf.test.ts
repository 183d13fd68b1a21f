import { tableFromArrays } from "apache-arrow";
import * as ks from "koalas-ts";
import { Decimal, F, QueryError, Row, SparkSession } from "koalas-ts/sql";
import { expect, test } from "vitest";

const spark = SparkSession.builder.getOrCreate();
const marks = spark.createDataFrame(
  [
    ["ana", 3],
    ["ben\t\n\\N", 8],
    [null, 5],
  ],
  ["name", "mark"],
);
const rowsOf = async (frame) => (await frame.collect()).map((row) => [...row]);

test("a function takes along helpers, Maps, Dates, regexes and classes, and what it logs is no result", async () => {
  const bonus = new Map([["ana", 2]]);
  const start = new Date("2024-02-28T00:00:00Z");
  const vowels = /[aeiou]/g;
  const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
  class Scale {
    constructor(by) {
      this.by = by;
    }
    of(n) {
      return n * this.by;
    }
  }
  const half = new Scale(0.5);
  const noisy = (mark) => {
    process.stdout.write(mark === 3 ? "\n" : "");
    return mark;
  };
  const frame = marks.select(
    F.udf((name, mark) => mark + (bonus.get(name) ?? 0), "int")("name", "mark"),
    F.udf((mark) => new Date(start.getTime() + mark * 86_400_000), { returnType: "date" })("mark"),
    F.udf((name) => name?.replace(vowels, "*"))("name"),
    F.udf(factorial, "bigint")("mark"),
    F.udf((mark) => half.of(mark), "double")("mark"),
    F.udf(noisy)("mark"),
  );
  expect(frame.columns.slice(2, 4)).toEqual(["<lambda>(name)", "factorial(mark)"]);
  expect(await rowsOf(frame)).toEqual([
    [5, new Date("2024-03-02"), "*n*", 6, 1.5, "3"],
    [8, new Date("2024-03-07"), "b*n\t\n\\N", 40320, 4, "8"],
    [5, new Date("2024-03-04"), null, 120, 2.5, "5"],
  ]);
});

test("every kind of value reaches a function and comes back unchanged", async () => {
  const columns = {
    bigint: 2n ** 62n + 1n,
    double: NaN,
    "decimal(20,4)": Decimal.from("1234567890123456.7891"),
    binary: new Uint8Array([0, 9, 10, 255]),
    timestamp: new Date("1969-12-31T23:59:59.999Z"),
    "array<double>": [-0, null, Infinity],
    "map<int,string>": new Map([[1, "é😀"]]),
    "struct<a:int,b:string>": new Row({ a: 1, b: null }),
  };
  const types = Object.keys(columns);
  const schema = types.map((type, i) => `c${i} ${type}`).join();
  const frame = spark.createDataFrame([Object.values(columns), types.map(() => null)], schema);
  const same = frame.select(...types.map((type, i) => F.udf((value) => value, type)(`c${i}`)));
  expect(await rowsOf(same)).toEqual([Object.values(columns), types.map(() => null)]);
});

test("functions work in filters, groups and each other, and read structs as Rows", async () => {
  const odd = F.udf((n) => n % 2 === 1, "boolean");
  const next = F.udf((row) => row.asDict().mark + 1, "int");
  const frame = marks
    .filter(odd("mark"))
    .groupBy(odd(next(F.struct("mark"))))
    .agg(F.sum(next(F.struct("mark"))));
  expect(await rowsOf(frame)).toEqual([[false, 10]]);
});

test("an exception comes back with its message and stack, and only from rows that reach the call", async () => {
  const check = F.udf(function checkMark(mark) {
    if (mark > 7) throw new RangeError(`${mark} is too high`);
    return mark;
  }, "int");
  const error = await rowsOf(marks.select(check("mark"))).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(QueryError);
  expect(error.message).toMatch(/RangeError: 8 is too high\n\s+at checkMark/);
  expect(await rowsOf(marks.select(F.when(F.col("mark").lt(7), check("mark"))))).toEqual([[3], [null], [5]]);
});

test("a result of the wrong type is an error, never a null", async () => {
  await expect(rowsOf(marks.select(F.udf(() => 1.5, "int")()))).rejects.toThrow("1.5 does not fit the type int");
  expect(() => F.udf("mark")).toThrow("udf() takes a function");
});

test("mapInArrow runs on batches, and matches the result's columns by name", async () => {
  function* doubled(batches) {
    for (const batch of batches) {
      const id = batch.getChild("id").toArray();
      yield tableFromArrays({ twice: id.map((n) => n * 2n), id });
    }
  }
  const frame = spark.range(5000).mapInArrow(doubled, "id bigint, twice double");
  expect(await rowsOf(frame.agg(F.sum("id"), F.sum("twice")))).toEqual([[12497500, 24995000]]);
  const misnamed = spark.range(1).mapInArrow(doubled, "id bigint");
  await expect(misnamed.collect()).rejects.toThrow("gave the columns twice, id, and the schema has id");
});

test("applyInArrow gets each group whole, with its key", async () => {
  const frame = spark
    .range(10_000)
    .groupBy(F.when(F.col("id").gt(0), F.col("id").mod(2)))
    .applyInArrow(
      (key, table) => tableFromArrays({ key: [String(key[0])], rows: [table.numRows] }),
      "key string, rows int",
    );
  expect(await rowsOf(frame.orderBy("key"))).toEqual([
    ["0", 4999],
    ["1", 5000],
    ["null", 1],
  ]);
});

test("a registered function is called by name, in any case, in its own session alone", async () => {
  const session = spark.newSession();
  const twice = session.udf.register("Twice", (n) => n * 2, "bigint");
  const frame = await session.sql("SELECT twice(id) AS even FROM range(3) WHERE TWICE(id) > 2");
  expect(await rowsOf(frame.select("even", twice("even")))).toEqual([[4, 8]]);
  await expect(spark.sql("SELECT twice(1)")).rejects.toThrow("UNRESOLVED_ROUTINE");
  await session.stop();
});

test("a function can make the library's own values", async () => {
  const later = F.udf(
    (days) =>
      new Date(+ks.Timestamp("2024-03-30", { tz: "Europe/Madrid" }) + ks.Timedelta(days, "D").total_seconds() * 1000),
    "timestamp",
  );
  expect(await rowsOf(spark.range(1, 2).select(later("id")))).toEqual([[new Date("2024-03-30T23:00:00Z")]]);
});
