// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { plain } from "../support.js";
import { expectColumns, rounded } from "./approximately.js";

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

test("running values, shifts and ranks", async () => {
  await expectColumns([
    [numbers.get("f").cumsum(), [1.5, null, -0.75, 0.75, null, 9.25]],
    [numbers.get("f").cummax({ skipna: false }), [1.5, null, null, null, null, null]],
    [numbers.get("i").cumprod(), [3, -3, -9, -63, 0, 0]],
    [numbers.get("f").shift(-1, { fill_value: 0 }), [null, -2.25, 1.5, null, 8.5, 0]],
    [numbers.get("i").diff(2), [null, null, 0, 8, -3, -5]],
    [numbers.get("i").pct_change(), [null, -1.333333333, -4, 1.333333333, -1, Infinity]],
    [numbers.get("f").rank(), [2.5, null, 1, 2.5, null, 4]],
    [numbers.get("f").rank({ method: "dense", na_option: "top", pct: true }), [0.75, 0.25, 0.5, 0.75, 0.25, 1]],
    [numbers.get("i").rank({ method: "first", ascending: false }), [2, 6, 3, 1, 5, 4]],
  ]);
});

test("the same along the rows", async () => {
  await expectColumns([
    [wide.cumsum({ axis: 1 }).get("r"), [6, 2.5, 5.5]],
    [wide.diff({ axis: 1 }).get("t"), [5, 5, 4]],
    [wide.rank({ axis: 1 }).get("p"), [1, null, 3.5]],
    [wide.rank({ axis: 1, method: "dense", na_option: "bottom" }).get("q"), [4, 3, 3]],
  ]);
});

test("rounding, limits and NumPy's functions", async () => {
  await expectColumns([
    [numbers.get("f").round(), [2, null, -2, 2, null, 8]],
    [numbers.get("f").round(1), [1.5, null, -2.2, 1.5, null, 8.5]],
    [numbers.get("i").mul(5).round(-1), [20, 0, 20, 40, 0, 10]],
    [numbers.get("f").clip(0, numbers.get("i").mean()), [1.5, null, 0, 1.5, null, 2.333333333]],
    [numbers.get("i").between(0, 3, { inclusive: "left" }), [false, false, false, false, true, true]],
    [ks.np.log(numbers.get("i")), [1.098612289, null, 1.098612289, 1.945910149, -Infinity, 0.6931471806]],
    [ks.np.floor(numbers.get("f")), [1, null, -3, 1, null, 8]],
    [ks.np.maximum(numbers.get("f"), 0), [1.5, null, 0, 1.5, null, 8.5]],
    [ks.np.where(numbers.get("f").gt(0), numbers.get("i"), -1), [3, -1, -1, 7, -1, 2]],
    [
      ks.np.select([numbers.get("i").gt(3), numbers.get("i").gt(0)], ["many", "few"], { default: "none" }),
      ["few", "none", "few", "many", "none", "few"],
    ],
  ]);
});

test.each([
  [
    "describe",
    () => assorted.describe({ include: "all", percentiles: [0.125] }),
    {
      index: ["count", "unique", "top", "freq", "mean", "min", "12.5%", "max", "std"],
      columns: ["s", "n", "b", "d"],
      data: [
        [4, 5, 5, 4],
        [3, null, 2, null],
        ["b", null, true, null],
        [2, null, 3, null],
        [null, 2.8, null, new Date("2020-05-02")],
        [null, 1, null, new Date("2020-01-01")],
        [null, 1.5, null, new Date("2020-01-01")],
        [null, 5, null, new Date("2021-05-01")],
        [null, 1.643167673, null, null],
      ],
    },
  ],
  [
    "value_counts",
    () => assorted.get("s").value_counts({ dropna: false, normalize: true }),
    { index: ["b", "é", null, ""], values: [0.4, 0.2, 0.2, 0.2] },
  ],
  [
    "mode",
    () => numbers.mode({ dropna: false }),
    {
      index: [0, 1],
      columns: ["i", "f"],
      data: [
        [3, 1.5],
        [null, null],
      ],
    },
  ],
  [
    "quantiles",
    () => numbers.quantile([0.1, 0.5]),
    {
      index: [0.1, 0.5],
      columns: ["i", "f"],
      data: [
        [-0.5, -1.125],
        [2.5, 1.5],
      ],
    },
  ],
  ["argsort", () => numbers.get("f").argsort(), { index: ["b", "a", "a", "z", "c", "d"], values: [2, 0, 3, 5, 1, 4] }],
  [
    "corr",
    () => numbers.corr(),
    {
      index: ["i", "f"],
      columns: ["i", "f"],
      data: [
        [1, -0.3161286491],
        [-0.3161286491, 1],
      ],
    },
  ],
  [
    "rank correlation",
    () => numbers.corr("spearman"),
    {
      index: ["i", "f"],
      columns: ["i", "f"],
      data: [
        [1, -0.5],
        [-0.5, 1],
      ],
    },
  ],
  ["Kendall's tau", () => numbers.get("i").corr(numbers.get("f"), { method: "kendall" }), -0.4],
  [
    "cov",
    () => numbers.cov(),
    {
      index: ["i", "f"],
      columns: ["i", "f"],
      data: [
        [7.866666667, -3.145833333],
        [-3.145833333, 20.140625],
      ],
    },
  ],
  [
    "corrwith",
    () => wide.corrwith(wide.mul(wide), { axis: 1 }),
    { index: [0, 1, 2], values: [0.9828567432, 1, 0.9146591208] },
  ],
  [
    "dot",
    () => wide.get(["r", "t"]).dot(new ks.Series([1, 2], { index: ["t", "r"] })),
    { index: [0, 1, 2], values: [18.5, 12.5, -0.5] },
  ],
])("%s", async (_, compute, expected) => {
  expect(rounded(await plain(compute()))).toEqual(expected);
});

test("NumPy's functions give plain results for plain values", () => {
  expect([ks.np.sqrt(9), ks.np.rint([0.5, 1.5]), ks.np.mod(-7, 2), ks.np.where(false, "a", "b")]).toEqual([
    3,
    [0, 2],
    1,
    "b",
  ]);
});
