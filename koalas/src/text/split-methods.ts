import { INNER, isNotNull, type Optional, readArguments, when } from "@koalas-ts/core";
import { isIndex } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Index } from "../classes/index-class.js";
import { oneColumn } from "../classes/one-column.js";
import type { DtypeLike, Untyped } from "../classes/types.js";
import { asFrame, asIndex, awaited } from "../classes/wrap.js";
import { STR } from "../dtypes/dtype.js";
import { parseDtype } from "../dtypes/names.js";
import { labelValues } from "../dtypes/tuples.js";
import { type Frame, labelled } from "../model/frame.js";
import type { Over } from "../time/methods/host.js";
import { Slice } from "../values/slice.js";
import { requireText } from "./build.js";
import { mapValues, nativeValues, TextHost, textIn } from "./host.js";
import type { Pattern } from "./patterns.js";
import { itemValues, joinValues, lengthValues, type SliceOptions, sliceValues } from "./slices.js";
import * as parts from "./split.js";
import type { RightSplitOptions, SplitOptions } from "./split.js";

/** Text cut into columns: a frame for a Series, and a MultiIndex for an Index. */
export type Expanded<Host> = Host extends "index" ? Index : DataFrame;

/** The options of `str.partition` and `str.rpartition`. */
export interface PartitionOptions {
  /** The separator. The default is a space. */
  sep?: string;
  /** False gives a tuple in each row, not three columns. */
  expand?: boolean;
}

/** The options of `str.get_dummies`. */
export interface TagOptions {
  /** What separates the tags. The default is `|`. */
  sep?: string;
  /** The dtype of the columns. The default is int64. */
  dtype?: DtypeLike;
}

/** The arguments of a split that gives columns. */
export type ExpandArguments<Options> =
  | [options: Options & { expand: true }]
  | [pat: Pattern | null | undefined, options: Options & { expand: true }]
  | [pat: Pattern | null | undefined, n: number, options: Options & { expand: true }];

function expanded(host: TextHost, frame: Frame, keepsLabels = false): Untyped {
  if (!isIndex(host[INNER])) return asFrame(frame);
  return asIndex({ ...frame, index: frame.columns.map((column) => (keepsLabels ? column : labelled(null, column))) });
}

function splitting(host: TextHost, name: "split" | "rsplit", args: readonly unknown[]): Untyped {
  const named = name === "split" ? (["expand", "regex"] as const) : (["expand"] as const);
  const options = readArguments<SplitOptions>({ name, positional: ["pat", "n"], named }, args);
  const series = oneColumn(host[INNER]);
  const lists = (name === "split" ? parts.split : parts.splitFromRight)(textIn(series.columns[0]), options);
  if (!options.expand) return mapValues(host, () => nativeValues(lists));
  return awaited(parts.expandLists(series, lists).then((frame) => expanded(host, frame)));
}

function partitioning(host: TextHost, name: "partition" | "rpartition", args: readonly unknown[]): Untyped {
  const { sep = " ", expand = true } = readArguments<PartitionOptions>(
    { name, positional: ["sep"], named: ["expand"] },
    args,
  );
  const series = oneColumn(host[INNER]);
  const value = textIn(series.columns[0]);
  const three = parts.partition(value, sep, name === "rpartition");
  if (expand) return expanded(host, parts.partColumns(series, three));
  const tuples = labelValues(three.map((expr) => ({ expr, dtype: STR })));
  return mapValues(host, () => ({ ...tuples, expr: when(isNotNull(value), tuples.expr) }));
}

/** Cuts text into parts, and reads the parts of text, lists and dicts. */
export abstract class SplitMethods<Host> extends TextHost {
  /** A column for each part. */
  split(...args: ExpandArguments<SplitOptions>): Promise<Expanded<Host>>;
  /**
   * A list of the parts between separators.
   * @example
   * ```ts
   * const mail = new ks.Series(["sales@example.com", "help@example.org"]);
   * await mail.str.split("@").str.get(1).print();
   * await (await mail.str.split("@", { expand: true })).print();
   * ```
   */
  split(...args: Optional<[pat: Pattern | null, n: number], SplitOptions>): Over<Host>;
  split(...args: unknown[]): Untyped {
    return splitting(this, "split", args);
  }

  /** A column for each part. */
  rsplit(...args: ExpandArguments<RightSplitOptions>): Promise<Expanded<Host>>;
  /** Like {@link split} at plain text, counting `n` from the end. */
  rsplit(...args: Optional<[pat: string | null, n: number], RightSplitOptions>): Over<Host>;
  rsplit(...args: unknown[]): Untyped {
    return splitting(this, "rsplit", args);
  }

  /** The three parts as a tuple. */
  partition(...args: [...sep: [string] | [], options: PartitionOptions & { expand: false }]): Over<Host>;
  /** Three columns: what comes before the first separator, the separator, and what comes after. */
  partition(...args: Optional<[sep: string], PartitionOptions>): Expanded<Host>;
  partition(...args: unknown[]): Untyped {
    return partitioning(this, "partition", args);
  }

  /** The three parts as a tuple. */
  rpartition(...args: [...sep: [string] | [], options: PartitionOptions & { expand: false }]): Over<Host>;
  /** Like {@link partition}, at the last separator. */
  rpartition(...args: Optional<[sep: string], PartitionOptions>): Expanded<Host>;
  rpartition(...args: unknown[]): Untyped {
    return partitioning(this, "rpartition", args);
  }

  /** Reads each value as separated tags, and gives a column of 1 and 0 for each distinct tag. */
  get_dummies(...args: Optional<[sep: string], TagOptions>): Promise<Expanded<Host>> {
    const { sep = "|", dtype } = readArguments<TagOptions>(
      { name: "get_dummies", positional: ["sep"], named: ["dtype"] },
      args,
    );
    const tags = parts.tagColumns(oneColumn(this[INNER]), sep, parseDtype(dtype ?? "int64"));
    return awaited(tags.then((frame) => expanded(this, frame, true)));
  }

  /** The count of characters, or of the items of a list or a dict. */
  len(): Over<Host, number> {
    return mapValues(this, lengthValues);
  }

  /** The character or the item at a position, a dict's value for a key, or a `ks.slice`. It is missing if there is none. */
  get(i: number | string | Slice): Over<Host> {
    return mapValues(this, (values) =>
      i instanceof Slice ? sliceValues(values, i as SliceOptions) : itemValues(values, i),
    );
  }

  /** A part of each text or list, as Python's `[start:stop:step]` takes it. */
  slice(...args: Optional<[start: number | null, stop: number | null, step: number | null], SliceOptions>): Over<Host> {
    const bounds = readArguments<SliceOptions>({ name: "slice", positional: ["start", "stop", "step"] }, args);
    return mapValues(this, (values) => sliceValues(values, bounds));
  }

  /** Joins the items of each list, or the characters of each text. */
  join(sep: string): Over<Host, string> {
    return mapValues(this, (values) => joinValues(values, requireText("sep", sep)));
  }
}
