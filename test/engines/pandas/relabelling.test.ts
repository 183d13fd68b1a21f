// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { dated, deep, falling, frame, lazy, numbers, repeated, testEach, wide } from "./labelled.js";

const { slice, tuple } = ks;

// prettier-ignore
testEach([
  [() => lazy(repeated()).drop([2]), {"index": [7, 7, 9], "values": [1, 2, 4]}],
  [() => repeated().drop([2, 3]), ks.KeyError],
  [() => deep().drop(["a", tuple("b", 3)]), {"index": [["b", 1], ["c", 2]], "columns": ["v", "w"], "data": [[30, 3], [50, 5]]}],
  [() => deep().drop(2, { level: "j" }), {"index": [["a", 1], ["b", 1], ["b", 3]], "columns": ["v", "w"], "data": [[10, 1], [30, 3], [40, 4]]}],
  [() => wide().drop({ columns: "x", level: 1 }), {"index": [0, 1], "columns": [["p", "y"]], "data": [[2], [5]]}],
  [() => lazy(deep()).rename({ index: { a: "z" }, columns: (label) => label + label }), {"index": [["z", 1], ["z", 2], ["b", 1], ["b", 3], ["c", 2]], "columns": ["vv", "ww"], "data": [[10, 1], [20, 2], [30, 3], [40, 4], [50, 5]]}],
  [() => lazy(repeated()).rename((label) => `n${label}`), {"index": ["n7", "n7", "n2", "n9", "n2"], "values": [1, 2, 3, 4, 5]}],
  [() => falling().rename(new Map([[40, "top"]])), {"index": ["top", 30, 20, 10], "values": [1, 2, 3, 4]}],
  [() => dated().add_prefix("t"), {"index": ["t2020-01-31 00:00:00", "t2020-02-01 06:00:00", "t2020-02-01 18:00:00", "t2021-03-01 00:00:00"], "values": [1, 2, 3, 4]}],
  [() => numbers().reindex({ index: ["a", "z"], columns: ["y", "x"], fill_value: 0 }), {"index": ["a", "z"], "columns": ["y", "x"], "data": [[0, null], [0, 0.0]]}],
  [() => repeated().reindex([7]), ks.ValueError],
  [() => falling().reindex([45, 35, 5], { method: "ffill" }), {"index": [45, 35, 5], "values": [null, 1.0, 4.0]}],
  [() => falling().sort_index().reindex([11, 15, 26, 60], { method: "nearest", tolerance: 5 }), {"index": [11, 15, 26, 60], "values": [4.0, 3.0, 2.0, null]}],
  [() => falling().sort_index().reindex([11, 12, 20, 21], { method: "bfill", limit: 1 }), {"index": [11, 12, 20, 21], "values": [null, 3.0, 3.0, 2.0]}],
  [() => frame().reindex(["a"], { method: "ffill" }), ks.ValueError],
  [() => dated().reindex([new Date("2020-02-02"), new Date("2020-03-01")], { method: "ffill", tolerance: "1D" }), {"index": [new Date("2020-02-02T00:00:00Z"), new Date("2020-03-01T00:00:00Z")], "values": [3.0, null]}],
  [() => new ks.Series({ a: 1, c: 2 }).reindex(deep().index, { level: 0 }), {"index": [["a", 1], ["a", 2], ["b", 1], ["b", 3], ["c", 2]], "values": [1.0, 1.0, null, null, 2.0]}],
  [() => deep().reindex(["c", "a"], { level: 0 }), {"index": [["c", 2], ["a", 1], ["a", 2]], "columns": ["v", "w"], "data": [[50, 5], [10, 1], [20, 2]]}],
  [() => deep().reindex([2, 1], { level: 1 }), {"index": [["a", 2], ["a", 1], ["b", 1], ["c", 2]], "columns": ["v", "w"], "data": [[20, 2], [10, 1], [30, 3], [50, 5]]}],
  [() => numbers().align(new ks.DataFrame({ y: [1] }, { index: ["z"] }), { fill_value: 0 })[0], {"index": ["a", "b", "c", "d", "e", "z"], "columns": ["n", "x", "y"], "data": [[1, null, 0], [1, null, 0], [5, -1.5, 0], [3, 0.5, 0], [4, 2.5, 0], [0, 0.0, 0]]}],
  [() => numbers().align(new ks.Series({ x: 1, y: 2 }), { join: "right", axis: 1 })[0], {"index": ["d", "a", "e", "b", "c"], "columns": ["x", "y"], "data": [[0.5, null], [null, null], [2.5, null], [null, null], [-1.5, null]]}],
  [() => numbers().combine_first(new ks.DataFrame({ x: [7, 8], a: [1, 2] }, { index: ["a", "z"] })), {"index": ["a", "b", "c", "d", "e", "z"], "columns": ["n", "x", "a"], "data": [[1.0, 7.0, 1.0], [1.0, null, null], [5.0, -1.5, null], [3.0, 0.5, null], [4.0, 2.5, null], [null, 8.0, 2.0]]}],
  [() => numbers().combine(new ks.DataFrame({ x: [7], a: [1] }, { index: ["a"] }), (a, b) => a.add(b), { fill_value: 0, overwrite: false }), {"index": ["a", "b", "c", "d", "e"], "columns": ["n", "x", "a"], "data": [[1, 7.0, 1.0], [1, 0.0, 0.0], [5, -1.5, 0.0], [3, 0.5, 0.0], [4, 2.5, 0.0]]}],
  [() => frame().compare(frame().fillna({ x: 0 }), { align_axis: 0 }), {"index": [["a", "self"], ["a", "other"], ["b", "self"], ["b", "other"]], "columns": ["x"], "data": [[null], [0.0], [null], [0.0]]}],
  [() => lazy(frame()).equals(frame()), true],
  [() => frame().equals(frame().sort_index()), false],
  [() => falling().combine(new ks.Series([9, 0], { index: [10, 5] }), Math.max, { fill_value: 2 }), {"index": [5, 10, 20, 30, 40], "values": [2, 9, 3, 2, 2]}],
  [() => frame().index.get(-2), "b"],
  [() => deep().index.get(1), ["a", 2]],
  [() => frame().keys().get(slice(1, null)), ["x", "s"]],
  [() => frame().loc(["a", "z"]).query("n > 0"), ks.KeyError],
  [() => repeated().combine(new ks.Series([10, 20], { index: [7, 2] }), (a, b) => a + b, { fill_value: 0 }), {"index": [2, 2, 7, 7, 9], "values": [23, 5, 11, 2, 4]}],
]);
