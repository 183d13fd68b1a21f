import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { F, SparkSession } from "koalas-ts/sql";

/** A folder that goes when the file's tests are over. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "tables-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A session of its own. A server has its warehouse already, and the embedded engine is given an empty one. */
export function newSession(): SparkSession {
  const spark = SparkSession.builder.create();
  if (!process.env.SPARK_REMOTE) spark.conf.set("spark.sql.warehouse.dir", temporaryFolder());
  afterAll(() => spark.stop());
  return spark;
}

export const rowsOf = async (frame) => (await (await frame).collect()).map((row) => [...row]);

export const unordered = (rows) => rows.map((row) => JSON.stringify(row)).sort();

/** One test for each query of a folder, against what `record.py` got from Spark for the same text. */
export function testRecordedQueries(folder: string, tables, settings = {}): void {
  const spark = newSession();
  for (const [key, value] of Object.entries(settings)) spark.conf.set(key, value);
  const read = (name) => readFileSync(new URL(`${folder}/${name}`, import.meta.url), "utf8");
  const expected = JSON.parse(read("expected.json"));
  const queries = [...read("queries.sql").matchAll(/^-- (.+)\n(?!--|\n)([^;]+);/gm)].map(([, title, text]) => [
    title,
    text,
  ]);
  for (const [name, [schema, rows]] of Object.entries(tables)) spark.createDataFrame(rows, schema).createTempView(name);

  test("every recorded query is there", () => {
    expect(queries.map(([title]) => title)).toEqual(Object.keys(expected));
  });

  test.each(queries)("%s", async (title, text) => {
    const frame = await spark.sql(text);
    expect(frame.dtypes).toEqual(expected[title].dtypes);
    const names = frame.columns.map((_, i) => `c${i}`);
    const rows = await rowsOf(frame.toDF(...names).select(names.map((name) => F.col(name).cast("string"))));
    const arranged = /ORDER BY (?:[^()]|\(\*\))+$/.test(text) ? (all) => all : unordered;
    expect(arranged(rows)).toEqual(arranged(expected[title].rows));
  });
}
