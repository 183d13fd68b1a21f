import { type ArrowTableLike, INNER, type Optional, readArguments } from "@koalas-ts/core";
import { buildFrame, type FrameOptions } from "../construct/frame.js";
import { from_arrow } from "../convert/methods.js";
import { frameFromDict, frameFromRecords, type FromDictOptions, type FromRecordsOptions } from "../labels/from-data.js";
import { FrameBase, type IndexBase } from "./base.js";
import type { Series } from "./series.js";
import type { Labels, Untyped } from "./types.js";
import { asFrame } from "./wrap.js";

/** What can make one column: its values, or one value for all the rows. */
export type ColumnData<Item> =
  readonly Item[] | Series<Item> | IndexBase | ArrayBufferView | ReadonlyMap<unknown, Item> | Item;

/**
 * A table with labelled rows and columns. It is a lazy plan: nothing is computed until a result is awaited.
 * `Row` gives the columns' types. It is inferred from literal data, and a frame without one accepts any label.
 * @example
 * ```ts
 * const df = new ks.DataFrame({ city: ["Oslo", "Lima", "Oslo"], rain: [12.5, 0.4, 3] });
 * await df.get(df.get("rain").gt(1)).print();
 * ```
 */
export class DataFrame<Row = Untyped> extends FrameBase {
  /** Carries the row type for the compiler. It has no value. */
  declare readonly rowType?: Row;
  /** The count of axes. */
  declare readonly ndim: 2;

  /** From any data, under the labels in `columns`. */
  constructor(data: unknown, options: FrameOptions & { columns: Labels });
  /** From rows of values, one column of values, a Map of columns, a Series or an Index. */
  constructor(
    data?:
      | readonly (ArrayLike<unknown> | Series | number | boolean | Date | null)[]
      | ReadonlyMap<unknown, unknown>
      | Series
      | IndexBase
      | ArrayBufferView
      | null,
    options?: FrameOptions,
  );
  /** From records, one a row, or from another frame. */
  constructor(data: readonly Row[] | DataFrame<Row>, options?: FrameOptions);
  /** From columns. Series among them are aligned by their labels. */
  constructor(data: { readonly [Key in keyof Row]: ColumnData<Row[Key]> }, options?: FrameOptions);
  /** From any data, with the labels of the rows, and perhaps of the columns, by position. */
  constructor(data: unknown, index: Labels, ...args: Optional<[columns: Labels], FrameOptions>);
  constructor(data?: unknown, ...args: unknown[]) {
    super();
    this[INNER] = buildFrame(
      data,
      readArguments<FrameOptions>({ name: "DataFrame", positional: ["index", "columns"], named: ["dtype"] }, args),
    );
  }

  /** From a dict of columns, or of rows. */
  static from_dict(data: object, ...args: Optional<[orient: FromDictOptions["orient"]], FromDictOptions>): DataFrame {
    return asFrame(
      frameFromDict(
        data,
        readArguments<FromDictOptions>(
          { name: "from_dict", positional: ["orient"], named: ["dtype", "columns"] },
          args,
        ),
      ),
    );
  }

  /** From an apache-arrow `Table`, with the index that {@link to_arrow} or pandas stored in it. */
  static from_arrow<Row = Untyped>(data: ArrowTableLike): DataFrame<Row> {
    return from_arrow(data);
  }

  /** From records or rows of values, some of whose fields may become the index. */
  static from_records(data: object, options?: FromRecordsOptions): DataFrame {
    return asFrame(frameFromRecords(data, options));
  }
}
