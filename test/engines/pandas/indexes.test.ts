import { inspect } from "node:util";
import * as ks from "koalas-ts";
import { describe, expect, test } from "vitest";
import { plain } from "../support.js";

const unsorted = new ks.Index([3, 1, 10, 2], { name: "n" });
const repeated = new ks.Index([2, 1, 2, 3, 1], { name: "n" });
const empty = new ks.Index([], { dtype: "int64" });
const gaps = new ks.Index([2.5, null, 1, null], { name: "m" });
const letters = new ks.Index(["a", "b", "c"]);
const rising = new ks.Index([1, 2, 2, 5], { name: "m" });
const falling = new ks.Index([9, 5, 3, 1]);
const pairs = ks.MultiIndex.from_arrays(
  [
    [10, 2, 2, 10],
    ["x", "y", "x", "x"],
  ],
  { names: ["a", "b"] },
);
const sortedPairs = ks.MultiIndex.from_arrays(
  [
    [1, 2, 2, 10],
    ["x", "x", "z", "y"],
  ],
  { names: ["a", "b"] },
);
const outer = new ks.Index([2, 7, 1], { name: "a" });

async function spelled(result: unknown): Promise<unknown> {
  const value = await result;
  if (Array.isArray(value)) return Promise.all(value.map(spelled));
  if (value instanceof ks.Slice) return { start: value.start, stop: value.stop };
  return value instanceof ks.Index
    ? { names: value.names, labels: await spelled(value.to_list()) }
    : JSON.parse(JSON.stringify(await plain(value)));
}

/** Each case is named by its own code. The expected values are pandas'. */
function agree(cases: [run: () => unknown, expected: unknown][]): void {
  for (const [run, expected] of cases) test(String(run), async () => expect(await spelled(run())).toEqual(expected));
}

describe("set operations", () =>
  agree([
    [() => repeated.union(rising), { names: [null], labels: [1, 1, 2, 2, 3, 5] }],
    [() => unsorted.union(empty), { names: [null], labels: [3, 1, 10, 2] }],
    [() => unsorted.union(repeated, { sort: false }), { names: ["n"], labels: [3, 1, 1, 10, 2, 2] }],
    [() => unsorted.union(gaps), { names: [null], labels: [1.0, 2.0, 2.5, 3.0, 10.0, null, null] }],
    [() => letters.union(unsorted), { names: [null], labels: [1, 2, 3, 10, "a", "b", "c"] }],
    [
      () => pairs.union(sortedPairs),
      {
        names: ["a", "b"],
        labels: [
          [1, "x"],
          [2, "x"],
          [2, "y"],
          [2, "z"],
          [10, "x"],
          [10, "x"],
          [10, "y"],
        ],
      },
    ],
    [() => repeated.intersection(unsorted), { names: ["n"], labels: [2, 1, 3] }],
    [() => unsorted.difference([1]), { names: ["n"], labels: [2, 3, 10] }],
    [
      () => pairs.symmetric_difference(sortedPairs),
      {
        names: ["a", "b"],
        labels: [
          [1, "x"],
          [2, "y"],
          [2, "z"],
          [10, "x"],
          [10, "y"],
        ],
      },
    ],
  ]));

describe("joins", () =>
  agree([
    [
      () => unsorted.join(repeated, { how: "outer", return_indexers: true }),
      [{ names: ["n"], labels: [1, 1, 2, 2, 3, 10] }, [1, 1, 3, 3, 0, 2], [1, 4, 0, 2, 3, -1]],
    ],
    [
      () => outer.join(sortedPairs, { how: "inner" }),
      {
        names: ["a", "b"],
        labels: [
          [1, "x"],
          [2, "x"],
          [2, "z"],
        ],
      },
    ],
  ]));

describe("edits", () =>
  agree([
    [() => unsorted.append(empty), { names: [null], labels: [3, 1, 10, 2] }],
    [() => unsorted.insert(-1, "x"), { names: ["n"], labels: [3, 1, 10, "x", 2] }],
    [() => repeated.delete([0, -1]), { names: ["n"], labels: [1, 2, 3] }],
    [() => unsorted.take([-1, 0], { allow_fill: true }), { names: ["n"], labels: [null, 3.0] }],
    [() => unsorted.repeat([0, 2, 1, 0]), { names: ["n"], labels: [1, 1, 10] }],
    [() => unsorted.where([true, false, true, false], 0.5), { names: ["n"], labels: [3.0, 0.5, 10.0, 0.5] }],
    [
      () => pairs.putmask([true, false, false, true], sortedPairs),
      {
        names: ["a", "b"],
        labels: [
          [1, "x"],
          [2, "y"],
          [2, "x"],
          [10, "y"],
        ],
      },
    ],
    [
      () => pairs.drop("y", { level: "b" }),
      {
        names: ["a", "b"],
        labels: [
          [10, "x"],
          [2, "x"],
          [10, "x"],
        ],
      },
    ],
    [() => gaps.fillna(0).diff(), { names: ["m"], labels: [null, -2.5, 1.0, -1.0] }],
    [
      () => pairs.unique(),
      {
        names: ["a", "b"],
        labels: [
          [10, "x"],
          [2, "y"],
          [2, "x"],
        ],
      },
    ],
  ]));

describe("lookups", () =>
  agree([
    [() => unsorted.get_loc(10), 2],
    [() => rising.get_loc(2), { start: 1, stop: 3 }],
    [() => repeated.get_loc(2), [true, false, true, false, false]],
    [() => sortedPairs.get_loc(2), { start: 1, stop: 3 }],
    [() => falling.get_indexer([4, 10], { method: "ffill" }), [1, -1]],
    [() => repeated.get_indexer_non_unique([1, 7]), [[1, 4, -1], [1]]],
    [() => rising.slice_locs(5, 1, -1), [3, -5]],
    [() => sortedPairs.get_locs([2, "z"]), [2]],
  ]));

