// What an operation uses to choose arguments that suit the last result.
import { familyOf, sameCell } from "./compare.js";
import { Code, literal } from "./literal.js";

/** Thrown when the last result has nothing that an operation could work on. */
export class Unsuitable extends Error {}

export const NUMBERS = ["int", "float"];
export const ORDERED = [...NUMBERS, "str", "datetime", "timedelta", "bool"];
export const KEYS = [...ORDERED, "category", "zoned", "period"];

const FRESH_VALUES = { int: [0, 2, -1], float: [0.5, -1.5, 2], str: ["a", "zz", ""], bool: [true, false] };

/**
 * A column whose dtypes were excused is only carried along, unless it holds numbers in both libraries. So is an
 * unsigned one, which pandas wraps around below zero, and one whose gaps are pandas' NA and not NaN.
 */
function sharedColumn(ours, theirs) {
  const [own, expected] = [familyOf(ours.dtype), familyOf(theirs.dtype)];
  const isNumbers = NUMBERS.includes(own) && NUMBERS.includes(expected);
  const shared = own === expected ? own : isNumbers ? "float" : "excused";
  const family = /^(uint|U?Int)/.test(theirs.dtype) ? "excused" : shared;
  const isHuge = theirs.values.some((value) => Math.abs(Number(value)) > 1e15 && NUMBERS.includes(expected));
  return { ...theirs, family, isHuge, isExcused: own !== expected, toString: () => literal(theirs.label) };
}

/** Intervals and periods come from pandas only as text, so no line can name them. */
export const isWritable = (label) => ![label].flat().some((part) => part instanceof Code);

export class Draw {
  #other;
  /** A Date has no zone, so the Python for such a label would name another. */
  #hasZonedLabels;

  constructor(random, { ours, theirs }, other) {
    this.#other = other;
    this.#hasZonedLabels = theirs.hasZonedLabels;
    Object.assign(this, {
      random,
      kind: theirs.kind,
      isMulti: theirs.isMulti,
      between: random.between,
      chance: random.chance,
    });
    this.levels = theirs.index.map((level, i) => sharedColumn(ours.index[i], level));
    this.all = theirs.columns.map((column, i) => sharedColumn(ours.columns[i], column));
    this.length = this.levels[0].values.length;
  }

  /** Gives `text`, or gives up on the operation unless the condition holds. */
  when(condition, text = "") {
    if (!condition) throw new Unsuitable();
    return text;
  }

  pick = (...items) => this.when(items.length, this.random.pick(items) ?? null);

  /** One of the words in a text. */
  word = (words) => this.pick(...words.split(" "));

  /** One of the values, as source. */
  oneOf = (...values) => literal(this.pick(...values));

  /** The source of an options object: each of `choices` half the time, and each of `always`. */
  options(choices, always = {}) {
    const drawn = Object.entries(choices).filter(() => this.chance(0.5));
    const entries = [...drawn, ...Object.entries(always)].map(([name, values]) => `${name}: ${this.oneOf(...values)}`);
    return entries.length ? `{ ${entries.join(", ")} }` : "{}";
  }

  get frame() {
    return this.when(this.kind === "frame", "x");
  }

  /** The second frame, if its labels are of the same kind as those of `x`. */
  get other() {
    const levels = this.#other.index.length ? this.#other.index : [{ label: null, dtype: "int64" }];
    const fits = ({ label, dtype }, i) =>
      familyOf(dtype) === this.levels[i].family && (label === this.levels[i].label || levels.length === 1);
    this.when(levels.length === this.levels.length && levels.every(fits));
    return levels.length === 1 && this.chance(0.2) ? 'other.rename_axis("o")' : "other";
  }

