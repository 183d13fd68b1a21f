// Finds the first way in which two frames differ. Of their rows, only one that differs comes into this process.
import * as core from "@koalas-ts/core";
import { call, double, type Expr } from "@koalas-ts/core";
import { countRows } from "../axes/size-methods.js";
import { listedDtype } from "../categories/categories.js";
import { plainValues, widenAll } from "../dtypes/convert.js";
import { INT64 } from "../dtypes/dtype.js";
import { identityOf } from "../dtypes/mixed-parts.js";
import { dtypeName } from "../dtypes/names.js";
import { alignByPosition } from "../model/align.js";
import { collectColumns } from "../model/collect.js";
import { type Column, type Frame, isMulti, labelled, labelsOf, type Values } from "../model/frame.js";
import { describeLabel, type Label, sameLabel } from "../model/label.js";
import { positionOf, withDefaultIndex } from "../model/position.js";
import { filterRows, headRows } from "../model/rows.js";
import { sortByIndex } from "../sorting/sort.js";

/** How strictly an assertion compares. */
export interface AssertOptions {
  /** False lets the names of a Series and of the levels differ. */
  check_names?: boolean;
  /** Wants floats to be equal, and not only close. */
  check_exact?: boolean;
  /** How far floats may differ, as a share of the larger. The default is 1e-5. */
  rtol?: number;
  /** How far floats may differ in any case. The default is 1e-8. */
  atol?: number;
  /** What the error calls the thing that is compared. */
  obj?: string;
}

/** The options of `assert_frame_equal`. */
export interface FrameAssertOptions extends AssertOptions {
  /** False compares the columns' values alone. */
  check_dtype?: boolean;
  /** Ignores the order of the rows and of the columns. */
  check_like?: boolean;
}

/** The options of `assert_series_equal`. */
export interface SeriesAssertOptions extends FrameAssertOptions {
  /** False compares the values alone, by position. */
  check_index?: boolean;
}

const sides = (left: unknown, right: unknown): string => `${left} on the left, and ${right} on the right`;

function labelDifference(what: string, left: readonly Label[], right: readonly Label[]): string | undefined {
  const [a, b] = [left, right].map((labels) => `[${labels.map(describeLabel).join(", ")}]`);
  return sameLabel(left, right) ? undefined : `${what}: ${sides(a, b)}`;
}

function axisDifference(left: Frame, right: Frame, isSeries: boolean, checksNames: boolean): string | undefined {
  if (left.index.length !== right.index.length)
    return `its count of levels: ${sides(left.index.length, right.index.length)}`;
  const columns = labelDifference(
    isSeries ? "its name" : "its columns",
    labelsOf(left.columns),
    labelsOf(right.columns),
  );
  if (!checksNames) return isSeries ? undefined : columns;
  return (
    columns ??
    labelDifference("the names of its levels", labelsOf(left.index), labelsOf(right.index)) ??
    labelDifference("the names of its columns' levels", left.columnNames, right.columnNames)
  );
}

async function dtypeText(frame: Frame, column: Column): Promise<string> {
  if (column.dtype.kind !== "category") return dtypeName(column.dtype);
  const { categories, ordered } = await listedDtype(frame, column);
  return `category [${categories.map(describeLabel).join(ordered ? " < " : ", ")}]`;
}

/** What each level and then each column is called in a message. */
const partNames = ({ index, columns }: Frame, isSeries: boolean): string[] => [
  ...index.map((_, i) => (isMulti(index) ? `level ${i}` : "its labels")),
  ...columns.map(({ label }) => (isSeries ? "its values" : `the column ${describeLabel(label)}`)),
];

const partsOf = ({ index, columns }: Frame): Column[] => [...index, ...columns];

async function dtypeDifference(left: Frame, right: Frame, names: readonly string[]): Promise<string | undefined> {
  for (const [i, name] of names.entries()) {
    const [a, b] = [await dtypeText(left, partsOf(left)[i]), await dtypeText(right, partsOf(right)[i])];
    if (a !== b) return `the dtype of ${name}: ${sides(a, b)}`;
  }
  return undefined;
}

function agree(left: Values, right: Values, { check_exact, rtol = 1e-5, atol = 1e-8 }: AssertOptions): Expr {
  const pair = widenAll([left, right].map(plainValues));
  const [a, b] = pair.map(identityOf);
  const areEqual = call("<=>", a, b);
  if (check_exact || pair[0].dtype.kind !== "float") return areEqual;
  const gap = call("abs", call("-", a, b));
  const larger = call("greatest", call("abs", a), call("abs", b));
  const allowed = call("greatest", call("*", larger, double(rtol)), double(atol));
  const areClose = core.and(call("<", gap, double(Infinity)), call("<=", gap, allowed));
  return core.or(areEqual, core.coalesce(areClose, core.FALSE));
}

async function valueDifference(
  left: Frame,
  right: Frame,
  names: readonly string[],
  options: AssertOptions,
): Promise<string | undefined> {
  const [a, b] = alignByPosition({ ...left, columns: partsOf(left) }, { ...right, columns: partsOf(right) });
  const differing = a.columns.map((own, i) => [core.not(agree(own, b.columns[i], options)), core.long(i)] as const);
  const part = core.caseWhen(differing, core.literal(null, core.LONG));
  const index = [positionOf(a), part].map((expr) => labelled(null, { expr, dtype: INT64 }));
  const first = headRows(filterRows({ ...a, index, columns: [...a.columns, ...b.columns] }, core.isNotNull(part)), 1);
  const [[row], [place], ...cells] = await collectColumns(first, partsOf(first));
  if (typeof place !== "number") return undefined;
  const [own, other] = [place, names.length + place].map((i) => core.describeValue(cells[i][0]));
  return `${names[place]}, at position ${row}: ${sides(own, other)}`;
}

function comparable(frame: Frame, { check_like, check_index = true }: SeriesAssertOptions): Frame {
  const ordered = check_like ? sortByIndex(sortByIndex(frame, {}), { axis: 1 }) : frame;
  return check_index ? ordered : withDefaultIndex(ordered);
}

/** The end of a sentence that says where two frames differ, or undefined if they do not. */
export async function firstDifference(
  one: Frame,
  other: Frame,
  isSeries: boolean,
  options: SeriesAssertOptions,
): Promise<string | undefined> {
  const [left, right] = [one, other].map((frame) => comparable(frame, options));
  const { check_names = true, check_dtype = true } = options;
  const inAxes = axisDifference(left, right, isSeries, check_names);
  if (inAxes) return inAxes;
  const [length, otherLength] = [await countRows(left), await countRows(right)];
  if (length !== otherLength) return `its count of rows: ${sides(length, otherLength)}`;
  const names = partNames(left, isSeries);
  const typed = check_dtype ? names : names.slice(0, left.index.length);
  return (await dtypeDifference(left, right, typed)) ?? valueDifference(left, right, names, options);
}
