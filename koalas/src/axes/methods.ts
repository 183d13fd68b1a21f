import { INNER, readArguments, type Optional, ValueError } from "@koalas-ts/core";
import { FrameBase, IndexBase, NDFrame, SeriesBase } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import type { Series } from "../classes/series.js";
import type { ColumnLabel, Labels, Untyped } from "../classes/types.js";
import { asSeries, like } from "../classes/wrap.js";
import { columnAxisFrom, indexFrom, withColumnAxis, withIndex } from "../construct/labels.js";
import { STR } from "../dtypes/dtype.js";
import { dtypeName } from "../dtypes/names.js";
import { type Frame, isMulti, labelled, labelsOf, seriesOf } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { levelsOfLabels, localFrame } from "../model/local.js";
import { keysOf, renameLevels, rowIndexOf } from "./owners.js";

function dtypesOf({ columns, columnNames }: Frame): Frame {
  const names = {
    label: null,
    values: columns.map(({ dtype }) => dtypeName(dtype)),
    dtype: { ...STR, asObject: true },
  };
  return localFrame([names], levelsOfLabels(labelsOf(columns), columnNames));
}

/** The options of `copy`. */
export interface CopyOptions {
  /** Either way the copy is independent and costs nothing, since no data is ever changed in place. */
  deep?: boolean;
}

/** The rows' labels, which a frame and a Series both have. */
export abstract class RowAxis extends NDFrame {
  /** The labels of the rows. Assign a list or an Index to replace them. */
  get index(): Index {
    return rowIndexOf(this);
  }

  set index(labels: Labels) {
    this[INNER] = withIndex(this[INNER], indexFrom(labels));
  }

  /** Another handle on the same data. A change to either does not reach the other. */
  copy(...args: Optional<[deep: boolean], CopyOptions>): this {
    readArguments<CopyOptions>({ name: "copy", positional: ["deep"] }, args);
    return like(this, this[INNER]);
  }
}

/** A frame's columns and their dtypes. */
export abstract class FrameAxes<Row> extends FrameBase {
  /** The labels of the columns. Assign a list or an Index to replace them. */
  get columns(): (string extends keyof Row ? Untyped : ColumnLabel<Row>)[] {
    return labelsOf(this[INNER].columns) as Untyped[];
  }

  set columns(labels: Labels) {
    this[INNER] = withColumnAxis(this[INNER], columnAxisFrom(labels));
  }

  /**
   * The labels of the columns as an Index, which has their names and the `str` accessor.
   * @example
   * ```ts
   * const df = new ks.DataFrame([[1, 2]], { columns: ["a", "b"] });
   * df.keys().name = "letter";
   * df.columns = df.keys();
   * ```
   */
  keys(): Index {
    return keysOf(this);
  }

  /** The Index of the rows and that of the columns. */
  get axes(): [Index, Index] {
    return [rowIndexOf(this), keysOf(this)];
  }

  /** The name of each column's dtype. */
  get dtypes(): Series<string> {
    return asSeries(dtypesOf(this[INNER]));
  }
}

/** A Series' name and dtype. */
export abstract class SeriesAxes extends SeriesBase {
  /** The name, or null. */
  get name(): Untyped {
    return this[INNER].columns[0].label;
  }

  set name(name: Label) {
    this[INNER] = seriesOf(this[INNER], labelled(toLabel(name), this[INNER].columns[0]));
  }

  /** The name of the dtype, such as `"float64"`. */
  get dtype(): string {
    return dtypeName(this[INNER].columns[0].dtype);
  }

  /** The same as {@link dtype}. */
  get dtypes(): string {
    return this.dtype;
  }

  /** The labels of the values. */
  keys(): Index {
    return rowIndexOf(this);
  }

  /** A list of the one axis. */
  get axes(): [Index] {
    return [rowIndexOf(this)];
  }
}

/** An Index's names and dtype. */
export abstract class IndexAxes extends IndexBase {
  /** The name, or null. Assigning it renames the axis of the frame that the Index was read from. */
  get name(): Untyped {
    return isMulti(this[INNER].index) ? null : this.names[0];
  }

  set name(name: Label) {
    if (isMulti(this[INNER].index)) throw new ValueError("A MultiIndex has a name for each level: assign `names`.");
    renameLevels(this, [name]);
  }

  /** One name for each level. */
  get names(): Untyped[] {
    return labelsOf(this[INNER].index);
  }

  set names(names: readonly Label[]) {
    renameLevels(this, names);
  }

  /** The count of levels. */
  get nlevels(): number {
    return this[INNER].index.length;
  }

  /** The name of the labels' dtype. That of a MultiIndex is `"object"`. */
  get dtype(): string {
    return isMulti(this[INNER].index) ? "object" : dtypeName(this[INNER].index[0].dtype);
  }
}
