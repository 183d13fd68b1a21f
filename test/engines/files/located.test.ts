// A relative path that `df.write` made is the server's alone on Spark, and this machine's on the embedded engine.
import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import * as ks from "koalas-ts";
import { SparkSession } from "koalas-ts/sql";
import { afterAll, expect, test } from "vitest";
import { shapeOf } from "./support.js";

const spark = SparkSession.builder.getOrCreate();
const folder = `koalas-test-${randomUUID()}`;
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const rows = () =>
  spark.range(6).selectExpr("id", "if(id = 5, '2.5', '1') AS mm", "if(id = 4, 'two\\nlines, \"so\"', 'NA') AS note");

test.concurrent("read_csv finds the engine's files, and keeps their order", async () => {
  await rows().write.csv(`${folder}/csv`, { header: true, escape: '"' });
  expect(await shapeOf(ks.read_csv(`${folder}/csv`))).toMatchObject({
    dtypes: ["int64", "float64", "str"],
    index: [0, 1, 2, 3, 4, 5],
    values: [
      [0, 1, 2, 3, 4, 5],
      [1, 1, 1, 1, 1, 2.5],
      [null, null, null, null, 'two\nlines, "so"', null],
    ],
  });
});

test.concurrent("read_parquet does too", async () => {
  await rows().write.parquet(`${folder}/parquet`);
  expect(await (await ks.read_parquet(`${folder}/parquet`)).get("id").to_list()).toEqual([0, 1, 2, 3, 4, 5]);
  await expect(ks.read_parquet(`${folder}/absent`)).rejects.toThrow(ks.FileNotFoundError);
});
