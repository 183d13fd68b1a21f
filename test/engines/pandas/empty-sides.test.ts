// Operations that meet no rows or no values. The expected values are those of pandas.
import * as ks from "koalas-ts";
import { lazy, testEach } from "./labelled.js";

const letters = () => new ks.Series([1, null, 3], { index: ["c", "a", "b"] });
const table = () => letters().to_frame("v");
const falling = [ks.Timestamp("2024-01-02"), ks.Timestamp("2024-01-01")];
const dated = () => new ks.Series([1, 2], { index: falling });
const blank = () => new ks.DataFrame({ a: [1, 2], b: [2, 3], c: [NaN, NaN] });
const totals = (options) => blank().pivot_table({ index: "a", values: "c", margins: true, ...options });

// prettier-ignore
testEach([
  [() => letters().combine_first(letters().head(0)), { index: ["c", "a", "b"], values: [1, null, 3] }],
  [() => letters().head(0).combine_first(lazy(letters())), { index: ["c", "a", "b"], values: [1, null, 3] }],
  [() => letters().combine_first(letters().head(1)), { index: ["a", "b", "c"], values: [null, 3, 1] }],
  [() => table().combine_first(table().head(0)).index, ["c", "a", "b"]],
  [() => table().head(0).combine_first(table()).index, ["a", "b", "c"]],
  [() => ks.concat([dated(), dated().head(0)], { axis: 1 }), { index: falling, columns: [0, 1], data: [[1, null], [2, null]] }],
  [() => ks.concat([dated().head(0), dated()], { axis: 1 }), { index: falling, columns: [0, 1], data: [[null, 1], [null, 2]] }],

  [() => totals({ aggfunc: "sum" }), { index: [1, 2, "All"], columns: ["c"], data: [[0], [0], [0]] }],
  [() => totals({ aggfunc: "mean" }), { index: ["All"], columns: [], data: [[]] }],
  [() => totals({ aggfunc: "mean", columns: "b" }), { index: [], columns: [], data: [] }],
  [
    () => totals({ aggfunc: "count", columns: "b" }),
    { index: [1, 2, "All"], columns: [2, 3, "All"], data: [[0, null, null], [null, 0, null], [null, null, 0]] },
  ],
  [
    () => totals({ aggfunc: "count", columns: "b", fill_value: 7 }),
    { index: [1, 2, "All"], columns: [2, 3, "All"], data: [[0, 7, null], [7, 0, null], [7, 7, 0]] },
  ],

  [() => ks.cut(blank().get("c"), 2, { duplicates: "drop" }), { index: [0, 1], values: [null, null] }],
  [() => ks.qcut(blank().get("c"), 2, { duplicates: "drop", labels: false }), { index: [0, 1], values: [null, null] }],
  [async () => (await ks.qcut(blank().get("c"), 2, { duplicates: "drop" })).cat.categories, []],
  [() => ks.qcut(blank().get("c"), 2), ks.ValueError],
]);
