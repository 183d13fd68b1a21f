import { DataTypeError, describeValue, INNER, oneOf, readOptions, requireAwaited, ValueError } from "@koalas-ts/core";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import { axisNumber, entriesOf, isDict } from "../classes/operands.js";
import type { Series } from "../classes/series.js";
import type { Axis, Dict, Labels } from "../classes/types.js";
import { asFrame, asSeries } from "../classes/wrap.js";
import { columnAxisFrom, withNames } from "../construct/labels.js";
import { seriesToFrame } from "../labels/reset-index.js";
import { type Frame, labelled, labelsOf } from "../model/frame.js";

import { distinctLabels, type Label, partsOf, sameLabel, sharedNames, toLabel, toLabels } from "../model/label.js";
import { asListed } from "../model/level-order.js";
import { withDefaultIndex } from "../model/position.js";
import { requiringUnique } from "../model/rows.js";
import { concatColumns } from "./concat-columns.js";
import { concatRows, withBoolsAsNumbers } from "./concat-rows.js";

/** The options of {@link concat}. */
export interface ConcatOptions {
  /** Whether to put the parts one below the other, the default, or side by side. */
  axis?: Axis;
  /** Which labels of the other axis to keep: all, the default, or those that every part has. */
  join?: "outer" | "inner";
  /** Labels the joined axis from 0. */
  ignore_index?: boolean;
  /** One label a part, which becomes the outer level of the joined axis. */
  keys?: Labels;
  /** The names of the joined axis' levels, from the outermost. */
  names?: readonly Label[];
  /** Makes a repeated label on the joined axis an error. */
  verify_integrity?: boolean;
  /** Sorts the labels of the other axis. */
  sort?: boolean;
}

/** The parts, in a list or by their keys. A null among them is left out. */
export type Parts<Part> = readonly (Part | null)[] | Dict<Part | null>;

type Settings = Required<Omit<ConcatOptions, "keys" | "axis" | "sort">> & Pick<ConcatOptions, "sort">;

interface Inputs {
  readonly parts: readonly NDFrame[];
  readonly keys: readonly Label[] | undefined;
  readonly keyNames: readonly Label[];
}

function readInputs(objs: unknown, given: Labels | undefined): Inputs {
  requireAwaited(objs, "concat");
  if (!Array.isArray(objs) && !isDict(objs))
    throw new DataTypeError(`concat() takes a list or a dict of frames or Series, not ${describeValue(objs)}.`);
  const axis = given && columnAxisFrom(Array.isArray(given) ? given.map(toLabel) : given);
  const entries = Array.isArray(objs) ? undefined : entriesOf(objs);
  const keys = axis?.labels ?? entries?.map(([key]) => key);
  const all: unknown[] = entries
    ? keys!.map((key) => entries.find(([own]) => sameLabel(own, key))?.[1])
    : (objs as unknown[]);
  if (keys && keys.length !== all.length)
    throw new ValueError(`concat() has ${keys.length} keys for ${all.length} parts.`);
  for (const part of all) {
    requireAwaited(part, "concat");
    if (part !== null && !isFrame(part) && !isSeries(part))
      throw new DataTypeError(`concat() joins frames and Series, not ${describeValue(part)}.`);
  }
  const parts = all.filter((part) => part !== null) as NDFrame[];
  if (!parts.length) throw new ValueError("concat() was given nothing to join.");
  return { parts, keys: keys?.filter((_, i) => all[i] !== null), keyNames: axis?.names ?? [] };
}

const renamed = (own: readonly Label[], names: readonly Label[]): Label[] =>
  own.map((name, i) => (i < names.length ? names[i] : name));

function below({ parts, keys, keyNames }: Inputs, options: Settings): Frame {
  const [name] = sharedNames(parts.map((part) => [part[INNER].columns[0]?.label ?? null]));
  const framed = (series: Frame): Frame => seriesToFrame(series, parts.every(isSeries) ? name : undefined);
  const given = parts.map((part) => (isSeries(part) ? framed(part[INNER]) : part[INNER]));
  const frames = parts.every(isSeries) ? given : withBoolsAsNumbers(given);
  if (options.ignore_index)
    return withDefaultIndex(
      concatRows(
        frames.map((frame) => ({ ...frame, index: [] })),
        options.join,
        options.sort ?? false,
      ),
    );
  const stacked = concatRows(frames, options.join, options.sort ?? false, keys?.map(partsOf));
  const levels = stacked.index.map((level, i) =>
    keys?.every((key) => i < partsOf(key).length)
      ? asListed(
          level,
          keys.map((key) => partsOf(key)[i]),
        )
      : level,
  );
  const index = withNames(levels, renamed(renamed(labelsOf(stacked.index), keys ? keyNames : []), options.names));
  return options.verify_integrity
    ? requiringUnique({ ...stacked, index }, index, "The parts repeat a label.")
    : { ...stacked, index };
}

function sideBySide({ parts, keys, keyNames }: Inputs, options: Settings): Frame {
  const keysAreLabels = keys !== undefined && parts.every(isSeries);
  let unnamed = 0;
  const framed = (series: Frame, i: number): Frame =>
    seriesToFrame(series, keysAreLabels ? keys[i] : (series.columns[0].label ?? unnamed++));
  const frames = parts.map((part, i) => (isSeries(part) ? framed(part[INNER], i) : part[INNER]));
  const joined = concatColumns(frames, options.join, options.sort, keysAreLabels ? undefined : keys?.map(partsOf));
  if (options.ignore_index)
    return { ...joined, columns: joined.columns.map((column, i) => labelled(i, column)), columnNames: [null] };
  if (options.verify_integrity && distinctLabels(labelsOf(joined.columns)).length < joined.columns.length)
    throw new ValueError("The parts repeat a label.");
  return { ...joined, columnNames: renamed(renamed(joined.columnNames, keyNames), options.names) };
}

/** Frames or Series side by side, aligned by the labels of their rows. */
export function concat(objs: Parts<DataFrame | Series>, options: ConcatOptions & { axis: 1 | "columns" }): DataFrame;
/** Series, one after the other. */
export function concat<Item>(objs: Parts<Series<Item>>, options?: ConcatOptions): Series<Item>;
/**
 * Frames one below the other, aligned by the labels of their columns.
 * @example
 * ```ts
 * const may = new ks.DataFrame({ city: ["Oslo"], rain: [53] });
 * const june = new ks.DataFrame({ city: ["Oslo"], rain: [65] });
 * await ks.concat({ may, june }).print();
 * ```
 */
export function concat<Row>(objs: Parts<DataFrame<Row>>, options?: ConcatOptions): DataFrame<Row>;
/** Frames of different columns, or frames and Series, one below the other. */
export function concat(objs: Parts<DataFrame | Series>, options?: ConcatOptions): DataFrame;
export function concat(objs: unknown, options?: ConcatOptions): DataFrame | Series {
  const given = readOptions("concat", options, [
    "axis",
    "join",
    "ignore_index",
    "keys",
    "names",
    "verify_integrity",
    "sort",
  ]);
  const inputs = readInputs(objs, given.keys);
  const isBeside = axisNumber(given.axis) === 1;
  const { ignore_index = false, verify_integrity = false, sort } = given;
  const settled = {
    join: oneOf("join", given.join ?? "outer", ["outer", "inner"]),
    ignore_index,
    names: toLabels(given.names ?? []),
    verify_integrity,
    sort,
  };
  if (isBeside) return asFrame(sideBySide(inputs, settled));
  return (inputs.parts.every(isSeries) ? asSeries : asFrame)(below(inputs, settled));
}
