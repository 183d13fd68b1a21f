import { type DataFrame, SparkSession } from "koalas-ts/sql";
import { expect, vi } from "vitest";

export const spark = SparkSession.builder.config("spark.sql.shuffle.partitions", 3).create();

export const pets = spark.createDataFrame(
  [
    [1, "Rex", "dog", 4, 12.5],
    [2, "Tom", "cat", null, 3.25],
    [3, "Kit", "cat", 2, NaN],
    [4, null, null, 9, null],
    [5, "Bo", "dog", 4, 30.5],
  ],
  "id int, name string, kind string, age int, kg double",
);
export const visits = spark.createDataFrame(
  [
    [1, 20],
    [1, 35],
    [3, 15],
    [7, 50],
  ],
  "id int, fee bigint",
);
export const homes = spark.createDataFrame(
  [
    [1, ["Elx", 3], [5, 6]],
    [2, ["Ibi", null], []],
    [3, null, null],
  ],
  "id int, home struct<town:string,floor:int>, tags array<int>",
);

const plain = (value: unknown): unknown => (Array.isArray(value) ? Array.from(value, plain) : value);
const inTextOrder = (rows: unknown[]): unknown[] =>
  rows.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));

/** The rows as plain arrays, in the frame's order. */
export const rowsOf = async (frame: DataFrame): Promise<unknown[]> => (await frame.collect()).map(plain);

/** Checks the names, the types, and the rows in any order. */
export async function expectFrame(frame: DataFrame, columns: string[], rows: unknown[][]): Promise<void> {
  expect(frame.dtypes.map((column) => column.join(": "))).toEqual(columns);
  expect(inTextOrder(await rowsOf(frame))).toEqual(inTextOrder(rows));
}

export async function printed(action: () => unknown): Promise<string> {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    await action();
    return log.mock.calls.map((call) => call.at(-1)).join("\n");
  } finally {
    log.mockRestore();
  }
}
