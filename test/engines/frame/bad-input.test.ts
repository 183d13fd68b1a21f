import { F, Imputer, Window } from "koalas-ts/sql";
import { expect, test } from "vitest";
import { pets, spark, visits } from "./frames.js";

test.each<[string, () => unknown, RegExp]>([
  ["a misspelt column", () => pets.select("nmae"), /UNRESOLVED_COLUMN.*`name`/],
  ["an ambiguous column", () => pets.crossJoin(visits).select("id"), /AMBIGUOUS_REFERENCE/],
  ["another frame's column", () => pets.select(visits.col("fee")), /another frame/],
  ["a syntax error", () => pets.filter("age >\n> 2"), /line 2/],
  ["a column outside its group", () => pets.groupBy("kind").agg(F.col("name")), /MISSING_AGGREGATION/],
  ["a rank with no order", () => pets.select(F.rank().over(Window.partitionBy("kind"))), /order/],
  ["a frame on lag", () => pets.select(F.lag("id").over(Window.orderBy("id").rowsBetween(-1, 1))), /without a frame/],
  ["JSON.stringify of a frame", () => JSON.stringify(pets), /collect/],
  ["a join type", () => pets.join(visits, "id", "sideways"), /sideways/],
  ["a union of two widths", () => pets.union(visits), /NUM_COLUMNS_MISMATCH/],
  ["a zip of other rows", () => pets.zip(pets.limit(1)), /ZIP_PLANS_NOT_MERGEABLE/],
  ["a short row", () => spark.createDataFrame([[1, 2], [3]]), /AXIS_LENGTH_MISMATCH/],
  ["a value outside its type", () => spark.createDataFrame([[300]], "a tinyint"), /`a`/],
  ["a subset that is not there", () => pets.fillna(0, ["aeg"]), /`age`/],
  ["numbers as an object's keys", () => pets.replace({ 4: 5 } as never), /Map/],
  ["an unknown option", () => pets.dropna({ axis: 1 } as never), /'axis'/],
  ["a fraction above 1", () => pets.sample(1.5), /'fraction'/],
  ["a negative weight", () => pets.randomSplit([1, -1]), /'weights'/],
  ["a statistic", () => pets.summary("101%"), /101%/],
  ["a hint", () => pets.hint("quickly"), /quickly/],
  ["no partitions", () => pets.repartition(0), /numPartitions/],
  ["a JavaScript operator", () => (F.col("age") as unknown as number) > 2, /gt/],
  ["a missing await", () => pets.join(pets.crosstab("id", "age") as never), /await/],
  ["streaming", () => Reflect.get(pets, "writeStream"), /streaming/],
  ["a strategy", () => new Imputer({ strategy: "most" as never }), /'strategy'/],
])("%s is refused when the call is made", (_, call, message) => {
  expect(call).toThrow(message);
});

test.each([
  ["CAST_INVALID_INPUT", F.col("name").cast("int")],
  ["ARITHMETIC_OVERFLOW", F.col("id").add(2 ** 31 - 1)],
  ["DIVIDE_BY_ZERO", F.col("id").div(0)],
])("%s fails the query", async (errorClass, column) => {
  await expect(pets.select(column).collect()).rejects.toThrow(errorClass);
});
