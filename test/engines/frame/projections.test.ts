// The expected values are what PySpark 4.3 gives for the same calls.
import { BooleanType, F, StringType, StructField, StructType, Window } from "koalas-ts/sql";
import { test } from "vitest";
import { expectFrame, homes, pets, visits } from "./frames.js";

test("generated names of operators", async () => {
  const frame = pets.select(
    F.col("age").add(1),
    F.col("age").neg(),
    F.col("age").rdiv(8),
    F.col("age").pow(2),
    F.col("age").ne(4),
    F.col("age").isin(2, 9),
    F.col("name").substr(1, 2),
    F.col("age").cast("string"),
    F.col("age").add(1).cast("double"),
    F.col("name").like("R%").not(),
    F.col("age").between(3, 5),
    F.lit(1.5),
    F.lit("a"),
    F.lit(null),
  );
  await expectFrame(
    frame,
    [
      "(age + 1): int",
      "negative(age): int",
      "(8 / age): double",
      "POWER(age, 2): double",
      "(NOT (age = 4)): boolean",
      "(age IN (2, 9)): boolean",
      "substr(name, 1, 2): string",
      "age: string",
      "CAST((age + 1) AS DOUBLE): double",
      "(NOT name LIKE R%): boolean",
      "((age >= 3) AND (age <= 5)): boolean",
      "1.5: double",
      "a: string",
      "NULL: void",
    ],
    [
      [10, -9, 0.8888888888888888, 81.0, true, true, null, "9", 10.0, null, false, 1.5, "a", null],
      [3, -2, 4.0, 4.0, true, true, "Ki", "2", 3.0, true, false, 1.5, "a", null],
      [5, -4, 2.0, 16.0, false, false, "Bo", "4", 5.0, true, true, 1.5, "a", null],
      [5, -4, 2.0, 16.0, false, false, "Re", "4", 5.0, false, true, 1.5, "a", null],
      [null, null, null, null, null, null, "To", null, null, true, null, 1.5, "a", null],
    ],
  );
});

test("generated names of windows", async () => {
  const frame = pets.select(
    "id",
    F.sum("age").over(Window.partitionBy("kind").orderBy("id").rowsBetween(-1, 1)),
    F.lag("age", 2).over(Window.orderBy(F.desc("id"))),
    F.count("*").over(Window.partitionBy("kind")),
    F.max("id").over(Window.orderBy("age").rangeBetween(-2, 0)),
    F.rank().over(Window.orderBy("age")),
  );
  await expectFrame(
    frame,
    [
      "id: int",
      "sum(age) OVER (PARTITION BY kind ORDER BY id ASC NULLS FIRST ROWS BETWEEN -1 FOLLOWING AND 1 FOLLOWING): bigint",
      "lag(age, 2, NULL) OVER (ORDER BY id DESC NULLS LAST ROWS BETWEEN -2 FOLLOWING AND -2 FOLLOWING): int",
      "count(1) OVER (PARTITION BY kind ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING): bigint",
      "max(id) OVER (ORDER BY age ASC NULLS FIRST RANGE BETWEEN -2 FOLLOWING AND CURRENT ROW): int",
      "RANK() OVER (ORDER BY age ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW): int",
    ],
    [
      [1, 8, 2, 2, 5, 3],
      [2, 2, 9, 2, 2, 1],
      [3, 2, 4, 2, 3, 2],
      [4, 9, null, 1, 4, 5],
      [5, 8, null, 2, 5, 3],
    ],
  );
});

test("nested fields", async () => {
  const frame = homes.select(
    "home.town",
    homes.col("home").getField("floor"),
    F.col("home").withField("lift", F.lit(true)).alias("more"),
    F.col("home").dropFields("town").alias("less"),
    "home.*",
  );
  await expectFrame(
    frame,
    [
      "town: string",
      "home.floor: int",
      "more: struct<town:string,floor:int,lift:boolean>",
      "less: struct<floor:int>",
      "town: string",
      "floor: int",
    ],
    [
      ["Elx", 3, ["Elx", 3, true], [3], "Elx", 3],
      ["Ibi", null, ["Ibi", null, true], [null], "Ibi", null],
      [null, null, null, null, null, null],
    ],
  );
});

