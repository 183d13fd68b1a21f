import { inspect } from "node:util";
import * as ks from "koalas-ts";
import { SparkSession } from "koalas-ts/sql";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { everyType } from "../engines/files/database-suite.js";
import { shapeOf } from "../engines/files/support.js";

const { host, username: user, password } = new URL(process.env.POSTGRES_URL!);
const url = `jdbc:postgresql://${host}/postgres`;
const properties = { user, password };
const signedUrl = `${url}?user=${user}&password=${password}`;

describe.each(["embedded", "spark"])("PostgreSQL by JDBC, %s", (engine) => {
  let spark: SparkSession;
  beforeAll(async () => {
    spark = (
      engine === "spark" ? SparkSession.builder.remote(process.env.SPARK_SERVER!) : SparkSession.builder
    ).getOrCreate();
    await spark.addArtifacts("/usr/share/java/postgresql.jar");
  });
  afterAll(() => spark.stop());
  const ids = async (frame) => (await (await frame).orderBy("id").collect()).map((row) => row.id);

  test("every type, nulls and awkward names survive", async () => {
    const row = await spark.sql(
      `SELECT 2S \`select\`, 3 \`Mixed Case\`, 9007199254740993L \`it's; --\`, 0.1F f, 0.1D + 0.2D d, 12345678901234567.89 m, 'ñ\\\\''' s, true b,
        X'00ff' bytes, DATE'2024-01-31' day, TIMESTAMP'2024-01-31 10:00:00.000001' at, array(1, NULL) a`,
    );
    const frame = row.unionByName(spark.createDataFrame([[1]], "`select` short"), { allowMissingColumns: true });
    await frame.write.jdbc(url, `${engine}_types`, { properties });
    const back = await spark.read.jdbc(url, `${engine}_types`, { properties });
    expect(back.dtypes).toEqual(frame.dtypes);
    expect(await back.orderBy("select").collect()).toEqual(await frame.orderBy("select").collect());
  });

  test("save modes, and reads in partitions", async () => {
    const table = `${engine}_ids`;
    await spark.range(3).write.jdbc(signedUrl, table);
    await expect(spark.range(1).write.jdbc(signedUrl, table)).rejects.toThrow("already exists");
    await spark.range(3, 5).write.jdbc(signedUrl, table, "append");
    await (
      await spark.read.jdbc(signedUrl, table)
    )
      .selectExpr("id * 2 AS id")
      .write.jdbc(signedUrl, table, "overwrite");
    const split = { column: "id", lowerBound: 2, upperBound: 6, numPartitions: 3 };
    expect(await ids(spark.read.jdbc(signedUrl, table, split))).toEqual([0, 2, 4, 6, 8]);
    expect(await ids(spark.read.jdbc(signedUrl, table, { predicates: ["id < 1", "id > 7"] }))).toEqual([0, 8]);
    expect(
      await ids(
        spark.read
          .format("jdbc")
          .options({ url, query: `SELECT max(id) AS id FROM ${table}`, ...properties })
          .load(),
      ),
    ).toEqual([8]);
  });

  test("the pandas API takes a JDBC URL", async () => {
    const frame = everyType().get(["select", "Wet", "at", "zoned", "bytes", "day"]);
    await frame.to_sql(`${engine} Frame`, signedUrl);
    await expect(frame.to_sql(`${engine} Frame`, signedUrl)).rejects.toThrow("'if_exists'");
    const back = (await ks.read_sql_table(`${engine} Frame`, signedUrl, { index_col: "index" })).sort_index();
    expect(await shapeOf(back)).toEqual({ ...(await shapeOf(frame)), names: ["index"] });
  });

  test("no password shows in a plan or in an error", async () => {
    const frame = await spark.read.jdbc(signedUrl, "(SELECT 1 AS id) one");
    const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
    await frame.explain();
    const shown = log.mock.calls.join();
    log.mockRestore();
    expect(shown).toMatch(/scan/i);
    const failures = [
      spark.read.jdbc(signedUrl, "no_such_table"),
      spark.read.jdbc(`${signedUrl}x`, "t"),
      spark.read.jdbc(signedUrl.replace("postgresql", "nodriver"), "t"),
      spark.read.jdbc(signedUrl.replace(host, `${host}x`), "t"),
    ];
    for (const { reason } of (await Promise.allSettled(failures)) as PromiseRejectedResult[]) {
      expect(reason).toBeInstanceOf(ks.KoalasError);
      expect(shown + inspect(reason, { depth: 10 })).not.toContain(password);
    }
  });
});
