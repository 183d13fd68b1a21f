// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { describe, expect, test } from "vitest";
import { plain } from "../support.js";

const series = (values, index?) => new ks.Series(values, { index });

describe("constructors", () => {
  test.each([
    [
      "columns and one value for all rows",
      { a: [1, 2], b: "x" },
      {},
      [0, 1],
      ["a", "b"],
      [
        [1, "x"],
        [2, "x"],
      ],
    ],
    [
      "records",
      [{ a: 1 }, { b: 2 }],
      {},
      [0, 1],
      ["a", "b"],
      [
        [1, null],
        [null, 2],
      ],
    ],
    [
      "rows",
      [[1, 2], [3]],
      { index: ["p", "q"] },
      ["p", "q"],
      [0, 1],
      [
        [1, 2],
        [3, null],
      ],
    ],
    [
      "dicts, in order of appearance",
      { a: { q: 1 }, b: { p: 2 } },
      {},
      ["q", "p"],
      ["a", "b"],
      [
        [1, null],
        [null, 2],
      ],
    ],
    [
      "Series, aligned and sorted",
      { a: series([1], ["q"]), b: series([2], ["p"]) },
      {},
      ["p", "q"],
      ["a", "b"],
      [
        [null, 2],
        [1, null],
      ],
    ],
    ["a choice of columns", { a: [1], b: [2] }, { columns: ["b", "c"] }, [0], ["b", "c"], [[2, null]]],
  ])("from %s", async (_, data, options, index, columns, rows) => {
    expect(await plain(new ks.DataFrame(data, options))).toEqual({ index, columns, data: rows });
  });

  test("dtypes come from all the values", async () => {
    const late = (last) => [...Array(5000).fill(1), last];
    const df = new ks.DataFrame({
      whole: late(null),
      fraction: late(2.5),
      mixed: late("x"),
      huge: late(2n ** 60n + 1n),
    });
    expect(await df.dtypes.to_list()).toEqual(["int64", "float64", "object", "int64"]);
    expect(await df.tail(1).to_numpy()).toEqual([[null, 2.5, "x", 2n ** 60n + 1n]]);
  });

  test("labels are not identifiers", async () => {
    const columns = ["a", "A", "x.y", "__proto__", 1, "a", '"; DROP TABLE t; --'];
    const df = new ks.DataFrame([[1, 2, 3, 4, 5, 6, 7]], { columns });
    expect(await plain(df.add(1))).toEqual({ index: [0], columns, data: [[2, 3, 4, 5, 6, 7, 8]] });
  });
});

describe("operators", () => {
  test("follow Python where the engines differ", async () => {
    const df = new ks.DataFrame({ a: [-7, 7, 0], b: [2, -2, 0] });
    const [a, b] = [df.get("a"), df.get("b")];
    const results = df.assign({
      mod: a.mod(b),
      floor: a.floordiv(b),
      byZero: a.div(0),
      root: a.pow(0.5).gt(2),
      ne: a.div(b).ne(a.div(b)),
    });
    expect(await results.get(["mod", "floor", "byZero", "root", "ne"]).to_dict("list")).toEqual({
      mod: [1, -1, null],
      floor: [-4, -4, null],
      byZero: [-Infinity, Infinity, null],
      root: [false, true, false],
      ne: [false, false, true],
    });
  });

  test.each([
    ["different labels", series([1, 2], ["b", "a"]), series([10, 20], ["c", "b"]), ["a", "b", "c"], [null, 21, null]],
    ["identical repeated labels", series([1, 2], ["b", "b"]), series([10, 20], ["b", "b"]), ["b", "b"], [11, 22]],
    [
      "repeated labels",
      series([1, 2], ["b", "b"]),
      series([10, 20, 30], ["b", "b", "a"]),
      ["a", "b", "b", "b", "b"],
      [null, 11, 21, 12, 22],
    ],
  ])("align %s", async (_, left, right, index, values) => {
    expect(await plain(left.add(right))).toEqual({ index, values });
  });

  test("an integer overflow is an error", async () => {
    await expect(
      series([2n ** 62n])
        .mul(4)
        .to_list(),
    ).rejects.toThrow(/overflow/i);
  });
});

