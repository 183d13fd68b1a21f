import * as core from "@koalas-ts/core";
import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { IndexBase } from "../../classes/base.js";
import type { Index } from "../../classes/index-class.js";
import { bringTo } from "../../classes/operands.js";
import type { Scalar } from "../../classes/scalar.js";
import type { Labels } from "../../classes/types.js";
import { asIndex, asScalar } from "../../classes/wrap.js";
import { INT64, isNumber } from "../../dtypes/dtype.js";
import { collectColumns } from "../../model/collect.js";
import { type Frame, labelled, seriesOf, type Values } from "../../model/frame.js";
import type { Label } from "../../model/label.js";
import { positionOf } from "../../model/position.js";
import { reduceSeries, scalarOver } from "../../model/reduce.js";
import { filterRows } from "../../model/rows.js";
import { type ReductionParameters, reductionNamed } from "../../reductions/named.js";
import { roundValues } from "../../statistics/round.js";
import { positionsAsOf, valueAsOf } from "../asof.js";
import { clockOf } from "../calendar/days.js";
import { conditionOf, equal } from "../calendar/whole.js";
import type { ClockChangeOptions } from "../clock-changes.js";
import { frequencyOf, inferFrequency } from "../frequency.js";
import { isBetweenClocks, shiftIndex, snapTimes } from "../labels.js";
import type { Frequency } from "../offsets/aliases.js";
import { finestUnit, julianDates } from "../parts.js";
import { flagsOf, requireTimes, shownTime } from "../values.js";
import { rounded } from "./datetimes.js";
import { derive, seriesIn, timesIn } from "./host.js";

/** The options of an Index's `shift`. */
export interface IndexShiftOptions {
  /** How many steps to move each label, 1 by default. */
  periods?: number;
  /** The step. The default is the index's own. */
  freq?: Frequency | null;
}

/** The options of `indexer_between_time`. */
export interface IndexerOptions {
  /** Whether the start counts. It does by default. */
  include_start?: boolean;
  /** Whether the end counts. It does by default. */
  include_end?: boolean;
}

const listOf = async (series: Frame): Promise<number[]> =>
  (await collectColumns(series, series.columns))[0] as number[];

const positionsWhere = (frame: Frame, { expr }: Values): Promise<number[]> =>
  listOf(filterRows(seriesOf(frame, labelled(null, { expr: positionOf(frame), dtype: INT64 })), expr));

/** What only an Index of times has. */
export abstract class IndexTimes extends IndexBase {
  /** The alias of {@link freq}, or null. */
  get freqstr(): Promise<string | null> {
    const { dtype } = timesIn(this);
    return frequencyOf(seriesIn(this), false).then((step) =>
      dtype.kind === "period" ? dtype.unit : (step?.freqstr ?? null),
    );
  }

  /** The alias of the step that all the labels fit, or null. It takes three labels to tell. */
  get inferred_freq(): Promise<string | null> {
    return inferFrequency(seriesIn(this)).then((step) => step?.freqstr ?? null);
  }

  /** Whether every label is at midnight. */
  get is_normalized(): Scalar<boolean> {
    const isMidnight = conditionOf(equal(clockOf(shownTime(requireTimes(timesIn(this), "'is_normalized'"))), 0n));
    return asScalar(scalarOver(this[INNER], flagsOf(core.coalesce(core.call("bool_and", isMidnight), core.TRUE))));
  }

  /** The finest unit that a label needs, from `"day"` down to `"microsecond"`. */
  get resolution(): Scalar<string> {
    return asScalar(scalarOver(this[INNER], finestUnit(timesIn(this))));
  }

  /** Whether no period is left out between the first and the last. */
  get is_full(): Scalar<boolean> {
    const { expr } = requireTimes(timesIn(this), "'is_full'", ["period"]);
    const span = core.call("-", core.call("max", expr), core.call("min", expr));
    return asScalar(
      scalarOver(
        this[INNER],
        flagsOf(core.coalesce(core.call("<", span, core.callDistinct("count", expr)), core.TRUE)),
      ),
    );
  }

  /** Moves each label by some steps of a frequency. */
  shift(...args: Optional<[periods: number, freq: Frequency], IndexShiftOptions>): Index {
    const { periods = 1, freq } = readArguments<IndexShiftOptions>(
      { name: "shift", positional: ["periods", "freq"] },
      args,
    );
    return asIndex(shiftIndex(this[INNER], core.wholeNumber("periods", periods), freq));
  }

  /** Rounds times to the nearest multiple of a fixed frequency. A half goes to the even one. */
  round(freq: Frequency, options?: ClockChangeOptions): Index;
  /** Rounds numbers to a count of decimal places. */
  round(...args: Optional<[decimals: number], { decimals?: number }>): Index;
  round(...args: unknown[]): Index {
    if (!isNumber(timesIn(this).dtype)) return rounded<"index">(this, "round", args[0], args[1] as ClockChangeOptions);
    const { decimals } = readArguments<{ decimals?: number }>({ name: "round", positional: ["decimals"] }, args);
    return derive(this, (numbers) => roundValues(numbers, decimals));
  }

  /** Moves each label to the nearest time that a frequency lands on. */
  snap(...args: Optional<[freq: Frequency], Pick<IndexShiftOptions, "freq">>): Index {
    const { freq = "s" } = readArguments<IndexShiftOptions>({ name: "snap", positional: ["freq"] }, args);
    return derive(this, (times) => snapTimes(times, freq));
  }

  /** The days since noon on the first of January, 4713 BC. */
  to_julian_date(): Index {
    return derive(this, julianDates);
  }

  /** The mean of the times. */
  mean(options?: Pick<ReductionParameters, "skipna">): Scalar {
    return asScalar(reduceSeries(seriesIn(this), reductionNamed("mean", options)));
  }

  /** The median of the times. */
  median(options?: Pick<ReductionParameters, "skipna">): Scalar {
    return asScalar(reduceSeries(seriesIn(this), reductionNamed("median", options)));
  }

  /** The total of the durations. */
  sum(options?: Pick<ReductionParameters, "skipna" | "min_count">): Scalar {
    return asScalar(reduceSeries(seriesIn(this), reductionNamed("sum", options)));
  }

  /** The standard deviation of the times, as a Timedelta. */
  std(options?: Pick<ReductionParameters, "skipna" | "ddof">): Scalar {
    return asScalar(reduceSeries(seriesIn(this), reductionNamed("std", options)));
  }

  /** The positions of the labels at one time of day. */
  indexer_at_time(time: string): Promise<number[]> {
    return this.indexer_between_time(time, time);
  }

  /** The positions of the labels between two times of day. */
  indexer_between_time(start_time: string, end_time: string, options?: IndexerOptions): Promise<number[]> {
    const { include_start, include_end } = readOptions("indexer_between_time", options, [
      "include_start",
      "include_end",
    ]);
    return positionsWhere(
      this[INNER],
      isBetweenClocks(timesIn(this), start_time, end_time, include_start, include_end),
    );
  }

  /** The last label that is not after this one. The index must be sorted. */
  asof(label: Label): Scalar {
    return asScalar(valueAsOf(seriesIn(this), label));
  }

  /** For each of `where`, the position of the last label up to it whose flag in `mask` is true, or -1. */
  asof_locs(where: Labels, mask: Labels): Promise<number[]> {
    const [rows, flags] = bringTo(this[INNER], mask);
    return listOf(positionsAsOf(rows, where, flags.expr));
  }
}