  #candidates(families, test) {
    const isSingle = (column) => this.all.filter(({ label }) => sameCell(label, column.label)).length === 1;
    return this.all.filter(
      (column) =>
        families.includes(column.family) &&
        (this.kind !== "frame" || column.label !== null) &&
        isWritable(column.label) &&
        !this.#hasZonedLabels &&
        isSingle(column) &&
        test(column),
    );
  }

  /** A column of one of these families. It prints as its label. */
  column = (families = KEYS, test = () => true) => this.pick(...this.#candidates(families, test));

  /** Up to `most` different columns. They print as a list of labels. */
  columns(families = KEYS, most = 3, test = () => true) {
    const columns = this.random.sample(this.#candidates(families, test), this.between(1, most));
    this.when(columns.length);
    return Object.assign(columns, { toString: () => `[${columns.join(", ")}]` });
  }

  /** Like {@link column}, and it prints as the Series itself. */
  series(families = KEYS, test = () => true) {
    const column = this.column(families, test);
    return { ...column, toString: () => (this.kind === "frame" ? `x.get(${column})` : "x") };
  }

  /** The source of a Series, or of a frame of some columns, of these families. */
  part(families = NUMBERS, test = () => true) {
    const isFrame = this.kind === "frame" && this.chance(0.6);
    return isFrame ? `x.get(${this.columns(families, 4, test)})` : String(this.series(families, test));
  }

  /** A value that suits a column: mostly one of its own. */
  value({ values, family }) {
    this.when(family !== "zoned");
    const own = values.filter((value) => value !== null && !(value instanceof Code));
    const value = this.pick(...own.slice(0, 6), ...(FRESH_VALUES[family] ?? []));
    // JavaScript cannot write a whole float, so a huge one would be an integer in Python alone.
    return new Code(
      typeof value === "number" && Math.abs(value) > 1e15 && Number.isFinite(value)
        ? value.toExponential()
        : literal(value),
    );
  }

  /** The label of a row. */
  label() {
    const row = this.when(
      this.length &&
        this.levels.every(({ family }) => KEYS.includes(family) && !["bool", "zoned", "period"].includes(family)),
      this.random.below(this.length),
    );
    const parts = this.levels.map(({ values }) => values[row]);
    this.when(parts.every((part) => part !== null && !(part instanceof Code)));
    return new Code(this.isMulti ? `ks.tuple(${parts.map(literal).join(", ")})` : literal(parts[0]));
  }

  get hasUniqueLabels() {
    const labels = Array.from({ length: this.length }, (_, row) =>
      literal(this.levels.map(({ values }) => values[row])),
    );
    return new Set(labels).size === this.length;
  }

  /** pandas takes a name that is a number for the position of a level, and 0 for no name. */
  get hasNumberedNames() {
    return [...this.levels, ...this.all].some(({ label }) => typeof label === "number");
  }

  /** Whether the first columns are `a` and `b` and hold numbers, as expressions in text need. */
  get hasNumbersAB() {
    return ["a", "b"].every(
      (name, i) => this.all[i]?.label === name && NUMBERS.includes(this.all[i].family) && isModest(this.all[i]),
    );
  }

  /** `x`, if its labels are times. */
  get timed() {
    return this.when(!this.isMulti && this.levels[0].family === "datetime", "x");
  }

  position = () => this.between(-this.length, this.length - 1);

  mask() {
    const series = this.series(ORDERED);
    if (this.chance(0.2)) return `${series}.${this.word("isna notna duplicated")}()`;
    return `${series}.${this.word("gt ge lt le eq ne")}(${this.value(series)})`;
  }

  /** A Series with the rows of `x` is often put back in the frame, so that later steps have several columns. */
  kept = (series) => (this.kind === "frame" && this.chance(0.5) ? `x.assign({ r: ${series} })` : series);
}

/** Sums of huge and small floats depend on their order, and pandas' running sums lose the small ones. */
export const isModest = ({ isHuge }) => !isHuge;

/** Ints with gaps are written `1` here and `1.0` in pandas. */
export const isSameDtype = ({ isExcused }) => !isExcused;
