import { KEYS } from "../draw.js";

const BOTH = [true, false];
const plain = (d) =>
  d.when(
    d.levels.every(({ family }) => KEYS.includes(family)),
    "x",
  );

export const ON_INDEXES = [
  (d) =>
    `${plain(d)}.${d.word("unique() dropna() to_frame() value_counts() nunique() min() max() is_unique is_monotonic_increasing")}`,
  (d) => `${plain(d)}.sort_values(${d.options({ ascending: BOTH })})`,
  (d) => `${plain(d)}.drop_duplicates(${d.options({ keep: ["last", false] })})`,
  (d) =>
    `${plain(d)}.${d.word("union intersection difference symmetric_difference append")}(${d.pick("x.take([0])", "x.unique().sort_values()")})`,
  (d) => `x.get_level_values(${d.between(0, d.levels.length - 1)})`,
  (d) => `x.${d.pick(`delete(${d.position()})`, `drop([${d.label()}])`, "repeat(2)")}`,
];
