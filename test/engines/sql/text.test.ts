import { describe, expect, test } from "vitest";
import * as ks from "koalas-ts";
import { F, ParseException } from "koalas-ts/sql";
import { plain } from "../support.js";
import { newSession, rowsOf } from "./support.js";

const spark = newSession();
const query = (text, options?) => rowsOf(spark.sql(text, options));
spark
  .createDataFrame(
    [
      [1, "a"],
      [2, "b"],
      [3, "it's"],
    ],
    "id int, name string",
  )
  .createTempView("Items");

describe("parameters", () => {
  test("are values, never text", async () => {
    const args = { name: "it's", trick: "' OR 1 = 1 --", ids: [3, 4], table: "items", rows: 1 };
    const text =
      "SELECT id FROM IDENTIFIER(:table) WHERE name IN (:name, :trick) AND array_contains(:ids, id) LIMIT :rows";
    expect(await query(text, { args })).toEqual([[3]]);
    expect(await query("SELECT ?, ? + 1, '?', ?", ["x", 2, null])).toEqual([["x", 3, "?", null]]);
  });

  test("frames, columns and lists stand in braces", async () => {
    const [left, right] = [spark.range(4), spark.range(2, 9)];
    const text = "SELECT {left.id} * {times} FROM {left} JOIN {right} ON {left[id]} = {key} WHERE {key} IN {wanted}";
    expect(await query(text, { left, right, key: right.col("id"), times: 10, wanted: [1, 3] })).toEqual([[30]]);
  });
});

describe("temporary views", () => {
  test("one that SQL defines follows the views under it, and a frame does not", async () => {
    spark.range(2).createOrReplaceTempView("base");
    await spark.sql("CREATE TEMP VIEW total (n) AS SELECT count(*) FROM base");
    const before = await spark.table("total");
    spark.range(5).createOrReplaceTempView("base");
    expect([await rowsOf(before), await query("SELECT n FROM total")]).toEqual([[[2]], [[5]]]);
    await expect(spark.sql("CREATE OR REPLACE TEMP VIEW base AS TABLE total")).rejects.toThrow("RECURSIVE_VIEW");
    expect(() => spark.range(1).createTempView("BASE")).toThrow("TEMP_TABLE_OR_VIEW_ALREADY_EXISTS");
  });

  test("only a global one is seen by another session", async () => {
    const other = spark.newSession();
    spark.range(3).createGlobalTempView("shared_ids");
    expect(await rowsOf(other.sql("SELECT max(id) FROM global_temp.shared_ids"))).toEqual([[2]]);
    expect(await other.catalog.tableExists("items")).toBe(false);
    expect([
      await other.catalog.dropGlobalTempView("shared_ids"),
      await spark.catalog.dropGlobalTempView("shared_ids"),
    ]).toEqual([true, false]);
    await other.stop();
  });

  test("CACHE TABLE keeps the rows", async () => {
    await spark.sql("CACHE TABLE draws AS SELECT uuid() AS u FROM range(3)");
    expect(await spark.catalog.isCached("draws")).toBe(true);
    expect(await query("SELECT count(DISTINCT u) FROM (TABLE draws UNION ALL TABLE draws)")).toEqual([[3]]);
    await spark.sql("UNCACHE TABLE draws");
    expect(await spark.catalog.isCached("draws")).toBe(false);
  });

  test("an expression's text can read them", async () => {
    const ids = spark.range(6).filter("id IN (SELECT id + 2 FROM items)").filter(F.expr("id <> 4"));
    expect(await rowsOf(ids.selectExpr("id - (SELECT min(id) FROM items) AS n").sort("n"))).toEqual([[2], [4]]);
  });
});

test("SET changes the session's settings, or refuses", async () => {
  expect(await query("SET my.note = a#b c;")).toEqual([["my.note", "a#b c"]]);
  await spark.sql("SET TIME ZONE 'Asia/Tokyo'");
  expect(await query("SELECT hour(timestamp_seconds(0))")).toEqual([[9]]);
  await spark.sql("RESET spark.sql.session.timeZone");
  expect(await spark.conf.get("spark.sql.session.timeZone")).toBe("UTC");
  expect(await query("SET never.set")).toEqual([["never.set", "<undefined>"]]);
  await expect(spark.sql("SET CATALOG spark_catalog")).rejects.toThrow("not supported");
  await expect(spark.sql("/* lax */ SET spark.sql.ansi.enabled = false")).rejects.toThrow("changes results");
});

describe("bad text", () => {
  test("a syntax error has its line and column", async () => {
    const error = await spark.sql("SELECT id,\n  name\nFROM items WHERE id = = 1").catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ParseException);
    expect([error.line, error.column]).toEqual([3, 23]);
  });

  test.each([
    ["SELECT nmae FROM items", /UNRESOLVED_COLUMN.*`name`/],
    ["SELECT id FROM items a, items b", /AMBIGUOUS_REFERENCE/],
    ["SELECT * FROM itmes", /TABLE_OR_VIEW_NOT_FOUND.*`items`/],
    ["SELECT name, count(*) FROM items", /MISSING_GROUP_BY/],
    ["SELECT nosuch(1)", /UNRESOLVED_ROUTINE/],
    ["SELECT (SELECT max(i.id) FROM range(2)) FROM items i", /UNSUPPORTED/],
    ["SELECT :missing", /UNBOUND_SQL_PARAMETER/],
    ["SELECT 1 / (id - 1) FROM items", /DIVIDE_BY_ZERO/],
    ["SELECT CAST(name AS int) FROM items", /CAST_INVALID_INPUT/],
    ["SELECT 2147483647 + id FROM items", /ARITHMETIC_OVERFLOW/],
    ["SELECT (SELECT id FROM items)", /SCALAR_SUBQUERY_TOO_MANY_ROWS/],
  ])("%s", async (text, message) => {
    await expect(query(text)).rejects.toThrow(message);
  });
});

test("ks.sql queries pandas frames", async () => {
  const sales = new ks.DataFrame({ town: ["Vic", "Elx", "Elx"], units: [2.5, NaN, 4] });
  const text =
    "SELECT town, sum({units}) AS units, count(units) AS n FROM {sales} WHERE town <> :skip GROUP BY town ORDER BY town DESC";
  const totals = ks.sql(text, { sales, units: sales.get("units"), args: { skip: "Reus" }, index_col: "town" });
  expect(await plain(totals)).toEqual({
    index: ["Vic", "Elx"],
    columns: ["units", "n"],
    data: [
      [2.5, 1],
      [4, 1],
    ],
  });
  await expect(ks.sql("SELECT {s} FROM {sales}", { sales, s: sales.get("units").add(1) })).rejects.toThrow(
    "must be a column",
  );
});
