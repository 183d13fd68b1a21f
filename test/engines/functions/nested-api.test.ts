import { F, IntegerType, StructField, StructType } from "koalas-ts/sql";
import { expect, test } from "vitest";
import { spark } from "./as-text.js";

const orders = () =>
  spark.createDataFrame(
    [[[3, 1, 2], "29/02/2024", '{"a.b": 5}', 2]],
    "sizes array<int>, day string, json string, n int",
  );

const firstRow = async (frame) => [...(await frame.collect())[0]];

test("a function of items gets as many Columns as it declares", async () => {
  const selected = orders().select(
    F.transform("sizes", (size, i) => size.mul(10).add(i)),
    F.filter("sizes", (size) => size.ge(F.col("n"))),
    F.aggregate(
      "sizes",
      F.lit(0),
      (sum, size) => sum.add(size),
      (sum) => sum.div(4),
    ),
    F.array_sort("sizes", (a, b) => b.sub(a)),
    F.transform("sizes", (outer) => F.size(F.filter("sizes", (inner) => inner.lt(outer)))),
  );
  expect(await firstRow(selected)).toEqual([[30, 11, 22], [3, 2], 1.5, [3, 2, 1], [2, 0, 1]]);
});

test("text is a column's name or a constant, as in PySpark", async () => {
  const selected = orders().select(
    F.try_element_at("sizes", "n"),
    F.element_at(F.create_map(F.lit("n"), "day"), "n"),
    F.date_format(F.date_add(F.to_date("day", "dd/MM/yyyy"), "n"), "MMM d"),
    F.from_json("json", new StructType([new StructField("a.b", new IntegerType())])).getField("a.b"),
    F.to_json(F.arrays_zip("sizes", F.array("n")), { ignoreNullFields: true }),
  );
  expect(await firstRow(selected)).toEqual([
    1,
    "29/02/2024",
    "Mar 2",
    5,
    '[{"sizes":3,"1":2},{"sizes":1},{"sizes":2}]',
  ]);
});

test("generated names are Spark's", () => {
  const day = F.to_date("day");
  const selected = orders().select(
    F.sort_array("sizes"),
    F.from_unixtime("n"),
    day.add(1),
    day.sub(F.expr("INTERVAL 1 MONTH")),
    F.from_json("json", "map<string, int>"),
    F.window("day", "1 day"),
  );
  expect(selected.columns).toEqual([
    "sort_array(sizes, true)",
    "from_unixtime(n, yyyy-MM-dd HH:mm:ss)",
    "date_add(to_date(day), 1)",
    "to_date(day) - INTERVAL '1' MONTH",
    "entries",
    "window",
  ]);
});

test.each([
  ["no option 'dateformt'", () => F.from_json("json", "a int", { dateFormt: "yyyy" })],
  ["must be an object", () => F.to_json("sizes", "pretty")],
  ["needs a constant for its schema", () => F.from_json("json", F.col("day"))],
  ["transform() takes a function", () => F.transform("sizes", F.col("n"))],
  ["takes a Column", () => F.transform("sizes", () => 1)],
  ["Cast the start", () => F.aggregate("sizes", F.lit(0), (sum, size) => sum.add(size.div(2)))],
  ["'1 month' is not a duration", () => F.window("day", "1 month")],
  ["no longer than the window", () => F.window("day", "1 hour", "2 hours")],
  ["only be a key of a grouping", () => F.session_window("day", "1 hour")],
  ["cannot hold a variant", () => F.parse_json("json")],
  ["make_interval() can only be added", () => F.make_interval(1)],
])("bad input is refused: %s", async (message, column) => {
  await expect((async () => orders().select(column()).collect())()).rejects.toThrow(message);
});

test("what a pattern writes, it reads back, whichever code does the work", async () => {
  const patterns = [
    "M/d/yyyy h:mm:ss a",
    "dd MMM yyyy HH:mm:ss",
    "MMMM d, yyyy H:m:s",
    "yyyyMMddHHmmss",
    "dd.MM.yy hh:mm:ss.SSS a",
  ];
  const moments = spark.range(400).select(F.timestamp_seconds(F.col("id").mul(7_777_777).add(946_684_800)).alias("at"));
  // A pattern that is not a constant takes the embedded engine's slow and general way.
  const varying = (pattern) => F.when(F.col("at").isNotNull(), pattern);
  const agreements = patterns.flatMap((pattern) => {
    const text = F.date_format("at", pattern);
    return [
      text.eq(F.call_function("date_format", "at", varying(pattern))),
      F.to_timestamp(text, pattern).eq(F.col("at")),
      F.try_to_timestamp(text, varying(pattern)).eq(F.col("at")),
    ];
  });
  expect(await firstRow(moments.select(agreements.map((agrees) => F.count_if(agrees))))).toEqual(
    agreements.map(() => 400),
  );
});
