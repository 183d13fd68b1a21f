// Writes an unpartitioned window in terms of the few kinds that `blocks.ts` can run, given each row's position.
import { DOUBLE, INT } from "@koalas-ts/interop";
import { and, coalesce, double, int, isNotNull, long } from "../../../functions/build.js";
import { call, callOver } from "../../../functions/registry.js";
import { ascending } from "../../../plan/attributes.js";
import type { Attribute, Expr, WindowCall, WindowFrame } from "../../../plan/expr.js";
import { cast, TRUE, when } from "../../../plan/expressions.js";
import { UP_TO_CURRENT_ROW, WHOLE_PARTITION } from "../../../plan/windows.js";

/** The functions whose result for some rows follows from their results for the parts. */
const SELF_MERGING = new Set(
  `sum product min max first first_value any_value last last_value collect_list array_agg
   bool_and every bool_or some any bit_and bit_or bit_xor`.split(/\s+/),
);

/** Whether `lag` or `lead` reads a row at a distance that is known here. Skipping nulls can take it any distance. */
function hasKnownReach({ args: [, offset, , skipsNulls] }: WindowCall): boolean {
  return (
    (!offset || offset.kind === "literal") && (!skipsNulls || (skipsNulls.kind === "literal" && !skipsNulls.value))
  );
}

export const isBounded = ({ start, end }: WindowFrame): boolean => start !== null && end !== null;

/** Builds windows over one order. `position` counts the rows from 0 in that order. */
export class WindowReducer {
  private readonly count: Expr;
  private readonly firstPeer: Expr;
  private readonly lastPeer: Expr;

  constructor(
    private readonly position: Attribute,
    private readonly keys: readonly Expr[],
  ) {
    this.count = call("+", this.overRows("max", [position], WHOLE_PARTITION), long(1));
    this.firstPeer = this.overPeers("min", [position]);
    this.lastPeer = this.overPeers("max", [position]);
  }

  /** Undefined for a window that cannot be split. */
  reduce(window: WindowCall): Expr | undefined {
    const reduced = window.frame ? this.framed(window, window.frame) : this.unframed(window);
    return reduced && cast(reduced, window.type);
  }

  private unframed(window: WindowCall): Expr | undefined {
    const { position, count, firstPeer, lastPeer } = this;
    switch (window.name) {
      case "row_position":
      case "rising_id":
        return position;
      case "row_number":
        return call("+", position, long(1));
      case "rank":
        return call("+", firstPeer, long(1));
      case "dense_rank":
        return this.overRows("sum", [indicator(call("=", position, firstPeer))], UP_TO_CURRENT_ROW);
      case "percent_rank":
        return coalesce(call("try_divide", firstPeer, call("-", count, long(1))), double(0));
      case "cume_dist":
        return call("/", call("+", lastPeer, long(1)), count);
      case "ntile":
        return tileOf(position, count, window.args[0] ?? int(1));
      case "lag":
      case "lead":
        return hasKnownReach(window) ? { ...window, order: [ascending(position)] } : undefined;
      default:
        return undefined;
    }
  }

  private framed(window: WindowCall, frame: WindowFrame): Expr | undefined {
    const { unit, start, end } = frame;
    if (start === null && end === null) return this.openEnded(window, WHOLE_PARTITION);
    if (unit === "rows") {
      if (isBounded(frame)) return { ...window, order: [ascending(this.position)] };
      // A block's total can stand in for its rows only where the frame has all of them or none.
      const inward = start === null ? -Number(end) : Number(start);
      return inward === 0 || inward === 1 ? this.openEnded(window, frame) : undefined;
    }
    if (Number(start) !== 0 || Number(end) !== 0 || !this.keys.length) return undefined;
    if (isBounded(frame)) return { ...window, partition: this.keys, order: [], frame: WHOLE_PARTITION };
    // Peers share the frame of the outermost of them.
    const byRows = this.openEnded(window, { ...frame, unit: "rows" });
    return byRows && this.overPeers(start === null ? "last" : "first", [byRows]);
  }

  private openEnded({ name, args, type }: WindowCall, frame: WindowFrame): Expr | undefined {
    const countOf = (condition: Expr): Expr => coalesce(this.overRows("sum", [indicator(condition)], frame), long(0));
    if (SELF_MERGING.has(name)) return this.overRows(name, args, frame);
    if (name === "count") return countOf(and(...args.map(isNotNull)));
    if (name === "count_if") return countOf(args[0]);
    if ((name !== "avg" && name !== "mean") || type.kind !== "double") return undefined;
    return call("try_divide", this.overRows("sum", [cast(args[0], DOUBLE)], frame), countOf(isNotNull(args[0])));
  }

  private overRows(name: string, args: readonly Expr[], frame: WindowFrame): Expr {
    return callOver(name, args, { partition: [], order: [ascending(this.position)], frame });
  }

  private overPeers(name: string, args: readonly Expr[]): Expr {
    return callOver(name, args, { partition: this.keys, order: [ascending(this.position)], frame: WHOLE_PARTITION });
  }
}

const indicator = (condition: Expr): Expr => (condition === TRUE ? long(1) : when(condition, long(1), long(0)));

/** The first `count % tiles` tiles have one row more than the others. */
function tileOf(position: Expr, count: Expr, tiles: Expr): Expr {
  const [size, longer] = [call("div", count, tiles), call("%", count, tiles)];
  const longSize = call("+", size, long(1));
  const isInLonger = call("<", position, call("*", longer, longSize));
  const tile = when(
    isInLonger,
    call("div", position, longSize),
    call("div", call("-", position, longer), call("greatest", size, long(1))),
  );
  return cast(call("+", tile, long(1)), INT);
}
