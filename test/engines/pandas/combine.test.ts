// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { plain } from "../support.js";

const left = new ks.DataFrame(
  { k: ["b", null, "a", "b"], n: [1, 2, 3, 4], v: [1, 2, 3, 4] },
  { index: new ks.Index([7, 5, 6, 5], { name: "i" }) },
);
const right = new ks.DataFrame(
  { k: ["c", "b", null, "b"], m: [5, 3, 9, 1], v: [5, 6, 7, 8] },
  { index: new ks.Index([3, 5, 1, 7], { name: "i" }) },
);
const trades = new ks.DataFrame({ t: [1, 5, 5, 10], g: ["a", "b", "a", "b"], x: [1, 2, 3, 4] });
const quotes = new ks.DataFrame({ t: [2, 5, 5, 8, 12], g: ["a", "a", "b", "b", "a"], y: [1, 2, null, 4, 5] });

test.each([
  [
    () => left.merge(right, { on: "k", how: "inner", indicator: true }),
    [0, 1, 2, 3, 4],
    ["k", "n", "v_x", "m", "v_y", "_merge"],
    [
      ["b", 1, 1, 3, 6, "both"],
      ["b", 1, 1, 1, 8, "both"],
      [null, 2, 2, 9, 7, "both"],
      ["b", 4, 4, 3, 6, "both"],
      ["b", 4, 4, 1, 8, "both"],
    ],
  ],
  [
    () => left.join(right, { how: "inner", rsuffix: "_r" }),
    [7, 5, 5],
    ["k", "n", "v", "k_r", "m", "v_r"],
    [
      ["b", 1, 1, "b", 1, 8],
      [null, 2, 2, "b", 3, 6],
      ["b", 4, 4, "b", 3, 6],
    ],
  ],
  [
    () => left.merge(right, { left_on: "n", right_index: true, how: "left" }),
    [7, 5, 6, 5],
    ["k_x", "n", "v_x", "k_y", "m", "v_y"],
    [
      ["b", 1, 1, null, 9.0, 7.0],
      [null, 2, 2, null, null, null],
      ["a", 3, 3, "c", 5.0, 5.0],
      ["b", 4, 4, null, null, null],
    ],
  ],
  [
    () => left.merge(right, { left_on: "n", right_on: "m", how: "right" }),
    [0, 1, 2, 3],
    ["k_x", "n", "v_x", "k_y", "m", "v_y"],
    [
      [null, null, null, "c", 5, 5],
      ["a", 3.0, 3.0, "b", 3, 6],
      [null, null, null, null, 9, 7],
      ["b", 1.0, 1.0, "b", 1, 8],
    ],
  ],
  [
    () => left.merge(right, { on: "k", how: "right", sort: true }),
    [0, 1, 2, 3, 4, 5],
    ["k", "n", "v_x", "m", "v_y"],
    [
      ["b", 1.0, 1.0, 3, 6],
      ["b", 4.0, 4.0, 3, 6],
      ["b", 1.0, 1.0, 1, 8],
      ["b", 4.0, 4.0, 1, 8],
      ["c", null, null, 5, 5],
      [null, 2.0, 2.0, 9, 7],
    ],
  ],
  [
    () => left.merge(right, { right_on: "m", left_index: true, how: "outer" }),
    [7.0, 5.0, 3.0, 3.0, null, null, 1.0],
    ["k_x", "n", "v_x", "k_y", "m", "v_y"],
    [
      [null, null, null, "b", 1, 8.0],
      [null, null, null, "b", 3, 6.0],
      [null, 2.0, 2.0, "c", 5, 5.0],
      ["b", 4.0, 4.0, "c", 5, 5.0],
      ["a", 3.0, 3.0, null, 6, null],
      ["b", 1.0, 1.0, null, 7, null],
      [null, null, null, null, 9, 7.0],
    ],
  ],
  [
    () => left.merge(right, { on: "i", how: "left_anti" }),
    [6],
    ["k_x", "n", "v_x", "k_y", "m", "v_y"],
    [["a", 3, 3, null, null, null]],
  ],
  [
    () => left.merge(right, { on: "k", how: "right_anti", indicator: true }),
    [0],
    ["k", "n", "v_x", "m", "v_y", "_merge"],
    [["c", null, null, 5, 5, "right_only"]],
  ],
  [
    () => left.join(right, { how: "right_anti", rsuffix: "_r" }),
    [3, 1],
    ["k", "n", "v", "k_r", "m", "v_r"],
    [
      [null, null, null, "c", 5, 5],
      [null, null, null, null, 9, 7],
    ],
  ],
  [
    () => ks.concat([right, trades], { axis: 1 }),
    [3, 5, 1, 7, 0, 2],
    ["k", "m", "v", "t", "g", "x"],
    [
      ["c", 5.0, 5.0, 10.0, "b", 4.0],
      ["b", 3.0, 6.0, null, null, null],
      [null, 9.0, 7.0, 5.0, "b", 2.0],
      ["b", 1.0, 8.0, null, null, null],
      [null, null, null, 1.0, "a", 1.0],
      [null, null, null, 5.0, "a", 3.0],
    ],
  ],
  [
    () => ks.concat([right, trades], { axis: 1, ignore_index: true }),
    [3, 5, 1, 7, 0, 2],
    [0, 1, 2, 3, 4, 5],
    [
      ["c", 5.0, 5.0, 10.0, "b", 4.0],
      ["b", 3.0, 6.0, null, null, null],
      [null, 9.0, 7.0, 5.0, "b", 2.0],
      ["b", 1.0, 8.0, null, null, null],
      [null, null, null, 1.0, "a", 1.0],
      [null, null, null, 5.0, "a", 3.0],
    ],
  ],
  [
    () => ks.concat([right, trades], { axis: 1, join: "inner" }),
    [3, 1],
    ["k", "m", "v", "t", "g", "x"],
    [
      ["c", 5, 5, 10, "b", 4],
      [null, 9, 7, 5, "b", 2],
    ],
  ],
  [
    () => ks.concat([right, trades], { axis: 1, sort: true }),
    [0, 1, 2, 3, 5, 7],
    ["k", "m", "v", "t", "g", "x"],
    [
      [null, null, null, 1.0, "a", 1.0],
      [null, 9.0, 7.0, 5.0, "b", 2.0],
      [null, null, null, 5.0, "a", 3.0],
      ["c", 5.0, 5.0, 10.0, "b", 4.0],
      ["b", 3.0, 6.0, null, null, null],
      ["b", 1.0, 8.0, null, null, null],
    ],
  ],
  [
    () => ks.concat([right, trades], { axis: 1, keys: ["x", "y"], names: ["part"] }),
    [3, 5, 1, 7, 0, 2],
    [
      ["x", "k"],
      ["x", "m"],
      ["x", "v"],
      ["y", "t"],
      ["y", "g"],
      ["y", "x"],
    ],
    [
      ["c", 5.0, 5.0, 10.0, "b", 4.0],
      ["b", 3.0, 6.0, null, null, null],
      [null, 9.0, 7.0, 5.0, "b", 2.0],
      ["b", 1.0, 8.0, null, null, null],
      [null, null, null, 1.0, "a", 1.0],
      [null, null, null, 5.0, "a", 3.0],
    ],
  ],
  [
    () => ks.merge_asof(trades, quotes, { on: "t", direction: "backward", by: "g" }),
    [0, 1, 2, 3],
    ["t", "g", "x", "y"],
    [
      [1, "a", 1, null],
      [5, "b", 2, null],
      [5, "a", 3, 2.0],
      [10, "b", 4, 4.0],
    ],
  ],
  [
    () => ks.merge_asof(trades, quotes, { on: "t", direction: "forward", allow_exact_matches: false }),
    [0, 1, 2, 3],
    ["t", "g_x", "x", "g_y", "y"],
    [
      [1, "a", 1, "a", 1.0],
      [5, "b", 2, "b", 4.0],
      [5, "a", 3, "b", 4.0],
      [10, "b", 4, "a", 5.0],
    ],
  ],
  [
    () => ks.merge_asof(trades, quotes, { on: "t", direction: "nearest", tolerance: 1 }),
    [0, 1, 2, 3],
    ["t", "g_x", "x", "g_y", "y"],
    [
      [1, "a", 1, "a", 1.0],
      [5, "b", 2, "b", null],
      [5, "a", 3, "b", null],
      [10, "b", 4, null, null],
    ],
  ],
  [
    () => ks.merge_ordered(trades, quotes, { on: "t" }),
    [0, 1, 2, 3, 4, 5, 6, 7, 8],
    ["t", "g_x", "x", "g_y", "y"],
    [
      [1, "a", 1.0, null, null],
      [2, null, null, "a", 1.0],
      [5, "b", 2.0, "a", 2.0],
      [5, "b", 2.0, "b", null],
      [5, "a", 3.0, "a", 2.0],
      [5, "a", 3.0, "b", null],
      [8, null, null, "b", 4.0],
      [10, "b", 4.0, null, null],
      [12, null, null, "a", 5.0],
    ],
  ],
  [
    () => ks.merge_ordered(trades, quotes, { on: "t", fill_method: "ffill" }),
    [0, 1, 2, 3, 4, 5, 6, 7, 8],
    ["t", "g_x", "x", "g_y", "y"],
    [
      [1, "a", 1, null, null],
      [2, "a", 1, "a", 1.0],
      [5, "b", 2, "a", 2.0],
      [5, "b", 2, "b", null],
      [5, "a", 3, "a", 2.0],
      [5, "a", 3, "b", null],
      [8, "a", 3, "b", 4.0],
      [10, "b", 4, "b", 4.0],
      [12, "b", 4, "a", 5.0],
    ],
  ],
])("%s", async (combine, index, columns, data) => {
  const result = combine();
  expect(await plain(result instanceof ks.Series ? result.to_frame({ name: result.name }) : result)).toEqual({
    index,
    columns,
    data,
  });
});

test("concat in a loop, from a blank frame", async () => {
  let all = new ks.DataFrame();
  for (let n = 0; n < 20; n++) all = ks.concat([all, new ks.DataFrame({ n: [n] }, { index: [`row ${n}`] })]);
  expect(await all.get("n").to_list()).toEqual([...Array(20).keys()]);
  expect(all.index.dtype).toBe("str");
});

test("what cannot be combined is an error", async () => {
  expect(() => left.merge(right, { left_on: "k", right_on: "m" })).toThrow(/str on the left and int64 on the right/);
  expect(() => left.join(right)).toThrow(/no suffix/);
  await expect(left.merge(right, { on: "k", validate: "m:1" }).len()).rejects.toThrow(/right side repeat/);
  await expect(ks.concat([left, right], { axis: 1 }).to_numpy()).rejects.toThrow(/repeated labels/);
});
