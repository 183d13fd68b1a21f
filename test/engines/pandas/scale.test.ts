import * as ks from "koalas-ts";
import { expect, test } from "vitest";

test("the first rows of a trillion come at once", async () => {
  expect(await ks.range(1e12).head(2).to_dict("split")).toEqual({ index: [0, 1], columns: ["id"], data: [[0], [1]] });
});

test("1,000 assignments to one column", async () => {
  const df = new ks.DataFrame({ a: [0, 5] });
  for (let i = 0; i < 1000; i++) df.set("a", df.get("a").add(1));
  expect(await df.get("a").to_list()).toEqual([1000, 1005]);
});

test("a Series added to itself 50 times", async () => {
  let s = new ks.Series([1, 3]);
  for (let i = 0; i < 50; i++) s = s.add(s);
  expect(await s.to_list()).toEqual([2 ** 50, 3 * 2 ** 50]);
});

test("cumsum and shift keep the order of 300,000 rows", async () => {
  const values = Array.from({ length: 300_000 }, (_, i) => (i * 7919) % 1000);
  const df = new ks.DataFrame({ v: values });
  const { total, before } = await df
    .assign({ total: df.get("v").cumsum(), before: df.get("v").shift(1) })
    .to_dict("list");
  let sum = 0;
  expect(values.findIndex((value, i) => total[i] !== (sum += value) || before[i] !== (values[i - 1] ?? null))).toBe(-1);
});

test("a dozen queries at once each get their own rows", async () => {
  const query = (n) => {
    const s = new ks.Series([n, 3 * n]);
    return s.sub(s.mean()).add(s.tail(2)).to_list();
  };
  const sizes = Array.from({ length: 12 }, (_, i) => i + 1);
  expect(await Promise.all(sizes.map(query))).toEqual(sizes.map((n) => [0, 4 * n]));
});

test("a loop that takes a reduction of its own last result", async () => {
  let s = new ks.Series([1, 3]);
  for (let i = 0; i < 6; i++) s = s.add(s.max());
  expect(await s.to_list()).toEqual([190, 192]);
});

test("a loop that aligns its last result with a part of that result", async () => {
  let s = new ks.Series([1, 2, null, 4, 5.5], { index: [3, 1, 2, 9, 7] });
  for (let i = 0; i < 14; i++) s = s.add(s.sort_values().head(3), { fill_value: 0 });
  const { index, data } = await s.to_frame().to_dict("split");
  expect(index).toEqual([1, 2, 3, 7, 9]);
  expect(data.flat()).toEqual([4096, null, 4096, 2816, 4096]);
});

test("a frame of 40 Series has the sorted union of their labels", async () => {
  const parts = Array.from({ length: 40 }, (_, i) => [`s${i}`, new ks.Series([i, -i], { index: [(i % 3) + 1, 0] })]);
  const df = new ks.DataFrame(Object.fromEntries(parts));
  expect(await df.get(["s1", "s39"]).to_dict("split")).toEqual({
    index: [0, 1, 2, 3],
    columns: ["s1", "s39"],
    data: [
      [-1, -39],
      [null, 39],
      [1, null],
      [null, null],
    ],
  });
});

test("a running product of integers that has overflowed is an error in its last rows too", async () => {
  const twos = new ks.Series(Array(200).fill(2));
  expect(await twos.head(62).cumprod().tail(1).to_list()).toEqual([2n ** 62n]);
  await expect(twos.cumprod().tail(1).to_list()).rejects.toThrow(/overflow/i);
});
