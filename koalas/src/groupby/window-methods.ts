import { INNER, type Optional } from "@koalas-ts/core";
import type { NDFrame } from "../classes/base.js";
import type { Frequency } from "../time/offsets/aliases.js";
import { resample } from "../time/resample/methods.js";
import type { Resampler } from "../time/resample/resampler.js";
import type { ResampleOptions } from "../time/resample/resampling.js";
import { decayingOver, ExponentialMovingWindow } from "../windows/exponential-window.js";
import type { EwmOptions } from "../windows/exponential.js";
import { MovingWindow } from "../windows/moving-window.js";
import {
  type ExpandingOptions,
  expandingOver,
  type RollingOptions,
  rollingOver,
  type WindowSize,
} from "../windows/rolling.js";
import type { WindowSource } from "../windows/source.js";
import { GroupByBase, type Grouping } from "./grouping.js";

const sourceOf = ({ frame, ndim, keys, sort, dropna, asIndex }: Grouping): WindowSource => ({
  frame,
  ndim,
  split: { keys, sort, dropna, asIndex },
});

/** Windows and bins of time that stay within each group. */
export abstract class GroupWindows<Result extends NDFrame> extends GroupByBase {
  /** A window of the last rows of its group up to each row. Results come group after group, under the keys. */
  rolling(...args: Optional<[window: WindowSize, min_periods: number], RollingOptions>): MovingWindow<Result> {
    return new MovingWindow(rollingOver(sourceOf(this[INNER]), args, this[INNER].source));
  }

  /** A window of all the rows of its group up to each row. */
  expanding(...args: Optional<[min_periods: number], ExpandingOptions>): MovingWindow<Result> {
    return new MovingWindow(expandingOver(sourceOf(this[INNER]), args));
  }

  /** A window of all the rows of its group up to each row, in which older rows weigh less. */
  ewm(...args: Optional<[com: number], EwmOptions>): ExponentialMovingWindow<Result> {
    return new ExponentialMovingWindow(decayingOver(sourceOf(this[INNER]), args));
  }

  /** Puts each group's rows in bins of time, from its own first time to its last. */
  resample(rule: Frequency, options?: ResampleOptions): Resampler<Result> {
    return resample(this[INNER], this[INNER].ndim, rule, options);
  }
}
