// Operands whose levels meet by their names, or at a given level. The expected values are those of pandas.
import * as ks from "koalas-ts";
import { changed, lazy, testEach } from "./labelled.js";

const { tuple } = ks;
const sales = () =>
  new ks.DataFrame({ shop: ["b", "a", "a"], item: ["x", "y", "x"], day: [1, 1, 2], n: [5, 3, 1] }).set_index([
    "shop",
    "item",
    "day",
  ]);
const totals = (...keys) => sales().get("n").groupby(keys).sum();
const table = (names = ["outer", "inner"]) =>
  new ks.DataFrame([[1, 2, 6]], {
    columns: ks.MultiIndex.from_tuples([tuple("p", "u"), tuple("p", "v"), tuple("q", "u")], { names }),
  });
const byInner = (name) => new ks.Series([10, 20], { index: new ks.Index(["u", "v"], { name }) });
const twice = (name, label) => new ks.Series([10, 20], { index: new ks.Index([label, label], { name }) });
const cells = async (frame) => (await frame.to_dict("split")).data[0];
const keyed = () => new ks.DataFrame({ k: ["a", "b"], v: [1, 2] });
const other = () => new ks.DataFrame({ k: ["b", "c"], w: [3, 4] });

// prettier-ignore
testEach([
  [() => totals("shop", "item").add(totals("item", "shop")), { index: [["a", "x"], ["a", "y"], ["b", "x"]], values: [2, 6, 10] }],
  [() => totals("shop", "item").add(totals("item", "day")).index.names, ["shop", "item", "day"]],
  [() => totals("shop", "item").add(totals("item", "day")).to_list(), [6, 2, 10, 6, 6]],
  [() => sales().get("n").sub(totals("shop", "day")).index, [["a", "y", 1], ["a", "x", 2], ["b", "x", 1]]],
  [() => totals("shop", "item").add(totals("shop", "item").rename_axis(["s", "i"])).index.names, ["shop", "item"]],
  [() => lazy(totals("shop", "item")).add(totals("shop", "item").rename_axis(["shop", "i"])).to_list(), ks.ValueError],
  [() => totals("shop", "item").corr(totals("item", "shop")).round(6), 1],
  [() => totals("shop", "item").where(totals("item", "shop").gt(1)).to_list(), [null, 3, 5]],
  [() => totals("shop", "item").clip(totals("item", "shop").mul(2)).to_list(), [2, 6, 10]],
  [() => totals("shop", "item").rename_axis([null, null]).align(totals("item").rename_axis(null), { level: 1 })[1].to_list(), [6, 3, 6]],
  [() => ks.concat([totals("shop", "item"), totals("item", "shop")], { axis: 1 }).len(), 6],
  [() => totals("shop", "item").add(twice("shop", "a")).to_list(), ks.ValueError],
  [() => lazy(twice(null, "a")).align(totals("shop", "item"), { level: 0 })[1].len(), ks.ValueError],
  [() => ks.concat([totals("shop", "item"), twice("shop", "a")], { axis: 1 }).len(), ks.ValueError],
  // pandas matches no label in these five, and here that is an error.
  [() => changed(sales(), (df) => df.update(totals("shop"))), ks.ValueError],
  [() => changed(sales(), (df) => df.loc.set(df.get("n").gt(1), "n", totals("shop"))), ks.ValueError],
  [() => sales().get(totals("shop").gt(4)), ks.ValueError],
  [() => sales().rename_axis([null, null, null]).assign({ t: totals("shop").rename_axis(null) }), ks.ValueError],
  [() => sales().get("n").rename_axis([null, null, null]).fillna(totals("shop").rename_axis(null)), ks.ValueError],
  [() => changed(sales(), (df) => df.update(totals("shop").reindex(df.index, { level: 0 }))).get("n").to_list(), [5, 4, 4]],

  [() => table().add(twice("inner", "u")), ks.ValueError],
  [() => cells(table().add(byInner("inner"))), [11, 22, 16]],
  [() => cells(table().add(lazy(byInner(null)), { level: 1 })), [11, 22, 16]],
  [() => cells(table([null, null]).add(table([null, null]).get("p"), { level: 1 })), [2, 4, 7]],
  [() => cells(table().get("p").add(table().sum())), [2, 4, 7]],
  [() => cells(table().add(table().swaplevel({ axis: 1 }))), [2, 4, 12]],
  [() => cells(table().where(table().swaplevel({ axis: 1 }).gt(1))), [null, 2, 6]],
  [() => table().align(byInner(null), { axis: 1, level: "inner" })[1].to_list(), [10, 20, 10]],
  [() => table().add(byInner("neither")), ks.ValueError],
  [() => cells(table().where(table().gt(1), byInner(null), { axis: 1, level: 1 })), [10, 2, 6]],
  [() => cells(table().clip(byInner("inner"), null, { axis: 1 })), [10, 20, 10]],
  [() => cells(table().mask(table().gt(1)).fillna(new ks.Series({ p: 8, q: 9 }))), [1, 8, 9]],
  [() => cells(table().mask(table().gt(1)).fillna(table().get("p"))), [1, 2, 1]],
  [() => table().groupby([0]).get("p").sum().columns, [["p", "u"], ["p", "v"]]],
  [() => table().rolling(1).get("p").sum().columns, ["u", "v"]],

  [() => keyed().set_index("k").merge(other(), { left_index: true, right_on: "k" }).columns, ["v", "k", "w"]],
  [() => keyed().set_index("k").merge(other().set_index("k"), { left_on: "k", right_index: true, how: "outer" }).index, ["a", "b", "c"]],
  [() => ks.merge_asof(keyed().set_index("v"), new ks.DataFrame({ w: [0] }), { left_index: true, right_on: "w" }).get("w").to_list(), [0, 0]],
]);
