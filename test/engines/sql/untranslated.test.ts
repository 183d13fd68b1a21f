// Spark SQL that has no translation to the plan: a server runs it as it is, and the embedded engine refuses it.
import { describe, expect, test } from "vitest";
import { newSession, rowsOf } from "./support.js";

const spark = newSession();
const COUNTDOWN = `WITH RECURSIVE down(n) AS (SELECT max(id) FROM start UNION ALL SELECT n - :step FROM down WHERE n > 0)
  SELECT n, n AS n FROM down`;

describe.runIf(process.env.SPARK_REMOTE)("on a server", () => {
  test("a query reads temporary views and parameters, and its frame keeps its meaning", async () => {
    spark.range(5).createOrReplaceTempView("start");
    const frame = await spark.sql(COUNTDOWN, { args: { step: 2 } });
    spark.range(2).createOrReplaceTempView("start");
    const other = await spark.sql(COUNTDOWN, { args: { step: 1 } });
    expect(await rowsOf(frame.toDF("a", "b").filter("a > 0").sort("a"))).toEqual([
      [2, 2],
      [4, 4],
    ]);
    expect(await other.count()).toBe(2);
  });

  test("a command gives its rows, and the view that it makes is the session's", async () => {
    expect((await rowsOf(spark.sql("DESCRIBE FUNCTION abs")))[0]).toEqual(["Function: abs"]);
    await spark.sql("CREATE TEMP VIEW folded AS SELECT 'a' COLLATE UTF8_LCASE = 'A' AS same");
    expect(await rowsOf(spark.table("folded"))).toEqual([[true]]);
    expect(await spark.catalog.dropTempView("folded")).toBe(true);
  });
});

test.skipIf(process.env.SPARK_REMOTE)("the embedded engine names what it lacks", async () => {
  await expect(spark.sql(COUNTDOWN, { args: { step: 2 } })).rejects.toThrow("WITH RECURSIVE is not supported");
  await expect(spark.sql("DELETE FROM t")).rejects.toThrow("This DELETE statement is not supported");
});
