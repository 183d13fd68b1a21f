import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { FrameBase, IndexBase, SeriesBase } from "../classes/base.js";
import type { DtypeLike, Untyped } from "../classes/types.js";
import { asSeries } from "../classes/wrap.js";
import { takeColumns } from "../model/columns.js";
import type { Frame } from "../model/frame.js";
import { frameToRows, labelsToArray, listLabels, listValues, seriesToArray, type ToNumpyOptions } from "./arrays.js";
import { frameToDict, type Orient, seriesToDict } from "./dicts.js";
import { listRecords } from "./iterate.js";

/** The options of a frame's `to_dict`. */
export interface ToDictOptions {
  /** The shape of the result. The default, `"dict"`, has a dict of values by row label for each column. */
  orient?: Orient;
  /** False leaves the rows' labels out of `"split"` and `"tight"`. */
  index?: boolean;
}

type ToNumpyArguments = Optional<[dtype: DtypeLike], ToNumpyOptions>;

function toDict(frame: Frame, args: readonly unknown[]): Promise<Untyped> {
  const { orient = "dict", index = true } = readArguments<ToDictOptions>(
    { name: "to_dict", positional: ["orient"], named: ["index"] },
    args,
  );
  return frameToDict(frame, orient, index, (position) => asSeries(takeColumns(frame, [position])));
}

/** Brings a frame's values into this process. */
export abstract class FrameOutput<Row> extends FrameBase {
  /**
   * The rows as objects.
   * @example
   * ```ts
   * const [first] = await new ks.DataFrame({ city: ["Oslo"], rain: [12.5] }).to_dict("records");
   * console.log(first.city);
   * ```
   */
  to_dict(orient: "records" | { orient: "records" }): Promise<Row[]>;
  /** The values in dicts. A dict is an object, or a Map when a key is not text or looks like an integer. */
  to_dict(...args: Optional<[orient: Orient], ToDictOptions>): Promise<Untyped>;
  to_dict(...args: unknown[]): Promise<Untyped> {
    return toDict(this[INNER], args);
  }

  /** The rows as arrays whose values can also be read by name. The index comes first, unless `index` is false. */
  to_records(...args: Optional<[index: boolean], { index?: boolean }>): Promise<(Row & Untyped[])[]> {
    const { index = true } = readArguments<{ index?: boolean }>({ name: "to_records", positional: ["index"] }, args);
    return listRecords(this[INNER], index) as Untyped;
  }

  /** The rows, each as an array. */
  to_numpy(...args: ToNumpyArguments): Promise<Untyped[][]> {
    return frameToRows(this[INNER], args);
  }

  /** The same as {@link to_numpy}. */
  get values(): Promise<Untyped[][]> {
    return this.to_numpy();
  }
}

/** Brings a Series' values into this process. */
export abstract class SeriesOutput<Item> extends SeriesBase {
  /** The values, with null for a missing one. */
  to_list(): Promise<Item[]> {
    return listValues(this[INNER]) as Promise<Item[]>;
  }

  /** The same as {@link to_list}. */
  tolist(): Promise<Item[]> {
    return this.to_list();
  }

  /** The values by their labels: an object, or a Map when a label is not text or looks like an integer. */
  to_dict(options?: Record<string, never>): Promise<Untyped> {
    readOptions("to_dict", options, []);
    return seriesToDict(this[INNER]);
  }

  /** The values: floats in a Float64Array with NaN for a missing one, and all else in a plain array. */
  to_numpy(...args: ToNumpyArguments): Promise<Untyped> {
    return seriesToArray(this[INNER], args);
  }

  /** The same as {@link to_numpy}. */
  get values(): Promise<Untyped> {
    return this.to_numpy();
  }
}

/** Brings an Index's labels into this process. */
export abstract class IndexOutput extends IndexBase {
  /** The labels. Those of a MultiIndex are tuples. */
  to_list(): Promise<Untyped[]> {
    return listLabels(this[INNER]);
  }

  /** The same as {@link to_list}. */
  tolist(): Promise<Untyped[]> {
    return this.to_list();
  }

  /** The labels: floats in a Float64Array, and all else in a plain array. */
  to_numpy(...args: ToNumpyArguments): Promise<Untyped> {
    return labelsToArray(this[INNER], args);
  }

  /** The same as {@link to_numpy}. */
  get values(): Promise<Untyped> {
    return this.to_numpy();
  }
}
