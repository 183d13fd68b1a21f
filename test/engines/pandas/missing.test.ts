// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { plain } from "../support.js";
import { expectColumns, rounded } from "./approximately.js";

const assorted = new ks.DataFrame({
  s: ["é", "b", null, "b", ""],
  n: [1, 2, 2, 5, 4],
  b: [true, false, true, true, false],
  d: [new Date("2020-01-03"), null, new Date("2020-01-01"), new Date("2021-05-01"), new Date("2020-01-01")],
});
const wide = new ks.DataFrame({ p: [1.5, null, 3.5], q: [null, null, 3.5], r: [4.5, 2.5, -1.5], t: [9.5, 7.5, 2.5] });
const gaps = new ks.Series([null, 1.5, null, null, 7.5, null, 2.5, null], { index: [0, 1, 2, 8, 9, 10, 14, 15] });

test("filling a Series", async () => {
  await expectColumns([
    [gaps.isna(), [true, false, true, true, false, true, false, true]],
    [gaps.fillna(0, { limit: 2 }), [0, 1.5, 0, null, 7.5, null, 2.5, null]],
    [gaps.ffill({ limit: 1 }), [null, 1.5, 1.5, null, 7.5, 7.5, 2.5, 2.5]],
    [gaps.bfill({ limit_area: "inside" }), [null, 1.5, 7.5, 7.5, 7.5, 2.5, 2.5, null]],
    [gaps.interpolate(), [null, 1.5, 3.5, 5.5, 7.5, 5, 2.5, 2.5]],
    [gaps.interpolate("index", { limit: 1, limit_direction: "both" }), [1.5, 1.5, 2.25, 6.75, 7.5, 6.5, 2.5, 2.5]],
    [gaps.interpolate("nearest"), [null, 1.5, 1.5, 7.5, 7.5, 7.5, 2.5, null]],
  ]);
});

test("filling a frame", async () => {
  await expectColumns([
    [wide.fillna(wide.mean()).get("p"), [1.5, 2.5, 3.5]],
    [wide.fillna({ q: 0 }).get("q"), [0, 0, 3.5]],
    [wide.ffill({ axis: 1 }).get("q"), [1.5, null, 3.5]],
    [wide.interpolate({ axis: 1 }).get("q"), [3, null, 3.5]],
  ]);
});

test("replace", async () => {
  await expectColumns([
    [assorted.get("n").replace([1, 2], [2, 1]), [2, 1, 1, 5, 4]],
    [assorted.get("n").replace(2, null), [1, null, null, 5, 4]],
    [assorted.get("s").replace({ b: 1, é: 2 }), [2, 1, null, 1, ""]],
    [assorted.replace({ n: new Map([[5, 0.5]]) }).get("n"), [1, 2, 2, 0.5, 4]],
    [assorted.replace(1, 9).get("b"), [true, false, true, true, false]],
    [assorted.get("s").replace("^\\s*$", NaN, { regex: true }), ["é", "b", null, "b", null]],
    [
      assorted.get("s").replace("(?P<letter>\\w)", "\\g<letter>0\\1$", { regex: true }),
      ["é0é$", "b0b$", null, "b0b$", ""],
    ],
  ]);
});

test.each([
  [
    "a spline",
    () => gaps.interpolate("quadratic"),
    { index: [0, 1, 2, 8, 9, 10, 14, 15], values: [null, 1.5, 3.192307692, 7.692307692, 7.5, 7.038461538, 2.5, null] },
  ],
  [
    "dropping rows",
    () => wide.dropna({ thresh: 3, ignore_index: true }),
    {
      index: [0, 1],
      columns: ["p", "q", "r", "t"],
      data: [
        [1.5, null, 4.5, 9.5],
        [3.5, 3.5, -1.5, 2.5],
      ],
    },
  ],
  [
    "dropping columns",
    () => wide.dropna({ axis: 1, subset: [0] }),
    {
      index: [0, 1, 2],
      columns: ["p", "r", "t"],
      data: [
        [1.5, 4.5, 9.5],
        [null, 2.5, 7.5],
        [3.5, -1.5, 2.5],
      ],
    },
  ],
])("%s", async (_, compute, expected) => {
  expect(rounded(await plain(compute()))).toEqual(expected);
});

test("a column that is known to have no gap keeps its dtype", () => {
  expect(assorted.fillna("none").get("n").dtype).toBe("int64");
});

test("isna takes plain values", () => {
  expect(ks.isna([null, NaN, 0, ""])).toEqual([true, true, false, false]);
});

test("arguments that cannot work are errors", () => {
  expect(() => wide.dropna({ how: "all", thresh: 1 })).toThrow("not both");
  expect(() => assorted.interpolate()).toThrow("does not work on str");
  expect(() => assorted.replace([1, 2], [3])).toThrow("2 old values and 1 new");
  expect(() => assorted.replace("[a", "b", { regex: true })).toThrow("no closing bracket");
});
