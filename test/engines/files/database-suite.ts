import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { shapeOf } from "./support.js";

export const AWKWARD_TABLE = `rain "2024"; DROP \`x\` $1?`;

export function everyType() {
  const times = new ks.Series([ks.Timestamp("2024-01-31 10:20:30.000001"), null, ks.Timestamp("1971-12-31")]);
  return new ks.DataFrame({
    select: [9007199254740993n, null, -1n],
    'mm, or "so"': [0.1 + 0.2, null, -1e300],
    "it's `?`": ["'); DROP TABLE t; -- \\ ñ😀\n", null, ""],
    Wet: [true, null, false],
    at: times,
    zoned: times.dt.tz_localize("UTC"),
    wait: [ks.Timedelta("1 day 02:03:04.5"), null, ks.Timedelta("-90s")],
    bytes: [Uint8Array.of(0, 255, 39), null, new Uint8Array()],
    day: times.dt.date,
  });
}

/** What every database must do. `placeholder` is how its SQL marks the first parameter. */
export function databaseSuite(url: string, placeholder: string): void {
  const numbers = async (table: string) => (await ks.read_sql(table, url)).get("n").sort_values().to_list();
  const write = (n: unknown[], table: string, options = {}) =>
    new ks.DataFrame({ n }).to_sql(table, url, { index: false, ...options });

  test("every type, missing values and awkward names survive", async () => {
    expect(await everyType().to_sql(AWKWARD_TABLE, url, { index: false })).toBe(3);
    const back = await ks.read_sql_table(AWKWARD_TABLE, url);
    expect(await shapeOf(back)).toEqual(await shapeOf(everyType()));
    expect(await back.get("at").dt.microsecond.to_list()).toEqual([1, null, 0]);
  });

  test("decimals are floats, or exact when asked", async () => {
    const amounts = await ks.sql("SELECT 12345678901234567.89 AS amount");
    await amounts.to_sql("amounts", url, { index: false });
    const read = async (coerce_float: boolean) =>
      (await ks.read_sql("amounts", url, { coerce_float })).get("amount").to_list();
    expect([await read(true), (await read(false)).map(String)]).toEqual([
      [12345678901234568],
      ["12345678901234567.89"],
    ]);
  });

  test("the index, chosen columns, parameters, and a result with no rows", async () => {
    await new ks.DataFrame({ town: ["Elx", "x' OR '1'='1"], mm: [0.5, 2.5] }, { index: [7, 8] }).to_sql("towns", url, {
      index_label: "id",
    });
    const chosen = await ks.read_sql_table("towns", url, { index_col: "id", columns: ["mm"] });
    expect(await chosen.to_dict("split")).toEqual({ index: [7, 8], columns: ["mm"], data: [[0.5], [2.5]] });
    const find = (town: string) =>
      shapeOf(ks.read_sql(`SELECT id, mm FROM towns WHERE town = ${placeholder}`, url, { params: [town] }));
    expect((await find("x' OR '1'='1")).values).toEqual([[8], [2.5]]);
    expect(await find("Oslo")).toMatchObject({ dtypes: ["int64", "float64"], values: [[], []] });
  });

  test("if_exists", async () => {
    await write([1], "modes");
    await expect(write([2], "modes")).rejects.toThrow("'if_exists'");
    await write([3], "modes", { if_exists: "append" });
    expect(await numbers("modes")).toEqual([1, 3]);
    await write([4], "modes", { if_exists: "delete_rows" });
    await (await ks.read_sql("modes", url)).add(0.5).to_sql("modes", url, { if_exists: "replace", index: false });
    expect(await numbers("modes")).toEqual([4.5]);
  });

  test.each(["replace", "append", "delete_rows"])("a failed %s leaves the old rows", async (if_exists) => {
    const dtype = { n: "INTEGER NOT NULL" };
    await write([1, 2], `kept_${if_exists}`, { dtype });
    await expect(write([3, 4, null], `kept_${if_exists}`, { if_exists, dtype, chunksize: 1 })).rejects.toThrow(
      ks.DatabaseError,
    );
    expect(await numbers(`kept_${if_exists}`)).toEqual([1, 2]);
  });

  test("many rows stream in and out in order", async () => {
    await ks.range(40_000).to_sql("many", url, { index: false });
    const ids = (await ks.read_sql("SELECT id FROM many ORDER BY id DESC", url)).get("id");
    expect([await ids.sum(), await ids.tail(2).to_list()]).toEqual([799_980_000, [1, 0]]);
  });

  test("a refused query gives the database's reason", async () => {
    await expect(ks.read_sql("SELECT * FROM no_such_table", url)).rejects.toThrow("no_such_table");
    // In each database this fails only once thousands of rows are out.
    const overflow = "SELECT abs(-9223372036854775807 - CASE WHEN id < 30000 THEN 0 ELSE 1 END) FROM many";
    await expect(ks.read_sql(overflow, url)).rejects.toThrow(/overflow|out of range/);
  });
}
