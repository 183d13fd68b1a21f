// What a saved chart shows.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import * as ks from "koalas-ts";
import { describe, expect, test, vi } from "vitest";
import { drawn, temporaryFolder } from "./support.js";

const folder = temporaryFolder();
const cups = new ks.DataFrame({ tea: [3, 5, 2], coffee: [7, 6, 1] }, { index: ["Oslo", "Lima", "Oslo"] });

test("categories keep their order and their repeats, and several columns get a legend", async () => {
  const { texts, marks } = await drawn(
    cups.plot.bar({ title: "Cups", xlabel: "city", ylabel: "sold", color: { coffee: "k" } }),
    folder,
  );
  expect(texts("axis-label").slice(0, 3)).toEqual(["Oslo", "Lima", "Oslo"]);
  expect([texts("title-text"), texts("axis-title"), texts("legend-label")]).toEqual([
    ["Cups"],
    ["city", "sold"],
    ["tea", "coffee"],
  ]);
  expect(marks.map((mark) => mark.getAttribute("fill") === "black")).toEqual([false, false, false, true, true, true]);
});

test("dates get a time axis, and a log scale its powers of ten", async () => {
  const growth = new ks.Series([1, 30, 10_000], { index: ks.date_range("2021-01-01", { periods: 3, freq: "3YS" }) });
  const { texts } = await drawn(growth.plot({ logy: true }), folder);
  expect(texts("axis-label")).toEqual([
    "2021",
    "2022",
    "2023",
    "2024",
    "2025",
    "2026",
    "2027",
    "1",
    "10",
    "100",
    "1,000",
    "10,000",
  ]);
  expect(texts("legend-label")).toEqual([]);
});

test("subplots take a title each", async () => {
  const { texts } = await drawn(cups.plot.area({ subplots: true, title: ["Leaves", "Beans"] }), folder);
  expect(texts("title-text")).toEqual(["Leaves", "Beans"]);
});

test("a value with no neighbour gets a dot", async () => {
  const { marks } = await drawn(new ks.Series([1, null, 3, 4]).plot(), folder);
  expect(marks.map((mark) => mark.parentNode.getAttribute("class").split(" ")[0])).toEqual([
    "mark-line",
    "mark-symbol",
  ]);
});

describe("a name is only text", () => {
  const names = ["a.b[0]", "constructor", "__proto__", "if", `<b>'&"\\</script>`, "datum.label"];
  const odd = new ks.DataFrame(
    names.map((_, row) => names.map((_, i) => 1 + ((row * (i + 1)) % 7))),
    { columns: names, index: names },
  );

  test.each([
    ["line", {}, "legend-label"],
    ["line", {}, "axis-label"],
    ["bar", { stacked: true }, "axis-label"],
    ["pie", { y: "a.b[0]" }, "legend-label"],
    ["hist", {}, "legend-label"],
    ["box", {}, "axis-label"],
  ])("in a %s chart with %o, as its %s", async (kind, options, role) => {
    const { texts, svg } = await drawn(odd.plot({ kind, ...options, title: names[4] }), folder);
    expect(texts(role).slice(0, names.length)).toEqual(names);
    expect([texts("title-text"), svg.getElementsByTagName("b").length]).toEqual([[names[4]], 0]);
  });
});

test("a PNG has the size asked for, and draws what lies within the limits", async () => {
  const ones = new ks.Series(Array.from({ length: 500 }, () => 1));
  const chart = ones.plot.area({ figsize: [4, 3], xlim: [490, 495], color: "red", alpha: 1 });
  await chart.save(join(folder, "chart.png"), { dpi: 50 });
  const picture = await loadImage(readFileSync(join(folder, "chart.png")));
  const context = createCanvas(picture.width, picture.height).getContext("2d");
  context.drawImage(picture, 0, 0);
  const colorAt = (x: number, y: number) => [...context.getImageData(x, y, 1, 1).data];
  expect([picture.width, picture.height, colorAt(110, 70), colorAt(1, 70)]).toEqual([
    200,
    150,
    [255, 0, 0, 255],
    [255, 255, 255, 255],
  ]);
});

test("a notebook gets the picture, and console.log runs nothing", async () => {
  const chart = cups.plot();
  expect(inspect(chart)).toMatch(/^Chart\[line\]/);
  expect((await chart[Symbol.for("Jupyter.display")]())["image/svg+xml"]).toMatch(/^<svg .*@font-face.*>coffee</s);
});

test("a chart is the same bytes on another day", async () => {
  const chart = cups.plot();
  await chart.save(join(folder, "today.svg"));
  vi.setSystemTime(Date.UTC(2031, 0, 1));
  await chart.save(join(folder, "later.svg")).finally(() => vi.useRealTimers());
  expect(readFileSync(join(folder, "later.svg"), "utf8")).toBe(readFileSync(join(folder, "today.svg"), "utf8"));
});

describe("bad input", () => {
  test.each([
    [() => new ks.DataFrame({ city: ["Oslo"] }).plot(), /no numeric data to plot: .city. is str/],
    [() => new ks.DataFrame({}).plot.bar(), /nothing to plot/],
    [() => cups.plot({ kind: "donut" }), /'kind' must be one of/],
    [() => cups.plot({ y: "milk" }), /no column .milk./],
    [() => cups.plot.bar({ bins: 3 }), /does not support the option 'bins'/],
    [() => cups.plot.hist({ bins: [3, 1] }), /each above the one before/],
    [() => cups.plot({ figsize: [800, 600] }), /inches/],
    [() => cups.plot({ color: "blurple" }), /not a colour/],
    [() => cups.plot({ logx: true }), /categories, so it cannot have a log scale/],
    [() => cups.plot.pie(), /Choose it with 'y'/],
    [() => cups.plot.scatter("tea"), /needs the columns 'x' and 'y'/],
  ])("%# is refused at once", (plot, message) => {
    expect(plot).toThrow(message);
  });

  test.each([
    [() => cups.head(0).plot(), /nothing to plot: there are no rows/],
    [() => new ks.Series([NaN], { dtype: "float64" }).plot.box(), /nothing to plot/],
    [() => cups.get("tea").neg().plot.pie(), /negative/],
    [() => new ks.Series([2, 2]).plot.kde(), /two different values/],
    [() => cups.sub(4).plot.area(), /one side of 0/],
  ])("%# is refused by its data, and the old file stays", async (plot, message) => {
    writeFileSync(join(folder, "old.svg"), "old");
    await expect(plot().save(join(folder, "old.svg"))).rejects.toThrow(message);
    expect(readFileSync(join(folder, "old.svg"), "utf8")).toBe("old");
  });

  test("an unknown ending names the known ones", async () => {
    await expect(cups.plot().save(join(folder, "chart.gif"))).rejects.toThrow(/\.svg, \.png or \.html/);
    expect(existsSync(join(folder, "chart.gif"))).toBe(false);
  });
});
