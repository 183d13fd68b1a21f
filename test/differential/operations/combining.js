import { isModest, isSameDtype, KEYS, NUMBERS, ORDERED } from "../draw.js";

const BOTH = [true, false];
const HOW = ["inner", "left", "right", "outer"];

const rowsOf = (d) => d.pick("x.tail(3)", "x.iloc(ks.slice(null, null, -2))", "x.head(0)", "x");
const partner = (d) => (d.kind === "frame" && d.chance(0.6) ? d.other : rowsOf(d));
const mergePartner = (d) => (d.chance(0.7) ? "other" : rowsOf(d));
const plain = (d) =>
  d.when(
    [...d.levels, ...d.all].every(({ family }) => KEYS.includes(family)),
    "x",
  );

function pivotColumns(d) {
  const index = d.column(ORDERED);
  const columns = d.column(ORDERED, (column) => column !== index && isSameDtype(column));
  const values = d.column(NUMBERS, (column) => column !== index && column !== columns && isModest(column));
  return `index: ${index}, columns: ${columns}, values: ${values}`;
}

function asOfMerge(d) {
  const key = d.column([...NUMBERS, "datetime"], (column) => isModest(column) && !column.values.includes(null));
  const rows = `${d.frame}.sort_values(${key}, { kind: "stable" })`;
  const options = d.options({ direction: ["forward", "nearest"], allow_exact_matches: BOTH }, { on: [key.label] });
  return `ks.merge_asof(${rows}, ${rows}.iloc(ks.slice(1, null, 2)), ${options})`;
}

