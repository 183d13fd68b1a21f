// Reads the description of a result, and undoes one known difference in it.
import { inspect } from "node:util";
import { sameCell } from "./compare.js";
import { Code } from "./literal.js";

export const lengthOf = ({ index }) => index[0]?.values.length;
export const hasGap = ({ values }) => values.includes(null);
export const cellsOf = ({ index, columns }) => [...index, ...columns].flatMap(({ values }) => values);

function mapColumns(result, change) {
  return { ...result, index: result.index.map(change), columns: result.columns.map(change) };
}

export const mapValues = (result, change) =>
  mapColumns(result, (column) => ({ ...column, values: change(column.values) }));
export const noRowsOf = (result) => mapValues({ ...result, isMulti: false, index: [] }, () => []);

/** Each huge integer that pandas holds as the nearest float, rounded likewise. */
export function roundedLike(theirs, result) {
  const held = new Set(cellsOf(theirs));
  const rounded = (value) => (typeof value === "bigint" && !held.has(value) ? BigInt(Number(value)) : value);
  return mapValues(result, (values) => values.map(rounded));
}

export function withGappedBoolsAsNumbers(result) {
  const asNumbers = (column) => ({ ...column, values: column.values.map((value) => (value === null ? null : +value)) });
  return mapColumns(result, (column) => (column.dtype === "bool" && hasGap(column) ? asNumbers(column) : column));
}

export function inColumnOrderOf({ columns }, result) {
  const placeOf = ({ label }) => columns.findIndex((column) => sameCell(column.label, label));
  return { ...result, columns: result.columns.toSorted((a, b) => placeOf(a) - placeOf(b)) };
}

export function withMissingAsPadding(result) {
  const padded = (label) => (Array.isArray(label) ? label.map((part) => part ?? "") : label);
  return { ...result, columns: result.columns.map((column) => ({ ...column, label: padded(column.label) })) };
}

/** The ends of intervals as whole numbers, in a list of labels or of texts that has a gap. */
export function withWholeEnds(result) {
  const whole = (item) => {
    const text = String(item).replace(/\.0\b/g, "");
    return item instanceof Code ? new Code(text) : /^[([].*, .*[)\]]$/.test(item) ? text : item;
  };
  const besideGaps = (items) => (items.includes(null) ? items.map(whole) : items);
  const labels = besideGaps(result.columns.map(({ label }) => label));
  const columns = result.columns.map((column, i) => ({
    ...column,
    label: labels[i],
    values: besideGaps(column.values),
  }));
  return { ...result, columns };
}

export const unnamed = (result) => ({ ...result, index: result.index.map((level) => ({ ...level, label: null })) });

/** Whether two frames have no columns, and the same row labels in any order. */
export function haveOnlySameLabels(ours, theirs) {
  const labelsOf = ({ index }) => index[0].values.map((_, row) => inspect(index.map(({ values }) => values[row])));
  const [a, b] = [ours, theirs].map((result) => labelsOf(result).sort().join());
  return !ours.columns.length && !theirs.columns.length && a === b;
}
