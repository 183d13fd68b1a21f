// The expected text is what PySpark 4.3 prints for the same calls.
import { inspect } from "node:util";
import { F, SparkSession } from "koalas-ts/sql";
import { expect, test } from "vitest";
import { pets, printed, spark, visits } from "./frames.js";

const words = spark.createDataFrame(
  [
    ["日本語のテキスト", 1],
    ["abcdefghijklmnopqrstuvwxyz", 2],
  ],
  "t string, n int",
);

test.each([
  [
    "wide and long text",
    () => words.show(),
    "+--------------------+---+\n|                   t|  n|\n+--------------------+---+\n|    日本語のテキスト|  1|\n|abcdefghijklmnopq...|  2|\n+--------------------+---+\n",
  ],
  [
    "a narrow limit",
    () => words.show(1, 3),
    "+------+---+\n|     t|  n|\n+------+---+\n|日本語|  1|\n+------+---+\nonly showing top 1 row",
  ],
  [
    "no rows asked for",
    () => words.show({ n: 0 }),
    "+---+---+\n|  t|  n|\n+---+---+\n+---+---+\nonly showing top 0 rows",
  ],
  ["no records", () => words.limit(0).show({ vertical: true }), "(0 rows)"],
  ["no columns", () => words.select().show(), "++\n||\n++\n||\n||\n++\n"],
  [
    "records",
    () => words.show(5, 6, true),
    "-RECORD 0--------\n t   | 日本語... \n n   | 1         \n-RECORD 1--------\n t   | abc...    \n n   | 2         \n",
  ],
])("show lays out %s", async (_, show, text) => {
  expect(await printed(show)).toBe(text);
});

test("show writes each type as Spark does", async () => {
  const cells = [
    ["1e7", "1.0E7"],
    ["cast(0.1 as float)", "0.1"],
    ["cast(0.0000001 as decimal(12,10))", "0.0000001000"],
    ["X'0aff'", "[0A FF]"],
    ["timestamp'2024-03-01 10:00:00.120'", "2024-03-01 10:00:00.12"],
    ["date'0987-01-02'", "0987-01-02"],
    ["array(1, null)", "[1, NULL]"],
    ["map('k', array(1.5d))", "{k -> [1.5]}"],
    ["named_struct('a', null, 'b', 'x')", "{NULL, x}"],
    ["interval '-1 02:03:04.5' day to second", "INTERVAL '-1 02:03:04.5' DAY TO SECOND"],
    ["interval '14' month", "INTERVAL '14' MONTH"],
    ["interval '1-2' year to month", "INTERVAL '1-2' YEAR TO MONTH"],
    ["interval '5' hour", "INTERVAL '05' HOUR"],
    ["interval '7.25' second", "INTERVAL '07.25' SECOND"],
    [String.raw`'a\tb\n'`, String.raw`a\tb\n`],
  ];
  const frame = spark.range(1).selectExpr(cells.map(([sql]) => `${sql} AS c`));
  const lines = (await printed(() => frame.show(1, false, true))).trimEnd().split("\n").slice(1);
  expect(lines.map((line) => line.split("|")[1].trim())).toEqual(cells.map(([, text]) => text));
});

test("show gives a timestamp in the session's zone", async () => {
  const zoned = SparkSession.builder.config("spark.sql.session.timeZone", "Asia/Kolkata").create();
  const frame = zoned.createDataFrame([[new Date("2024-03-01T10:00:00Z")]], ["e"]);
  expect(await printed(() => frame.show())).toContain("|2024-03-01 15:30:00|");
  await zoned.stop();
});

test("printSchema draws nested types, down to a level", async () => {
  const frame = spark.createDataFrame([], "a struct<b:array<struct<c:int>>>, m map<string,decimal(5,2)>");
  const lines = [
    "root",
    " |-- a: struct (nullable = true)",
    " |    |-- b: array (nullable = true)",
    " |    |    |-- element: struct (containsNull = true)",
    " |    |    |    |-- c: integer (nullable = true)",
    " |-- m: map (nullable = true)",
    " |    |-- key: string",
    " |    |-- value: decimal(5,2) (valueContainsNull = true)",
    "",
  ];
  expect(await printed(() => frame.printSchema())).toBe(lines.join("\n"));
  expect(await printed(() => frame.printSchema(1))).toBe([lines[0], lines[1], lines[5], ""].join("\n"));
});

test("console.log shows local rows, and only the columns of a query", () => {
  expect(inspect(visits.select(F.col("fee").alias("due")))).toBe(
    "+---+\n|due|\n+---+\n| 20|\n| 35|\n| 15|\n| 50|\n+---+",
  );
  expect(inspect(visits.where("fee > 20"))).toMatch(/^DataFrame\[id: int, fee: bigint\].*show\(\)/);
});

test("explain names the steps and the columns", async () => {
  const query = pets.where("age > 2").join(F.broadcast(visits), "id").groupBy("kind").sum("fee");
  const text = (await printed(() => query.explain(true))).replace(/#\d+/g, "");
  for (const part of ["Filter (age > 2)", "Join inner, (id = id)", "Hint broadcast", "Aggregate [kind], [sum(fee)"]) {
    expect(text).toContain(part);
  }
  expect(text).toMatch(/== Physical Plan ==[^]*join/i);
});