export const COMBINING = [
  (d) =>
    `${d.frame}.merge(${mergePartner(d)}, ${d.options({ how: HOW, sort: BOTH, indicator: [true] }, { on: [d.column().label] })})`,
  (d) => `${d.frame}.merge(${mergePartner(d)}, { on: ${d.columns(KEYS, 2)}, how: ${d.oneOf(...HOW, "left_anti")} })`,
  (d) =>
    ((key) =>
      `${d.frame}.merge(${rowsOf(d)}, { left_on: ${key}, right_on: ${d.column(NUMBERS.includes(key.family) ? NUMBERS : [key.family])}, how: ${d.oneOf(...HOW)} })`)(
      d.column(),
    ),
  (d) => `${d.frame}.merge(${rowsOf(d)}.head(2), { how: "cross" })`,
  (d) => `${d.frame}.join(${partner(d)}, ${d.options({ how: HOW, sort: BOTH }, { rsuffix: ["_r"] })})`,
  (d) => `ks.concat([${plain(d)}, ${partner(d)}], ${d.options({ ignore_index: BOTH, join: ["inner", "outer"] })})`,
  (d) => `ks.concat([x, ${rowsOf(d)}], { keys: ["p", "q"] })`,
  (d) =>
    `ks.concat([${plain(d)}, ${partner(d)}], ${d.options({ join: ["inner", "outer"], sort: BOTH }, { axis: [1] })})`,
  (d) => `${d.when(d.all.length, plain(d))}.combine_first(${partner(d)})`,
  (d) => `${d.when(d.all.length, plain(d))}.align(${partner(d)}, ${d.options({ join: HOW })})[${d.between(0, 1)}]`,
  (d) => `x.equals(${rowsOf(d)})`,
  (d) => `${d.frame}.pivot({ ${pivotColumns(d)} })`,
  (d) =>
    `${d.frame}.pivot_table({ ${pivotColumns(d)}, aggfunc: "${d.word("sum mean count max")}"${d.pick("", ", fill_value: 0", ", margins: true")} })`,
  (d) =>
    `ks.crosstab(${d.series(ORDERED)}, ${d.series(ORDERED, isSameDtype)}, ${d.options({ normalize: [true, "index"] })})`,
  (d) =>
    `${d.frame}.melt({ id_vars: [${d.column()}], value_vars: ${d.columns(ORDERED)}${d.pick("", ", ignore_index: false")} })`,
  (d) => `${d.frame}.get(${d.columns(d.pick(NUMBERS, ["str"], ORDERED))}).${d.word("stack() T")}`,
  (d) => `${d.part(ORDERED)}.unstack(${d.options({ level: [0, -1] })})`,
  (d) => `ks.get_dummies(${d.part(["str", "category"])}, ${d.options({ drop_first: BOTH, dummy_na: BOTH })})`,
  (d) => `${d.frame}.merge(${d.other}, { left_index: true, right_index: true, how: ${d.oneOf(...HOW)} })`,
  (d) =>
    `${d.frame}.merge(other, { left_on: ${d.column([d.levels[0].family])}, right_index: true, how: ${d.oneOf("inner", "left")} })`,
  asOfMerge,
  (d) =>
    `${d.frame}.pivot_table({ index: ${d.columns(ORDERED, 2)}, values: ${d.columns(NUMBERS, 2, isModest)}, aggfunc: ${d.oneOf("sum", ["sum", "count"])} })`,
  (d) => `${d.series(NUMBERS)}.unstack({ fill_value: 0 })`,
  (d) =>
    `${d.frame}.pivot_table({ ${pivotColumns(d)}, ${d.pick("dropna: false", "sort: false", 'aggfunc: ["sum", "max"]')} })`,
  (d) => `${d.frame}.set_index(${d.columns(KEYS, 2, isSameDtype)}, { append: true }).unstack()`,
  (d) =>
    ((key) =>
      `${d.frame}.join(${rowsOf(d)}.set_index(${d.column([key.family])}), ${d.options({ how: ["left", "inner"] }, { on: [key.label], rsuffix: ["_r"] })})`)(
      d.column(),
    ),
  (d) => `ks.concat([${d.series(ORDERED)}, ${d.series(ORDERED)}], ${d.options({ axis: [1], ignore_index: BOTH })})`,
  (d) =>
    `ks.merge_ordered(${d.frame}, other, ${d.options({ fill_method: ["ffill"], how: HOW }, { on: [d.column(ORDERED).label] })})`,
  (d) =>
    `ks.crosstab(${d.series(ORDERED)}, ${d.series(ORDERED, isSameDtype)}, ${d.options({ normalize: ["columns", "all"] }, { margins: [true] })})`,
  (d) =>
    `ks.crosstab(${d.series(ORDERED)}, ${d.series(ORDERED, isSameDtype)}, { values: ${d.series(NUMBERS, isModest)}, aggfunc: "${d.word("sum mean")}" })`,
  (d) =>
    `${d.frame}.melt(${d.options({ var_name: ["p"], value_name: ["q"] }, { value_vars: [d.columns(NUMBERS).map(({ label }) => label)] })})`,
  (d) => `${d.frame}.pivot({ columns: ${d.column(ORDERED, isSameDtype)}, values: ${d.columns(NUMBERS, 2, isModest)} })`,
  (d) =>
    `ks.get_dummies(${d.frame}, ${d.options({ dtype: ["int64"], prefix_sep: ["="] }, { columns: [[d.column(ORDERED, (column) => isSameDtype(column) && !Array.isArray(column.label)).label]] })})`,
  (d) => `${d.frame}.align(${d.series()}.tail(3), ${d.options({ join: HOW }, { axis: [0] })})[${d.between(0, 1)}]`,
  (d) => `${d.frame}.join(${d.series()}.rename("j").tail(3), ${d.options({ how: HOW })})`,
  (d) => `ks.concat([x, ${rowsOf(d)}], { keys: ["p", "q"], axis: 1, names: ["n"] })`,
  (d) =>
    ((key) =>
      `${d.frame}.merge(other, ${d.options({ suffixes: [["", "_r"]] }, { on: [key.label], how: ["right_anti", "left"] })})`)(
      d.column(),
    ),
  (d) => {
    const [{ label }] = d.levels;
    const totals = `${d.series(NUMBERS, isModest)}.groupby({ level: 0 }).max().tail(2).rename("j")`;
    d.when(d.levels.length > 1 && typeof label === "string");
    return d.pick(`${d.frame}.join(${totals}, ${d.options({ how: HOW })})`, `${totals}.reindex(x.index)`);
  },
  (d) => {
    const series = d.series(NUMBERS, isModest);
    d.when(d.levels.length === 2 && d.hasUniqueLabels && d.levels.every(({ label }) => typeof label === "string"));
    return `${series}.sub(${series}.tail(3).swaplevel())`;
  },
  (d) => `${d.frame}.tail(1).merge(x.head(3), { on: [${d.column()}] })`,
];
