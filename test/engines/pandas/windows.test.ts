// The expected values are those of pandas 3, to six decimals.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";

const s = new ks.Series([1.5, null, 4, 4, -2, 9, null, 3], { name: "x" });
const u = new ks.Series([2, 7, 1, 8, 2, 8, 1, 5]);
const df = new ks.DataFrame({ x: [1.5, null, 4, 4, -2, 9, null, 3], y: [2, 7, 1, 8, 2, 8, 1, 5] });
const ts = new ks.Series([1.5, null, 4, 4, -2, 9, null, 3], {
  index: [
    new Date("2024-01-01"),
    new Date("2024-01-02"),
    new Date("2024-01-02"),
    new Date("2024-01-02"),
    new Date("2024-01-04"),
    new Date("2024-01-05"),
    new Date("2024-01-09"),
    new Date("2024-01-09"),
  ],
});
const rs = new ks.Series(await s.to_list(), { index: (await ts.index.to_list()).toReversed() });

test.each([
  [() => s.rolling(4, { min_periods: 2 }).count(), [null, 1.0, 2.0, 3.0, 3.0, 4.0, 3.0, 3.0]],
  [() => s.expanding({ min_periods: 0 }).mean(), [1.5, 1.5, 2.75, 3.166667, 1.875, 3.3, 3.3, 3.25]],
  [() => ts.rolling("2D").min(), [1.5, 1.5, 1.5, 1.5, -2.0, -2.0, null, 3.0]],
  [() => s.rolling(4, { min_periods: 2 }).std(), [null, null, 1.767767, 1.443376, 3.464102, 4.5, 5.507571, 5.507571]],
  [
    () => s.expanding({ min_periods: 0 }).skew(),
    [null, null, null, -1.732051, -1.137078, 0.199183, 0.199183, 0.262372],
  ],
  [() => ts.rolling("2D").first(), [1.5, 1.5, 1.5, 1.5, -2.0, -2.0, null, 3.0]],
  [() => s.rolling(4, { min_periods: 2 }).rank(), [null, null, 2.0, 2.5, 1.0, 4.0, null, 2.0]],
  [
    () => u.rolling(1, { closed: "right", center: true, min_periods: 0 }).sum(),
    [2.0, 7.0, 1.0, 8.0, 2.0, 8.0, 1.0, 5.0],
  ],
  [() => rs.rolling("2D", { closed: "left", center: false }).sum(), [null, null, null, 4.0, 4.0, 4.0, 4.0, 7.0]],
  [() => ts.rolling("2D", { closed: "both", center: false }).sum(), [1.5, 1.5, 5.5, 9.5, 6.0, 7.0, null, 3.0]],
  [
    () => u.rolling(4, { closed: "neither", center: false, min_periods: 0 }).sum(),
    [0.0, 2.0, 9.0, 10.0, 16.0, 11.0, 18.0, 11.0],
  ],
  [() => s.rolling(3, { step: 2, min_periods: 1 }).quantile(0.4, { interpolation: "nearest" }), [1.5, 1.5, 4.0, -2.0]],
  [
    () => df.expanding().cov(),
    [
      null,
      null,
      null,
      null,
      null,
      null,
      null,
      12.5,
      3.125,
      -1.25,
      -1.25,
      10.333333,
      2.083333,
      2.083333,
      2.083333,
      12.333333,
      8.0625,
      3.541667,
      3.541667,
      10.5,
      16.2,
      9.425,
      9.425,
      11.066667,
      16.2,
      9.425,
      9.425,
      11.142857,
      12.975,
      7.5,
      7.5,
      9.642857,
    ],
  ],
  [
    () => s.rolling(4, { min_periods: 2 }).corr(u),
    [null, null, -1.0, 0.381246, 0.381246, 0.642643, 0.891042, 0.998625],
  ],
  [() => df.expanding().corr(df), [null, null, null, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]],
  [
    () => s.rolling(4, { win_type: "bartlett", min_periods: 2, center: true }).mean(),
    [null, 1.5, 4.0, 4.0, 1.0, 3.5, 9.0, 3.0],
  ],
  [
    () => s.ewm({ alpha: 0.5, adjust: true, ignore_na: true }).sum(),
    [1.5, 1.5, 4.75, 6.375, 1.1875, 9.59375, 9.59375, 7.796875],
  ],
  [
    () => s.ewm({ alpha: 0.5, adjust: false, ignore_na: false }).std(),
    [null, null, 1.767767, 1.191828, 3.550172, 5.621516, 5.621516, 3.876142],
  ],
  [
    () => s.ewm({ alpha: 0.3, adjust: false, ignore_na: true }).mean(),
    [1.5, 1.5, 2.25, 2.775, 1.3425, 3.63975, 3.63975, 3.447825],
  ],
  [() => s.ewm({ alpha: 1, adjust: true, ignore_na: false }).mean(), [1.5, 1.5, 4.0, 4.0, -2.0, 9.0, 9.0, 3.0]],
  [
    () => s.ewm({ halflife: "2D", times: ts.index, adjust: true, ignore_na: true }).mean(),
    [1.5, 1.5, 2.75, 3.166667, 1.1, 3.954287, 3.954287, 3.70101],
  ],
  [
    () => s.expanding().agg(["sum", "max"]),
    [1.5, 1.5, 1.5, 1.5, 5.5, 4.0, 9.5, 4.0, 7.5, 4.0, 16.5, 9.0, 16.5, 9.0, 19.5, 9.0],
  ],
  [() => s.rolling(3, 1).apply((x) => x.max().sub(x.min())), [0.0, 0.0, 2.5, 0.0, 6.0, 11.0, 11.0, 6.0]],
  [() => s.rolling(3, 2).apply((x) => x.at(-1) - x[0], { raw: true }), [null, null, 2.5, null, -6.0, 5.0, null, -6.0]],
])("%s", async (compute, expected) => {
  const result = compute();
  const values = result instanceof ks.Series ? await result.to_list() : (await result.to_numpy()).flat();
  expect(values).toEqual(expected.map((value) => (value === null ? null : expect.closeTo(value, 5))));
});

