import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { isFrame, NDFrame, ScalarBase } from "../classes/base.js";
import type { Scalar } from "../classes/scalar.js";
import type { Axis, Operand, Recast } from "../classes/types.js";
import { asScalar, like, recast } from "../classes/wrap.js";
import type { Frame } from "../model/frame.js";
import { alongAxis } from "../reductions/axes.js";
import { numericColumns } from "../reductions/operands.js";
import { type ClipOptions, clipValues } from "./clip.js";
import type { NumericOnly } from "./correlate.js";
import { validLabel } from "./positions.js";
import { rankColumns, type Ranking } from "./rank.js";
import { roundSeries } from "./round.js";

/** The options of `rank`. */
export interface RankOptions extends Ranking, NumericOnly {
  /** 0 (the default) ranks down each column, and 1 along each row. */
  axis?: Axis;
}

/** The options of `round`. */
export interface RoundOptions<Decimals = number> {
  /** How many decimal places to keep, 0 by default. A negative count rounds to tens, hundreds and so on. */
  decimals?: Decimals;
}

/** A Series and a scalar have no use for a dict, so an object in first place is their options. */
export const decimalsOf = (args: readonly unknown[], dictFirst = false): unknown =>
  readArguments<RoundOptions<unknown>>({ name: "round", positional: ["decimals"], dictFirst }, args).decimals;

function rank(self: NDFrame, options: RankOptions | undefined): Frame {
  const named = ["axis", "method", "numeric_only", "na_option", "ascending", "pct"] as const;
  const { axis, numeric_only = false, ...ranking } = readOptions("rank", options, named);
  return alongAxis(
    self,
    axis,
    (frame) => rankColumns(frame, ranking),
    numericColumns(self[INNER], isFrame(self) && numeric_only),
  );
}

/** The statistics that a Series and a frame have alike. */
export abstract class SharedStatistics extends NDFrame {
  /**
   * The place of each value among the others, from 1.
   * @example
   * ```ts
   * await new ks.Series([30, 10, 30]).rank({ method: "dense", ascending: false }).print();
   * ```
   */
  rank(options?: RankOptions): Recast<this, number> {
    return recast(this, rank(this, options));
  }

  /** Raises what is below `lower` to it, and lowers what is above `upper`. */
  clip(...args: Optional<[lower: Operand, upper: Operand], ClipOptions>): this {
    return like(
      this,
      clipValues(this, readArguments({ name: "clip", positional: ["lower", "upper"], named: ["axis"] }, args)),
    );
  }

  /** The label of the first row with any value, or null. */
  first_valid_index(): Scalar {
    return asScalar(validLabel(this[INNER], "min"));
  }

  /** The label of the last row with any value, or null. */
  last_valid_index(): Scalar {
    return asScalar(validLabel(this[INNER], "max"));
  }
}

/** Rounding a lazy scalar. */
export abstract class ScalarRounding extends ScalarBase {
  /** Rounds to `decimals` places. A half goes to the even side. */
  round(...args: Optional<[decimals: number], RoundOptions>): Scalar<number> {
    return asScalar(roundSeries(this[INNER], decimalsOf(args)));
  }
}
