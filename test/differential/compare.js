import { isTimedelta, literal } from "./literal.js";

const TOLERANCE = 1e-9;
const MOST_SHOWN = 50;
const FAMILIES =
  /^(?:u(?=int))?(int(?!erval)|float|bool|str|datetime|timedelta|category|period|interval|object|scalar)/i;

export function familyOf(dtype) {
  const family = FAMILIES.exec(dtype)?.[1].toLowerCase() ?? dtype;
  return family === "datetime" && dtype.includes(",") ? "zoned" : family;
}

const isNumber = (value) => typeof value === "number" || typeof value === "bigint";

function sameNumber(ours, theirs, isExact) {
  if (isExact || (typeof ours === "bigint" && typeof theirs === "bigint")) return String(ours) === String(theirs);
  const [a, b] = [Number(ours), Number(theirs)];
  return a === b || (Number.isFinite(a - b) && Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(b)));
}

/** Unless `isExact`, floats may differ in their last digits, and lengths of time by a microsecond. */
export function sameCell(ours, theirs, isExact = false) {
  if (ours === null || theirs === null) return ours === theirs;
  if (isNumber(theirs)) return isNumber(ours) && sameNumber(ours, theirs, isExact);
  if (theirs instanceof Date) return ours instanceof Date && ours.getTime() === theirs.getTime();
  if (isTimedelta(theirs))
    return isTimedelta(ours) && Math.abs(Number(ours.micros - theirs.micros)) <= Number(!isExact);
  if (Array.isArray(theirs)) return sameCells(ours instanceof Float64Array ? floatsOf(ours) : ours, theirs, isExact);
  return typeof theirs === "object" ? typeof ours === "object" && String(ours) === String(theirs) : ours === theirs;
}

const floatsOf = (array) => [...array].map((value) => (Number.isNaN(value) ? null : value));

export const sameCells = (ours, theirs, isExact = false) =>
  Array.isArray(ours) && ours.length === theirs.length && ours.every((value, i) => sameCell(value, theirs[i], isExact));

/** The levels of the index and then the columns, each as `[ours, theirs]`. */
export function pairsOf(ours, theirs) {
  const expected = [...theirs.index, ...theirs.columns];
  return [...ours.index, ...ours.columns].map((column, i) => [column, expected[i]]);
}

const difference = (kind, ours, theirs, where = "") => ({
  kind,
  detail: `${where}\n    here:   ${literal(ours)}\n    pandas: ${literal(theirs)}`,
});

/** The first difference in anything but dtypes. */
export function differenceInContent(ours, theirs) {
  if (ours.kind !== theirs.kind) return difference("kind of result", ours.kind, theirs.kind);
  const labels = (columns) => columns.map(({ label }) => label);
  for (const [kind, read] of [
    ["column labels", ({ columns }) => labels(columns)],
    ["names of the index", ({ index }) => labels(index)],
    ["being a MultiIndex", ({ isMulti = false }) => [isMulti]],
    ["names of the columns", ({ columnNames }) => columnNames],
  ]) {
    if (!sameCells(read(ours), read(theirs))) return difference(kind, read(ours), read(theirs));
  }
  for (const [column, expected] of pairsOf(ours, theirs)) {
    if (sameCells(column.values, expected.values)) continue;
    const kind = ours.index.includes(column) ? "row labels" : "values";
    const first = column.values.findIndex((value, i) => !sameCell(value, expected.values[i] ?? null));
    const start = Math.max(0, (first < 0 ? column.values.length : first) - MOST_SHOWN / 2);
    const [own, other] = [column, expected].map(({ values }) => values.slice(start, start + MOST_SHOWN));
    return difference(kind, own, other, `of ${literal(column.label)}${start ? `, from row ${start}` : ""}`);
  }
}

export const differenceInDtype = (ours, theirs) =>
  difference("dtype", ours.dtype, theirs.dtype, `of ${literal(ours.label)}, which holds ${literal(ours.values)}`);
