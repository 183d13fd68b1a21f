// Runs each example on the data that it generates. The figures are what pandas finds in the same files.
import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { temporaryFolder } from "./plots/support.js";

const folder = temporaryFolder();

/** What the example prints, with each run of spaces as one. */
async function run(name: string, data = "-"): Promise<string> {
  const script = join(import.meta.dirname, "../../examples", `${name}.js`);
  const { stdout } = await promisify(execFile)(process.execPath, [script, data, join(folder, name)]);
  return stdout.replace(/ +/g, " ");
}

test("monthly sales", async () => {
  const printed = await run("sales");
  expect(printed).toContain("777 of 781 order lines are from 2019.");
  expect(printed).toContain("\n7 7605.10\n");
  expect(printed).toContain("Portland OR 197\n ME 227\n");
  expect(printed).toContain("Gas Canister + Stove 24\nBatteries + Headlamp 15\nSleeping Bag + Tent 11\n");
  const charts = ["revenue-by-month.svg", "units-by-city.png", "orders-by-hour.html"];
  expect(readdirSync(join(folder, "sales"))).toEqual(expect.arrayContaining(charts));
  expect(readdirSync(join(folder, "sales/sales.parquet/year=2020"))).toEqual(["month=1"]);
});

test("films and ratings", async () => {
  const printed = await run("films");
  expect(printed).toContain("Actor 02 18\nActor 01 14\nActor 05 12\n");
  expect(printed).toContain("2006 11\n2007 4\n2008 3\n");
  expect(printed).toContain("2008 5.0135 The Hidden Harbour Actor 03; Actor 07; Actor 10\n");
});

test("features", async () => {
  expect(await run("features")).toContain("a new peak was 121 days.\nThe deepest fall from one was 13.6%.");
  const lines = readFileSync(join(folder, "features/features.csv"), "utf8").trim().split("\n");
  expect(lines[0]).toMatch(
    /days_since_peak,days_since_trading,on_Friday,on_Monday,on_Thursday,on_Tuesday,on_Wednesday$/,
  );
  expect(lines.at(-1)).toMatch(/^2023-12-29,60.46,60.77,[^,]+,2,1,1,0,0,0,0$/);
});

test("a path that is not there is named", async () => {
  await expect(run("features", join(folder, "lost.csv"))).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining("lost.csv"),
  });
});
