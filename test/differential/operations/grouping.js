import { isModest, KEYS, NUMBERS, ORDERED } from "../draw.js";
import { RANKING } from "./computing.js";

const BOTH = [true, false];
const GROUPS = { sort: BOTH, dropna: BOTH, observed: BOTH };
// With no group to call a function on, pandas cannot tell the shape of the result.
const APPLYING = { one: true, needsGroup: true };
const ON_NUMBERS = "sum mean median std var prod min max sem count";
const ON_ANY = "min max first last count nunique size";

/** A groupby, narrowed to one or more columns of these families that are not its keys. */
function grouped(d, families, { options = GROUPS, one = d.chance(0.6), needsGroup = false } = {}) {
  const level = d.between(0, d.levels.length - 1);
  if (d.kind === "series" || d.chance(0.15)) {
    d.when(
      KEYS.includes(d.levels[level].family) && (!needsGroup || d.levels[level].values.some((key) => key !== null)),
    );
    const values = one ? d.series(families, isModest) : d.part(families, isModest);
    return `${values}.groupby(${d.options(GROUPS, { level: [level] })})`;
  }
  const keys = d.columns(KEYS, 2);
  d.when(!needsGroup || keys[0].values.some((_, row) => keys.every(({ values }) => values[row] !== null)));
  const isValue = (column) => isModest(column) && !keys.includes(column);
  const values = one ? d.column(families, isValue) : d.columns(families, 3, isValue);
  return `x.groupby(${keys.length === 1 ? keys[0] : keys}, ${d.options(options)}).get(${values})`;
}

const reducing = (d, families) => grouped(d, families, { options: { ...GROUPS, as_index: BOTH } });
const frameGroups = (d) => `${d.frame}.groupby(${d.columns(KEYS, 2)}, ${d.options(GROUPS)})`;
const named = (d) => `ks.NamedAgg(${d.column(NUMBERS, isModest)}, "${d.word(ON_NUMBERS)}")`;

const counted = (d, groups) =>
  `${d.when(!d.hasNumberedNames, groups)}.value_counts(${d.options({ normalize: BOTH, sort: BOTH, ascending: BOTH, dropna: BOTH })})`;

