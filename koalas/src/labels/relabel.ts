// Reads the arguments of the methods that change labels, and applies them to each axis.
import { INNER, OptionError, readArguments } from "@koalas-ts/core";
import { isFrame, isIndex, type NDFrame } from "../classes/base.js";
import type { Axis, Dict, Labels, Untyped } from "../classes/types.js";
import type { Series } from "../classes/series.js";
import { asIndex, awaited, like } from "../classes/wrap.js";
import { columnIndexOf } from "../construct/labels.js";
import { type Frame, isMulti, labelled, labelsOf } from "../model/frame.js";
import { type Label, sameLabel, toLabel } from "../model/label.js";
import { byAxis } from "./axis-arguments.js";
import { dropColumns, type DropMatching, dropRows } from "./drop.js";
import { type ConformOptions, type NeighbourOptions, reindexColumnAxis, reindexRows } from "./reindex.js";
import { isMapper, labelAsText, renameColumns, type RenameMatching, renameRows, renameRowsByCall } from "./rename.js";

/** The options of `drop`. */
export interface DropOptions extends DropMatching {
  /** The labels to drop from `axis`. */
  labels?: Label;
  /** The axis that has `labels`. The default is the rows. */
  axis?: Axis;
  /** The labels of the rows to drop. */
  index?: Label;
  /** The labels of the columns to drop. */
  columns?: Label;
}

/** New labels for old ones: a dict, a Series, a function, or `"str"` for Python's function of that name. */
export type Mapper = "str" | Dict<Label> | Series | ((label: Untyped) => Label);

/** The options of `rename`. */
export interface RenameOptions extends RenameMatching {
  /** Renames the labels of `axis`. */
  mapper?: Mapper;
  /** The axis that `mapper` is for. The default is the rows. */
  axis?: Axis;
  /** Renames the labels of the rows. */
  index?: Mapper;
  /** Renames the labels of the columns. */
  columns?: Mapper;
}

/** The options of `reindex`. */
export interface ReindexOptions extends ConformOptions {
  /** The new labels of `axis`. */
  labels?: Labels;
  /** The axis that `labels` is for. The default is the rows. */
  axis?: Axis;
  /** The new labels of the rows. */
  index?: Labels;
  /** The new labels of the columns. */
  columns?: Labels;
}

const AXES = ["axis", "index", "columns"] as const;

function requireSome(method: string, [rows, columns]: readonly unknown[]): void {
  if (rows === undefined && columns === undefined)
    throw new OptionError(`${method}() needs its first argument, 'index' or 'columns'.`);
}

export function dropLabels(self: NDFrame, args: readonly unknown[]): Frame {
  const options = readArguments<DropOptions>(
    { name: "drop", positional: ["labels"], named: [...AXES, "level", "errors"] },
    args,
  );
  const [rows, columns] = byAxis(self, options.labels, options);
  requireSome("drop", [rows, columns]);
  const narrower = columns === undefined ? self[INNER] : dropColumns(self[INNER], columns, options);
  return rows === undefined ? narrower : dropRows(narrower, rows, options);
}

/** A function on the labels of rows needs the data, so its result is awaited. */
function renameAxes(self: NDFrame, forRows: unknown, forColumns: unknown, options: RenameMatching): unknown {
  const [rows, columns] = [forRows, forColumns].map((mapper) => (mapper === "str" ? labelAsText : mapper));
  const frame = columns === undefined ? self[INNER] : renameColumns(self[INNER], columns, options);
  if (typeof rows === "function")
    return awaited(renameRowsByCall(frame, rows, options).then((result) => like(self, result)));
  return like(self, rows === undefined ? frame : renameRows(frame, rows, options));
}

export function renameFrame(self: NDFrame, args: readonly unknown[]): unknown {
  const options = readArguments<RenameOptions>(
    { name: "rename", positional: ["mapper"], named: [...AXES, "level", "errors"] },
    args,
  );
  const [rows, columns] = byAxis(self, options.mapper, options);
  requireSome("rename", [rows, columns]);
  return renameAxes(self, rows, columns, options);
}

export function renameSeries(self: NDFrame, args: readonly unknown[]): unknown {
  const { index, ...options } = readArguments<RenameOptions>(
    { name: "rename", positional: ["index"], named: ["axis", "level", "errors"], dictFirst: true },
    args,
  );
  if (isMapper(index)) return renameAxes(self, ...byAxis(self, index, options), options);
  return like(self, { ...self[INNER], columns: [labelled(toLabel(index), self[INNER].columns[0])] });
}

function conformAxes(frame: Frame, rows: unknown, columns: unknown, options: ConformOptions): Frame {
  const wider = columns === undefined ? frame : reindexColumnAxis(frame, columns, options);
  return rows === undefined ? wider : reindexRows(wider, rows, options);
}

/** The name of a plain index, if the new labels are a MultiIndex with a level of that name. */
function levelNamedLike({ index }: Frame, labels: unknown): Label {
  const levels = isIndex(labels) && isMulti(labels[INNER].index) && !isMulti(index) ? labels[INNER].index : [];
  return levels.find(({ label }) => sameLabel(label, index[0].label))?.label ?? null;
}

export function reindexAxes(self: NDFrame, args: readonly unknown[]): Frame {
  const named = [...AXES, "method", "level", "fill_value", "limit", "tolerance"] as const;
  const options = readArguments<ReindexOptions>({ name: "reindex", positional: ["labels"], named }, args);
  // As in pandas, labels by position go to the axis that is not named.
  const { labels, index, columns } = options;
  if (labels && !index !== !columns)
    return conformAxes(
      self[INNER],
      ...byAxis(self, undefined, { index: index ?? labels, columns: columns ?? labels }),
      options,
    );
  const [rows, across] = byAxis(self, labels, options);
  // pandas looks for the level only where the labels are given as `index`, as a Series' first argument is.
  const level = options.level ?? levelNamedLike(self[INNER], isFrame(self) ? index : rows);
  return conformAxes(self[INNER], rows, across, { ...options, level });
}

export function reindexLike(self: NDFrame, other: NDFrame, args: readonly unknown[]): Frame {
  const options = readArguments<NeighbourOptions>(
    { name: "reindex_like", positional: ["method"], named: ["limit", "tolerance"] },
    args,
  );
  const isSame = sameLabel(labelsOf(self[INNER].columns), labelsOf(other[INNER].columns));
  const columns = isFrame(self) && !isSame ? asIndex(columnIndexOf(other[INNER])) : undefined;
  const rows = asIndex(other[INNER]);
  return conformAxes(self[INNER], rows, columns, { ...options, level: levelNamedLike(self[INNER], rows) });
}