test("an exponential mean follows its recurrence over thousands of rows, and through a long gap", async () => {
  const values = Array.from({ length: 5000 }, (_, i) => (i > 1000 && i < 3000 ? null : 1e6 + ((i * 7919) % 101)));
  let [total, weight, mean] = [0, 0, 0];
  const expected = values.map((value) => {
    [total, weight] = [total * 0.4 + (value ?? 0), weight * 0.4 + (value === null ? 0 : 1)];
    return expect.closeTo(value === null ? mean : (mean = total / weight), 5);
  });
  expect(await new ks.Series(values).ewm({ alpha: 0.6 }).mean().to_list()).toEqual(expected);
});

test("a rolling mean keeps no rounding error from a huge value that has left it", async () => {
  expect((await new ks.Series([1e18, 0.1, 0.3, 0.5]).rolling(2).mean().to_list()).slice(2)).toEqual([0.2, 0.4]);
});

test("bad windows are refused", async () => {
  expect(() => s.rolling(2, { min_periods: 3 })).toThrow(/min_periods/);
  expect(() => s.rolling("2D").sum()).toThrow(/index of times/);
  expect(() => s.ewm({ span: 2, alpha: 0.5 })).toThrow(/exactly one/);
  expect(() => s.rolling(2).apply((x) => x.diff().sum())).toThrow(/raw: true/);
  await expect(ts.sort_values().rolling("2D").sum().to_list()).rejects.toThrow(/in order/);
});

test("running quantiles and counts of distinct values pass over gaps", async () => {
  const gapped = new ks.Series([null, 1.5, null, 4, 4, -2, 9, null, 3]);
  expect(await gapped.expanding({ min_periods: 0 }).median().to_list()).toEqual([
    null,
    1.5,
    1.5,
    2.75,
    4,
    2.75,
    4,
    4,
    3.5,
  ]);
  expect(await gapped.expanding(2).quantile(0.25).to_list()).toEqual([
    null,
    null,
    null,
    2.125,
    2.75,
    0.625,
    1.5,
    1.5,
    1.875,
  ]);
  expect(await gapped.groupby([1, 1, 0, 0, 1, 1, 0, 0, 1]).expanding().median().to_list()).toEqual([
    null,
    4,
    6.5,
    6.5,
    null,
    1.5,
    2.75,
    1.5,
    2.25,
  ]);
  expect(await gapped.expanding().nunique().to_list()).toEqual([null, 1, 1, 2, 2, 3, 4, 4, 5]);
  expect(await gapped.rolling(3, { min_periods: 1 }).nunique().to_list()).toEqual([null, 1, 1, 2, 1, 2, 3, 2, 2]);
});
