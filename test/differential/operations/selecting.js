import { isModest, isSameDtype, isWritable, KEYS, NUMBERS, ORDERED } from "../draw.js";
import { literal } from "../literal.js";

const BOTH = [true, false];
const KEEP = { keep: ["first", "last", false] };
const SORTING = { ascending: BOTH, na_position: ["first", "last"], ignore_index: BOTH };
const STABLE = { kind: ["stable"] };

const bound = (d) => d.oneOf(null, d.between(-4, 6));
const positions = (d) => `ks.slice(${bound(d)}, ${bound(d)}, ${d.oneOf(null, null, 2, -1, -2)})`;
const labels = (d) => `ks.slice(${d.pick(null, d.label())}, ${d.pick(null, d.label())})`;
const level = (d) => d.between(0, d.levels.length - 1);
const sortable = (d) =>
  d.when(
    d.levels.every(({ family }) => KEYS.includes(family)),
    "x",
  );
const withValue = (d, families, write) => {
  const series = d.series(families);
  return write(series, () => d.value(series));
};

export const SELECTING = [
  (d) => `x.${d.word("head tail")}(${d.between(-3, 5)})`,
  (d) => `${d.frame}.get(${d.columns()})`,
  (d) => `x.get(${d.mask()})`,
  (d) => `x.loc(${d.mask()}.${d.word("and or xor")}(${d.mask()}${d.pick("", ".not()")}))`,
  (d) => `${d.frame}.loc(${d.mask()}, ${d.pick(d.column(), d.columns())})`,
  (d) => `x.loc(${d.label()})`,
  (d) => `x.loc([${d.label()}, ${d.label()}])`,
  (d) => `x.loc(${labels(d)})`,
  (d) => `x.iloc(${positions(d)})`,
  (d) => `x.${d.word("iloc take")}([${d.position()}, ${d.position()}, ${d.position()}])`,
  (d) => `x.iloc(${d.position()})`,
  (d) => `${d.frame}.iloc(${positions(d)}, ${positions(d)})`,
  (d) => `${d.frame}.iat(${d.position()}, 0)`,
  (d) => `x.xs(${d.value(d.levels.at(-1))}, ${d.options({ drop_level: BOTH }, { level: [1] })})`,
  (d) => `x.drop([${d.label()}])`,
  (d) => `${d.frame}.drop({ columns: [${d.column()}] })`,
  (d) => `x.reindex([${d.label()}, ${d.value(d.levels[0])}, ${d.label()}]${d.when(d.levels.length === 1)})`,
  (d) => `${d.part()}.reindex(${d.other}.index, ${d.options({ fill_value: [0], method: ["ffill", "bfill"] })})`,
  (d) => `x.truncate({ before: ${d.label()}, after: ${d.label()} })`,
  (d) => `${d.frame}.rename({ columns: new Map([[${d.column()}, ${d.oneOf("z", "a", "ü ü")}]]) })`,
  (d) =>
    `${d.frame}.select_dtypes(${d.when(d.all.every(isSameDtype))}{ ${d.word("include exclude")}: ${d.oneOf("number", "bool", "datetime")} })`,
  (d) =>
    `${d.frame}.query("a ${d.word("> == != <=")} ${d.pick(1, "b", "b + 1", "1 or b < 2")}"${d.when(d.hasNumbersAB)})`,
  (d) => `${d.frame}.set_index(${d.columns(KEYS, 2)}, ${d.options({ drop: BOTH, append: BOTH })})`,
  (d) => `x.reset_index(${d.options({ drop: BOTH, level: [level(d)] })})`,
  (d) => `x.rename_axis(${d.oneOf("k", null, ["p", "q"])})`,
  (d) => `x.${d.pick("swaplevel()", `droplevel(${level(d)})`)}`,
  (d) => `${d.series()}.to_frame(${d.pick("", '"a"')})`,
  () => "x.index",
  (d) => `${d.frame}.sort_values(${d.columns()}, ${d.options(SORTING, STABLE)})`,
  (d) => `${d.frame}.sort_values([${d.column()}, ${d.column()}], { ascending: [false, true] })`,
  (d) => `${d.series()}.sort_values(${d.options(SORTING, STABLE)})`,
  (d) => `${sortable(d)}.sort_index(${d.options(SORTING, STABLE)})`,
  (d) =>
    `${d.series([...NUMBERS, "datetime"])}.${d.word("nlargest nsmallest")}(${d.between(0, 4)}, ${d.options({ keep: ["first", "last", "all"] })})`,
  (d) => `${d.frame}.${d.word("nlargest nsmallest")}(${d.between(1, 4)}, ${d.columns(NUMBERS, 2)})`,
  (d) => `${d.part(KEYS)}.${d.word("drop_duplicates duplicated")}(${d.options(KEEP)})`,
  (d) => `${d.frame}.drop_duplicates(${d.columns()}, ${d.options({ ...KEEP, ignore_index: BOTH })})`,
  (d) => `${d.series()}.repeat(${d.between(0, 2)})`,
  (d) => withValue(d, KEYS, (s, value) => d.kept(`${s}.isin([${value()}, ${value()}])`)),
  (d) =>
    withValue(d, ORDERED, (s, value) =>
      d.kept(`${s}.between(${value()}, ${value()}, ${d.options({ inclusive: ["left", "neither"] })})`),
    ),
  (d) =>
    withValue(d, KEYS, (s, value) => d.kept(`${s}.${d.word("where mask")}(${d.mask()}${d.pick("", `, ${value()}`)})`)),
  (d) => ((part) => `${part}.${d.word("where mask")}(${part}.gt(1)${d.pick("", ", 0", `, ${part}.neg()`)})`)(d.part()),
  (d) => withValue(d, KEYS, (s, value) => d.kept(`${s}.fillna(${value()})`)),
  (d) => withValue(d, ORDERED, (s, value) => d.kept(`${s}.replace(${value()}, ${value()})`)),
  (d) => withValue(d, ORDERED, (s, value) => d.kept(`${s}.map(new Map([[${value()}, "one"], [${value()}, "two"]]))`)),
  (d) => `${d.part()}.fillna(${d.pick(0, 0.5, d.series(NUMBERS) + ".max()")})`,
  (d) => `x.${d.word("isna notna")}()`,
  (d) => `x.dropna(${d.options({ ignore_index: BOTH })})`,
  (d) => `${d.frame}.dropna(${d.options(d.pick({ how: ["any", "all"], axis: [0, 1] }, { thresh: [1, 2, 3] }))})`,
  (d) => `${d.frame}.dropna({ subset: ${d.columns()} })`,
  (d) => `${d.part(KEYS)}.${d.word("ffill bfill")}(${d.options({ limit: [1, 2], limit_area: ["inside", "outside"] })})`,
  (d) => `x.${d.word("first_valid_index last_valid_index len")}()`,
  (d) => `${d.frame}.loc(${labels(d)}, ks.slice(${d.column()}, ${d.pick(null, d.column())}))`,
  (d) => `${d.frame}.at(${d.label()}, ${d.column()})`,
  (d) => `x.loc(${d.when(d.isMulti, d.value(d.levels[0]))})`,
  (d) =>
    `${d.timed}.loc(${d.pick('"2024-01"', '"2024"', 'ks.slice("2024-01-01", "2024-02")', 'ks.slice(null, "2024-01-01")')})`,
  (d) => `x.drop([${d.value(d.levels[0])}], ${d.options({ errors: ["ignore"] }, d.isMulti ? { level: [0] } : {})})`,
  (d) =>
    `${d.when(
      d.levels.every(({ family }) => ORDERED.includes(family)),
      d.frame,
    )}.rename({ index: new Map([[${d.value(d.levels[0])}, ${d.value(d.levels[0])}]]) })`,
  (d) => `${d.frame}.${d.word("add_prefix add_suffix")}("p_")`,
  (d) =>
    `${d.frame}.filter(${d.options({}, d.pick({ like: ["a", "e"] }, { regex: ["^[a-c]$", "\\W"] }, { items: [["b", "a", "z"]] }))})`,
  (d) => `${d.frame}.sort_index(${d.options({ ascending: BOTH }, { axis: [1] })})`,
  (d) =>
    `${sortable(d)}.sort_index(${d.options({ ascending: BOTH, sort_remaining: BOTH }, { ...STABLE, level: [d.when(d.levels.length > 1, level(d))] })})`,
  (d) => `${d.frame}.get(${d.columns(ORDERED)}).isin([${d.value(d.column(NUMBERS))}, "a"])`,
  (d) =>
    withValue(
      d,
      ORDERED,
      (s, value) => `${d.frame}.replace(new Map([[${literal(s.label)}, new Map([[${value()}, ${value()}]])]]))`,
    ),
  (d) =>
    withValue(d, ORDERED, (s, value) => d.kept(`${s}.replace([${value()}, ${value()}], ${d.pick(value(), "NaN")})`)),
  (d) =>
    withValue(
      d,
      ORDERED,
      (s, value) => `${d.frame}.fillna(new Map([[${literal(s.label)}, ${value()}]]), ${d.options({ limit: [1] })})`,
    ),
  (d) => withValue(d, ORDERED, (s) => d.kept(`${s}.fillna(${d.series([s.family])})`)),
  (d) =>
    withValue(d, ORDERED, (s, value) =>
      d.kept(`${s}.case_when([ks.tuple(${d.mask()}, ${value()}), ks.tuple(${d.mask()}, ${value()})])`),
    ),
  (d) =>
    withValue(
      d,
      ORDERED,
      (s) => `${s}.compare(${d.series([s.family])}, ${d.options({ keep_shape: BOTH, keep_equal: BOTH })})`,
    ),
  (d) => `${d.frame}.get(${d.columns(NUMBERS)}).${d.word("ffill bfill shift diff")}({ axis: 1 })`,
  (d) =>
    `${d.frame}.get(${d.when(Array.isArray(d.all[0]?.label), literal(d.pick(...d.all.filter(({ label }) => isWritable(label)))?.label?.[0]))})`,
  (d) =>
    `${d.frame}.${d.when(Array.isArray(d.all[0]?.label), d.pick("swaplevel({ axis: 1 })", "droplevel(0, { axis: 1 })", "stack()", "stack(0)"))}`,
  (d) => `x.loc(ks.slice(${d.pick(null, d.label())}, ${d.pick(null, d.label())}, ${d.oneOf(-1, 2)}))`,
  (d) =>
    `${d.part()}.reindex(${d.when(d.levels.length === 1 && d.levels[0].family === "int", "[4, 0, -2, 30, 4]")}, ${d.options({ limit: [1], tolerance: [1] }, { method: ["ffill", "bfill", "nearest"] })})`,
  (d) =>
    `${d.part()}.sort_index(${d.options({}, STABLE)}).reindex(${d.when(d.levels.length === 1 && d.levels[0].family === "int", "[-2, 0, 4, 6, 7, 30]")}, ${d.options({ limit: [1] }, { method: ["ffill", "bfill", "nearest"] })})`,
  (d) => `${d.series(["str"])}.sort_values({ key: (v) => v.str.lower(), kind: "stable" })`,
  (d) => `${d.series(["str"])}.replace(${d.oneOf("a", "^b$", "\\W")}, "_", { regex: true })`,
  (d) => `${d.series()}.rename(${d.oneOf("a", null)})`,
  (d) => `${d.frame}.squeeze(${d.when(d.all.length === 1, "{ axis: 1 }")})`,
  (d) =>
    `${d.part()}.sort_index(${d.options({}, STABLE)}).asof([${d.when(!d.isMulti, d.label())}, ${d.value(d.levels[0])}])`,
  (d) => `${d.part()}.reindex_like(${d.other})`,
  (d) =>
    `x.reorder_levels(${d.when([2, 3].includes(d.levels.length) && !d.hasNumberedNames, d.levels.length === 2 ? "[1, 0]" : "[2, 0, 1]")})`,
  (d) =>
    `${d.frame}.eval(${d.when(
      d.hasNumbersAB,
      d.oneOf("a + b * 2", "n = a / b", "a ** 2 > b", "-a % 3", "abs(a - b)", "a in [1, 2]", "0 < a <= b"),
    )})`,
  (d) =>
    withValue(
      d,
      ORDERED,
      (s, value) => `${s}.dropna().sort_values().searchsorted(${value()}, ${d.options({ side: ["right"] })})`,
    ),
  (d) => `${d.series()}.${d.word("factorize() factorize({sort:true})")}[1]`,
  (d) =>
    `${d.frame}.reindex(${d.options({ fill_value: [0] }, { columns: [[d.column(KEYS, ({ label }) => !Array.isArray(label)).label, "z"]] })})`,
  (d) => `${d.frame}.xs(${d.column()}, { axis: 1 })`,
  (d) => `${d.frame}.take([0, -1], { axis: 1 })`,
  (d) => `${d.frame}.get(${d.columns(NUMBERS)}).sort_values(${d.label()}, { axis: 1, kind: "stable" })`,
  (d) =>
    `x.filter(${d.options({}, d.pick({ like: ["a", "1", "01"] }, { regex: ["^[a-c0-3]$"] }))}${d.when(d.kind === "series" && d.levels.every(isSameDtype))})`,
  (d) =>
    `${d.frame}.reset_index(${d.options({ names: [d.levels.length > 1 ? ["p", "q"] : "p"], allow_duplicates: BOTH })})`,
  (d) => `${d.series()}.reset_index({ name: "v" })`,
  (d) => `${d.frame}.set_index([${d.mask()}, ${d.column()}])`,
  (d) => `${d.frame}.duplicated(${d.columns()}, ${d.options(KEEP)})`,
  (d) =>
    `${d.frame}.get(${d.columns(NUMBERS)}).${d.word("where mask")}(${d.mask()}, ${d.series(NUMBERS)}, { axis: 0 })`,
  (d) =>
    `${d.frame}.get(${d.columns(NUMBERS)}).fillna(${d.other}.select_dtypes("number").groupby({ level: ${d.when(d.levels.length === 1, "0")} }).first())`,
  (d) => withValue(d, ORDERED, (s, value) => `${d.frame}.isin(new Map([[${literal(s.label)}, [${value()}]]]))`),
  (d) => `${d.series(ORDERED)}.isin(${d.series(ORDERED)})`,
  (d) =>
    ((part) =>
      `${part}.compare(${part}.ffill(), ${d.options({ align_axis: [0], keep_shape: BOTH, keep_equal: BOTH })})`)(
      d.part(ORDERED),
    ),
  (d) => `${d.frame}.explode(${d.column(ORDERED)}, ${d.options({ ignore_index: BOTH })})`,
  (d) => ((s) => `${s}.map(${s}.groupby(${s}).size())`)(d.series(ORDERED)),
  (d) =>
    `${d.frame}.loc(ks.tuple(${d.when(d.levels.length > 1, d.pick(`[${d.value(d.levels[0])}]`, "ks.slice()"))}, ${d.value(d.levels[1])}), ks.slice())`,
];

