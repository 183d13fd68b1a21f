import { INNER, type Optional } from "@koalas-ts/core";
import { axisOf } from "../classes/operands.js";
import { FrameBase, NDFrame, SeriesBase } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Series } from "../classes/series.js";
import type { Axis, ColumnLabel, Dict, IfTyped, Labels, Untyped } from "../classes/types.js";
import { asFrame, asSeries, like } from "../classes/wrap.js";
import type { Label } from "../model/label.js";
import { type AlongOptions, axisArgument } from "../selection/subset-methods.js";
import { attrsOf, setAttrs } from "./attrs.js";
import { renameAxis, type RenameAxisOptions, setAxis, withAffixes } from "./axis-names.js";
import type { DropMatching } from "./drop.js";
import type { NeighbourOptions } from "./reindex.js";
import {
  dropLabels,
  type DropOptions,
  type Mapper,
  reindexAxes,
  reindexLike,
  type ReindexOptions,
  renameFrame,
  type RenameOptions,
  renameSeries,
} from "./relabel.js";
import type { RenameMatching } from "./rename.js";

/** A row type without some columns. */
export type Dropped<Row, Key> = IfTyped<Row, Omit<Row, Key & keyof Row>>;

/** A row type with some columns renamed. */
export type Renamed<Row, Names> = IfTyped<
  Row,
  { [Key in keyof Row as Key extends keyof Names ? Names[Key] & PropertyKey : Key]: Row[Key] }
>;

/** A dict of new labels, whose keys must be columns if the frame is typed. */
export type NewNames<Row, Names> = Names &
  (string extends keyof Row ? unknown : Record<Exclude<keyof Names, keyof Row>, never>);

/** A Series like `Self`, or a frame whose column labels are no longer known. */
export type Relabelled<Self> = Self extends { readonly ndim: 2 } ? DataFrame : Self;

/** Says that something is meant for the rows. */
export interface OnRows {
  /** The rows, which are the default. */
  axis?: 0 | "index" | "rows";
}

/** Says that something is meant for the columns. */
export interface OnColumns {
  /** The columns. */
  axis: 1 | "columns";
}

/** The labels of rows: one, a list, an Index or a Series. */
export type RowLabels = string | number | bigint | boolean | Date | Labels | ReadonlySet<unknown>;

/** Drops and renames a frame's labels. */
export abstract class FrameLabels<Row> extends FrameBase {
  /**
   * The frame without some columns, and perhaps some rows.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ city: ["Oslo", "Lima"], rain: [12.5, 0.4] });
   * await df.drop({ columns: "rain", index: [0] }).print();
   * ```
   */
  drop<const Key extends ColumnLabel<Row>>(
    options: DropMatching & { columns: Key | readonly Key[]; index?: Label },
  ): DataFrame<Dropped<Row, Key>>;
  /** The frame without some columns. */
  drop<const Key extends ColumnLabel<Row>>(
    labels: Key | readonly Key[],
    options: DropMatching & OnColumns,
  ): DataFrame<Dropped<Row, Key>>;
  /** The frame without some rows. */
  drop(
    ...args:
      | [labels: RowLabels, options?: DropMatching & OnRows]
      | [options: DropMatching & { index: Label }]
      | [labels: Label, options: DropMatching & OnRows]
  ): DataFrame<Row>;
  /** The same, for labels that the row type does not name. */
  drop(
    ...args:
      | [
          options: DropOptions &
            ({ errors: "ignore" } | { labels: Label } | { columns: Exclude<Labels, ArrayLike<unknown>> }),
        ]
      | [labels: Label, options: DropOptions & { errors: "ignore" }]
      | [labels: Exclude<Labels, ArrayLike<unknown>>, options: DropOptions]
  ): DataFrame;
  drop(...args: unknown[]): DataFrame {
    return asFrame(dropLabels(this, args));
  }

