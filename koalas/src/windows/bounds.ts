// Which rows a rolling window holds.
import * as core from "@koalas-ts/core";
import { call, cast, type Expr, type WindowSpec } from "@koalas-ts/core";
import { microsOf } from "../arithmetic/times.js";
import { failIf } from "../model/failure.js";
import { isMulti } from "../model/frame.js";
import { isKnownUnique, isStrictlyRising } from "../model/index-facts.js";
import { isTime } from "../reductions/operands.js";
import { partitionOf, specOf, type WindowSource } from "./source.js";

/** Which ends of a window belong to it. The default is `"right"`: its own row does, and the one at its far end does not. */
export type Closed = "right" | "left" | "both" | "neither";

export interface Placement {
  readonly center: boolean;
  readonly closed: Closed;
  /** A window of rows starts at its own row. */
  readonly isForward: boolean;
}

const hasStart = (closed: Closed): boolean => closed === "left" || closed === "both";
const hasEnd = (closed: Closed): boolean => closed === "right" || closed === "both";

/** Undefined for a window that can hold no row. */
export function rowWindow(
  source: WindowSource,
  size: number,
  { center, closed, isForward }: Placement,
): WindowSpec | undefined {
  const ahead = isForward ? size - 1 : center ? Math.floor((size - 1) / 2) : 0;
  const [start, end] = [ahead - size + Number(!hasStart(closed)), ahead - Number(!hasEnd(closed))];
  return start <= end ? specOf(source, { unit: "rows", start, end }) : undefined;
}

/** The times as microseconds that rise with the rows. Times that fall all the way are turned round. */
export function risingTimes(source: WindowSource): Expr {
  const { frame, on } = source;
  const times = on ?? frame.index[0];
  if ((!on && isMulti(frame.index)) || !isTime(times.dtype)) {
    throw new core.ValueError(
      "A window that is a length of time needs an index of times, or a column of them in 'on'.",
    );
  }
  const micros = microsOf(times).expr;
  const checked = failIf(core.isNull(micros), "ValueError", "The times of a window cannot be missing.", micros);
  if (!on && isStrictlyRising(frame)) return checked;
  const before = core.callOver("lag", [micros, core.int(1)], specOf(source, null));
  const ever = (comparison: string): Expr =>
    core.callOver("bool_or", [call(comparison, micros, before)], {
      partition: partitionOf(source),
      order: [],
      frame: core.WHOLE_PARTITION,
    });
  const direction = core.when(ever("<"), call("negative", checked), checked);
  return failIf(
    core.and(ever("<"), ever(">")),
    "ValueError",
    "The times of a window must be in order. Sort the rows first.",
    direction,
  );
}

/** A window that ends at its own row must leave out later rows of the same time, so each tie adds a small fraction. */
function withTiesApart(source: WindowSource, micros: Expr): Expr {
  const tie = core.callOver("row_number", [], { ...specOf(source, null), partition: [...partitionOf(source), micros] });
  const fraction = call(
    "*",
    cast(tie, core.decimalOf(10, 0)),
    core.literal(core.Decimal.from("1e-10"), core.decimalOf(10, 10)),
  );
  return call("+", cast(micros, core.decimalOf(19, 0)), fraction);
}

export function timeWindow(
  source: WindowSource,
  length: bigint,
  { center, closed }: Placement,
): WindowSpec | undefined {
  const micros = risingTimes(source);
  const reach = center ? length / 2n : length;
  const isExact = !center || length % 2n === 0n;
  const start = -reach + BigInt(isExact && !hasStart(closed));
  const end = (center ? reach : 0n) - BigInt(isExact && !hasEnd(closed));
  if (start > end) return undefined;
  const partition = partitionOf(source);
  if (end !== 0n || (!source.on && isKnownUnique(source.frame))) {
    return { partition, order: [core.ascending(micros)], frame: { unit: "range", start, end } };
  }
  return {
    partition,
    order: [core.ascending(withTiesApart(source, micros))],
    frame: { unit: "range", start: Number(start) - 0.5, end },
  };
}