describe("order and reductions", () =>
  agree([
    [() => pairs.max(), [10, "x"]],
    [() => pairs.argmin(), 2],
    [() => sortedPairs.is_monotonic_increasing, true],
    [
      () => pairs.sortlevel(1, { ascending: false }),
      [
        {
          names: ["a", "b"],
          labels: [
            [2, "y"],
            [10, "x"],
            [10, "x"],
            [2, "x"],
          ],
        },
        [1, 0, 3, 2],
      ],
    ],
    [
      () => pairs.value_counts(),
      {
        index: [
          [10, "x"],
          [2, "x"],
          [2, "y"],
        ],
        values: [2, 1, 1],
      },
    ],
    [() => gaps.equals(gaps.sort_values()), false],
  ]));

describe("levels", () =>
  agree([
    [
      () => pairs.codes,
      [
        [1, 0, 0, 1],
        [0, 1, 0, 0],
      ],
    ],
    [
      () => sortedPairs.delete(0).levels,
      [
        { names: ["a"], labels: [1, 2, 10] },
        { names: ["b"], labels: ["x", "y", "z"] },
      ],
    ],
    [
      () => sortedPairs.delete(0).remove_unused_levels().levels,
      [
        { names: ["a"], labels: [2, 10] },
        { names: ["b"], labels: ["x", "y", "z"] },
      ],
    ],
    [
      () => pairs.set_levels([8, 7], { level: 0 }),
      {
        names: ["a", "b"],
        labels: [
          [7, "x"],
          [8, "y"],
          [8, "x"],
          [7, "x"],
        ],
      },
    ],
    [
      () => pairs.set_codes([0, -1, 0, 1], { level: 1 }),
      {
        names: ["a", "b"],
        labels: [
          [10, "x"],
          [2, null],
          [2, "x"],
          [10, "y"],
        ],
      },
    ],
    [
      () => sortedPairs.truncate(2, 5).swaplevel(),
      {
        names: ["b", "a"],
        labels: [
          ["x", 2],
          ["z", 2],
        ],
      },
    ],
  ]));

test("flat tuples sort item by item, or refuse", async () => {
  const flat = (tuples: unknown[][]): ks.Index => ks.MultiIndex.from_tuples(tuples).to_flat_index();
  const tuples = [
    [10, "a"],
    [2.5, "a"],
    [2, "a b"],
    [2, "a"],
  ];
  expect(await spelled(flat(tuples).sort_values().to_list())).toEqual(tuples.toReversed());
  expect(await spelled(flat(tuples).max())).toEqual([10, "a"]);
  await expect(
    flat([
      [-1, "a"],
      [-2, "a"],
    ])
      .sort_values()
      .to_list(),
  ).rejects.toThrow("levels of a MultiIndex");
});

describe("constructors", () => {
  test("every way to make a MultiIndex gives the same one", async () => {
    const expected = [
      [2, "b"],
      [2, "a"],
      [1, "b"],
      [1, "a"],
    ];
    const ways = [
      ks.MultiIndex.from_tuples(expected),
      ks.MultiIndex.from_product([
        [2, 1],
        ["b", "a"],
      ]),
      ks.MultiIndex.from_product([new ks.RangeIndex(2, 0, -1), ["b", "a"]]),
      ks.MultiIndex.from_frame(new ks.DataFrame(expected)),
      new ks.MultiIndex(
        [
          [1, 2],
          ["b", "a"],
        ],
        [
          [1, 1, 0, 0],
          [0, 1, 0, 1],
        ],
      ),
    ];
    for (const index of ways) expect(await spelled(index.to_list())).toEqual(expected);
  });

  test("the default index is a RangeIndex until rows move", () => {
    const series = new ks.Series([5, 3, 4]);
    expect(inspect(series.index)).toBe("RangeIndex(start=0, stop=3, step=1)");
    expect(inspect(new ks.RangeIndex(1, 9, 3, { name: "k" }))).toBe("RangeIndex(start=1, stop=9, step=3, name='k')");
    expect(() => series.sort_values().index.step).toThrow("Only a RangeIndex");
  });

  test("levels move on both axes, and a test of labels is a mask", async () => {
    const frame = new ks.DataFrame([[1, 2, 3, 4]], { columns: pairs });
    expect(frame.swaplevel({ axis: 1 }).droplevel("a", { axis: 1 }).columns).toEqual(["x", "y", "x", "x"]);
    const series = new ks.Series([1, 2, 3, 4], { index: pairs }).reorder_levels(["b", "a"]).droplevel("b");
    expect(await plain(series.get(series.index.duplicated().not()))).toEqual({ index: [10, 2], values: [1, 2] });
  });
});

test.each<[string, () => unknown]>([
  ["There is no label 8", () => unsorted.get_loc(8)],
  ["repeated labels", () => repeated.get_indexer([1])],
  ["past the end of the index", () => unsorted.insert(9, 1).to_list()],
  ["past the end of its level", () => pairs.set_levels([7], { level: 0 }).to_list()],
  ["tuples of 2 values", () => pairs.union([1])],
  ["at least one level", () => pairs.droplevel([0, 1])],
  ["Only a MultiIndex", () => unsorted.levels],
])("refuses with: %s", async (message, run) => {
  await expect(async () => run()).rejects.toThrow(message);
});
