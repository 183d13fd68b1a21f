// Keys that are missing, unused or not labelled by text. The expected values are those of pandas.
import * as ks from "koalas-ts";
import { testEach } from "./labelled.js";

const sizes = (...values) => new ks.Series(values).astype(new ks.CategoricalDtype(["lo", "mid", "hi"]));
const gapped = () => new ks.DataFrame({ k: sizes("hi", null, "lo") });
const grouped = (by) =>
  new ks.DataFrame({ b: sizes("hi", "mid", "hi"), d: [1, 1, 2] }).groupby(by, { observed: false });
const numbered = (label, values) => new ks.DataFrame(new Map([[label, values]]));
const dated = (...texts) => new ks.Series([...texts.keys()], { index: texts.map((text) => ks.Timestamp(text)) });
const falling = () => new ks.Series([1, 2, 3, 4], { index: [9, 6, 3, 0] }).loc((values) => values.gt(1));
const BETWEEN = [7, 6, 5, 4.5, 4, 1, -1];
const paired = () =>
  new ks.DataFrame([[1]], { columns: ks.MultiIndex.from_tuples([["a", "x"]], { names: ["p", "q"] }) });
const nothing = { index: [], values: [] };

// prettier-ignore
testEach([
  [() => gapped().merge(gapped(), { how: "outer" }).get("k").to_list(), [null, "lo", "hi"]],
  [() => gapped().set_index("k").join(gapped().set_index("k").head(2), { how: "outer" }).index, ["lo", "hi", null]],
  [
    () => numbered(2, [1, 2]).merge(numbered(1, [1, 3]), { left_on: 2, right_on: 1, how: "outer" }),
    { index: [0, 1, 2], columns: [2, 1], data: [[1, 1], [2, null], [3, 3]] },
  ],

  [() => grouped("b").ngroup().to_list(), [1, 0, 1]],
  [() => grouped("b").ngroup({ ascending: false }).to_list(), [1, 2, 1]],
  [() => grouped(["b", "d"]).ngroup({ ascending: false }).to_list(), [4, 5, 3]],

  [() => falling().reindex(BETWEEN, { method: "ffill" }).to_list(), [null, 2, 2, 2, 2, 3, 4]],
  [() => falling().reindex(BETWEEN, { method: "bfill" }).to_list(), [2, 2, 3, 3, 3, 4, null]],
  [() => falling().reindex(BETWEEN, { method: "nearest" }).to_list(), [2, 2, 2, 2, 3, 4, 4]],
  [() => new ks.Series([1, 2], { index: ["a", "b"] }).interpolate("index").to_list(), [1, 2]],
  [() => paired().filter({ items: ["a"] }).keys().names, ["p", "q"]],

  [() => dated("2020-01-01").loc("2024"), ks.KeyError],
  [() => dated("2020-01-01").head(0).loc("2024"), nothing],
  [() => dated("2020-01-02", "2020-01-01", "2020-01-03").loc("2024"), nothing],
]);
