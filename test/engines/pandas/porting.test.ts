import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as ks from "koalas-ts";
import { describe, expect, onTestFinished, test } from "vitest";
import { plain } from "../support.js";

const sales = () => new ks.DataFrame({ shop: ["a", "b", "a"], units: [3, 8, 4] });

describe("a function on categories", () => {
  const levels = () => new ks.Series(new ks.Categorical(["lo", "hi", null, "lo"], ["lo", "mid", "hi"], true));

  test("keeps their order when each has a result of its own", async () => {
    const loud = await levels().map((level) => level.toUpperCase(), { na_action: "ignore" });
    expect([loud.dtype, await loud.sort_values().to_list()]).toEqual(["category", ["LO", "LO", "HI", null]]);
  });

  test("gives plain values when it fills the gaps", async () => {
    const filled = await levels().map((level) => level ?? "none");
    expect([filled.dtype, await filled.to_list()]).toEqual(["str", ["lo", "hi", "none", "lo"]]);
  });
});

test("agg takes pairs of a name and a function", async () => {
  const table = sales()
    .groupby("shop")
    .get("units")
    .agg([["least", "min"], "max"]);
  expect(await plain(table)).toEqual({
    index: ["a", "b"],
    columns: ["least", "max"],
    data: [
      [3, 4],
      [8, 8],
    ],
  });
});

test("a row of totals leaves a column of text as text", async () => {
  const df = sales();
  df.loc.set("total", df.get(["units"]).sum());
  expect([df.get("shop").dtype, (await plain(df)).data.at(-1)]).toEqual(["str", [null, 15]]);
});

test("a window's function takes more arguments", async () => {
  const scaled = sales()
    .get("units")
    .rolling(2)
    .apply((units, factor) => units.max().mul(factor), { args: [10] });
  expect(await scaled.to_list()).toEqual([null, 80, 80]);
});

test("np.percentile of a list, and np.unique", async () => {
  expect(await ks.np.percentile(sales().get("units"), [25, 75])).toEqual([3.5, 6]);
  expect(await ks.np.unique(new ks.Series([2.5, null, -1, 2.5]))).toEqual([-1, 2.5, null]);
});

test("tuples with no names, and the alias of a Series' step", async () => {
  expect((await sales().head(1).itertuples({ name: null }).next()).value).toStrictEqual([0, "a", 3]);
  expect(await new ks.Series(ks.date_range("2025-06-02", { periods: 3, freq: "2D" })).dt.freq).toBe("2D");
});

