// A MultiIndex of one level, and plain labels beside a MultiIndex. The expected values are those of pandas.
import { inspect } from "node:util";
import * as ks from "koalas-ts";
import { lazy, testEach } from "./labelled.js";

const { tuple } = ks;
const pets = () => new ks.DataFrame({ pet: ["cat", "dog", "cat"], age: [3, 1, 3] });
const counts = () => pets().value_counts(["pet"]);
const plainCounts = () => pets().value_counts("pet");
const headed = () => new ks.DataFrame([[1, 2]], { columns: [["a", "b"]] });
const pairs = () => ks.MultiIndex.from_tuples([tuple("cat", 1), tuple("eel", 2)], { names: ["pet", "n"] });
const COUNTS = { index: [["cat"], ["dog"]], values: [2, 1] };

// prettier-ignore
testEach([
  [() => counts(), COUNTS],
  [() => pets().get(["pet"]).value_counts(), COUNTS],
  [() => plainCounts().index, ["cat", "dog"]],
  [() => [counts().index instanceof ks.MultiIndex, counts().index.name, counts().index.dtype], [true, null, "object"]],
  [() => inspect(ks.MultiIndex.from_arrays([["cat", "dog"]], { names: ["pet"] })), "MultiIndex([('cat',),\n            ('dog',)],\n           names=['pet'])"],
  [() => new ks.Index([tuple(1)]).levels[0], [1]],
  [() => ks.MultiIndex.from_product([[1, 2]]), [[1], [2]]],
  [() => new ks.Series([5], { index: [["a"]] }).index, [["a"]]],

  [() => counts().loc("cat"), { index: [["cat"]], values: [2] }],
  [() => counts().loc(tuple("cat")), 2],
  [() => counts().at("cat"), 2],
  [() => counts().idxmax(), ["cat"]],
  [() => counts().reindex([tuple("eel"), tuple("dog")]), { index: [["eel"], ["dog"]], values: [null, 1] }],
  [() => counts().rename({ cat: "eel" }).index, [["eel"], ["dog"]]],
  [() => lazy(counts()).add(counts().head(1)), { index: [["cat"], ["dog"]], values: [4, null] }],
  [() => ks.concat([counts(), plainCounts()]).index, [["cat"], ["dog"], "cat", "dog"]],
  [() => counts().equals(plainCounts()), false],
  [() => counts().to_frame().assign({ z: plainCounts() }).get("z"), COUNTS],
  [() => counts().to_json(), `{"('cat',)":2,"('dog',)":1}`],

  [() => counts().index.get_level_values(0), ["cat", "dog"]],
  [() => counts().groupby("pet").sum().index, ["cat", "dog"]],
  [() => ks.concat([counts()], { keys: [1] }).droplevel(0).index, ["cat", "dog"]],
  [() => counts().rename_axis([null]).reset_index().columns, ["level_0", "count"]],

  [async () => (await counts().to_frame().T).columns, [["cat"], ["dog"]]],
  [() => headed().get("a"), { index: [0], columns: [["a"]], data: [[1]] }],
  [() => headed().get(tuple("a")), { index: [0], values: [1] }],
  [() => headed().assign({ z: 1 }).columns, [["a"], ["b"], ["z"]]],
  [() => headed().sum(), { index: [["a"], ["b"]], values: [1, 2] }],
  [() => headed().to_csv(), ",a,b\n0,1,2\n"],

  [() => plainCounts().reindex(pairs()), { index: [["cat", 1], ["eel", 2]], values: [2, null] }],
  [() => plainCounts().reindex_like(new ks.Series([0, 0], { index: pairs() })).to_list(), [2, null]],
  [() => plainCounts().to_frame().reindex({ index: pairs() }).get("count").to_list(), [2, null]],
  [() => plainCounts().rename_axis("other").reindex(pairs()).to_list(), [null, null]],
  [() => plainCounts().rename_axis("other").reindex(pairs()).index.names, ["pet", "n"]],
  [() => pets().head(2).assign({ z: pairs() }).get("z").to_list(), [["cat", 1], ["eel", 2]]],
  [() => pairs().map(new ks.Series([7, 8], { index: pairs() }).tail(1)), [null, 8]],
  [() => counts().astype("timedelta64[us]").dt.components.index, ["cat", "dog"]],
]);
