// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { plain } from "../support.js";

const df = new ks.DataFrame({ n: [1, null, 3], word: ["a b", "c", null] }, { index: ["p", "p", "q"] });
const [n, word] = [df.get("n"), df.get("word")];

test("a function sees NaN for a missing number and null for missing text, and its results can be assigned", async () => {
  const mark = "!";
  const described = await df.apply((row) => `${row.n} ${row.word}${mark}`, { axis: 1 });
  expect(await plain(df.assign({ described }).get("described"))).toEqual({
    index: ["p", "p", "q"],
    values: ["1 a b!", "NaN c!", "3 null!"],
  });
});

test("the dtype comes from all the results", async () => {
  const late = await ks
    .range(5000)
    .get("id")
    .map((id) => (id === 4999 ? 0.5 : id));
  expect([late.dtype, await late.tail(2).to_list()]).toEqual(["float64", [4998, 0.5]]);
});

test("results may be lists, or of several types", async () => {
  const mapped = await df.map((value) => (typeof value === "string" ? value.split(" ") : value > 1 ? "many" : value), {
    na_action: "ignore",
  });
  expect(await mapped.to_dict("list")).toEqual({ n: [1, null, "many"], word: [["a", "b"], ["c"], null] });
});

test("a declared dtype keeps the call lazy", async () => {
  const days = ks
    .range(1e12)
    .get("id")
    .head(2)
    .apply((id, year) => new Date(Date.UTC(year, 0, id + 1)), { args: [2024], dtype: "datetime64[us]" });
  expect(await days.to_list()).toEqual([new Date("2024-01-01"), new Date("2024-01-02")]);
});

test("objects expand into columns", async () => {
  const wide = await df.apply((row) => (row.word ? { size: row.word.length } : { half: row.n / 2 }), {
    axis: 1,
    result_type: "expand",
  });
  expect(await wide.to_dict("list")).toEqual({ size: [3, 1, null], half: [null, null, 1.5] });
});

test("map looks values up in a dict or a Series", async () => {
  const many = new Map(Array.from({ length: 1000 }, (_, i) => [i, -i]));
  const looked = df.assign({ n: n.map({ 1: "one" }), word: word.map(new ks.Series({ c: 2.5 })), many: n.map(many) });
  expect(await looked.to_dict("list")).toEqual({
    n: ["one", null, null],
    word: [null, 2.5, null],
    many: [-1, null, -3],
  });
});

test("functions on columns are traced", async () => {
  const numbers = new ks.DataFrame({ a: [1, 4], b: [9, 25] });
  expect(await numbers.apply((column) => column.max().sub(column.min())).to_dict()).toEqual({ a: 3, b: 16 });
  expect(await numbers.apply(ks.np.sum, { axis: 1 }).to_list()).toEqual([10, 29]);
  expect(await numbers.transform((column) => column.sub(column.mean())).to_numpy()).toEqual([
    [-1.5, -8],
    [1.5, 8],
  ]);
  expect(() => numbers.transform("sum")).toThrow(/for each row/);
});

test("mapped labels can become the columns", async () => {
  const copy = df.copy();
  copy.columns = await copy.keys().map((label) => label.toUpperCase());
  expect(copy.columns).toEqual(["N", "WORD"]);
});

test("an exception comes back with its message", async () => {
  await expect(word.map((text) => text.length)).rejects.toThrow(/Cannot read properties of null/);
});
