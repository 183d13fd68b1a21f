import * as core from "@koalas-ts/core";
import type { Expr, Plan, SortKey, WindowFrame, WindowSpec } from "@koalas-ts/core";
import { INT64 } from "../dtypes/dtype.js";
import { get_option } from "../options.js";
import type { Column, Frame } from "./frame.js";

type Rows = Pick<Frame, "plan" | "order">;

/** A window over all the rows, in their order. `withinGroups` narrows it to a group. */
export function windowOver({ order }: Rows, frame: WindowFrame | null = null): WindowSpec {
  return { partition: [], order, frame };
}

/** The source of a plan that has all of that source's rows. */
export function sourceOf(plan: Plan): Plan {
  let source = plan;
  while (source.kind === "project") source = source.input;
  return source;
}

/** The source's own count from 0, when the rows are all there and in that order. */
export function freePosition({ plan, order }: Rows): Expr | undefined {
  const source = sourceOf(plan);
  const isCounting = source.kind === "range" && source.start === 0n && source.step === 1n;
  const position = isCounting
    ? source.output[0]
    : source.kind === "local" || source.kind === "checkpoint"
      ? source.position
      : undefined;
  return position && core.startsWithKeys(order, [core.ascending(position)]) ? position : undefined;
}

// The same expression each time lets two frames see that they are numbered alike.
const positions = new WeakMap<readonly SortKey[], Expr>();

/** Each row's position, from 0. */
export function positionOf(rows: Rows): Expr {
  const position = freePosition(rows) ?? positions.get(rows.order);
  if (position) return position;
  positions.set(rows.order, core.callOver("row_position", [], windowOver(rows)));
  return positions.get(rows.order)!;
}

/** One value that rises with the rows, perhaps with gaps. It is often free where the position is not. */
export function ordinalOf(rows: Rows): Expr {
  const keys = core.effectiveKeys(rows.order);
  if (keys.length === 1 && !keys[0].descending && !keys[0].value.nullable) return keys[0].value;
  const isPlain = keys.length > 0 && keys.every(({ value, descending }) => !descending && !value.nullable);
  return isPlain ? core.struct(keys.map(({ value }, i) => [`key${i}`, value])) : positionOf(rows);
}

/** The count of rows, when it is known without a query. */
export function knownLength({ plan }: Rows): number | undefined {
  const source = sourceOf(plan);
  if (source.kind === "range") return Number(core.rangeLength(source));
  return source.kind === "local" ? core.rowCount(source.table) : undefined;
}

/** The index of a frame that has none. It is only an expression, so it costs nothing until it is read. */
export function defaultIndex(rows: Rows): Column[] {
  const numberRows = (): Expr => {
    const type = get_option("compute.default_index_type");
    if (type === "distributed-sequence") return positionOf(rows);
    if (type === "distributed") return core.callOver("rising_id", [], windowOver(rows));
    return core.call("-", core.callOver("row_number", [], windowOver(rows)), core.long(1));
  };
  return [{ label: null, expr: freePosition(rows) ?? numberRows(), dtype: INT64 }];
}

export const withDefaultIndex = (frame: Frame): Frame => ({ ...frame, index: defaultIndex(frame) });
