import * as ks from "koalas-ts";
import { describe, expect, test } from "vitest";
import { plain } from "../support.js";

const postage = () => new ks.Series([5, 12, 30], { index: ks.IntervalIndex.from_breaks([0, 10, 50, 200]) });

async function shown(result) {
  const { index, values } = await plain(result);
  return [index.map(String), values];
}

describe("a point stands for the interval that holds it", () => {
  test("in loc", async () => {
    expect(await postage().loc(10)).toBe(5);
    expect(await shown(postage().loc([60, 3]))).toEqual([
      ["(50, 200]", "(0, 10]"],
      [30, 5],
    ]);
    expect(await shown(postage().loc(ks.slice(10, 11)))).toEqual([
      ["(0, 10]", "(10, 50]"],
      [5, 12],
    ]);
    await expect(postage().loc(0)).rejects.toThrow(ks.KeyError);
  });

  test("in reindex, map and get_indexer", async () => {
    expect(await postage().reindex([0, 50.5, 7]).to_list()).toEqual([null, 30, 5]);
    expect(await new ks.Series([11, null, 999]).map(postage()).to_list()).toEqual([12, null, null]);
    expect(await postage().index.get_indexer([200, 0, 10.5])).toEqual([2, -1, 1]);
  });

  test("unless the intervals overlap", async () => {
    const table = new ks.Series([1, 2], {
      index: ks.IntervalIndex.from_tuples([
        [0, 5],
        [3, 8],
      ]),
    });
    await expect(table.reindex([4]).to_list()).rejects.toThrow(/overlap/);
  });

  test("but not in a set operation", async () => {
    expect(
      await postage()
        .index.difference(new ks.Index([5]))
        .to_list(),
    ).toHaveLength(3);
  });
});

test.each([
  [
    [
      [0, 4],
      [4, 6],
    ],
    "both",
    true,
    false,
  ],
  [
    [
      [4, 6],
      [0, 4],
    ],
    "left",
    false,
    true,
  ],
  [
    [
      [0, 9],
      [20, 30],
      [2, 3],
    ],
    "right",
    true,
    false,
  ],
  [
    [
      [0, 9],
      [2, 2],
    ],
    "left",
    false,
    false,
  ],
])("whether %j closed on %s overlap", async (pairs, closed, overlaps, areApartInOrder) => {
  const index = ks.IntervalIndex.from_tuples(pairs, { closed });
  expect([await index.is_overlapping, await index.is_non_overlapping_monotonic]).toEqual([overlaps, areApartInOrder]);
});

test("the ends of intervals", async () => {
  const { index } = postage();
  expect([index.closed_left, index.closed_right, index.open_left, index.open_right]).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect((await index.to_tuples().to_list()).map((pair) => [...pair])).toEqual([
    [0, 10],
    [10, 50],
    [50, 200],
  ]);
});

test("value_counts in bins", async () => {
  const weights = new ks.Series([2, 9, null, 3, 14, 2.5]);
  expect(await shown(weights.value_counts({ bins: 3 }))).toEqual([
    ["(1.987, 6.0]", "(6.0, 10.0]", "(10.0, 14.0]"],
    [3, 1, 1],
  ]);
  expect(await shown(weights.value_counts({ bins: [2, 5, 10], normalize: true, ascending: true }))).toEqual([
    ["(5.0, 10.0]", "(1.999, 5.0]"],
    [1 / 6, 0.5],
  ]);
});
