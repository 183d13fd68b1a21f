// What the engine computes for a chart. The figures are numpy's and scipy's.
import * as ks from "koalas-ts";
import { SparkSession } from "koalas-ts/sql";
import { describe, expect, test } from "vitest";
import { rounded } from "../pandas/approximately.js";
import { drawn, fieldsOf, temporaryFolder } from "./support.js";

const spread = new ks.DataFrame({
  a: [0.1, 0.3, 0.3, 0.7, 1.2, 1.9, 2.0, 2.4, 9.5, -6],
  b: [1, 2, 2, 3, 3, 3, 4, 5, null, Infinity],
  side: [..."lrlrlrlrlr"],
});
const a = spread.get("a");
const closeTo = (values: number[]) => values.map((value) => expect.closeTo(value, 5));

describe("histograms", () => {
  test("columns share their bins, and skip what is missing or infinite", async () => {
    const chart = spread.plot.hist({ bins: 4 });
    expect(await fieldsOf(chart, "value")).toEqual([1, 5, 3, 1, 0, 1, 7, 0]);
    expect((await fieldsOf(chart, "low")).slice(0, 4)).toEqual([-6, -2.125, 1.75, 5.625]);
  });

  test("a value beside an edge falls where numpy puts it", async () => {
    const tenths = new ks.Series(Array.from({ length: 11 }, (_, i) => i / 10));
    expect(await fieldsOf(tenths.hist(), "value")).toEqual([1, 1, 2, 0, 1, 2, 1, 0, 1, 2]);
  });

  test("uneven edges give a density", async () => {
    const chart = a.plot.hist({ bins: [0, 0.3, 1, 2], density: true });
    expect(await fieldsOf(chart, "value")).toEqual(closeTo([0.47619048, 0.6122449, 0.42857143]));
  });
});

test.each([
  ["scott", [0.091430646, 0.12379909, 0.017401521]],
  ["silverman", [0.090224901, 0.118148814, 0.017012329]],
  [0.3, [0.077542756, 0.206760485, 0.032146799]],
])("the density by %s", async (method, expected) => {
  expect(await fieldsOf(a.plot.kde(method, [-1, 0.5, 9]), "y")).toEqual(closeTo(expected));
});

test("boxes have quartiles, whiskers and outliers, by column or by group", async () => {
  const fields = ["name", "low", "q1", "median", "q3", "high", "outliers"];
  expect(rounded(await fieldsOf(spread.plot.box(), ...fields))).toEqual([
    ["a", 0.1, 0.3, 0.95, 1.975, 2.4, [-6, 9.5]],
    ["b", 1, 2, 3, 3.25, 5, []],
  ]);
  expect(rounded(await fieldsOf(spread.boxplot("a", "side"), ...fields))).toEqual([
    ["l", 0.1, 0.3, 1.2, 2, 2, [9.5]],
    ["r", 0.3, 0.3, 0.7, 1.9, 2.4, [-6]],
  ]);
});

test("stacked bars grow up and down from 0", async () => {
  const chart = new ks.DataFrame({ a: [2, -1], b: [-3, -2], c: [1, null] }).plot.bar({ stacked: true });
  expect(await fieldsOf(chart, "start", "end")).toEqual([
    [0, 2],
    [0, -1],
    [0, -3],
    [-1, -3],
    [2, 3],
    [0, null],
  ]);
});

test("a zoned time is placed by its own clock", async () => {
  const index = ks.date_range("2024-06-01 09:00", { periods: 1, tz: "Asia/Tokyo" });
  expect(await fieldsOf(new ks.Series([1], { index }).plot(), "x")).toEqual([Date.UTC(2024, 5, 1, 9)]);
});

test("a period is placed at its start", async () => {
  const index = ks.period_range("2024-06", { periods: 1, freq: "M" });
  expect(await fieldsOf(new ks.Series([1], { index }).plot(), "x")).toEqual([Date.UTC(2024, 5, 1)]);
});

test("a scatter takes its columns by name, by argument or by position", async () => {
  const frame = spread.head(2);
  const expected = [
    [0.1, 1],
    [0.3, 2],
  ];
  for (const chart of [
    frame.plot({ kind: "scatter", x: "a", y: "b" }),
    frame.plot.scatter("a", "b"),
    frame.plot.scatter(0, 1),
  ])
    expect(await fieldsOf(chart, "x", "y")).toEqual(expected);
});

