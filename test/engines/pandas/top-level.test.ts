import * as ks from "koalas-ts";
import { describe, expect, test } from "vitest";
import { plain } from "../support.js";

const trips = () => new ks.DataFrame({ km: [90, 30], hours: [1.5, 0.25] }, { index: ["a", "b"] });

test("true and 1 are one value among mixed values", async () => {
  const mixed = new ks.Series([0, "x", false, true, 1]);
  expect(await ks.unique(mixed)).toEqual([0, "x", true]);
  expect(await mixed.nunique()).toBe(3);
  expect(await mixed.duplicated().to_list()).toEqual([false, false, true, false, true]);
  expect(await plain(mixed.value_counts())).toEqual({ index: [0, true, "x"], values: [2, 2, 1] });
});

test("unique of a list and of an Index", async () => {
  expect(await ks.unique(["b", ks.NA, "a", "b"])).toEqual(["b", null, "a"]);
  expect(await ks.unique(new ks.Index([4, 1, 4])).to_list()).toEqual([4, 1]);
});

test("arrays go by position", async () => {
  const df = trips();
  const result = df.assign({
    sorted: df.get("km").sort_values().array,
    floor: ks.array([3, null], new ks.Int8Dtype()),
  });
  expect((await plain(result)).data).toEqual([
    [90, 1.5, 30, 3],
    [30, 0.25, 90, null],
  ]);
  expect(result.get("floor").dtype).toBe("int8");
});

test("classes of dtypes", () => {
  const dtypes = [
    new ks.UInt16Dtype(),
    new ks.BooleanDtype(),
    new ks.PeriodDtype("M"),
    new ks.IntervalDtype("int64", "left"),
    new ks.DatetimeTZDtype({ tz: "Asia/Tokyo" }),
  ];
  expect(dtypes.map(String)).toEqual([
    "uint16",
    "bool",
    "period[M]",
    "interval[int64, left]",
    "datetime64[us, Asia/Tokyo]",
  ]);
  expect(() => new ks.DatetimeTZDtype()).toThrow(/tz/);
});

test("eval reads names from local_dict, and assigns only to a target", async () => {
  const local_dict = { trip: trips() };
  const result = ks.eval("speed = trip.km / trip.hours", { local_dict, target: local_dict.trip });
  expect(await result.get("speed").to_list()).toEqual([60, 120]);
  expect(() => ks.eval("speed = trip.km", { local_dict })).toThrow(/target/);
});

test("option_context holds across awaits, and only for its own function", async () => {
  const precision = async () => (await Promise.resolve(), ks.get_option("display.precision"));
  const seen = [
    ks.option_context({ "display.precision": 2 }, precision),
    ks.option_context("display.precision", 3, precision),
    precision(),
  ];
  expect(await Promise.all(seen)).toEqual([2, 3, 6]);
  expect(() => ks.option_context({ "display.precision": 2 })).toThrow(/function/);
});

test("union_categoricals", async () => {
  const parts = [new ks.Categorical(["oak", "elm"]), new ks.Series(["ash", "oak"], { dtype: "category" })];
  const trees = await ks.api.types.union_categoricals(parts);
  expect(await trees.to_list()).toEqual(["oak", "elm", "ash", "oak"]);
  expect(await trees.categories.to_list()).toEqual(["elm", "oak", "ash"]);
  await expect(ks.api.types.union_categoricals([parts[0].as_ordered(), parts[1]])).rejects.toThrow(/ignore_order/);
});

describe("read_fwf", () => {
  test("finds the fields", async () => {
    const text = 'id  place      mm\n 7  Elx, ES   0.5\n12  "Oslo"\n\n 3  NA        -2\n';
    expect(await plain(ks.read_fwf(Buffer.from(text)))).toEqual({
      index: [0, 1, 2],
      columns: ["id", "place", "mm"],
      data: [
        [7, "Elx, ES", 0.5],
        [12, '"Oslo"', null],
        [3, null, -2],
      ],
    });
  });

  test("takes their widths", async () => {
    const options = { widths: [3, 2], header: null, skiprows: 1, dtype: new Map([[0, "str"]]) };
    expect((await plain(ks.read_fwf(Buffer.from("a title\n007ab\n120cd\n"), options))).data).toEqual([
      ["007", "ab"],
      ["120", "cd"],
    ]);
  });
});

test("isetitem tells repeated labels apart", async () => {
  const df = new ks.DataFrame([[1, 2, 3]], { columns: ["a", "a", "b"] });
  df.isetitem(1, ["x"]);
  expect(await plain(df)).toEqual({ index: [0], columns: ["a", "a", "b"], data: [[1, "x", 3]] });
});

test("to_records and from_arrow", async () => {
  const [first] = await ks.DataFrame.from_arrow(await trips().to_arrow()).to_records();
  expect([[...first], first.index, first.km]).toEqual([["a", 90, 1.5], "a", 90]);
});

test("get takes its default by position", () => {
  expect(trips().get("miles", 0)).toBe(0);
});

test("apply takes the name of a reduction that groups have no method for", async () => {
  expect(await trips().groupby(["x", "x"]).get("km").apply("list").to_list()).toEqual([[90, 30]]);
});

describe("an Index", () => {
  test("mapped to tuples is a MultiIndex", async () => {
    const squares = await new ks.Index([3, 4], { name: "n" }).map((n) => [n, n * n]);
    expect([squares.names, await squares.get_level_values(1).to_list()]).toEqual([
      ["n", "n"],
      [9, 16],
    ]);
    const pairs = ks.MultiIndex.from_tuples(
      [
        ["a", 1],
        ["b", 2],
      ],
      { names: ["p", "q"] },
    );
    const swapped = await pairs.map(([p, q]) => [q, p]);
    expect([swapped.names, await swapped.get_level_values(0).to_list()]).toEqual([
      ["p", "q"],
      [1, 2],
    ]);
  });

  test("of categories equals only one with the same categories", async () => {
    const sizes = (categories, ordered) => new ks.CategoricalIndex(["s", "m"], { categories, ordered });
    const others = [sizes(["m", "s"], false), sizes(["s", "m", "l"], false), sizes(["s", "m"], true)];
    expect(await Promise.all(others.map((other) => sizes(["s", "m"], false).equals(other)))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("of durations has a median and a sum", async () => {
    const waits = new ks.TimedeltaIndex(["1h", "5h", "2h"]);
    expect([(await waits.median()).total_seconds(), (await waits.sum()).total_seconds()]).toEqual([7200, 28800]);
  });
});
