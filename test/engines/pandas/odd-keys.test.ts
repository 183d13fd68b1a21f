// Keys that are missing, unused or not labelled by text. The expected values are those of pandas.
import * as ks from "koalas-ts";
import { changed, lazy, repeated, testEach } from "./labelled.js";

const sizes = (...values) => new ks.Series(values).astype(new ks.CategoricalDtype(["lo", "mid", "hi"]));
const gapped = () => new ks.DataFrame({ k: sizes("hi", null, "lo") });
const grouped = (by) =>
  new ks.DataFrame({ b: sizes("hi", "mid", "hi"), d: [1, 1, 2] }).groupby(by, { observed: false });
const numbered = (label, values) => new ks.DataFrame(new Map([[label, values]]));
const dated = (...texts) => new ks.Series([...texts.keys()], { index: texts.map((text) => ks.Timestamp(text)) });
const falling = () => new ks.Series([1, 2, 3, 4], { index: [9, 6, 3, 0] }).loc((values) => values.gt(1));
const kinds = () => new ks.DataFrame({ g: ["a", "b", "a"], n: [1, 2, 3] });
const byText = () => new ks.DataFrame({ v: [1, 2] }, { index: ["b", "a"] });
const byNumber = () => new ks.DataFrame({ w: [3, 4] }, { index: [5, 1] });
const timeAndGap = () => new ks.Series([ks.Timestamp("2020-01-01"), null]);
const withNamedColumns = () => new ks.DataFrame({ a: [1], b: [2] }).rename_axis({ columns: "n" });
const keptAsLevel = () => new ks.DataFrame({ b: [1] }).set_index("b", { drop: false });
const indexNamed = (name, label) => new ks.Series([1], { index: new ks.Index([label], { name }) });
const sortedBeforeGap = (...keys) =>
  new ks.DataFrame({ k: [3, null, 1, 2.5], m: [0, 0, 0, 0], v: [1, 2, 3, 4] })
    .groupby(keys, { dropna: false })
    .get("v")
    .sum();
const BETWEEN = [7, 6, 5, 4.5, 4, 1, -1];
const pairs = (text) => ks.MultiIndex.from_tuples(text.split(" ").map(([letter, digit]) => [letter, Number(digit)]));
const borrowed = (labels, options) =>
  new ks.Series([1, 2, 3], { index: pairs(labels) }).reindex(pairs("a0 a3 a4 a5 b9 c3"), options).to_list();
const paired = () =>
  new ks.DataFrame([[1]], { columns: ks.MultiIndex.from_tuples([["a", "x"]], { names: ["p", "q"] }) });
const inferred = (...values) => new ks.DataFrame({ k: values }).astype("category");
const outerKeys = (left, right) => left.merge(right, { how: "outer" }).get("k").to_list();
const lettered = (...values) => new ks.Series(values, { index: ["a", "b"], dtype: "float64" });
const inOslo = () => dated("2024-10-27 00:30").tz_localize("UTC").tz_convert("Europe/Oslo").to_frame("a");
const besideTwice = (...texts) =>
  ks.concat([dated("2020-01-01", "2020-01-01", "2020-01-02"), dated(...texts)], { axis: 1 });
const halfDays = () => new ks.Series([0, 1, 2, 3], { index: ks.timedelta_range("0h", { periods: 4, freq: "12h" }) });
const nothing = { index: [], values: [] };

