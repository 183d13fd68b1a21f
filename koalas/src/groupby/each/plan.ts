// The plan that calls a function on each group where the data is.
import * as core from "@koalas-ts/core";
import type { Expr, Plan } from "@koalas-ts/core";
import { plainValues, widenAll } from "../../dtypes/convert.js";
import { INT64 } from "../../dtypes/dtype.js";
import { collectColumns } from "../../model/collect.js";
import { domainOf, type Frame, labelled } from "../../model/frame.js";
import { positionOf } from "../../model/position.js";
import { isolate, materialize, moveTo } from "../../model/rows.js";
import { allOptions } from "../../options.js";
import { carrying, unloaded } from "../../model/carry.js";
import { pack } from "../../values/packing.js";
import type { Grouping } from "../grouping.js";
import { groupSizes } from "../summary.js";
import { callOnGroup, type GroupCall, type GroupLayout, type GroupTask } from "./call.js";
import { layoutOf } from "./layout.js";
import { type Piece, PIECE_TYPES } from "./outcome.js";

/** A row for each group, even an empty one, kept by the engine. Its index is the keys, and its columns the group's number and size. */
export function numberedGroups(grouping: Grouping): Frame {
  const sizes = groupSizes(grouping);
  const number = labelled(null, { expr: positionOf(sizes), dtype: INT64 });
  const [groups] = materialize({ ...sizes, columns: [number, ...sizes.columns], order: [] });
  return { ...groups, plan: core.checkpoint(groups.plan), order: [core.ascending(groups.columns[0].expr)] };
}

async function groupLayout({ frame }: Grouping, groups: Frame): Promise<GroupLayout> {
  const domains = [];
  for (const level of frame.index) {
    const values = domainOf(level)?.();
    domains.push(values && (await collectColumns(values, values.index))[0]);
  }
  return { ...(await layoutOf(frame)), keys: groups.index.map((key) => plainValues(key).dtype), domains };
}

/** The pieces of all the results, computed once and kept by the engine. */
export type Pieces = { readonly plan: Plan } & Readonly<Record<keyof Piece, Expr>>;

export async function planCalls(
  grouping: Grouping,
  groups: Frame,
  call: GroupCall,
): Promise<{ task: GroupTask; pieces: Pieces }> {
  const { frame, keys, ndim } = grouping;
  const [carried] = isolate(carrying(frame, keys));
  const matches = unloaded(carried, keys.length)[1].map((key, i) =>
    core.call("<=>", ...widenAll([groups.index[i], key].map(plainValues)).map(({ expr }) => expr)),
  );
  const joined = core.join(groups.plan, carried.plan, "left", core.and(...matches));
  const [rows] = unloaded(moveTo(carried, joined), keys.length);

  const [number, size] = groups.columns.map(({ expr }) => expr);
  const data = [...groups.index, ...rows.index, ...rows.columns].map(({ expr }) => expr);
  const args = [number, core.call(">", size, core.long(0)), ...data];
  const task: GroupTask = {
    ...call,
    ndim,
    layout: pack(await groupLayout(grouping, groups)),
    attrs: frame.attrs,
    types: args.map(({ type }) => type),
    options: allOptions(),
  };
  const mapper = core.libraryMapper(callOnGroup, task);
  const called = core.mapBatches(joined, args, Object.values(PIECE_TYPES), mapper, {
    keys: [number],
    order: rows.order,
  });
  const fields = Object.keys(PIECE_TYPES).map((field, i) => [field, called.output[i]]);
  return { task, pieces: { plan: core.checkpoint(called), ...Object.fromEntries(fields) } };
}
