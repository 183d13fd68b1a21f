// The awkward frames that chains start from.
import * as ks from "../../dist/index.js";
import { literal } from "./literal.js";

const times = (...texts) => texts.map((text) => new Date(`${text}Z`));
const TIMES = times(
  "2024-02-29T00:00",
  "2023-12-31T23:59:59",
  "2024-01-01T00:00",
  "2024-03-31T02:30",
  "2024-01-07T12:00",
);

const KINDS = [
  { dtype: "int64", pool: [0, 1, 2, 3, -1, -7, 10] },
  { dtype: "int64", pool: [1, 2, 2, 3] },
  { dtype: "float64", pool: [0, 0.5, 1.5, 2.5, -2.5, 2, -0.25, 100.125] },
  { dtype: "float64", pool: [1, 1.5, -3, 4] },
  { dtype: "str", pool: ["a", "b", "c"] },
  { dtype: "str", pool: ["a", "B", "", " a b ", "é", "Straße", "日本語", "😀x", "a,b", "12", "it's", "a.b\\"] },
  { dtype: "bool", pool: [true, false] },
  { dtype: "datetime64[us]", pool: [...TIMES, ...times("2024-01-02T06:00")] },
];
const RARE_KINDS = [
  { dtype: "int64", pool: [2n ** 53n + 1n, 2n ** 62n + 3n, -(2n ** 60n) - 1n, 5, 0] },
  { dtype: "float64", pool: [Infinity, -Infinity, 0, 1.5, -2] },
  { dtype: "datetime64[us]", pool: [...TIMES, ...times("1969-12-31T23:00:01")] },
  { dtype: "timedelta64[us]", pool: [0, 90, -3600, 86400, 200000].map((seconds) => ks.Timedelta(seconds, "s")) },
  {
    dtype: "datetime64[us, Europe/Oslo]",
    pool: times("2024-03-31T00:30", "2024-03-31T01:30", "2024-10-27T00:30", "2024-10-27T01:30", "2023-12-31T23:30"),
  },
  { dtype: "ordered", pool: ["lo", "mid", "hi"] },
  { dtype: "category", pool: ["lo", "mid", "hi"] },
];
const LENGTHS = [0, 1, 2, 3, 4, 5, 5, 6, 6, 7, 8, 9, 12, 25];
const PLAIN_NAMES = ["a", "b", "c", "d", "e"];
const ODD_NAMES = ["a", "A", "x.y", "two words", "__proto__", 'q"`', "größe", "", "index", "select", "0"];
const LABEL_POOLS = [
  [0, 1, 2, 3, 5, 8, -1, 13, 21],
  [..."abcdeféZ", "ab"],
  [...TIMES, ...times("2024-01-02T06:00")],
];

const MORE_VALUES = {
  int64: (i) => i * 3 + 22,
  float64: (i) => i * 0.25 - 50,
  str: (i) => (i % 2 ? `w${i}` : `a text too long to be inlined ${i}`),
  "datetime64[us]": (i) => new Date(Date.UTC(2024, 3, 1, i * 5)),
};

const dtypeOf = (pool) => KINDS.find((kind) => typeof kind.pool[0] === typeof pool[0]).dtype;

const widened = (pool, dtype, count) =>
  dtype in MORE_VALUES ? [...pool, ...Array.from({ length: count }, (_, i) => MORE_VALUES[dtype](i))] : pool;

/** In a long frame, a few values would make every group large and every join huge. */
function widenedKind(random, { dtype, pool }, rows) {
  return { dtype, pool: widened(pool, dtype, random.pick([0, Math.ceil(Math.sqrt(rows)), rows])) };
}

function drawColumn(random, label, { dtype, pool }, length) {
  const gaps = dtype === "bool" ? 0 : random.pick([0, 0, 0, 0, 0, 0.25, 0.25, 0.25, 0.6, 1]);
  const values = Array.from({ length }, () => (random.chance(gaps) ? null : random.pick(pool)));
  return { label, dtype, values };
}

function drawLevel(random, label, pool, length) {
  const isUnique = length <= pool.length && random.chance(0.6);
  const values = isUnique ? random.sample(pool, length) : Array.from({ length }, () => random.pick(pool));
  if (random.chance(0.4)) values.sort((a, b) => (a < b ? -1 : Number(a > b)));
  return { label, dtype: dtypeOf(pool), values };
}

function drawLabelPools(random, rows) {
  const pools = random.sample(LABEL_POOLS, random.pick([0, 0, 0, 1, 1, 1, 1, 2]));
  const more = pools.length > 1 ? Math.ceil(Math.sqrt(rows)) : rows;
  return pools.map((pool) => widened(pools.length > 1 ? pool.slice(0, 3) : pool, dtypeOf(pool), more));
}

/**
 * Two frames with the same kinds of labels and some columns in common, so that they can be joined and aligned.
 * With `rows`, each has up to that many, and at least four in five of them.
 */
export function drawFrames(random, rows = 0) {
  const names = random.chance(0.7) ? PLAIN_NAMES : random.chance(0.8) ? random.sample(ODD_NAMES, 5) : [2, 0, 1, 7, -1];
  const kinds = names
    .map(() => random.pick(random.chance(0.72) ? KINDS : RARE_KINDS))
    .map((kind) => (rows ? widenedKind(random, kind, rows) : kind));
  const pools = drawLabelPools(random, rows);
  const levelNames = random.chance(0.5) ? ["k", "m"] : [null, null];
  const isMulti = pools.length > 1 || (pools.length === 1 && random.chance(0.06));
  const drawFrame = (positions) => {
    const length = rows ? random.between(Math.ceil(rows * 0.8), rows) : random.pick(LENGTHS);
    return {
      isMulti,
      index: pools.map((pool, i) => drawLevel(random, levelNames[i], pool, length)),
      columns: positions.map((i) => drawColumn(random, names[i], kinds[i], length)),
    };
  };
  return {
    x: drawFrame([0, 1, 2, 3, 4].slice(0, random.between(2, 5))),
    other: drawFrame([0, ...random.sample([1, 2, 3, 4], 2)]),
  };
}

function seriesSource({ dtype, values }) {
  if (dtype.includes("Oslo"))
    return `${seriesSource({ dtype: "datetime64[us]", values })}.dt.tz_localize("UTC").dt.tz_convert("Europe/Oslo")`;
  if (dtype === "ordered")
    return `${seriesSource({ dtype: "str", values })}.astype(new ks.CategoricalDtype(["lo", "mid", "hi", "top"], { ordered: true }))`;
  if (dtype === "category") return `${seriesSource({ dtype: "str", values })}.astype("category")`;
  if (dtype !== "int64" || !values.includes(null)) return `new ks.Series(${literal(values)}, { dtype: "${dtype}" })`;
  // pandas cannot be told that a column with a gap is int64, and neither library can infer it from gaps alone.
  return `new ks.Series(${literal(values)}${values.every((value) => value === null) ? ', { dtype: "float64" }' : ""})`;
}

const levelSource = ({ label, dtype, values }) =>
  `new ks.Index(${literal(values)}, { dtype: "${dtype}", name: ${literal(label)} })`;

export function frameSource({ isMulti, index, columns }) {
  const entries = columns.map((column) => `[${literal(column.label)}, ${seriesSource(column)}]`);
  const frame = `new ks.DataFrame(new Map([${entries.join(", ")}]))`;
  const levels = index.map(levelSource).join(", ");
  if (!index.length) return frame;
  return `${frame}.set_axis(${isMulti ? `ks.MultiIndex.from_arrays([${levels}])` : levels})`;
}
