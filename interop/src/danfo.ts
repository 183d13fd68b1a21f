import { DataTypeError, ValueError } from "./errors.js";
import { importOptional } from "./optional.js";
import { Decimal } from "./values/decimal.js";
import { describeValue, type Value } from "./values/value.js";

/** A table as plain columns of values. Null is the missing value. */
export interface PlainFrame {
  readonly names: readonly string[];
  readonly columns: readonly (readonly Value[])[];
  /** One label a row. Absent when the rows are simply numbered from 0. */
  readonly index?: readonly (string | number)[];
}

/** What this library reads of a danfo `DataFrame`. The object has all of danfo's methods. */
export interface DanfoFrame {
  /** The columns' names. */
  readonly columns: string[];
  /** The rows' labels. */
  readonly index: (string | number)[];
  /** The rows. */
  readonly values: unknown[];
  /** danfo's type for each column. */
  readonly dtypes: string[];
  /** The counts of rows and of columns. */
  readonly shape: number[];
}

interface Danfo {
  DataFrame: new (rows: unknown[][], options: object) => DanfoFrame;
}

const INSTALL_ADVICE =
  "It downloads a TensorFlow binary and a tarball from outside npm. To install it from npm alone, first add " +
  '"overrides": {"danfojs-node": {"@tensorflow/tfjs-node": "npm:@tensorflow/tfjs@^3.13.0", "xlsx": "0.18.5"}} ' +
  "to your package.json.";

export function isDanfoFrame(value: unknown): value is DanfoFrame {
  return typeof value === "object" && value !== null && "$isSeries" in value && value.$isSeries === false;
}

/** `purpose` names the calling method, for the error when danfo is not installed. */
export async function toDanfo({ names, columns, index }: PlainFrame, purpose: string): Promise<DanfoFrame> {
  const { DataFrame } = await importOptional<Danfo>("danfojs-node", purpose, INSTALL_ADVICE);
  checkUnique(names, "column name");
  if (index) checkUnique(index, "index label");
  const length = columns[0]?.length ?? 0;
  // danfo has no decimal type, and pandas' users expect to compute with the column.
  const cell = (value: Value): unknown => (value instanceof Decimal ? Number(value) : value);
  const rows = length ? columns[0].map((_, row) => columns.map((column) => cell(column[row]))) : [];
  // The types are stated, since danfo would guess them from the first rows and take "007" for a number.
  return new DataFrame(rows, { columns: [...names], dtypes: columns.map(danfoType), index: index && [...index] });
}

function checkUnique(labels: readonly (string | number)[], what: string): void {
  const seen = new Set<string | number>();
  const repeated = labels.find((label) => seen.size === seen.add(label).size);
  if (repeated !== undefined)
    throw new ValueError(`A danfo frame cannot repeat the ${what} ${describeValue(repeated)}.`);
}

function danfoType(values: readonly Value[]): string {
  if (values.every((value) => value === null)) return "string";
  const all = (test: (value: Value) => boolean): boolean => values.every((value) => value === null || test(value));
  if (all((value) => typeof value === "number" && (value | 0) === value)) return "int32";
  if (all((value) => typeof value === "number" || value instanceof Decimal)) return "float32";
  if (all((value) => typeof value === "boolean")) return "boolean";
  return all((value) => value instanceof Date) ? "datetime" : "string";
}

/** `undefined` and NaN, which danfo takes as missing too, become null. */
export function fromDanfo(frame: DanfoFrame): PlainFrame {
  if (!isDanfoFrame(frame)) throw new DataTypeError(`Expected a danfo DataFrame, got ${describeValue(frame)}.`);
  const rows = frame.values as readonly (readonly (Value | undefined)[])[];
  const columns = frame.columns.map((_, i) => rows.map((row) => (Number.isNaN(row[i]) ? null : (row[i] ?? null))));
  const isNumbered = frame.index.every((label, row) => label === row);
  return { names: frame.columns.map(String), columns, index: isNumbered ? undefined : [...frame.index] };
}