  /** Renames the rows by a function, which needs their labels and so is awaited. */
  rename(
    ...args:
      | [options: RenameOptions & { index: "str" | ((label: Untyped) => Label) }]
      | [mapper: (label: Untyped) => Label, options?: RenameMatching & OnRows]
  ): Promise<DataFrame>;
  /**
   * Renames columns by a dict. A label that it lacks stays as it is.
   * @example
   * ```ts
   * await new ks.DataFrame({ t: [12.5, 20] }).rename({ columns: { t: "celsius" } }).print();
   * ```
   */
  rename<const Names extends Record<string, string | number>>(
    ...args:
      | [options: RenameMatching & { columns: NewNames<Row, Names>; index?: Mapper }]
      | [mapper: NewNames<Row, Names>, options: RenameMatching & OnColumns]
  ): DataFrame<Renamed<Row, Names>>;
  /** Renames the rows by a dict or a Series. */
  rename(
    ...args:
      | [options: RenameMatching & { index: Mapper }]
      | [mapper: Mapper, options: RenameMatching & OnRows]
      | [mapper: ReadonlyMap<Label, Label> | Series]
  ): DataFrame<Row>;
  /** Renames columns by a function, a Map or a Series. */
  rename(
    ...args:
      | [
          options: RenameOptions &
            (
              | { columns: string extends keyof Row ? Mapper : Exclude<Mapper, Record<string, Label>> }
              | { mapper: Mapper }
            ),
        ]
      | [mapper: Mapper, options: RenameOptions]
  ): DataFrame;
  rename(...args: unknown[]): unknown {
    return renameFrame(this, args);
  }

  /** The rows with these labels, in this order. A new label gets missing values, `fill_value`, or a neighbour's. */
  reindex(
    ...args:
      | [labels: Labels, options?: Omit<ReindexOptions, "axis" | "columns"> & OnRows]
      | [options: Omit<ReindexOptions, "axis" | "columns">]
  ): DataFrame<Row>;
  /** The same for the columns, or for both axes. */
  reindex(...args: Optional<[labels: Labels], ReindexOptions>): DataFrame;
  reindex(...args: unknown[]): DataFrame {
    return asFrame(reindexAxes(this, args));
  }
}

/** Drops and renames a Series' labels. */
export abstract class SeriesLabels<Item> extends SeriesBase {
  /** The Series without these labels. */
  drop(...args: [options: DropOptions] | [labels: Label, options?: DropOptions]): Series<Item> {
    return asSeries(dropLabels(this, args));
  }

  /** Renames the labels by a function, which needs them and so is awaited. */
  rename(index: (label: Untyped) => Label, options?: RenameMatching & OnRows): Promise<Series<Item>>;
  /** Gives the Series a new name, or renames its labels by a dict or a Series. */
  rename(index?: Label | Dict<Label>, options?: RenameOptions): Series<Item>;
  rename(...args: unknown[]): unknown {
    return renameSeries(this, args);
  }

  /**
   * The values with these labels, in this order. A new label gets a missing value, `fill_value`, or a neighbour's.
   * @example
   * ```ts
   * await new ks.Series([1, 5], { index: [0, 10] }).reindex([0, 4, 12], { method: "ffill" }).print();
   * ```
   */
  reindex(...args: Optional<[index: Labels], ReindexOptions>): Series<Item> {
    return asSeries(reindexAxes(this, args));
  }
}

/** Gives a Series or a frame other labels. */
export abstract class SharedLabels extends NDFrame {
  /** Notes of your own. A selection or a column starts with a copy of them. */
  get attrs(): Record<string, Untyped> {
    return attrsOf(this);
  }

  set attrs(notes: Record<string, Untyped>) {
    setAttrs(this, notes);
  }

  /** Names the index, or the column labels. Null takes a name away. */
  rename_axis(...args: Optional<[mapper: string | number | null | readonly Label[]], RenameAxisOptions>): this {
    return like(this, renameAxis(this, args));
  }

  /** Replaces the labels of an axis, by position. The default is the rows. */
  set_axis(labels: Labels, ...args: Optional<[axis: Axis], AlongOptions>): Relabelled<this> {
    return like(this, setAxis(this[INNER], labels, axisOf(this, axisArgument("set_axis", args)))) as Untyped;
  }

  /** Puts text before each label of a frame's columns, or of a Series. */
  add_prefix(prefix: string, ...args: Optional<[axis: Axis], AlongOptions>): Relabelled<this> {
    return like(
      this,
      withAffixes(this[INNER], prefix, "", axisOf(this, axisArgument("add_prefix", args), 1)),
    ) as Untyped;
  }

  /** Puts text after each label of a frame's columns, or of a Series. */
  add_suffix(suffix: string, ...args: Optional<[axis: Axis], AlongOptions>): Relabelled<this> {
    return like(
      this,
      withAffixes(this[INNER], "", suffix, axisOf(this, axisArgument("add_suffix", args), 1)),
    ) as Untyped;
  }

  /** `reindex` to the labels of `other`, on each axis. */
  reindex_like(other: NDFrame, ...args: Optional<[method: NeighbourOptions["method"]], NeighbourOptions>): this {
    return like(this, reindexLike(this, other, args));
  }
}
