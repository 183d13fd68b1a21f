// `groupby().apply` with a function that needs real groups. The expected values are those of pandas 3.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as ks from "koalas-ts";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { df as awkward, expectResult } from "../pandas/grouped.js";

const labels = [100, 99, 97, 95, 92, 90, 88, 87, 85, 83, 80, 78];
const df = new ks.DataFrame(
  { k: [0, 5, 3, 1, 4, 2, 0, 5, 3, 1, 4, 2], v: [0, 7, 1, 5, 6, 0, 4, 1, 5, 9, 0, 4] },
  { index: labels },
);
const groups = df.groupby("k");
const keys = [0, 1, 2, 3, 4, 5];

/** There are more groups than this, so a function cannot be called on them in turn from this process. */
const pastLimit = <Result>(action: () => Result): Result => ks.option_context("compute.max_rows", 4, action);

// prettier-ignore
test.each([
  ["values, of which only the last is a fraction", () => groups.apply(async g => (await g.get("v").sum()) + (g.name === 5 ? 0.5 : 0)),
    { names: ["k"], index: keys, name: null, values: [4, 14, 4, 6, 6, 8.5] }],
  ["frames, of which only the last has another column", () => groups.apply(g => g.name === 5 ? g.head(1).assign({ late: "x" }) : g.head(1)),
    { names: ["k", null], index: [[0, 100], [1, 95], [2, 90], [3, 97], [4, 92], [5, 99]], columns: ["v", "late"], data: [[0, null], [5, null], [0, null], [1, null], [6, null], [7, "x"]] }],
  ["Series with the same labels", () => groups.apply(async g => new ks.Series({ key: `g${g.name}`, top: await g.get("v").max() })),
    { names: ["k"], index: keys, columns: ["key", "top"], data: [["g0", 4], ["g1", 9], ["g2", 4], ["g3", 5], ["g4", 6], ["g5", 7]] }],
  ["Series, of which only the last has another label", () => groups.apply(g => new ks.Series({ [g.name === 5 ? "b" : "a"]: g.get("v").max() })),
    { names: ["k", null], index: [[0, "a"], [1, "a"], [2, "a"], [3, "a"], [4, "a"], [5, "b"]], name: null, values: [4, 9, 4, 5, 6, 7] }],
  ["nothing for the first groups", () => groups.apply(g => g.name < 4 ? null : g.head(1)),
    { names: ["k", null], index: [[4, 92], [5, 99]], columns: ["v"], data: [[6], [7]] }],
  ["the same rows, without keys", () => df.groupby("k", { group_keys: false }).get("v").apply(x => x.mul(x.name)),
    { names: [null], index: labels, name: "v", values: [0, 35, 3, 5, 24, 0, 0, 5, 15, 9, 0, 8] }],
  ["unsorted groups, with the key as a column", () => df.groupby("k", { sort: false, as_index: false }).apply(async g => g.get("v").min()),
    { names: [null], index: keys, columns: ["k", null], data: [[0, 0], [5, 1], [3, 1], [1, 5], [4, 0], [2, 0]] }],
  ["dicts", () => groups.get("v").apply(async x => ({ hi: await x.max() })),
    { names: ["k", null], index: keys.map(key => [key, "hi"]), name: "v", values: [4, 9, 4, 5, 6, 7] }],
])("past compute.max_rows: %s", (_, compute, expected) => expectResult(pastLimit(compute), expected));

test("every dtype reaches the function, and comes back", async () => {
  const t = awkward.get("t");
  const rich = awkward.assign({
    zoned: t.dt.tz_localize("Europe/Oslo"),
    month: t.dt.to_period("M"),
    age: t.sub(t.min()),
    found: awkward.get("j").astype("category"),
    band: await ks.cut(awkward.get("n"), [0, 3, 10]),
    letters: awkward.get("j").str.split(""),
    small: awkward.get("n").astype("int8"),
    large: awkward.get("n").add(2n ** 60n),
    mixed: [1, "a\t\n'b", 2.5, null, true, 1, 1, 1],
  });
  const same = await pastLimit(() => rich.groupby({ level: 0, group_keys: false }).apply(async (rows) => rows));
  expect(await same.dtypes.to_list()).toEqual(await rich.dtypes.to_list());
  expect(await same.to_dict("split")).toEqual(await rich.to_dict("split"));
});

