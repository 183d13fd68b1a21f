// Opens saved pages in headless Chromium with no network. CHROMIUM names its program.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import * as ks from "../../dist/index.js";

const folder = mkdtempSync(join(tmpdir(), "koalas-browser-"));
const cups = new ks.DataFrame({ tea: [3, 5, 2], coffee: [7, 6, 1] }, { index: ["Oslo", "Lima", "Pune"] });
const complaints: string[] = [];
let browser: Browser;
let page: Page;

beforeAll(async () => {
  const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";
  browser = await chromium.launch({ executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND"] });
  page = await browser.newPage({ offline: true, timezoneId: "America/Lima" });
  page.on("request", (request) => /^(file|data):/.test(request.url()) || complaints.push(`Asked for ${request.url()}`));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => complaints.push(message.text()));
});

afterEach(() => {
  vi.unstubAllEnvs();
  expect(complaints.splice(0)).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function open(chart): Promise<void> {
  await page.mouse.move(0, 0);
  await chart.save(join(folder, "chart.html"));
  await page.goto(pathToFileURL(join(folder, "chart.html")).href);
  await page.waitForSelector(".role-mark path", { state: "attached" });
}

const marks = (type: string) => page.locator(`.role-mark.mark-${type} path`);

async function tooltipOver(type: string): Promise<string | null> {
  await marks(type).first().hover({ force: true });
  await page.getByRole("tooltip").waitFor();
  return page.getByRole("tooltip").textContent();
}

test.each([
  ["line", {}, "line", 2, "symbol", "Oslo\ntea: 3"],
  ["area", {}, "area", 2, "symbol", "Oslo\ntea: 3"],
  ["bar", {}, "rect", 6, "rect", "Oslo\ntea: 3"],
  ["barh", {}, "rect", 6, "rect", "Oslo\ntea: 3"],
  ["pie", { y: "tea" }, "arc", 3, "arc", "Oslo: 3 (30.0%)"],
  ["hist", { y: "tea", bins: 2 }, "rect", 2, "rect", "tea: 2 to 3.5\nFrequency: 2"],
  ["kde", { y: "tea", ind: [3, 4] }, "line", 1, "symbol", "tea: 3\nDensity: 0.214"],
  ["scatter", { x: "tea", y: "coffee" }, "symbol", 3, "symbol", "tea: 3\ncoffee: 7"],
])("the %s chart has its marks and a tooltip", async (kind, options, type, count, pointed, tooltip) => {
  await open(cups.plot({ kind, ...options }));
  expect(await marks(type).count()).toBe(count);
  expect(await tooltipOver(pointed)).toContain(tooltip);
});

test("a box tells its quartiles", async () => {
  await open(cups.plot.box());
  const box = page.locator(".role-mark path[fill-opacity]");
  expect(await box.count()).toBe(2);
  await box.first().hover();
  expect(await page.getByRole("tooltip").textContent()).toContain("Third quartile: 4\nMedian: 3\nFirst quartile: 2.5");
});

test("the viewer's time zone moves no date, and the page's own font loads", async () => {
  await open(new ks.Series([1, 2], { index: ks.date_range("2024-03-01", { periods: 2 }) }).plot());
  expect(await tooltipOver("symbol")).toBe("2024-03-01\n1");
  expect(await page.evaluate(() => [...document.fonts].map(({ status }) => status))).toEqual(["loaded"]);
});

test("markup in a label stays text", async () => {
  const label = `</script></title><b id="made">'"\\`;
  await open(new ks.Series([1], { index: [label], name: label }).plot.bar({ title: label }));
  expect([await page.title(), await tooltipOver("rect")]).toEqual([label, `${label}\n${label}: 1`]);
  expect(await page.locator("#made").count()).toBe(0);
});

test.runIf(process.platform === "linux")("show() hands a page to the browser, or says that there is none", async () => {
  for (const name of ["DISPLAY", "WAYLAND_DISPLAY", "BROWSER", "WSL_DISTRO_NAME", "XDG_CURRENT_DESKTOP"])
    vi.stubEnv(name, "");
  vi.stubEnv("TMPDIR", folder);
  await expect(cups.plot().show()).rejects.toThrow(/no desktop.*chart\.html/);

  const [program, opened] = [join(folder, "browser"), join(folder, "opened")];
  writeFileSync(program, `#!/bin/sh\nprintf %s "$1" > "$(dirname "$0")/opened"\n`, { mode: 0o755 });
  vi.stubEnv("BROWSER", program);
  const shown = await cups.plot().show();
  await vi.waitFor(() => expect(readFileSync(opened, "utf8")).toContain(shown), { timeout: 60_000 });
});
