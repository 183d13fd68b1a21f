// Filling a column that has no gap leaves its dtype alone.
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as ks from "koalas-ts";
import { describe, expect, onTestFinished, test } from "vitest";

async function scratchFile(name: string): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "koalas-gaps-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  return join(folder, name);
}

async function readText(text: string, options?: ks.ReadCsvOptions): Promise<ks.DataFrame> {
  const path = await scratchFile("rows.csv");
  await writeFile(path, text);
  return ks.read_csv(path, options);
}

const dtypesOf = (df: ks.DataFrame) => df.dtypes.to_list();
const SHOPS = "town,note,rain\nOslo,wet,1.5\nLima,,0.5\nPune,hot,2.5\n";

describe("a CSV file", () => {
  test("keeps text as text, and numbers as numbers", async () => {
    const df = await readText(SHOPS);
    expect(await dtypesOf(df.fillna(0))).toEqual(["str", "object", "float64"]);
    expect(await dtypesOf(df.fillna(""))).toEqual(["str", "str", "float64"]);
    expect(await dtypesOf(df.replace(NaN, 0))).toEqual(["str", "object", "float64"]);
    expect(await df.fillna(0).get("note").to_list()).toEqual(["wet", 0, "hot"]);
  });

  test("does so under options that change how it is read", async () => {
    const df = await readText(SHOPS, { na_values: { rain: ["2.5"] } });
    expect(await dtypesOf(df.fillna(0))).toEqual(["str", "object", "float64"]);
    expect(await df.fillna("?").get("rain").to_list()).toEqual([1.5, 0.5, "?"]);
  });

  test.each([
    ["nothing", ",,7"],
    ["a word", "NA,null,7"],
    ["quotes", '"","N/A",7'],
    ["a number that means a gap", "-9,-9,7"],
  ])("has a gap far down filled, when that is %s", async (_, last) => {
    const df = await readText(`a,b,c\n${"NAME,1,2\n".repeat(30_000)}${last}\n`, { na_values: [-9] });
    expect(await df.fillna(true).tail(1).to_dict("list")).toEqual({ a: [true], b: [true], c: [7] });
    expect(df.fillna(true).get("c").dtype).toBe("int64");
  });

  test("has every one of many late gaps filled", async () => {
    const places = [...Array(50).keys()];
    const rowWithout = (gap: number) => `${places.map((i) => (i === gap ? "" : "x")).join(",")}\n`;
    const df = await readText(`${places.join(",")}\n${rowWithout(-1).repeat(3000)}${places.map(rowWithout).join("")}`);
    expect(await df.tail(50).fillna(0).isna().sum().sum()).toBe(0);
  });
});

test("a Parquet file's statistics tell which columns have gaps", async () => {
  const path = await scratchFile("rows.parquet");
  await new ks.DataFrame({ town: ["Oslo", "Lima"], note: ["wet", null] }).to_parquet(path);
  expect(await dtypesOf((await ks.read_parquet(path)).fillna(0))).toEqual(["str", "object"]);
});

describe("after other steps", () => {
  const left = () => new ks.DataFrame({ k: ["a", "b"], p: ["x", "y"], q: ["u", null] });
  const right = () => new ks.DataFrame({ k: ["b", "c"], r: ["v", "w"] });

  test.each([
    ["inner", ["str", "str", "str"]],
    ["left", ["str", "str", "object"]],
    ["right", ["str", "object", "str"]],
    ["outer", ["str", "object", "object"]],
  ] as const)("a merge that is %s makes gaps on one side only", async (how, wanted) => {
    const filled = left().get(["k", "p"]).merge(right(), { how }).fillna(0);
    expect(await dtypesOf(filled)).toEqual(wanted);
    expect(await filled.isna().sum().sum()).toBe(0);
  });

  test("dropping or filling the gaps leaves none", async () => {
    expect(await dtypesOf(left().dropna().fillna(0))).toEqual(["str", "str", "str"]);
    expect(await dtypesOf(left().fillna({ q: "?" }).fillna(0))).toEqual(["str", "str", "str"]);
    expect(await dtypesOf(left().groupby("k").get(["p"]).max().reset_index().fillna(0))).toEqual(["str", "str"]);
  });

  test("new gaps are filled", async () => {
    const p = left().get("p");
    expect(await p.shift(1).fillna(0).to_list()).toEqual([0, "x"]);
    expect(await p.reindex([1, 5]).fillna(0).to_list()).toEqual(["y", 0]);
    expect(await p.where(p.eq("x")).fillna(0).to_list()).toEqual(["x", 0]);
    expect(await ks.concat([left(), right()]).get("p").fillna(0).to_list()).toEqual(["x", "y", 0, 0]);
  });
});
