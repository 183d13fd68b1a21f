// Runs an unpartitioned window as a window over blocks of neighbouring rows. What a block needs of the others reaches
// it as extra rows, which are dropped afterwards. The input is read once, so it need not be repeatable.
import { decimalOf, INT } from "@koalas-ts/interop";
import { double, int, isNotNull, long } from "../../../functions/build.js";
import { call, callOver } from "../../../functions/registry.js";
import { ascending, bind, bindNew } from "../../../plan/attributes.js";
import type { Attribute, Binding, Call, Expr, WindowCall } from "../../../plan/expr.js";
import { cast, when } from "../../../plan/expressions.js";
import type { Plan } from "../../../plan/plan.js";
import { extend, filter, generate } from "../../../plan/relations.js";
import { WHOLE_PARTITION } from "../../../plan/windows.js";

export type Windows = readonly Binding<WindowCall>[];

/** Blocks grow with the square root of the position, so this many suit any size without counting the rows first. */
const LAST_BLOCK = 2047;

/** How many frames wide a block of a range frame's values is. */
const FRAMES_PER_BLOCK = 16n;

export const blockAt = (position: Expr, firstBlockRows: number): Expr =>
  call("least", cast(call("sqrt", call("/", position, double(firstBlockRows))), INT), int(LAST_BLOCK));

/** How far before and after its own row a window reads. */
function reachOf({ name, args, frame }: WindowCall): { before: number; after: number } {
  const [, offset] = args;
  const distance = offset?.kind === "literal" ? Number(offset.value) : 1;
  const [start, end] = frame ? [frame.start, frame.end] : Array(2).fill(name === "lag" ? -distance : distance);
  return { before: Math.max(0, -Number(start)), after: Math.max(0, Number(end)) };
}

/** Windows that read a fixed number of rows around each. A row near an edge is copied to the blocks that read it. */
export function withEdgeRows(input: Plan, windows: Windows, position: Attribute, firstBlockRows: number): Plan {
  const reaches = windows.map(({ value }) => reachOf(value));
  const [before, after] = (["before", "after"] as const).map((side) =>
    Math.max(...reaches.map((reach) => reach[side])),
  );
  const blockOf = (shift: number): Expr =>
    blockAt(call("greatest", call("+", position, long(shift)), long(0)), Math.max(firstBlockRows, before + after));
  return inBlocks(input, windows, blockOf(0), call("sequence", blockOf(-after), blockOf(before)));
}

/** Windows that read a fixed range of values around each row's `key`, which is a whole number. */
export function withEdgeValues(input: Plan, windows: Windows, key: Expr): Plan {
  const bounds = windows.flatMap(({ value: { frame } }) => [BigInt(frame!.start!), BigInt(frame!.end!)]);
  const reach = bounds.reduce((most, bound) => [bound, -bound].find((size) => size > most) ?? most, 1n);
  const wide = (value: Expr): Expr => cast(value, decimalOf(24, 0));
  const width = call("*", wide(long(reach)), cast(long(FRAMES_PER_BLOCK), decimalOf(2, 0)));
  const blockOf = (shift: bigint): Expr => call("div", call("+", wide(key), wide(long(shift))), width);
  // Null keys are each other's only neighbours, so they get a block to themselves.
  const orNullBlock = (block: Expr): Expr => call("coalesce", block, long(-(2n ** 63n)));
  const [first, own, last] = [-reach, 0n, reach].map(blockOf).map(orNullBlock);
  return inBlocks(input, windows, own, call("sequence", first, last));
}

/**
 * Windows that read all the rows before, all those after, or both, with a function whose results for parts can be
 * merged. Each block sends the others one row, which stands for its total.
 */
export function withBlockTotals(input: Plan, windows: Windows, position: Attribute, firstBlockRows: number): Plan {
  const block = bindNew(blockAt(position, firstBlockRows));
  const wholeBlock = { partition: [block.attribute], order: [ascending(position)], frame: WHOLE_PARTITION };
  const totals = windows.map(({ value }) => bindNew({ ...value, ...wholeBlock, nullable: true }));
  const lastPosition = bindNew(callOver("max", [position], wholeBlock));
  const summed = extend(extend(input, [block]), [...totals, lastPosition]);

  const readers = readersOf(block.attribute, windows);
  const targets = when(call("=", position, lastPosition.attribute), readers, call("array", block.attribute));
  return inBlocks(summed, windows, block.attribute, targets, (window, i, isOwn) =>
    merged(window, isOwn, totals[i].attribute),
  );
}

/** The blocks that read a block's total, and itself. */
export function readersOf(block: Expr, windows: Windows): Expr {
  const isOpen = (side: "start" | "end"): boolean => windows.some(({ value }) => value.frame![side] === null);
  return call("sequence", isOpen("end") ? int(0) : block, isOpen("start") ? int(LAST_BLOCK) : block);
}

/** The window over a block's own rows and the other blocks' totals. */
function merged(window: WindowCall, isOwn: Expr, total: Attribute): Expr {
  const [value, ...options] = window.args;
  if (window.name !== "collect_list" && window.name !== "array_agg") {
    return callOver(window.name, [when(isOwn, cast(value, total.type), total), ...options], window);
  }
  const items = when(isOwn, when(isNotNull(value), call("array", value)), total);
  return call("flatten", callOver(window.name, [items], window));
}

function inBlocks(
  input: Plan,
  windows: Windows,
  ownBlock: Expr,
  targets: Expr,
  adapt: (window: WindowCall, index: number, isOwn: Expr) => Expr = (window) => window,
): Plan {
  const own = bind(ownBlock);
  const copies = generate(extend(input, [own]), call("explode", targets) as Call);
  const isOwn = call("=", copies.generated[0], own.attribute);
  const bindings = windows.map(({ attribute, value }, i) => ({
    attribute,
    // Merging can widen a type: a sum of decimal sums has ten more digits than it needs.
    value: cast(adapt({ ...value, partition: copies.generated }, i, isOwn), value.type),
  }));
  return filter(extend(copies, bindings), isOwn);
}
