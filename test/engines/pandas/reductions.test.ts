// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { plain } from "../support.js";
import { expectColumns, expectScalars, rounded } from "./approximately.js";

const numbers = new ks.DataFrame(
  { i: [3, -1, 3, 7, 0, 2], f: [1.5, null, -2.25, 1.5, null, 8.5] },
  { index: ["b", "a", "a", "z", "c", "d"] },
);
const assorted = new ks.DataFrame({
  s: ["é", "b", null, "b", ""],
  n: [1, 2, 2, 5, 4],
  b: [true, false, true, true, false],
  d: [new Date("2020-01-03"), null, new Date("2020-01-01"), new Date("2021-05-01"), new Date("2020-01-01")],
});
const wide = new ks.DataFrame({ p: [1.5, null, 3.5], q: [null, null, 3.5], r: [4.5, 2.5, -1.5], t: [9.5, 7.5, 2.5] });

test.each([
  [
    "every reduction, in one agg",
    () =>
      numbers.agg([
        "sum",
        "prod",
        "mean",
        "median",
        "min",
        "max",
        "count",
        "size",
        "std",
        "var",
        "sem",
        "skew",
        "kurt",
        "nunique",
        "any",
        "all",
        "idxmin",
        "idxmax",
      ]),
    {
      index: [
        "sum",
        "prod",
        "mean",
        "median",
        "min",
        "max",
        "count",
        "size",
        "std",
        "var",
        "sem",
        "skew",
        "kurt",
        "nunique",
        "any",
        "all",
        "idxmin",
        "idxmax",
      ],
      columns: ["i", "f"],
      data: [
        [14, 9.25],
        [0, -43.03125],
        [2.333333333, 2.3125],
        [2.5, 1.5],
        [-1, -2.25],
        [7, 8.5],
        [6, 4],
        [6, 6],
        [2.804757862, 4.487830768],
        [7.866666667, 20.140625],
        [1.145037602, 2.243915384],
        [0.7130740328, 1.03879747],
        [0.8510485493, 2.112572757],
        [5, 3],
        [true, true],
        [false, true],
        ["a", "a"],
        ["z", "d"],
      ],
    },
  ],
  [
    "reductions of no rows",
    () => numbers.head(0).agg(["sum", "prod", "mean", "max", "count", "var", "any", "all"]),
    {
      index: ["sum", "prod", "mean", "max", "count", "var", "any", "all"],
      columns: ["i", "f"],
      data: [
        [0, 0],
        [1, 1],
        [null, null],
        [null, null],
        [0, 0],
        [null, null],
        [false, false],
        [true, true],
      ],
    },
  ],
  [
    "agg by column, with a traced function",
    () => wide.agg({ t: ["min", (x) => x.sum()], p: "mean" }),
    {
      index: ["min", "<lambda>", "mean"],
      columns: ["t", "p"],
      data: [
        [2.5, null],
        [19.5, null],
        [null, 2.5],
      ],
    },
  ],
  [
    "named results",
    () => wide.agg({ total: ks.NamedAgg("t", "sum"), least: ks.NamedAgg("p", "min") }),
    {
      index: ["total", "least"],
      columns: ["t", "p"],
      data: [
        [19.5, null],
        [null, 1.5],
      ],
    },
  ],
  [
    "the least of text, numbers, booleans and times",
    () => assorted.min(),
    { index: ["s", "n", "b", "d"], values: ["", 1, false, new Date("2020-01-01")] },
  ],
])("%s", async (_, compute, expected) => {
  expect(rounded(await plain(compute()))).toEqual(expected);
});

test("reductions along the rows", async () => {
  await expectColumns([
    [wide.sum({ axis: 1, min_count: 3 }), [15.5, null, 8]],
    [wide.mean({ axis: 1, skipna: false }), [null, null, 2]],
    [wide.median({ axis: 1 }), [4.5, 5, 3]],
    [wide.std({ axis: 1, ddof: 0 }), [3.299831646, 2.5, 2.061552813]],
    [wide.skew({ axis: 1 }), [0.7221086457, null, -1.779179401]],
    [wide.prod({ axis: 1 }), [64.125, 18.75, -45.9375]],
    [wide.nunique({ axis: 1, dropna: false }), [4, 3, 3]],
    [wide.idxmax({ axis: 1 }), ["t", "t", "p"]],
    [wide.quantile(0.4, { axis: 1, interpolation: "higher" }), [4.5, 7.5, 3.5]],
  ]);
});

test("reductions of a Series", async () => {
  await expectScalars([
    [assorted.get("s").sum(), "ébb"],
    [assorted.get("s").argmax(), 0],
    [assorted.get("d").mean(), new Date("2020-05-02")],
    [assorted.get("n").is_unique, false],
    [assorted.get("n").cummax().is_monotonic_increasing, true],
    [assorted.get("n").sort_values().searchsorted(2, { side: "right" }), 3],
    [wide.get("q").first_valid_index(), 2],
    [wide.sum({ axis: null }), 33.5],
    [new ks.Series([1000000001.5, 1000000002.5, 1000000004.5, 1000000009.5]).skew(), 1.330937732],
  ]);
});

test("a label of a MultiIndex comes out as a tuple", async () => {
  const indexed = assorted.set_index(["s", "b"]);
  expect([...(await indexed.get("n").idxmin())]).toEqual(["é", true]);
});

test("integer totals are exact past 2^53, and an overflow is an error", async () => {
  const large = new ks.Series([3037000499, -3037000499, 1]);
  expect(await large.prod()).toBe(-9223372030926249001n);
  await expect(new ks.Series([2n ** 62n, 2n ** 62n]).sum()).rejects.toThrow(/overflow|out of range/i);
  await expect(large.add(1000).abs().prod()).rejects.toThrow(/overflow/i);
});

test("what cannot be reduced is an error that names the cause", async () => {
  expect(() => assorted.mean()).toThrow("mean() does not work on str");
  expect(() => numbers.agg(["total"])).toThrow(/total.* is not a reduction/);
  await expect(wide.get("q").head(2).idxmax()).rejects.toThrow(ks.ValueError);
});