function assignTo(d, rows) {
  const column = d.column(ORDERED);
  return `x.loc.set(${rows}, ${d.kind === "frame" ? `${column}, ` : ""}${d.pick(d.value(column), d.value(column), null)})`;
}

export const ASSIGNING = [
  (d) =>
    `${d.frame}.set(${d.pick(d.column(), '"n"')}, ${d.pick(d.series(), d.value(d.column()), `${d.series()}.iloc(${positions(d)})`)})`,
  (d) => `${d.frame}.set("n", ${d.other}.iloc(ks.slice(), 0))`,
  (d) => assignTo(d, d.mask()),
  (d) => assignTo(d, d.label()),
  (d) => assignTo(d, labels(d)),
  (d) => assignTo(d, d.when(d.levels.length === 1 && d.levels[0].family !== "bool", d.value(d.levels[0]))),
  (d) => `${d.frame}.loc.set(${d.mask()}, "n", ${d.pick(d.series(ORDERED), 1.5, '"t"')})`,
  (d) =>
    `x.iloc.set(${d.pick(d.position(), positions(d))}, ${d.kind === "frame" ? "0, " : ""}${d.value(d.pick(...d.all.slice(0, 1).filter(({ family }) => ORDERED.includes(family))))})`,
  (d) => `${d.frame}.insert(${d.between(0, 2)}, "n", ${d.series()})`,
  (d) => `${d.frame}.pop(${d.column()})`,
  (d) =>
    `${d.when(
      [...d.levels, ...d.all].every((column) => ORDERED.includes(column.family) && isModest(column)),
      "x",
    )}.update(x.shift(1).tail(3))`,
  (d) => `${d.frame}.loc.set(${d.mask()}, ${d.columns(NUMBERS)}, ${d.oneOf(0, null)})`,
  (d) => withValue(d, ORDERED, (s) => `${d.frame}.loc.set(${d.mask()}, ${literal(s.label)}, ${d.series([s.family])})`),
];