describe("labels and order", () => {
  const df = () => new ks.DataFrame({ k: ["b", null, "a", "b"], v: [1, 2, 3, 4] });

  test("sorts are stable and put missing values last", async () => {
    expect(await df().sort_values("k", { ascending: false }).index.to_list()).toEqual([0, 3, 2, 1]);
    expect(await df().set_index("k").sort_index({ na_position: "first" }).get("v").to_list()).toEqual([2, 3, 1, 4]);
    expect((await new ks.DataFrame([[3, 1, 2]]).sort_values(0, { axis: 1 })).columns).toEqual([1, 2, 0]);
  });

  test("reset_index numbers the rows that a filter left", async () => {
    const kept = df().get((frame) => frame.get("v").gt(2));
    expect(await plain(kept.reset_index())).toEqual({
      index: [0, 1],
      columns: ["index", "k", "v"],
      data: [
        [2, "a", 3],
        [3, "b", 4],
      ],
    });
  });

  test("a change to one handle reaches no other", async () => {
    const original = df();
    const [copy, column] = [original.copy(), original.get("v")];
    original.set("v", 0);
    original.index.name = "row";
    original.columns = new ks.Series(original.keys()).add("!");
    expect([original.columns, original.index.name, copy.columns, copy.index.name]).toEqual([
      ["k!", "v!"],
      "row",
      ["k", "v"],
      null,
    ]);
    expect(await column.to_list()).toEqual([1, 2, 3, 4]);
  });

  test.each(["sequence", "distributed-sequence", "distributed"])(
    "the default index of type %s rises with the rows",
    async (type) => {
      ks.set_option("compute.default_index_type", type);
      const renumbered = ks.range(30).sort_values("id", { ascending: false, ignore_index: true });
      ks.reset_option("compute.default_index_type");
      const labels = await renumbered.index.to_list();
      expect(new Set(labels).size).toBe(30);
      expect(labels).toEqual(
        type === "distributed" ? labels.toSorted((a, b) => (a < b ? -1 : 1)) : [...Array(30).keys()],
      );
    },
  );

  test("rows stream out in order", async () => {
    const rows = [];
    for await (const row of df().tail(2).itertuples()) rows.push([row.Index, row.k, row[2]]);
    expect(rows).toEqual([
      [2, "a", 3],
      [3, "b", 4],
    ]);
  });
});

test("bad input names its cause", async () => {
  const df = new ks.DataFrame({ a: [1, 2] });
  expect(() => df.get("b")).toThrow(new ks.KeyError("There is no column 'b'. The columns are: 'a'."));
  expect(() => df.style).toThrow(/DataFrame.style is not supported/);
  expect(() => df.head({ rows: 1 })).toThrow(/does not support the option 'rows'/);
  expect(() => df.sort_values("a", { inplace: true })).toThrow(/assign the result/);
  expect(() => df.set("b", [1, 2, 3])).toThrow(/length/);
  expect(() => df.set("b", df.get("a").to_list())).toThrow(ks.MissingAwaitError);
  expect(() => df.len() > 1).toThrow(ks.MissingAwaitError);
  expect(() => Array.from(df.get("a"))).toThrow(ks.MissingAwaitError);
});

test("a mixed column computes as the one kind of value that it holds, and is stored as it", async () => {
  const flags = series(["yes", "no", null]).str.lower().replace({ yes: 1, no: 0 });
  const df = new ks.DataFrame({
    twice: flags.mul(2),
    positive: flags.gt(0),
    text: series(["a", "b", "c"]).str.upper().fillna(0),
  });
  expect(await ks.from_arrow(await df.to_arrow()).to_dict("list")).toEqual({
    twice: [2, 0, null],
    positive: [true, false, false],
    text: ["A", "B", "C"],
  });
  await expect(series([1, "a"]).add(1).to_list()).rejects.toThrow(/not a number/);
});
