// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { dated, deep, falling, frame, numbers, testEach } from "./labelled.js";

// prettier-ignore
testEach([
  [() => numbers().where(numbers().gt(1), numbers().get("n").neg(), { axis: 0 }), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x"], "data": [[3, -3.0], [-1, -1.0], [4, 2.5], [-1, -1.0], [5, -5.0]]}],
  [() => falling().mask(new ks.Series([false, true], { index: [10, 40] }), 0), {"index": [40, 30, 20, 10], "values": [0, 0, 0, 4]}],
  [() => frame().isin([1, "b", null, 2.5]), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x", "s"], "data": [[false, false, false], [true, true, true], [false, true, true], [true, true, true], [false, false, false]]}],
  [() => frame().get("x").isin(new ks.Series([2.5, null])), {"index": ["d", "a", "e", "b", "c"], "values": [false, true, true, true, false]}],
  [() => frame().get("n").isin(Array.from({ length: 600 }, (_, i) => i + 4)), {"index": ["d", "a", "e", "b", "c"], "values": [false, false, true, false, true]}],
  [() => dated().index.to_series().isin(["2020-01-31"]), {"index": [new Date("2020-01-31T00:00:00Z"), new Date("2020-02-01T06:00:00Z"), new Date("2020-02-01T18:00:00Z"), new Date("2021-03-01T00:00:00Z")], "values": [false, false, false, false]}],
  [() => frame().duplicated({ keep: "last" }), {"index": ["d", "a", "e", "b", "c"], "values": [false, true, false, false, false]}],
  [() => frame().drop_duplicates("x", { keep: false, ignore_index: true }), {"index": [0, 1, 2], "columns": ["n", "x", "s"], "data": [[3, 0.5, "é"], [4, 2.5, null], [5, -1.5, "it's"]]}],
  [() => numbers().nsmallest(1, "n", { keep: "all" }), {"index": ["a", "b"], "columns": ["n", "x"], "data": [[1, null], [1, null]]}],
  [() => numbers().nlargest(4, "x"), {"index": ["e", "d", "c", "a"], "columns": ["n", "x"], "data": [[4, 2.5], [3, 0.5], [5, -1.5], [1, null]]}],
  [() => numbers().get("n").nsmallest(2, { keep: "last" }), {"index": ["b", "a"], "values": [1, 1]}],
  [() => frame().query("1 < n <= 4 | s == \"it's\" & ~(x > 0)"), {"index": ["d", "e", "c"], "columns": ["n", "x", "s"], "data": [[3, 0.5, "é"], [4, 2.5, null], [5, -1.5, "it's"]]}],
  [() => frame().query("s not in @list and index != 'c'", { local_dict: { list: ["b"] } }), {"index": ["d", "e"], "columns": ["n", "x", "s"], "data": [[3, 0.5, "é"], [4, 2.5, null]]}],
  [() => frame().query("x.isna() or n > n.mean() + 2"), {"index": ["a", "b", "c"], "columns": ["n", "x", "s"], "data": [[1, null, "b"], [1, null, "b"], [5, -1.5, "it's"]]}],
  [() => deep().query("j == [1, 3] and k > 'a'"), {"index": [["b", 1], ["b", 3]], "columns": ["v", "w"], "data": [[30, 3], [40, 4]]}],
  [() => numbers().eval("-n ** 2 // 2 + abs(x) % 2"), {"index": ["d", "a", "e", "b", "c"], "values": [-4.5, null, -7.5, null, -11.5]}],
  [() => numbers().loc(ks.col("n").gt(ks.col("x").add(2))), {"index": ["d", "c"], "columns": ["n", "x"], "data": [[3, 0.5], [5, -1.5]]}],
  [() => frame().filter({ items: ["s", "z", "n"] }), {"index": ["d", "a", "e", "b", "c"], "columns": ["s", "n"], "data": [["é", 3], ["b", 1], [null, 4], ["b", 1], ["it's", 5]]}],
  [() => falling().filter({ regex: "^[12]" }), {"index": [20, 10], "values": [3, 4]}],
  [() => falling().truncate(15, 30), {"index": [30, 20], "values": [2, 3]}],
  [() => falling().repeat([0, 2, 1, 0]), {"index": [30, 30, 20], "values": [2, 2, 3]}],
  [() => falling().case_when([[(s) => s.gt(3), 0], [(s) => s.gt(1), falling().mul(10)]]), {"index": [40, 30, 20, 10], "values": [1, 20, 30, 0]}],
]);
