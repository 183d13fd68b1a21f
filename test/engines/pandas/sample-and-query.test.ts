import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { plain } from "../support.js";
import { frame, numbers } from "./labelled.js";

const hundred = new ks.Series(Array.from({ length: 100 }, (_, i) => i));

test("a sample and the rest of the rows make up the whole, with no seed", async () => {
  const drawn = hundred.sample({ frac: 0.25 });
  const [some, rest] = await Promise.all([drawn.to_list(), hundred.drop(drawn.index).to_list()]);
  expect(some).toHaveLength(25);
  expect([...some, ...rest].sort((a, b) => a - b)).toEqual(await hundred.to_list());
});

test("a seed decides the sample", async () => {
  const [a, b, c] = await Promise.all([1, 1, 2].map((random_state) => hundred.sample(9, { random_state }).to_list()));
  expect(a).toEqual(b);
  expect(a).not.toEqual(c);
});

test("draws follow their weights", async () => {
  const letters = new ks.Series(["a", "b", "c", "d"]);
  const drawn = await letters.sample(400, { replace: true, weights: [1, 0, 3, null], random_state: 3 }).to_list();
  expect(new Set(drawn)).toEqual(new Set(["a", "c"]));
  expect(drawn.filter((letter) => letter === "c").length / 400).toBeCloseTo(0.75, 1);
  expect(new Set(await letters.sample({ frac: 20, replace: true, random_state: 3 }).to_list()).size).toBe(4);
  expect((await letters.sample(2, { weights: [0, 5, 0, 1] }).to_list()).sort()).toEqual(["b", "d"]);
  await expect(letters.sample(5).to_list()).rejects.toThrow(/more rows/);
  await expect(letters.sample(1, { weights: [0, 0, 0, 0] }).to_list()).rejects.toThrow(/add up to 0/);
});

test.each([
  ["n >", /ends too soon/],
  ["n > 1; n", /cannot be read from here: ; n/],
  ["m > 1", /no column 'm'/],
  ["n > @least", /local_dict/],
  ["n + 1", /true or false/],
  ["n.constructor.constructor('return 1')()", /'constructor' cannot be used/],
  ["n.to_json('out.json')", /'to_json' cannot be used/],
])("query(%j) says what is wrong", (text, message) => {
  expect(() => frame().query(text)).toThrow(message);
});

test("eval assigns columns in turn, under any label", async () => {
  const result = numbers()
    .rename({ columns: { n: "a `b" } })
    .eval("c = `a ``b` * 2.0\n`d e` = c + 1");
  expect([result.get("c").dtype, await result.get("d e").to_list()]).toEqual(["float64", [7, 3, 9, 3, 11]]);
});

test("a result starts with its own copy of the notes", () => {
  const df = frame();
  df.attrs.unit = "mm";
  const part = df.query("n > 1").get("x");
  part.attrs.more = true;
  expect([df.attrs, part.attrs]).toEqual([{ unit: "mm" }, { unit: "mm", more: true }]);
});

test("pop takes the value out at once, and a copy keeps it", async () => {
  const s = new ks.Series({ a: 1, b: 2 });
  const copy = new ks.Series(s);
  const value = s.pop("a");
  expect([await s.to_list(), await value, await copy.to_list()]).toEqual([[2], 1, [1, 2]]);
});

test("fields of records become the index", async () => {
  const records = [
    ["a", 1, true],
    ["b", 2, false],
  ];
  const df = ks.DataFrame.from_records(records, { columns: ["k", "v", "z"], index: "k", exclude: ["z"] });
  expect(await plain(df)).toEqual({ index: ["a", "b"], columns: ["v"], data: [[1], [2]] });
});

test("a loop can add rows", async () => {
  const df = new ks.DataFrame({ n: [0] });
  for (let i = 1; i < 30; i++) df.loc.set(i, [i]);
  expect(await df.get("n").sum()).toBe(435);
});

test("a loop can add rows to a result too, and they keep their order", async () => {
  const s = new ks.Series([0, 1]).sort_values({ ascending: false }).head();
  for (let i = 2; i < 12; i++) s.set(i, i);
  expect(await s.to_list()).toEqual([1, 0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
});
