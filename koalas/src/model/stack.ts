import * as core from "@koalas-ts/core";
import type { Expr, SortKey } from "@koalas-ts/core";
import { widenAll } from "../dtypes/convert.js";
import { asMulti, type Column, type Frame, isMulti, labelled } from "./frame.js";
import { positionOf } from "./position.js";

/** Past this, a position takes the place of the keys, so that stacking in a loop does not grow each step. */
const MOST_KEYS = 8;

function shortOrder(frame: Frame): readonly SortKey[] {
  return frame.order.length > MOST_KEYS ? [core.ascending(positionOf(frame))] : frame.order;
}

/** Columns for the sort keys of all the frames. Keys of one depth, type and direction share one, and no frame is sorted. */
function orderColumns(frames: readonly Frame[]): { readonly key: SortKey; readonly values: Expr[] }[] {
  const orders = frames.map(shortOrder);
  const depths = Array.from({ length: MOST_KEYS }, (_, depth) =>
    orders.map((order): SortKey | undefined => order[depth]),
  );
  const kindOf = ({ value, descending, nullsFirst }: SortKey): string =>
    `${core.typeName(value.type)} ${descending} ${nullsFirst}`;
  return depths.flatMap((keys) => {
    const kinds = new Map(keys.filter((key) => key !== undefined).map((key) => [kindOf(key), key]));
    return [...kinds].map(([kind, key]) => ({
      key,
      values: keys.map((own) => (own && kindOf(own) === kind ? own.value : core.literal(null, key.value.type))),
    }));
  });
}

/**
 * The rows of each frame in turn. They must have as many levels and columns as each other, and these line up by
 * position, in their common dtype and under the first frame's labels.
 */
export function stackRows(frames: readonly Frame[]): Frame {
  const [first] = frames;
  if (frames.length === 1) return first;
  const parts = frames.map(({ index, columns }) => [...index, ...columns]);
  const widened = parts[0].map((_, place) => widenAll(parts.map((part) => part[place])));
  const keys = orderColumns(frames);
  const inputs = frames.map(({ plan }, i) =>
    core.select(plan, [...widened.map((all) => all[i].expr), core.int(i), ...keys.map(({ values }) => values[i])]),
  );
  const plan = core.unionAll(inputs);
  const stacked = parts[0].map(({ label }, place): Column =>
    labelled(label, { expr: plan.output[place], dtype: widened[place][0].dtype }),
  );
  const [turn, ...keyColumns] = plan.output.slice(stacked.length);
  const rows = {
    plan,
    index: stacked.slice(0, first.index.length),
    columns: stacked.slice(first.index.length),
    columnNames: first.columnNames,
    order: [core.ascending(turn), ...keys.map(({ key }, i) => ({ ...key, value: keyColumns[i] }))],
  };
  return asMulti(rows, isMulti(first.index));
}
