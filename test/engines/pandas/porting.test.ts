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