// prettier-ignore
testEach([
  [() => new ks.DataFrame({ n: [1, 2], l: [["a"], ["b", "c"]] }).iloc(1), { index: ["n", "l"], values: [2, ["b", "c"]] }],
  [() => numbered("z", [1]).assign({ k: "x" }).merge(numbered("k", [..."xxyyxx"]).head(5)).len(), 3],
  [() => numbered("k", ["x", "y"]).set_index("k", { append: true }).join(numbered("z", [7, 8])).get("z").to_list(), [7, 8]],
  [() => new ks.DataFrame([lettered(1, 2), lettered(3, 4).rename("n")]).index, ["Unnamed 0", "n"]],
  [() => changed(lettered(1, 2), (s) => s.set(["b", "a"], lettered(7, 8))).to_list(), [8, 7]],
  [() => changed(lettered(1, 2), (s) => s.loc.set(["b", "a"], lettered(7, 8))).to_list(), [7, 8]],
  [() => changed(byText().assign({ w: 0 }), (df) => df.iloc.set([0, 1], [0, 1], lettered(7, 8))).get("w").to_list(), [8, 8]],
  [() => changed(byText().assign({ w: 0 }), (df) => df.iloc.set(0, new ks.Series([7, 8, 9]))).get("w").to_list(), ks.ValueError],
  [() => new ks.Series(["ab", ""]).str.match("").to_list(), [true, true]],
  [() => new ks.Series(["ab", ""]).str.contains("$$").to_list(), [true, true]],
  [() => timeAndGap().map({ soon: 1 }).to_list(), [null, null]],
  [() => byText().agg("size"), { index: ["v"], values: [2] }],
  [() => byText().agg("size", { axis: 1 }), { index: ["b", "a"], values: [1, 1] }],
  [() => byText().get("v").compare(byText().get("v").add(1).rename("w"), { align_axis: 0 }).name, null],
  [() => byText().get("v").rolling(2).cov({ other: null }).to_list(), [null, 0.5]],
  [() => byText().assign(), ks.DataTypeError],
  [() => byText().groupby("v").filter("count"), ks.DataTypeError],
  [() => ks.concat([numbered("k", [0.5]), numbered("k", [true])]).get("k").to_list(), [0.5, 1]],
  [() => ks.concat([numbered("k", [true]), numbered("k", [0.5])]).get("k").to_list(), [true, 0.5]],
  [() => ks.concat([new ks.Series([5]), new ks.Series([true])]).to_list(), [5, true]],
  [() => new ks.Series([1], { index: pairs("a1") }).reindex(["a"]), { index: ["a"], values: [null] }],
  [() => halfDays().loc(ks.slice("12h", "1D")).to_list(), [1, 2, 3]],
  [() => halfDays().loc(ks.slice("12h", "24h")).to_list(), [1, 2]],
  [() => halfDays().loc(ks.slice(null, "1 days 00:00:00")).to_list(), [0, 1, 2]],
  [() => halfDays().index.to_series().mul(halfDays().head(1), { fill_value: 2 }).dt.days.to_list(), [0, 1, 2, 3]],
  [() => dated("2020-01-01 00:00:00.25").index.strftime("%N"), ["250000000"]],
  [() => new ks.Series([1, "a", true]).eq(1).to_list(), [true, false, true]],
  [() => new ks.Series([1, "a", true]).isin([1]).to_list(), [true, false, true]],
  [() => ks.concat([byText(), byNumber().set_axis(["c", "a"]), byText().tail(1)], { axis: 1 }), { index: ["b", "a", "c"], columns: ["v", "w", "v"], data: [[1, null, null], [2, 4, 2], [null, 3, null]] }],
  [() => ks.concat([lazy(repeated()), repeated().rename("z"), lazy(repeated())], { axis: 1 }).get("z").to_list(), [1, 2, 3, 4, 5]],
  [() => ks.concat([lazy(repeated()), repeated().sort_index()], { axis: 1 }).len(), ks.ValueError],
  [() => besideTwice("2020-01-01").get(1).to_list(), [0, 0, null]],
  [() => besideTwice("2020-01-01", "2020-01-03").get(1).to_list(), ks.ValueError],
  [() => besideTwice("2020-01-01", "2020-01-01").get(1).to_list(), ks.ValueError],
  [() => outerKeys(gapped(), gapped()), [null, "lo", "hi"]],
  [() => outerKeys(inferred("b", null, "a"), inferred("a", null, "b")), [null, "a", "b"]],
  [() => outerKeys(inferred("b", null, "a"), inferred("c", null, "b")), ["a", "b", "c", null]],
  [() => outerKeys(inferred("b", "a"), numbered("k", [null])), ["a", "b", null]],
  [() => outerKeys(numbered("k", [null]), inferred("b", "a")), ["a", "b", null]],
  [() => inferred("a").merge(numbered("k", [1]), { how: "left" }).get("k").to_list(), ["a"]],
  [() => numbered("k", ["a"]).merge(numbered("k", [true])).len(), 0],
  [() => gapped().value_counts("k"), { index: ["hi", "lo", "mid"], values: [1, 1, 0] }],
  [() => gapped().set_index("k").join(gapped().set_index("k").head(2), { how: "outer" }).index, ["lo", "hi", null]],
  [
    () => numbered(2, [1, 2]).merge(numbered(1, [1, 3]), { left_on: 2, right_on: 1, how: "outer" }),
    { index: [0, 1, 2], columns: [2, 1], data: [[1, 1], [2, null], [3, 3]] },
  ],

  [() => numbered(null, [1]).merge(numbered(null, [2]), { how: "cross" }).columns, ["nan_x", "nan_y"]],
  [
    () => new ks.DataFrame({ a: ["y", "x", "y"], b: [5, 5, 0], v: [1, 2, 3] }).groupby(["a", "b"], { sort: false }).get("v").describe().get("max").to_list(),
    [1, 3, 2],
  ],
  [
    () => new ks.DataFrame({ r: [9, 1, 9, 1], c: [5, 3, 3, 5], v: [null, 1, 2, 3] }).pivot_table({ index: "r", columns: "c", values: "v", sort: false }),
    { index: [9, 1], columns: [5, 3], data: [[null, 2], [3, 1]] },
  ],
  [() => grouped("b").ngroup().to_list(), [1, 0, 1]],
  [() => grouped("b").ngroup({ ascending: false }).to_list(), [1, 2, 1]],
  [() => grouped(["b", "d"]).ngroup({ ascending: false }).to_list(), [4, 5, 3]],

  [() => new ks.DataFrame({ k: sizes("hi", null), v: [1, 2] }).groupby("k", { observed: false }).get("v").value_counts().to_list(), [0, 0, 0, 0, 1, 0]],

  [() => falling().reindex(BETWEEN, { method: "ffill" }).to_list(), [null, 2, 2, 2, 2, 3, 4]],
  [() => falling().reindex(BETWEEN, { method: "bfill" }).to_list(), [2, 2, 3, 3, 3, 4, null]],
  [() => falling().reindex(BETWEEN, { method: "nearest" }).to_list(), [2, 2, 2, 2, 3, 4, 4]],
  [() => borrowed("a1 a5 c2", { method: "ffill" }), [null, 1, 1, 2, 2, 3]],
  [() => borrowed("a1 a5 c2", { method: "bfill", limit: 1 }), [1, null, 2, 2, 3, null]],
  [() => borrowed("c2 a5 a1", { method: "ffill" }), [3, 2, 2, 2, 1, null]],
  [() => borrowed("a1 a5 c2", { method: "nearest" }), ks.NotImplementedError],
  [() => new ks.Series([1, 2], { index: ["a", "b"] }).interpolate("index").to_list(), [1, 2]],
  [() => lettered(null, null).interpolate("index").to_list(), [null, null]],
  [() => lettered(1.5, 2).interpolate("values").to_list(), [1.5, 2]],
  [() => lettered(1.5, null).interpolate("index").to_list(), ks.ValueError],
  [() => paired().filter({ items: ["a"] }).keys().names, ["p", "q"]],

  [async () => (await inOslo().T).to_csv(), ",2024-10-27 02:30:00+02:00\na,0\n"],
  [async () => (await inOslo().to_markdown()).split("\n")[2], "| 2024-10-27 02:30:00+02:00 |   0 |"],
  [async () => (await ks.get_dummies(inOslo().index.to_series(), { prefix: "r" })).columns, ["r_2024-10-27 02:30:00+02:00"]],

  [() => dated("2020-01-01").loc("2024"), ks.KeyError],
  [() => dated("2020-01-01").head(0).loc("2024"), nothing],
  [() => dated("2020-01-02", "2020-01-01", "2020-01-03").loc("2024"), nothing],

  [() => byText().join(byNumber()).get("w").to_list(), [null, null]],
  [() => byText().join(byNumber(), { how: "outer" }).index.to_list(), [1, 5, "a", "b"]],
  [async () => (await ks.get_dummies(numbered(ks.tuple("a", null), ["lo"]))).columns, ["('a', nan)_lo"]],

  [() => numbered(ks.tuple("a", 2), [1]).shift([0, 1]).columns.map((label) => [...label]), [["a_0", "2_0"], ["a_1", "2_1"]]],
  [() => numbered(ks.Timestamp("2024-01-01"), [1]).shift([1]).columns, ["2024-01-01 00:00:00_1"]],
  [() => numbered(NaN, [1]).add_prefix("p_").columns, ["p_nan"]],
  [async () => (await numbered("a", [1.5]).head(0).mode({ axis: 1 })).columns, ["a"]],
  [() => timeAndGap().to_string({ na_rep: "?" }), "0   2020-01-01\n1            ?"],
  [() => timeAndGap().isin(new ks.Series([null, 1.5])).to_list(), [false, false]],
  [() => ks.concat([byText(), byText()], { keys: ["sum", "max"], axis: 1 }).loc(ks.slice(), ks.slice(ks.tuple("max", "v"), null)).columns.map((label) => [...label]), [["max", "v"]]],
  [() => new ks.Series([1], { index: [ks.tuple(ks.Timestamp("2020-01-01"), "it's", ks.Timedelta("1h"))] }).to_json(), `{"(Timestamp('2020-01-01 00:00:00'), \\"it's\\", Timedelta('0 days 01:00:00'))":1}`],
  [() => new ks.Series(["a"]).astype("category").to_string(), "0    a\nCategories (1, str): ['a']"],
  [() => withNamedColumns().transform(["abs"]).keys().names, [null, null]],
  [async () => (await withNamedColumns().pivot({ columns: "a", values: ["b"] })).keys().names, [null, "a"]],
  [() => new ks.Series([1, 1], { index: [NaN, -3.5] }).to_string(), " NaN    1\n-3.5    1"],
  [() => timeAndGap().mode({ dropna: false }).isna().to_list(), [true, false]],
  [() => withNamedColumns().align(byText(), { join: "left" })[1].keys().names, ["n"]],
  [() => withNamedColumns().add(byText()).keys().names, ["n"]],
  [() => withNamedColumns().combine_first(byText()).keys().names, [null]],
  [() => keptAsLevel().groupby({ level: 0 }).value_counts().index.names, ["b", "b"]],
  [() => keptAsLevel().get("b").groupby({ level: 0 }).value_counts().index.names, ["b", "b"]],
  [() => new ks.Series([1], { name: ks.tuple("p", "q") }).to_csv(), ",p\n,q\n0,1\n"],
  [async () => (await new ks.DataFrame({ k: [1, -3], m: [-3, 1], c: [0, 0] }).groupby(["k", "m"], { sort: false }).max().pivot({ columns: "c", values: "c" })).index.get_level_values(0).to_list(), [-3, 1]],
  [() => indexNamed("k", 2).add(indexNamed("m", 0)).index.names, ["k"]],
  [() => indexNamed("k", 2).align(indexNamed("m", 0), { join: "right" })[0].index.names, ["m"]],
  [() => indexNamed("k", 2).to_frame().combine_first(indexNamed("m", 0).to_frame()).index.names, ["k"]],
  [() => indexNamed("k", 2).combine_first(indexNamed("m", 0)).index.names, [null]],
  [async () => (await indexNamed("k", 2).combine(indexNamed("m", 0), Math.max)).index.names, [null]],
  [() => ks.concat([indexNamed("k", 2), indexNamed("m", 0)], { axis: 1 }).index.names, [null]],
  [() => new ks.DataFrame({ a: indexNamed("k", 2), b: indexNamed("m", 0) }).index.names, [null]],
  [() => new ks.Series([-0, 1.5]).to_json(), '{"0":0.0,"1":1.5}'],

  [() => dated("2020-01-30").index.shift(0, "MS"), [ks.Timestamp("2020-02-01")]],
  [() => dated("2020-01-30").shift(0, "MS").index, [ks.Timestamp("2020-01-30")]],
  [() => dated("2020-01-30", "2020-03-15").shift([0, 1], "MS").index.day, [30, 15, 1, 1]],
  [() => kinds().pivot_table({ columns: "g", aggfunc: "size" }), { index: ["a", "b"], values: [2, 1] }],
  [async () => (await kinds().pivot_table({ index: "g", aggfunc: ["size"] })).columns, ["size"]],
  [async () => (await kinds().pivot_table({ index: "g", aggfunc: ["size", "count"] })).columns, [["size", 0], ["count", "n"]]],
  [() => new ks.Series(["a", "b", "c"]).str.repeat(20).astype("category").head(0).to_string().then((text) => text.split("\n").at(-1)), `${" ".repeat(22)}'${"c".repeat(20)}'])`],
  [() => changed(new ks.Series({ a: 1 }), (s) => s.loc.set("z", { a: 2 })), ks.ValueError],

  [() => sortedBeforeGap("k").loc(ks.slice(2.5, null)).to_list(), [4, 1, 2]],
  [() => sortedBeforeGap("k").loc(ks.slice(null, 2.5)).to_list(), [3, 4]],
  [() => sortedBeforeGap("k").loc(ks.slice(null, 2.5, -1)).to_list(), [2, 1, 4]],
  [() => sortedBeforeGap("k", "m").loc(ks.slice(2, null)).to_list(), [4, 1, 2]],
  [() => sortedBeforeGap("m", "k").loc(ks.slice(null, ks.tuple(0, 2.5))).to_list(), [3, 4]],
  [() => new ks.Series([1, 2], { index: timeAndGap() }).sort_index().loc(ks.slice("2020", null)).to_list(), [1]],
  [() => new ks.Series([1, 2], { index: timeAndGap() }).to_json({ date_format: "iso" }), '{"2020-01-01T00:00:00.000":1,"null":2}'],
]);
