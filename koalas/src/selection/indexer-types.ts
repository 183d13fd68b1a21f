import type { IndexBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Scalar } from "../classes/scalar.js";
import type { Series } from "../classes/series.js";
import type { Axis, ColumnLabel, ColumnValue, IfTyped, Untyped } from "../classes/types.js";
import type { Slice } from "../values/slice.js";
import type { Tuple } from "../values/tuple.js";

/** A key that keeps its axis: a slice, a list, a mask, or a function that makes one from the Series or the frame. */
export type ManyKey<Self> =
  | Slice
  | readonly unknown[]
  | ArrayBufferView
  | Series
  | IndexBase
  | ((self: Self) => Slice | readonly unknown[] | Series | IndexBase);

/** One label that is not a tuple, or one position. */
export type OneKey = string | number | bigint | boolean | null | Date | Scalar;

/** Assignment through an indexer. */
export interface Assigner {
  /**
   * Changes this handle at once: Python's `df.loc[rows, columns] = value`. The value comes last. With `loc` and `at`, a
   * Series or a frame is matched by label, and a label that is not there is added.
   */
  set(...keysAndValue: [key: unknown, ...keys: unknown[], value: unknown]): void;
}

/** A frame's `loc`. A lookup by one row label is awaited, and so is a choice of columns by a Series. */
export interface FrameLoc<Row> extends Assigner {
  /** One label of a MultiIndex is awaited. A tuple that holds slices or lists is not. */
  (rows: Tuple, columns?: unknown): Untyped;
  (rows: ManyKey<DataFrame<Row>>): DataFrame<Row>;
  (rows: ManyKey<DataFrame<Row>>, columns: Tuple): Untyped;
  (rows: ManyKey<DataFrame<Row>>, columns: Series): Promise<DataFrame>;
  <const Key extends ColumnLabel<Row>>(
    rows: ManyKey<DataFrame<Row>>,
    columns: readonly Key[],
  ): DataFrame<IfTyped<Row, Pick<Row, Key & keyof Row>>>;
  (rows: ManyKey<DataFrame<Row>>, columns: Slice | IndexBase | readonly boolean[]): DataFrame;
  (rows: ManyKey<DataFrame<Row>>, columns: (frame: DataFrame<Row>) => unknown): Untyped;
  <Key extends ColumnLabel<Row>>(rows: ManyKey<DataFrame<Row>>, column: Key): Series<ColumnValue<Row, Key>>;
  /** The indexer whose one key goes to this axis. */
  (options: { axis: Axis }): ((...keys: unknown[]) => Untyped) & Assigner;
  /** A row, a value, or all of the rows that share the label or lie under it. */
  (row: OneKey, ...others: unknown[]): Promise<Untyped>;
  (row: IfTyped<Row, never> extends never ? never : object, ...others: unknown[]): Untyped;
}

/** A frame's `iloc`. A lookup by one row position is awaited. */
export interface FrameIloc<Row> extends Assigner {
  (row: number | Scalar, column: number): Promise<Untyped>;
  (row: number | Scalar, columns?: ManyKey<DataFrame<Row>>): Promise<Series>;
  (rows: ManyKey<DataFrame<Row>>): DataFrame<Row>;
  (rows: ManyKey<DataFrame<Row>>, column: number): Series;
  (rows: ManyKey<DataFrame<Row>>, columns: Series): Promise<DataFrame>;
  (rows: ManyKey<DataFrame<Row>>, columns: ManyKey<DataFrame<Row>>): DataFrame;
  /** The indexer whose one key goes to this axis. */
  (options: { axis: Axis }): ((key: unknown) => Untyped) & Assigner;
}

/** A Series' `loc`. A lookup by one label is awaited. */
export interface SeriesLoc<Item> extends Assigner {
  (key: Tuple): Untyped;
  (key: ManyKey<Series<Item>>): Series<Item>;
  /** The value, or a Series of those that share the label or lie under it. */
  (label: OneKey): Promise<Untyped>;
  /** One key for each level of a MultiIndex. */
  (...keys: unknown[]): Untyped;
}

/** A Series' `iloc`. A lookup by one position is awaited. */
export interface SeriesIloc<Item> extends Assigner {
  (position: number | Scalar): Promise<Item>;
  (key: ManyKey<Series<Item>>): Series<Item>;
}

/** A frame's `at`. */
export interface FrameAt<Row> extends Assigner {
  <Key extends ColumnLabel<Row>>(row: unknown, column: Key): Promise<ColumnValue<Row, Key>>;
}

/** An indexer that reads one value. */
export interface CellIndexer<Keys extends unknown[], Item> extends Assigner {
  (...keys: Keys): Promise<Item>;
}
