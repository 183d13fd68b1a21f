// What the embedded engine does only for a table of several row groups, against the same work after a filter.
import { tableFromArrays } from "apache-arrow";
import { expect, test, vi } from "vitest";
import * as ks from "../src/index.js";

const ROWS = 380_000;

const draw = (seed, count) => (row) => (((row + seed) * (row + 7 * seed) * 31) % 1_000_003) % count;
const withGaps = (seed, valueAt) => (row) => (draw(seed, 9)(row) ? valueAt(row) : null);
const column = (valueAt) => Array.from({ length: ROWS }, (_, row) => valueAt(row));

const stored = new ks.DataFrame({
  x: column(withGaps(1, (row) => draw(2, 99_991)(row) / 7 + row / 50)),
  full: column((row) => draw(3, 1009)(row) / 3),
  sparse: column((row) => (row > 130_000 && row % 125_000 === 9 ? row + 0.5 : null)),
  n: column(withGaps(4, (row) => (draw(5, 2001)(row) - row) * 3_000_000_001)),
  word: column(withGaps(6, (row) => `a name of some length ${draw(7, 5 + (row >> 15))(row)}`)),
  flag: column((row) => row % 3 === 0),
  many: column((row) => row % 5000),
  late: column((row) => (row < 200_000 ? 0 : row % 5000)),
});
const filtered = stored.get(stored.get("full").ge(0));

async function planOf(series) {
  using print = vi.spyOn(console, "log").mockImplementation(() => undefined);
  await series.explain();
  return print.mock.lastCall.at(-1);
}

const ONE_THREAD = /STREAMING_LIMIT/;

async function expectSame(compute) {
  const [actual, expected] = [await compute(stored).to_list(), await compute(filtered).to_list()];
  expect(actual.length).toBe(expected.length);
  expect(actual.findIndex((value, row) => value !== expected[row])).toBe(-1);
}

test.each([
  ["cummax", (df) => df.get("x").cummax()],
  ["cummin of whole numbers", (df) => df.get("n").cummin()],
  ["cummax that holds still through blocks", (df) => df.get("full").cummax()],
  ["extremes that stand still, then move", (df) => df.get("late").cummax().add(df.get("full").cummin())],
  ["cummin after blocks of nothing", (df) => df.get("sparse").where(df.get("late").gt(0)).cummin()],
  ["cummin of huge whole numbers", (df) => df.get("many").mul(-3_000_000_000_001).cummin()],
  ["ffill across whole blocks", (df) => df.get("sparse").ffill()],
  ["cummax by text", (df) => df.groupby("word", { dropna: false }).get("x").cummax()],
  ["ffill by two keys", (df) => df.groupby(["word", "flag"]).get("n").ffill()],
  ["a rolling mean", (df) => df.get("full").rolling(77).mean()],
  ["a rolling sum with gaps", (df) => df.get("x").rolling(1000, { min_periods: 880 }).sum()],
  ["a rolling deviation", (df) => df.get("x").mul(2).rolling(5, { min_periods: 2 }).std()],
  ["windows of two kinds", (df) => df.get("x").cummax().sub(df.get("full").rolling(3).min())],
  ["a window below a filter", (df) => df.get("x").rolling(9).max().get(df.get("many").lt(40))],
])("%s in blocks gives the very same values", async (_, compute) => {
  expect(await planOf(compute(stored))).not.toMatch(ONE_THREAD);
  expect(await planOf(compute(filtered))).toMatch(ONE_THREAD);
  await expectSame(compute);
});

test.each(["many", "late"])("groups by %s are too many for blocks", async (key) => {
  const compute = (df) => df.groupby(key).get("x").cummax();
  expect(await planOf(compute(stored))).toMatch(ONE_THREAD);
  await expectSame(compute);
});

test("missing keys still meet in a merge, and a key with none joins by equality", async () => {
  const weights = new ks.DataFrame({ key: [null, 7], weight: [1, 1] });
  const merged = (name) => stored.merge(weights, { left_on: name, right_on: "key" }).get("weight");
  expect(await merged("n").sum()).toBe(await stored.get("n").isna().sum());
  expect(await merged("many").sum()).toBe(ROWS / 5000);
  expect(await planOf(merged("many"))).not.toMatch(/DISTINCT/);
});

test("one NaN late in a large table is missing", async () => {
  const values = new Float64Array(ROWS).fill(1);
  const df = ks.from_arrow(tableFromArrays({ whole: values, holed: values.with(ROWS - 2, NaN) }));
  expect(await df.sum().to_list()).toEqual([ROWS, ROWS - 1]);
});

test("a sort stays stable where its ties differ, and is as right where they cannot", async () => {
  const sorted = (df) => df.sort_values("many");
  const steps = await sorted(stored).get("many").diff().to_list();
  expect(steps.filter((step) => step === 1)).toHaveLength(4999);
  expect(await sorted(stored).get("many").diff().max()).toBe(1);
  const flags = column((row) => row)
    .sort((a, b) => (a % 5000) - (b % 5000))
    .map((row) => row % 3 === 0);
  const changes = flags.filter((flag, i) => i && flag !== flags[i - 1]).length;
  expect(await sorted(stored).get("flag").astype("int64").diff().abs().sum()).toBe(changes);
});