describe("tables as text", () => {
  test.each(["to_string", "to_html", "to_markdown"])("%s writes to a path", async (method) => {
    const folder = await mkdtemp(join(tmpdir(), "tables-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    await sales()[method](join(folder, "sales"), { index: false });
    expect(await readFile(join(folder, "sales"), "utf8")).toBe(await sales()[method]({ index: false }));
  });

  test("only a web address becomes a link", async () => {
    const pages = new ks.DataFrame({ page: ['https://example.org/"x', "javascript:alert(1)"] });
    const html = await pages.to_html({ render_links: true, col_space: 40 });
    expect(html.match(/<a .*<\/a>/g)).toEqual([
      '<a href="https://example.org/&quot;x" target="_blank">https://example.org/"x</a>',
    ]);
    expect(html).toContain('<th style="min-width: 40px;">page</th>');
  });
});

test("a dict keeps the order of categories that were inferred from local values", async () => {
  const sizes = new ks.Series(["m", "l", "s"]).astype("category").map({ l: "z", m: "y", s: "x" });
  expect([sizes.dtype, await sizes.sort_values().to_list()]).toEqual(["category", ["z", "y", "x"]]);
});

test("rename and combine call their functions on more rows than may be collected", async () => {
  const numbers = new ks.Series([5, 6, 7, 8]).iloc(ks.slice(null, 100));
  await ks.option_context({ "compute.max_rows": 2 }, async () => {
    const renamed = await numbers.to_frame("n").rename({ index: (label) => `r${label}` });
    expect(await renamed.get("n").to_dict()).toEqual({ r0: 5, r1: 6, r2: 7, r3: 8 });
    expect(await (await numbers.combine(6.5, Math.max)).to_list()).toEqual([6.5, 6.5, 7, 8]);
  });
});

test("rows that are added one by one widen their columns", async () => {
  const df: ks.DataFrame = sales();
  df.loc.set(3, ["c", 1.5]);
  df.loc.set(4, "units", 2);
  df.loc.set(5, [7, null]);
  df.loc.set(3, "units", 2.5);
  expect(await df.dtypes.to_list()).toEqual(["object", "float64"]);
  expect(await df.to_dict("list")).toEqual({ shop: ["a", "b", "a", "c", null, 7], units: [3, 8, 4, 2.5, 2, null] });
});

describe("curves", () => {
  const heights = () =>
    new ks.Series([null, 1, null, 4, 4.5, null, 2, null, 2, 9, null], { index: [0, 1, 2, 4, 5, 7, 8, 9, 11, 12, 13] });

  test.each([
    ["pchip", [-0.502924, 2.248538, 2.648148, 2, 9]],
    ["akima", [null, 2.141414, 2.959259, 1.523404, null]],
    ["cubicspline", [0.465046, 1.960486, 3.473123, 0.242401, 22.404002]],
  ] as const)("%s", async (method, wanted) => {
    const filled = heights().interpolate(method, { limit_direction: "both" });
    expect(await filled.loc([0, 2, 7, 9, 13]).round(6).to_list()).toEqual(wanted);
  });
});

test("a window can look ahead", async () => {
  const ahead = new ks.api.indexers.FixedForwardWindowIndexer({ window_size: 2 });
  expect(await sales().get("units").rolling(ahead).sum().to_list()).toEqual([11, 12, null]);
  expect(() => sales().rolling(ahead, { center: true })).toThrow("looks ahead");
});

test("what pandas gives as an array lends no name", async () => {
  const days = ks.date_range("2024-01-31", { periods: 3, name: "day" });
  const keys = [days.date, days.is_month_end, days.month.gt(1), days.month];
  expect(new ks.Series([1, 2, 3], { index: days }).groupby(keys).sum().index.names).toEqual([null, null, null, "day"]);
  expect((await ks.crosstab(days.month, days.day)).index.names).toEqual(["row_0"]);
});

test("options are properties too", () => {
  onTestFinished(() => ks.reset_option("display.precision"));
  ks.options.display.precision = 2;
  expect([ks.get_option("display.precision"), ks.options.compute.max_rows]).toEqual([2, 10_000]);
  expect(() => Object.assign(ks.options.display, { precison: 3 })).toThrow("There is no option 'display.precison'");
});

test("np makes evenly spaced numbers", () => {
  expect([ks.np.arange(3), ks.np.arange(5, 0, -2), ks.np.arange(2, 1)]).toEqual([[0, 1, 2], [5, 3, 1], []]);
  expect([ks.np.linspace(0, 1, 3), ks.np.linspace(0, 1, 2, { endpoint: false })]).toEqual([
    [0, 0.5, 1],
    [0, 0.5],
  ]);
  expect(() => ks.np.arange(0, sales().get("units").max() as never)).toThrow("Await a lazy one");
});

test("an ExcelFile lists its sheets, and is read once", async () => {
  const folder = await mkdtemp(join(tmpdir(), "koalas-book-"));
  await sales().to_excel(join(folder, "sales.xlsx"), { sheet_name: "May", index: false });
  const book = new ks.ExcelFile(join(folder, "sales.xlsx"));
  expect(await book.sheet_names).toEqual(["May"]);
  await rm(folder, { recursive: true });
  expect(await (await book.parse("May")).get("units").to_list()).toEqual([3, 8, 4]);
  expect((await ks.read_excel(book, { usecols: "A" })).columns).toEqual(["shop"]);
});

test("lines of JSON come in chunks", async () => {
  const chunks = [];
  for await (const chunk of await ks.read_json(Buffer.from('{"n":1}\n{"n":2}\n{"n":3}\n'), {
    lines: true,
    chunksize: 2,
  }))
    chunks.push(await chunk.to_dict("split"));
  expect(chunks.map(({ index, data }) => [index, data])).toEqual([
    [
      [0, 1],
      [[1], [2]],
    ],
    [[2], [[3]]],
  ]);
});

test("interpolated bins keep integers that had nothing to fill", async () => {
  const levels = new ks.Series([1, 2, 4], { index: ks.date_range("2020-01-01", { periods: 3, freq: "2D" }) });
  const [coarse, fine] = ["4D", "D"].map((rule) => levels.resample(rule).interpolate());
  expect([coarse.dtype, await coarse.to_list()]).toEqual(["int64", [1, 4]]);
  expect([fine.dtype, await fine.to_list()]).toEqual(["float64", [1, 1.5, 2, 3, 4]]);
});

test("bins can be filled from a curve", async () => {
  const squares = new ks.Series([0, 4, 16, 36], { index: ks.date_range("2020-01-01", { periods: 4, freq: "2D" }) });
  expect(await squares.resample("3D").interpolate("cubic").round(6).to_list()).toEqual([0, 9, 36]);
});

test("each value of a dict for a row keeps its own dtype", async () => {
  const df: ks.DataFrame = new ks.DataFrame({ id: [1], share: [0.5] });
  df.loc.set(1, { id: 7, share: 1.5 });
  expect([await df.dtypes.to_list(), await df.get("id").to_list()]).toEqual([
    ["int64", "float64"],
    [1, 7],
  ]);
});
