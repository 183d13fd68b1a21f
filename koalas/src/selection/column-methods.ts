import { INNER, readOptions, wholeNumber } from "@koalas-ts/core";
import { FrameBase, type IndexBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { ColumnLabel, ColumnValue, IfTyped, Untyped } from "../classes/types.js";
import { asFrame } from "../classes/wrap.js";
import { type Cell, type Label, toLabel } from "../model/label.js";
import type { Slice } from "../values/slice.js";
import type { Tuple } from "../values/tuple.js";
import { columnsUnder } from "./get-columns.js";
import { getItemOr, setItem, setPositions } from "./items.js";
import { assignColumns, insertColumn, withoutColumns } from "./set-columns.js";

/** The options of `get`. */
export interface GetOptions<Default> {
  /** What to give in place of a `KeyError`. */
  default: Default;
}

/** The options of `insert`. */
export interface InsertOptions {
  /** Lets the new column repeat a label. */
  allow_duplicates?: boolean;
}

/** The type of the values that a column is assigned. */
export type AssignedValue<Given> = Given extends (frame: never) => infer Result
  ? AssignedValue<Result>
  : Given extends { readonly ndim: 1; readonly itemType?: infer Item }
    ? Item
    : Given extends readonly (infer Item)[]
      ? Item
      : Given extends string | number | boolean | Date
        ? Given
        : Untyped;

/** What `assign` takes for one column: values, or a function that makes them from the frame. */
export type Assignable<Row> =
  ((frame: DataFrame<Row>) => unknown) | object | string | number | bigint | boolean | null | undefined;

/** Reading and changing a frame's columns. */
export abstract class ColumnMethods<Row> extends FrameBase {
  /** The rows of a slice, or those for which a mask is true: Python's `df[mask]`. A frame of booleans blanks the other cells. */
  get(mask: Series | Slice | FrameBase | readonly boolean[] | ((frame: DataFrame<Row>) => Series)): DataFrame<Row>;
  /** The column with this label of several levels. */
  get(label: Tuple): Series;
  /** The columns with these labels: Python's `df[["a", "b"]]`. */
  get<const Key extends ColumnLabel<Row>>(labels: readonly Key[]): DataFrame<IfTyped<Row, Pick<Row, Key & keyof Row>>>;
  /** The columns whose labels an Index holds, or the rows for which it is true. */
  get(labels: IndexBase): DataFrame;
  /**
   * The column with this label: Python's `df["a"]`. A label that the frame lacks is a `KeyError`.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ city: ["Oslo", "Lima"], rain: [12.5, 0.4] });
   * await df.get(df.get("rain").gt(1)).get(["city"]).print();
   * ```
   */
  get<Key extends ColumnLabel<Row>>(label: Key): Series<ColumnValue<Row, Key>>;
  /** What the key selects, or `default` when the frame lacks it. */
  get<Default>(key: unknown, options: GetOptions<Default> | Cell): Untyped;
  get(key: unknown, options?: unknown): unknown {
    return getItemOr(this, key, options);
  }

  /**
   * Replaces or adds a column of this handle: Python's `df["a"] = value`. A Series is matched by label, and a list by
   * position. The frame's row type stays as it was, so use {@link assign} for a new column of a typed frame.
   * A list of labels sets several columns, and a slice or a mask sets rows or cells.
   */
  set(key: Label | readonly Label[], value: unknown): void {
    this[INNER] = setItem(this, key, value);
  }

  /** Like {@link set}, for the column at a position, or those at a list of positions. */
  isetitem(loc: number | readonly number[], value: unknown): void {
    this[INNER] = setPositions(this, loc, value);
  }

  /**
   * A frame with these columns replaced or added.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ celsius: [12.5, 20] });
   * await df.assign({ kelvin: (d) => d.get("celsius").add(273.15) }).print();
   * ```
   */
  assign<Columns extends Record<string, Assignable<Row>>>(
    columns: Columns,
  ): DataFrame<IfTyped<Row, Omit<Row, keyof Columns> & { [Key in keyof Columns]: AssignedValue<Columns[Key]> }>>;
  /** The same, for labels that are not text. */
  assign(columns: ReadonlyMap<Label, Assignable<Row>>): DataFrame;
  assign(columns: unknown): DataFrame {
    return asFrame(assignColumns(this, columns));
  }

  /** Adds a column to this handle at a position. */
  insert(loc: number, column: Label, value: unknown, options?: InsertOptions): void {
    const { allow_duplicates = false } = readOptions("insert", options, ["allow_duplicates"]);
    this[INNER] = insertColumn(this[INNER], wholeNumber("loc", loc, 0), toLabel(column), value, allow_duplicates);
  }

  /** Takes a column out of this handle and gives it: Python's `del df["a"]`. */
  pop<Key extends ColumnLabel<Row>>(item: Key): Series<ColumnValue<Row, Key>> {
    const column = columnsUnder(this[INNER], toLabel(item));
    this[INNER] = withoutColumns(this[INNER], [toLabel(item)]);
    return column as Series;
  }
}