test("a PySpark frame plots with PySpark's arguments", async () => {
  const spark = await SparkSession.builder.getOrCreate();
  const cups = spark.createDataFrame(
    [
      ["tea", 3],
      ["coffee", 1],
    ],
    ["drink", "cups"],
  );
  for (const chart of [cups.plot.pie("drink", "cups"), cups.plot({ kind: "barh", x: "cups", y: "drink" })])
    expect(await fieldsOf(chart, "name", "value")).toEqual([
      ["tea", 3],
      ["coffee", 1],
    ]);
  expect(await fieldsOf(spread.to_spark().plot.kde(0.5, "a", [0.5, 9]), "y")).toEqual(
    closeTo([0.311373737, 0.048394145]),
  );
});

describe("a long frame", () => {
  const ROWS = 100_000;
  const folder = temporaryFolder();
  const steps = async () => (await SparkSession.builder.getOrCreate()).range(ROWS).to_koalas().get("id");

  test("its line keeps each spike, both ends and a gap", async () => {
    const id = await steps();
    const wave = id.mod(7).mask(id.eq(31_337), 50).mask(id.eq(77_001), -50).mask(id.between(50_000, 51_000));
    const { data, title } = await wave.plot().to_spec();
    const points = new Map(data.values.map(({ x, y }) => [x, y]));
    expect(points.size).toBeLessThan(5000);
    expect([0, 31_337, 77_001, ROWS - 1].map((x) => points.get(x))).toEqual([0, 50, -50, 4]);
    expect([...points.keys()]).toEqual([...points.keys()].sort((p, q) => p - q));
    expect([...points.values()]).toContain(null);
    expect(title.text).toMatch(/^100,000 rows/);
  });

  test("its piled areas keep the peak of each side", async () => {
    const id = await steps();
    const flows = new ks.DataFrame({
      up: id.eq(4321).mul(9).add(id.mod(3)),
      down: id.eq(4321).mul(-9).sub(id.mod(5)),
      more: id.mod(2),
    });
    const heights = await fieldsOf(flows.plot.area(), "y");
    expect([Math.min(...heights), Math.max(...heights)]).toEqual([-10, 11]);
  });

  test("a line that doubles back keeps its shape", async () => {
    const turn = (await steps()).mul((10 * Math.PI) / ROWS);
    const spiral = new ks.DataFrame({ x: ks.np.cos(turn).mul(turn), y: ks.np.sin(turn).mul(turn) });
    const points = await fieldsOf(spiral.plot.line("x", "y"), "x", "y");
    const strides = points.slice(1).map(([x, y], i) => Math.hypot(x - points[i][0], y - points[i][1]));
    expect(points.length).toBeLessThan(5000);
    expect(Math.max(...strides)).toBeLessThan(2);
  });

  test("its scatter is a fair sample, and says so", async () => {
    const id = await steps();
    const { data, title } = await new ks.DataFrame({ id, odd: id.mod(2) }).plot
      .scatter("id", "odd", { title: "Odd or even" })
      .to_spec();
    expect(title.subtitle).toBe(`A sample of ${data.values.length.toLocaleString("en-US")} of 100,000 rows`);
    expect(data.values.length / 10_000).toBeCloseTo(1, 2);
    expect(data.values.filter(({ y }) => y).length / 10_000).toBeCloseTo(0.5, 2);
    expect(data.values.filter(({ x }) => x < ROWS / 4).length / 10_000).toBeCloseTo(0.25, 2);
  });

  test("its bars are the first rows, and its pie adds up", async () => {
    const id = await steps();
    expect((await drawn(id.plot.bar(), folder)).texts("title-text")).toEqual(["The first 1,000 of 100,000 rows"]);
    const slices = await fieldsOf(id.plot.pie(), "name", "value");
    expect([slices.length, slices[0], slices.at(-1)[0]]).toEqual([20, ["99999", 99_999], "Other"]);
    expect(slices.reduce((sum, [, value]) => sum + value, 0)).toBe((ROWS * (ROWS - 1)) / 2);
  });
});
