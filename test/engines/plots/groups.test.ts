import * as ks from "koalas-ts";
import { expect, test } from "vitest";

const rain = () =>
  new ks.DataFrame(
    { city: ["Oslo", "Lima", "Oslo", "Lima", null], mm: [49, 1, 36, 2, 99], days: [6, 0, 5, 1, 9] },
    { index: [1, 1, 2, 2, 3] },
  );

type Row = Record<string, unknown>;
type Plot = { data: { values: Row[] }; title: { text: string }; concat: Plot[] };

const specOf = async (chart: ks.Chart) => (await chart.to_spec()) as unknown as Plot;
const fields = ({ data }: Plot, ...names: string[]) => data.values.map((row) => names.map((name) => row[name]));

test("the groups of a Series are unbroken lines in one plot", async () => {
  const spec = await specOf(rain().groupby("city").get("mm").plot());
  expect(fields(spec, "series", "x", "y")).toEqual([
    ["Lima", 1, 1],
    ["Lima", 2, 2],
    ["Oslo", 1, 49],
    ["Oslo", 2, 36],
  ]);
  expect(spec.data.values.filter(({ isAlone }) => isAlone)).toEqual([]);
});

test("many short lines keep all their points", async () => {
  const numbers = new ks.Series([...Array(4000).keys()]);
  expect((await specOf(numbers.groupby(numbers.mod(20)).plot())).data.values).toHaveLength(4000);
});

test("many long lines are thinned, and keep their ends", async () => {
  const numbers = new ks.Series([...Array(40_000).keys()]);
  const heights = fields(await specOf(numbers.groupby(numbers.mod(20)).plot()), "y").flat();
  expect(heights.length).toBeLessThanOrEqual(30_000);
  expect(heights).toEqual(expect.arrayContaining([0, 19, 39_980, 39_999]));
});

test("their histograms share bins", async () => {
  const spec = await specOf(rain().groupby("city").get("mm").hist({ bins: 2 }));
  expect(fields(spec, "series", "low", "value")).toEqual([
    ["Lima", 1, 2],
    ["Lima", 25, 0],
    ["Oslo", 1, 0],
    ["Oslo", 25, 2],
  ]);
});

test("the groups of a frame each get a subplot", async () => {
  const groups = rain().groupby("city");
  const { concat } = await specOf(groups.boxplot());
  expect(concat.map((plot) => [plot.title.text, fields(plot, "name", "median")])).toEqual([
    [
      "Lima",
      [
        ["mm", 1.5],
        ["days", 0.5],
      ],
    ],
    [
      "Oslo",
      [
        ["mm", 42.5],
        ["days", 5.5],
      ],
    ],
  ]);
  expect((await specOf(groups.plot.scatter("days", "mm"))).concat).toHaveLength(2);
  expect((await specOf(groups.hist())).concat).toHaveLength(4);
});

test("boxes can stand side by side", async () => {
  const spec = await specOf(rain().groupby("city").boxplot({ column: "mm", subplots: false }));
  expect(fields(spec, "name", "median")).toEqual([
    ["Lima", 1.5],
    ["Oslo", 42.5],
  ]);
});

test("too many groups, and a second grouping, are errors", async () => {
  const numbers = new ks.Series([...Array(61).keys()]);
  await expect(numbers.groupby(numbers).plot().to_spec()).rejects.toThrow(/60 groups, not 61/);
  expect(() => rain().groupby("city").plot.box({ by: "days" })).toThrow(/takes no 'by'/);
});