test("an unused category is a group with no rows", async () => {
  const byCategory = awkward.groupby("c", { observed: false });
  const sizes = ks.option_context("compute.max_rows", 2, () =>
    byCategory.apply(async (rows) => `${rows.name}${await rows.len()}`),
  );
  expect(await (await sizes).to_list()).toEqual(["z3", "u0", "m5"]);
});

test("the library's own values, the call's options and the library's options go along", async () => {
  const start = ks.Timestamp("2024-02-01 00:00:00.000123", { tz: "Asia/Tokyo" });
  const pair = ks.tuple("a", 1);
  const read = async (_, { suffix }) => {
    const times = new ks.Series([start], { index: [pair] });
    const [text] = await times.astype("str").to_list();
    return [text, times.index.nlevels, ks.get_option("compute.max_rows"), suffix].join();
  };
  const texts = await pastLimit(() => groups.apply(read, { suffix: "!" }));
  expect(new Set(await texts.to_list())).toEqual(new Set(["2024-02-01 00:00:00.000123+09:00,2,4,!"]));
});

test("a long result keeps its order, and a large group is whole", async () => {
  const rows = ks.range(120_005);
  const byKey = rows.groupby(rows.get("id").mod(5));
  const reversed = await pastLimit(() => byKey.apply(async (group) => group.sort_index({ ascending: false })));
  const ids = await reversed.get("id").to_list();
  expect(ids).toEqual(Array.from({ length: 120_005 }, (_, i) => 120_000 + Math.floor(i / 24_001) - (i % 24_001) * 5));
  const sizes = await rows.groupby(rows.get("id").gt(1)).apply(async (group) => group.len());
  expect(await sizes.to_list()).toEqual([2, 120_003]);
});

test("an exception keeps its message and its stack, and within the limit its class", async () => {
  async function refuse(rows) {
    if (rows.name === 3) throw new RangeError(`No ${rows.name}, please.`);
  }
  await expect(groups.apply(refuse)).rejects.toThrow(RangeError);
  const error = await pastLimit(() => groups.apply(refuse)).catch((thrown) => thrown);
  expect(error.stack).toMatch(/No 3, please\.\s+at .*refuse/);
});

test("results of different kinds are an error", async () => {
  const apply = () => groups.apply((rows) => (rows.name === 5 ? 1 : rows));
  await expect(pastLimit(apply)).rejects.toThrow("the same kind of result for every group");
});

describe("a function that depends on this process", () => {
  test("may capture another frame", async () => {
    const rates = new ks.Series([10, 20, 30, 40, 50, 60]);
    const scaled = await groups.get("v").apply(async (v) => v.sum().mul(await rates.loc(v.name)));
    expect(await scaled.to_list()).toEqual([40, 280, 120, 240, 300, 480]);
  });

  test("may change what it captures, and sees each group once and in order", async () => {
    const seen = [];
    await df.groupby("k", { sort: false }).apply(async (rows) => seen.push(rows.name));
    expect(seen).toEqual([0, 5, 3, 1, 4, 2]);
    let calls = 0;
    await groups.apply(async () => calls++);
    expect(calls).toBe(6);
  });

  test("reads this process's environment", async () => {
    process.env.KOALAS_TEST_WORD = "here";
    onTestFinished(() => void delete process.env.KOALAS_TEST_WORD);
    const words = await groups.apply(async () => process.env.KOALAS_TEST_WORD ?? "elsewhere");
    expect(new Set(await words.to_list())).toEqual(new Set(["here"]));
  });

  test("prints here", async () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
    onTestFinished(() => log.mockRestore());
    await groups.apply(async (rows) => console.log(rows.name));
    expect(log.mock.calls.flat()).toEqual(keys);
  });

  test("writes its files from here", async () => {
    const folder = mkdtempSync(join(tmpdir(), "koalas-groups-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const withNode = async (rows) => (writeFileSync(join(folder, `${rows.name}.txt`), ""), process.pid);
    const withLibrary = async (rows) => (await rows.to_csv(join(folder, `${rows.name}.csv`)), process.pid);
    for (const write of [withNode, withLibrary])
      expect(new Set(await (await groups.apply(write)).to_list())).toEqual(new Set([process.pid]));
    expect(readdirSync(folder)).toHaveLength(12);
  });
});