test("withColumn replaces in place whatever the case", async () => {
  const frame = pets.withColumn("AGE", F.col("age").mul(2)).withColumnsRenamed({ kg: "mass" }).drop("nothing", "name");
  await expectFrame(
    frame,
    ["id: int", "kind: string", "AGE: int", "mass: double"],
    [
      [1, "dog", 8, 12.5],
      [2, "cat", null, 3.25],
      [3, "cat", 4, NaN],
      [4, null, 18, null],
      [5, "dog", 8, 30.5],
    ],
  );
});

test("names of a cast field and of an empty isin", async () => {
  const frame = homes.select(F.col("home.floor").cast("string"), F.col("home.floor").isin([]));
  await expectFrame(
    frame,
    ["CAST(home.floor AS STRING): string", "(home.floor IN ()): boolean"],
    [
      ["3", false],
      [null, false],
      [null, false],
    ],
  );
});

test("a constant sort key is a position", async () => {
  const frame = pets.orderBy(F.lit(4).desc()).select("id").limit(1);
  await expectFrame(frame, ["id: int"], [[4]]);
});

test("colRegex", async () => {
  const frame = pets.select(pets.colRegex("`k.*`"));
  await expectFrame(
    frame,
    ["kind: string", "kg: double"],
    [
      ["cat", 3.25],
      ["cat", NaN],
      ["dog", 12.5],
      ["dog", 30.5],
      [null, null],
    ],
  );
});

test("to reorders, casts and pads", async () => {
  const frame = visits.to(
    new StructType([new StructField("fee", new StringType()), new StructField("paid", new BooleanType())]),
  );
  await expectFrame(
    frame,
    ["fee: string", "paid: boolean"],
    [
      ["15", null],
      ["20", null],
      ["35", null],
      ["50", null],
    ],
  );
});

test("a filter reaches a dropped column", async () => {
  const frame = pets.select("name").filter("age = 4");
  await expectFrame(frame, ["name: string"], [["Bo"], ["Rex"]]);
});

test("zip", async () => {
  const frame = pets
    .select(F.col("id").add(1).alias("next"))
    .zip(pets.withColumn("twice", F.col("age").mul(2)).select(F.col("twice").add(1).alias("odd"), "name"));
  await expectFrame(
    frame,
    ["next: int", "odd: int", "name: string"],
    [
      [2, 9, "Rex"],
      [3, null, "Tom"],
      [4, 5, "Kit"],
      [5, 19, null],
      [6, 9, "Bo"],
    ],
  );
});

test("unpivot", async () => {
  const frame = pets.where("id < 3").unpivot("id", ["age", "kg"], "what", "amount");
  await expectFrame(
    frame,
    ["id: int", "what: string", "amount: double"],
    [
      [1, "age", 4.0],
      [1, "kg", 12.5],
      [2, "age", null],
      [2, "kg", 3.25],
    ],
  );
});

test("transpose", async () => {
  const frame = await pets.where("id != 3").select("name", "age", "kg").transpose();
  await expectFrame(
    frame,
    ["key: string", "Bo: double", "Rex: double", "Tom: double"],
    [
      ["age", 4.0, 4.0, null],
      ["kg", 30.5, 12.5, 3.25],
    ],
  );
});

test("a sort by position, with a limit and an offset", async () => {
  const frame = pets.sort(-4, "id").offset(1).limit(2);
  await expectFrame(
    frame,
    ["id: int", "name: string", "kind: string", "age: int", "kg: double"],
    [
      [1, "Rex", "dog", 4, 12.5],
      [5, "Bo", "dog", 4, 30.5],
    ],
  );
});

test("dropDuplicates", async () => {
  const frame = pets.dropDuplicates(["kind"]).select("kind");
  await expectFrame(frame, ["kind: string"], [["cat"], ["dog"], [null]]);
});

test("a scalar subquery that reads the outer row", async () => {
  const frame = pets.alias("p").select(
    "id",
    visits
      .alias("v")
      .where(F.col("v.id").eq(F.col("p.id").outer()))
      .select(F.sum("fee"))
      .scalar()
      .alias("paid"),
  );
  await expectFrame(
    frame,
    ["id: int", "paid: bigint"],
    [
      [1, 55],
      [2, null],
      [3, 15],
      [4, null],
      [5, null],
    ],
  );
});
