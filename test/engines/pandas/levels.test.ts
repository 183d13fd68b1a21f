// Where levels are dropped, joined on and renamed. The expected values are those of pandas.
import * as ks from "koalas-ts";
import { deep, testEach, wide } from "./labelled.js";

const { slice, tuple } = ks;
const byKey = () => new ks.DataFrame({ k: ["c", "a", "z"], z: [7, 8, 9] }).set_index("k");
const visits = () => new ks.DataFrame({ who: ["a", "b", "a"], day: [1, 2, 4], paid: [5, 6, 7] });
const lastTwo = () => visits().groupby("who").rolling(2, { on: "day", min_periods: 1 });
const PAID_BY_DAY = [["a", 1], ["a", 4], ["b", 2]]; // prettier-ignore

// prettier-ignore
testEach([
  [() => deep().loc(tuple(["a", "b"], 1), "v"), { index: ["a", "b"], values: [10, 30] }],
  [() => deep().loc(tuple(slice(), 1), "v").index, [["a", 1], ["b", 1]]],
  [() => deep().get("v").loc(tuple(slice(), 1)).index, ["a", "b"]],
  [() => deep().get("v").loc(tuple(slice("a", "b"), 1)).index, [["a", 1], ["b", 1]]],
  [() => wide().loc(slice(), tuple(["p", "q"], "x")).columns, ["p", "q"]],
  [() => new ks.Series([1], { index: [tuple(ks.Timestamp("2020-01-01"), 1)] }).filter({ like: "Timestamp('2020" }).to_list(), [1]],

  [() => byKey().join(deep()).get("z"), { index: [["a", 1], ["a", 2], ["c", 2]], values: [8, 8, 7] }],
  [() => deep().join(byKey(), { how: "outer" }).get("z").to_list(), [8, 8, null, null, 7]],
  [() => deep().join(byKey(), { how: "right" }).get("z").to_list(), [8, 8, 7]],
  [() => wide().merge(wide().get([tuple("p", "x")]), { how: "cross" }).columns, [["p_x", "x"], ["p_x", "y"], ["q", "x"], ["p_y", "x"]]],
  [() => wide().merge(wide().get([tuple("p", "x"), tuple("p", "y")]), { on: [tuple("p", "x")] }).columns, [["p", "x"], ["p_x", "x"], ["p_x", "y"], ["q", "x"], ["p_y", "y"]]],

  [() => deep().head(2).get(["v"]).unstack([1, 0]), { index: [["v", 1, "a"], ["v", 2, "a"]], values: [10, 20] }],

  [() => lastTwo().get("paid").sum(), { index: PAID_BY_DAY, values: [5, 12, 6] }],
  [() => lastTwo().agg({ paid: "sum" }).index, PAID_BY_DAY],
  [() => visits().reset_index().groupby("who").rolling(2, { on: "index" }).get("paid").sum().index.names, ["who", "index"]],
  [() => lastTwo().sum().index, [["a", 0], ["a", 2], ["b", 1]]],
  [() => visits().rolling(2, { on: "day" }).get(["paid"]).sum().columns, ["paid", "day"]],
  [async () => (await visits().groupby("who").get("paid").apply((paid) => paid.value_counts())).index.names, ["who", null]],
  [async () => (await new ks.Series([1]).groupby(["a"]).apply(async (group) => group)).name, null],

  [() => new ks.Series([4, 9]).transform(["sqrt", "abs"]), { index: [0, 1], columns: ["sqrt", "abs"], data: [[2, 4], [3, 9]] }],
  [() => new ks.DataFrame({ a: [NaN] }).mode({ axis: 1 }), { index: [], columns: [], data: [] }],
]);
