import { INNER, readOptions } from "@koalas-ts/core";
import { NDFrame } from "../../classes/base.js";
import type { Recast } from "../../classes/types.js";
import type { Groups } from "../../model/groups.js";
import { ungrouped } from "../conform.js";
import type { Frequency } from "../offsets/aliases.js";
import { BIN_OPTIONS } from "./bins.js";
import { Resampler } from "./resampler.js";
import { type ResampleOptions, resamplingOf } from "./resampling.js";

/** The Resampler of a frame or a Series, or of each of its groups. */
export function resample(groups: Groups, ndim: 1 | 2, rule: unknown, options?: ResampleOptions): Resampler {
  const given = readOptions("resample", options, [...BIN_OPTIONS, "on", "level", "group_keys"]);
  return new Resampler(resamplingOf(groups, rule, given), ndim, given.group_keys);
}

/** The way to bins of time. */
export abstract class ResampleMethods extends NDFrame {
  /**
   * Puts the rows in bins of time, to reduce each bin or to fill in finer times.
   * @example
   * ```ts
   * const sales = new ks.Series([3, 1, 4], { index: new ks.DatetimeIndex(["2024-01-30", "2024-01-31", "2024-03-02"]) });
   * await sales.resample("ME").sum().print();
   * ```
   */
  resample(rule: Frequency, options?: ResampleOptions): Resampler<Recast<this>> {
    return resample(ungrouped(this[INNER]), this.ndim, rule, options);
  }
}