export const GROUPING = [
  (d) => `${reducing(d, NUMBERS)}.${d.word(ON_NUMBERS)}()`,
  (d) => `${reducing(d, [...NUMBERS, "bool"])}.${d.word("sum mean any all idxmax idxmin")}()`,
  (d) => `${reducing(d, ORDERED)}.${d.word(ON_ANY)}()`,
  (d) => `${reducing(d, NUMBERS)}.agg(["${d.word(ON_NUMBERS)}", "${d.word("first last nunique")}"])`,
  (d) => `${frameGroups(d)}.agg({ p: ${named(d)}, q: ${named(d)} })`,
  (d) => `${grouped(d, NUMBERS)}.${d.pick("quantile(0.25)", "sum({ min_count: 2 })", "agg((v) => v.abs().max())")}`,
  (d) => `${grouped(d, NUMBERS)}.transform("${d.word(ON_NUMBERS)}")`,
  (d) => `${grouped(d, NUMBERS, APPLYING)}.transform((v) => v.sub(v.${d.word("mean min")}()))`,
  (d) => `${grouped(d, NUMBERS)}.${d.word("cumsum cumprod cummin cummax diff pct_change")}()`,
  (d) => `${grouped(d, ORDERED)}.${d.word("shift() shift(-1) ffill() bfill() cumcount() ngroup()")}`,
  (d) => `${grouped(d, NUMBERS)}.rank(${d.options(RANKING)})`,
  (d) => `${frameGroups(d)}.${d.word("head tail nth")}(${d.between(-2, 2)})`,
  (d) => `${frameGroups(d)}.filter((g) => g.get(${d.column()}).notna().all())`,
  (d) => counted(d, grouped(d, KEYS, { one: true })),
  (d) => `${grouped(d, NUMBERS, APPLYING)}.${d.word("nlargest(2) nsmallest(1) rolling(2).sum() expanding().max()")}`,
  (d) => `${frameGroups(d)}.${d.word("size() count() nunique() ngroups")}`,
  (d) =>
    `${frameGroups(d)}.agg(new Map([[${d.column(NUMBERS, isModest)}, ${d.oneOf("sum", ["min", "mean"])}], [${d.column(ORDERED)}, "first"]]))`,
  (d) =>
    `${d.series(NUMBERS, isModest)}.groupby(${d.pick(d.mask(), d.series(KEYS))}, ${d.options(GROUPS)}).${d.word(ON_NUMBERS)}()`,
  (d) => `${grouped(d, NUMBERS, APPLYING)}.apply((v) => v.${d.word("sum() head(1) cumsum()")})`,
  (d) => `${grouped(d, ORDERED)}.${d.word("first last")}({ skipna: false })`,
  (d) => `${grouped(d, NUMBERS)}.${d.word("sum mean max cumsum")}({ skipna: false })`,
  (d) => `${grouped(d, ORDERED)}.transform("${d.word("first last nunique size max")}")`,
  (d) => `${grouped(d, ORDERED)}.${d.word("cumcount ngroup")}({ ascending: false })`,
  (d) =>
    `${d.frame}.groupby(new ks.Grouper({ key: ${d.column(["datetime"])}, freq: ${d.oneOf("ME", "YS")} })).get(${d.column(NUMBERS, isModest)}).${d.word("sum mean size")}()`,
  (d) =>
    `${grouped(d, NUMBERS, APPLYING)}.${d.word("rolling(2,{min_periods:1}).mean() ewm({alpha:0.5}).mean() quantile([0.25,0.5]) ohlc() describe() skew() take([0])")}`,
  (d) => `${grouped(d, ["datetime", "timedelta", "zoned"])}.${d.word("min max mean median diff cummax rank")}()`,
  (d) => `${grouped(d, ["category"])}.${d.word("first last count nunique min shift ffill")}()`,
  (d) => `${grouped(d, ["str"])}.${d.word("sum any all")}()`,
  (d) => counted(d, frameGroups(d)),
  (d) => ((key) => `${d.frame}.groupby(${key}).get_group(${d.value(key)})`)(d.column(ORDERED)),
  (d) => `${frameGroups(d)}.nth(${d.pick("[0, -1]", "ks.slice(1, null)")})`,
  (d) =>
    `${grouped(d, NUMBERS)}.${d.pick("std({ ddof: 0 })", "kurt()", 'quantile(0.4, { interpolation: "nearest" })', "first({ min_count: 2 })", "nunique({ dropna: false })")}`,
  (d) =>
    `${grouped(d, NUMBERS)}.${d.pick("shift(1, { fill_value: 0 })", "diff(-2)", "ffill({ limit: 1 })", 'transform("cumsum")', 'transform("idxmax")')}`,
  (d) => `${grouped(d, NUMBERS, { one: true })}.${d.word("is_monotonic_increasing is_monotonic_decreasing")}`,
  (d) => `${grouped(d, NUMBERS, { one: true })}.agg({ p: "sum", q: "size" })`,
  (d) =>
    `${grouped(d, NUMBERS, APPLYING)}.${d.when(d.hasUniqueLabels, d.word("corr cov"))}(${d.series(NUMBERS, isModest)})`,
  (d) => `${grouped(d, NUMBERS, APPLYING)}.filter((v) => v.sum().gt(1), ${d.options({ dropna: BOTH })})`,
  (d) => `${d.timed && grouped(d, NUMBERS, APPLYING)}.resample("ME").${d.word("sum mean")}()`,
  (d) => {
    const [key, on, values] = [d.column(ORDERED), d.column(["int"]), d.column(NUMBERS, isModest)];
    return `${d.when(key !== on && key !== values, d.frame)}.groupby(${key}).rolling(2, { on: ${on} }).get(${values}).sum()`;
  },
];
