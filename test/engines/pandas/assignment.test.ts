// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { changed, dated, deep, lazy, numbers, repeated, testEach } from "./labelled.js";

const { slice, tuple } = ks;

// prettier-ignore
testEach([
  [() => changed(numbers(), (it) => it.loc.set("z", [7, 7.5])), {"index": ["d", "a", "e", "b", "c", "z"], "columns": ["n", "x"], "data": [[3, 0.5], [1, null], [4, 2.5], [1, null], [5, -1.5], [7, 7.5]]}],
  [() => changed(lazy(numbers()), (it) => it.loc.set("a", "y", "new")), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x", "y"], "data": [[3, 0.5, null], [1, null, "new"], [4, 2.5, null], [1, null, null], [5, -1.5, null]]}],
  [() => changed(numbers(), (it) => it.loc.set("sum", it.sum())), {"index": ["d", "a", "e", "b", "c", "sum"], "columns": ["n", "x"], "data": [[3, 0.5], [1, null], [4, 2.5], [1, null], [5, -1.5], [14, 1.5]]}],
  [() => changed(numbers(), (it) => it.loc.set(["c", "d"], "n", [8, 9])), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x"], "data": [[9, 0.5], [1, null], [4, 2.5], [1, null], [8, -1.5]]}],
  [() => changed(numbers(), (it) => it.loc.set(it.get("n").eq(1), "x", it.get("n").mul(2))), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x"], "data": [[3, 0.5], [1, 2.0], [4, 2.5], [1, 2.0], [5, -1.5]]}],
  [() => changed(numbers(), (it) => it.loc.set(it.get("n").eq(1), ["n", "x"], [[6, 7], [8, 9]])), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x"], "data": [[3, 0.5], [6, 7.0], [4, 2.5], [8, 9.0], [5, -1.5]]}],
  [() => changed(numbers(), (it) => it.loc.set(it.get("n").eq(1), "x", [1, 2, 3])), ks.ValueError],
  [() => changed(numbers(), (it) => it.loc.set(it.get("n").eq(1), "n", "text")), ks.DataTypeError],
  [() => changed(numbers(), (it) => it.loc.set(["a", "z"], "n", 0)), ks.KeyError],
  [() => changed(numbers(), (it) => it.iloc.set(slice(1, 3), 0, new ks.Series([8, 9], { index: ["e", "a"] }))), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x"], "data": [[3, 0.5], [8, null], [9, 2.5], [1, null], [5, -1.5]]}],
  [() => changed(numbers(), (it) => it.iloc.set(0, new ks.Series([8, 9], { index: ["x", "n"] }))), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x"], "data": [[8, 9.0], [1, null], [4, 2.5], [1, null], [5, -1.5]]}],
  [() => changed(lazy(numbers()), (it) => it.iat.set(-1, 1, null)), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x"], "data": [[3, 0.5], [1, null], [4, 2.5], [1, null], [5, null]]}],
  [() => changed(numbers(), (it) => it.set(it.gt(2), 0)), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x"], "data": [[0, 0.5], [1, null], [0, 0.0], [1, null], [0, -1.5]]}],
  [() => changed(numbers(), (it) => it.set(["x", "y"], it.get(["n", "x"]))), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x", "y"], "data": [[3, 3, 0.5], [1, 1, null], [4, 4, 2.5], [1, 1, null], [5, 5, -1.5]]}],
  [() => changed(repeated(), (it) => it.set(2, 0)), {"index": [7, 7, 2, 9, 2], "values": [1, 2, 0, 4, 0]}],
  [() => changed(repeated(), (it) => it.set("z", 0)), {"index": [7, 7, 2, 9, 2, "z"], "values": [1, 2, 3, 4, 5, 0]}],
  [() => changed(dated(), (it) => it.loc.set("2020-02", 0)), {"index": [new Date("2020-01-31T00:00:00Z"), new Date("2020-02-01T06:00:00Z"), new Date("2020-02-01T18:00:00Z"), new Date("2021-03-01T00:00:00Z")], "values": [1, 0, 0, 4]}],
  [() => changed(dated(), (it) => it.loc.set("2022-01-01", 0)), {"index": [new Date("2020-01-31T00:00:00Z"), new Date("2020-02-01T06:00:00Z"), new Date("2020-02-01T18:00:00Z"), new Date("2021-03-01T00:00:00Z"), new Date("2022-01-01T00:00:00Z")], "values": [1, 2, 3, 4, 0]}],
  [() => changed(deep(), (it) => it.loc.set(tuple("c", 9), slice(), [0, 1])), {"index": [["a", 1], ["a", 2], ["b", 1], ["b", 3], ["c", 2], ["c", 9]], "columns": ["v", "w"], "data": [[10, 1], [20, 2], [30, 3], [40, 4], [50, 5], [0, 1]]}],
  [() => changed(deep(), (it) => it.loc.set("a", "v", 0)), {"index": [["a", 1], ["a", 2], ["b", 1], ["b", 3], ["c", 2]], "columns": ["v", "w"], "data": [[0, 1], [0, 2], [30, 3], [40, 4], [50, 5]]}],
  [() => changed(deep(), (it) => it.loc.set("a", "v", [5, 6])), {"index": [["a", 1], ["a", 2], ["b", 1], ["b", 3], ["c", 2]], "columns": ["v", "w"], "data": [[5, 1], [6, 2], [30, 3], [40, 4], [50, 5]]}],
  [() => changed(new ks.DataFrame(undefined, { columns: ["a", "b"] }), (it) => [0, 1].forEach((i) => it.loc.set(i, [i, "t"]))), {"index": [0, 1], "columns": ["a", "b"], "data": [[0, "t"], [1, "t"]]}],
  [() => changed(numbers(), (it) => it.update(new ks.DataFrame({ x: [7, 8, 9] }, { index: ["a", "d", "z"] }), { overwrite: false })), {"index": ["d", "a", "e", "b", "c"], "columns": ["n", "x"], "data": [[3, 0.5], [1, 7.0], [4, 2.5], [1, null], [5, -1.5]]}],
]);
