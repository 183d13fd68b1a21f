import { INNER, type Optional } from "@koalas-ts/core";
import { NDFrame } from "../classes/base.js";
import type { Recast } from "../classes/types.js";
import { decayingOver, ExponentialMovingWindow } from "./exponential-window.js";
import type { EwmOptions } from "./exponential.js";
import { MovingWindow } from "./moving-window.js";
import { type ExpandingOptions, expandingOver, type RollingOptions, rollingOver, type WindowSize } from "./rolling.js";
import type { WindowSource } from "./source.js";

const sourceOf = (self: NDFrame): WindowSource => ({ frame: self[INNER], ndim: self.ndim });

/** Windows that move over the rows of a frame or a Series. */
export abstract class WindowMethods extends NDFrame {
  /** A window of the last rows up to each one: a count of them, or those within a length of time. */
  rolling(
    ...args: Optional<[window: WindowSize, min_periods: number], RollingOptions>
  ): MovingWindow<Recast<this, number>> {
    return new MovingWindow(rollingOver(sourceOf(this), args));
  }

  /** A window of all the rows up to each one. */
  expanding(...args: Optional<[min_periods: number], ExpandingOptions>): MovingWindow<Recast<this, number>> {
    return new MovingWindow(expandingOver(sourceOf(this), args));
  }

  /** A window of all the rows up to each one, in which older rows weigh less. */
  ewm(...args: Optional<[com: number], EwmOptions>): ExponentialMovingWindow<Recast<this, number>> {
    return new ExponentialMovingWindow(decayingOver(sourceOf(this), args));
  }
}
