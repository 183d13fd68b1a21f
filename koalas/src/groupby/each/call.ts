// Runs where the data is: makes a frame of one group's rows, and calls the user's function on it.
import * as core from "@koalas-ts/core";
import type { Batch, DataType } from "@koalas-ts/core";
import type { NDFrame } from "../../classes/base.js";
import { fromStored } from "../../dtypes/codec.js";
import type { Dtype } from "../../dtypes/dtype.js";
import { type Frame, withDomain } from "../../model/frame.js";
import { type Cell, type Label, labelOf } from "../../model/label.js";
import { localFrame } from "../../model/local.js";
import { option_context, type Options } from "../../options.js";
import { unpack } from "../../values/packing.js";
import { dictAsSeries, type GroupFunction, withName } from "../callbacks.js";
import { likeGrouped } from "../grouping.js";
import type { Layout } from "./layout.js";
import { type Piece, PIECE_TYPES, piecesOf } from "./outcome.js";

export interface GroupLayout extends Layout {
  readonly keys: readonly Dtype[];
  /** For each level of the index, the values that it remembers, if it does. */
  readonly domains: readonly (readonly Cell[] | undefined)[];
}

export interface GroupCall {
  readonly func: GroupFunction;
  readonly funcOptions: object;
  /** The driver can take over, so a function that prints is better run there. */
  readonly isFew: boolean;
}

export interface GroupTask extends GroupCall {
  readonly ndim: 1 | 2;
  /** A packed {@link GroupLayout}. */
  readonly layout: string;
  readonly attrs: Frame["attrs"];
  /** Of the group's number, whether it has rows, its keys, and then the index and the columns. */
  readonly types: readonly DataType[];
  readonly options: Options;
}

/** What the function of a task threw, if it ran in this process. */
export const exceptions = new WeakMap<GroupTask, { readonly thrown: unknown }>();

const layouts = new WeakMap<GroupTask, GroupLayout>();

function layoutOfTask(task: GroupTask): GroupLayout {
  if (!layouts.has(task)) layouts.set(task, unpack(task.layout));
  return layouts.get(task)!;
}

function frameOf({ index, columns, columnNames, domains }: GroupLayout, table: core.LocalTable): Frame {
  const plan = core.local(table);
  const all = [...index, ...columns].map((heading, i) => ({ ...heading, expr: plan.columns[i] }));
  const levels = index.map((heading, i) => {
    const values = domains[i];
    return withDomain(all[i], values && (() => localFrame([], [{ ...heading, values }])));
  });
  return { plan, index: levels, columns: all.slice(index.length), columnNames, order: [core.ascending(plan.position)] };
}

function readGroup(task: GroupTask, batches: readonly Batch[]): { number: number; name: Label; rows: Frame } {
  const layout = layoutOfTask(task);
  const width = 2 + layout.keys.length;
  const [[number], [hasRows], ...keys] = task.types
    .slice(0, width)
    .map((type, i) => core.decodeValues([core.takeRows(batches[0].columns[i], type, Int32Array.of(0))], type));
  const own = hasRows ? batches.map(({ length, columns }) => ({ length, columns: columns.slice(width) })) : [];
  return {
    number: Number(number),
    name: labelOf(keys.map((values, i) => fromStored(values, layout.keys[i])[0] as Label)),
    rows: { ...frameOf(layout, { types: task.types.slice(width), batches: own }), attrs: task.attrs },
  };
}

async function resultFor(task: GroupTask, rows: Frame, name: Label): Promise<unknown> {
  try {
    const { func, funcOptions } = task;
    return dictAsSeries(task, await func(withName(likeGrouped(task, rows) as NDFrame, name), funcOptions));
  } catch (thrown) {
    exceptions.set(task, { thrown });
    throw thrown;
  }
}

export async function* callOnGroup(task: GroupTask, batches: Iterable<Batch>): AsyncGenerator<Batch> {
  if (task.isFew) core.requireDriverToPrint();
  const { number, name, rows } = readGroup(task, [...batches]);
  const pieces = await option_context(task.options, async () => piecesOf(number, await resultFor(task, rows, name)));
  const fields = Object.keys(PIECE_TYPES) as (keyof Piece)[];
  const columns = fields.map((field) => pieces.map((piece) => piece[field]));
  yield* core.tableFromColumns(Object.values(PIECE_TYPES), columns, pieces.length).batches;
}
