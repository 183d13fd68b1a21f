import type { Cell, Label } from "../model/label.js";
import type { DataFrame } from "./data-frame.js";
import type { Index } from "./index-class.js";
import type { Scalar } from "./scalar.js";
import type { Series } from "./series.js";

/** The row of a frame, or the value of a Series, whose type was not declared. It accepts any use, with no cast. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** The labels of a frame's columns: the keys of its row type, or any label when it has none. */
export type ColumnLabel<Row> = string extends keyof Row ? Label : keyof Row & (string | number);

/** The type of one column's values. */
export type ColumnValue<Row, Key> = string extends keyof Row
  ? Untyped
  : Key extends keyof Row
    ? Known<Row[Key]>
    : Untyped;

type Known<Item> = unknown extends Item ? Untyped : Item;

/** `Typed`, unless `Row` is untyped: then the result is too. */
export type IfTyped<Row, Typed> = string extends keyof Row ? Untyped : { [Key in keyof Typed]: Typed[Key] };

/** A Series or a frame like `Self`, whose values are all of type `Item`. */
export type Recast<Self, Item = Untyped> = Self extends { readonly ndim: 2; readonly rowType?: infer Row }
  ? DataFrame<IfTyped<NonNullable<Row>, Record<keyof NonNullable<Row>, Item>>>
  : Series<Item>;

/** What a reduction gives: a lazy scalar for a Series, and a Series for a frame. */
export type Reduced<Self, Item = Untyped> = Self extends { readonly ndim: 2 } ? Series<Item> : Scalar<Item>;

/** Rows, or columns. */
export type Axis = 0 | 1 | "index" | "columns" | "rows";

/** What can stand beside a Series or a frame in an operation: another one, a lazy scalar, a list or a single value. */
export type Operand = Cell | undefined;

/** A dict: an object, or a Map when the keys are not text or look like integers. */
export type Dict<Item> = Readonly<Record<string, Item>> | ReadonlyMap<Label, Item>;

/** The labels of an axis: a list, an Index, a Series, or a list with one of those for each level. */
export type Labels = ArrayLike<unknown> | Index | Series;

/** A dtype's name, such as `"int64"` or `"datetime64[us, UTC]"`, or an object that describes one. */
export type DtypeLike = string | object;
