import { INNER, oneOf, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { FrameBase, NDFrame, SeriesBase } from "../../classes/base.js";
import { axisNumber } from "../../classes/operands.js";
import type { Scalar } from "../../classes/scalar.js";
import type { Series } from "../../classes/series.js";
import type { Axis, Labels, Untyped } from "../../classes/types.js";
import { asScalar, asSeries, awaited, like } from "../../classes/wrap.js";
import { columnIndexOf, isArrayLike } from "../../construct/labels.js";
import { type Frame, seriesOf } from "../../model/frame.js";
import type { Label } from "../../model/label.js";
import type { PeriodEdgeOptions } from "../../values/period.js";
import { completeAsOf, rowAsOf, valueAsOf } from "../asof.js";
import { CLOCK_CHANGES, type ClockChangeOptions } from "../clock-changes.js";
import { asFrequency, type AsFreqOptions } from "../conform.js";
import { inferredUnit } from "../frequency.js";
import { changeLabels, isBetweenClocks, selectByLabels, type TimeAxisOptions } from "../labels.js";
import type { Frequency } from "../offsets/aliases.js";
import { toPeriods, toTimestamps } from "../periods/columns.js";
import type { PeriodEdge } from "../periods/convert.js";
import { tzConvert, tzLocalize } from "../zone-changes.js";
import type { ToPeriodOptions } from "./periods.js";

/** The options of `between_time`. */
export interface BetweenTimeOptions extends Pick<TimeAxisOptions, "axis"> {
  /** Which of the two ends count. The default is both. */
  inclusive?: "both" | "neither" | "left" | "right";
}

/** The options of a frame's `asof`. */
export interface FrameAsofOptions {
  /** The columns in which a row may not have a missing value. The default is all. */
  subset?: Label | readonly Label[];
}

type OnAxis<Options = unknown> = Options & Pick<TimeAxisOptions, "axis">;

/** What a frame or a Series can do when its labels are times. */
export abstract class FrameTimes extends NDFrame {
  /**
   * The rows at evenly spaced times, from the first label to the last.
   * @example
   * ```ts
   * const price = new ks.Series([10, 13], { index: new ks.DatetimeIndex(["2024-03-01", "2024-03-04"]) });
   * await price.asfreq("D", { method: "ffill" }).print();
   * ```
   */
  asfreq(freq: Frequency, ...args: Optional<[method: AsFreqOptions["method"]], AsFreqOptions>): this {
    const options = readArguments<AsFreqOptions>(
      { name: "asfreq", positional: ["method"], named: ["how", "normalize", "fill_value"] },
      args,
    );
    return like(this, asFrequency(this[INNER], freq, options));
  }

  /** The rows at one time of day, such as `"09:30"`. */
  at_time(time: string, options?: OnAxis): this {
    const { axis } = readOptions("at_time", options, ["axis"]);
    return like(
      this,
      selectByLabels(this[INNER], axis, (times) => isBetweenClocks(times, time, time)),
    );
  }

  /** The rows between two times of day. An end that is before the start spans midnight. */
  between_time(start_time: string, end_time: string, options?: BetweenTimeOptions): this {
    const { axis, inclusive = "both" } = readOptions("between_time", options, ["inclusive", "axis"]);
    const [hasStart, hasEnd] = ["left", "right"].map((end) =>
      ["both", end].includes(oneOf("inclusive", inclusive, ["both", "neither", "left", "right"])),
    );
    return like(
      this,
      selectByLabels(this[INNER], axis, (times) => isBetweenClocks(times, start_time, end_time, hasStart, hasEnd)),
    );
  }

  /** Says which zone the naive labels are in. Null drops the zone and keeps the wall clock. */
  tz_localize(tz: string | null, options?: TimeAxisOptions & ClockChangeOptions): this {
    const given = readOptions("tz_localize", options, ["axis", "level", ...CLOCK_CHANGES]);
    return like(
      this,
      changeLabels(this[INNER], given, (rows, place) => tzLocalize(rows, place, tz, given)),
    );
  }

  /** The same rows, with their labels told in another zone. */
  tz_convert(tz: string | null, options?: TimeAxisOptions): this {
    const given = readOptions("tz_convert", options, ["axis", "level"]);
    return like(
      this,
      changeLabels(this[INNER], given, (rows, place) => place.set(rows, tzConvert(place.get(rows), tz))),
    );
  }

  /** Turns labels that are periods into the times at their start, or their end. */
  to_timestamp(...args: Optional<[freq: Frequency | null, how: PeriodEdge], OnAxis<PeriodEdgeOptions>>): this {
    const given = readArguments<OnAxis<PeriodEdgeOptions>>(
      { name: "to_timestamp", positional: ["freq", "how"], named: ["axis"] },
      args,
    );
    return like(
      this,
      changeLabels(this[INNER], given, (rows, place) => place.set(rows, toTimestamps(place.get(rows), given))),
    );
  }

  /** Turns labels that are times into the periods that hold them. */
  to_period(freq: Frequency | OnAxis<{ freq: Frequency }>, options?: OnAxis): this;
  /** With no `freq` the length of the periods comes from the data, so the result is awaited. */
  to_period(options?: OnAxis): Promise<this>;
  to_period(...args: unknown[]): this | Promise<this> {
    const { freq, axis } = readArguments<OnAxis<ToPeriodOptions>>(
      { name: "to_period", positional: ["freq"], named: ["axis"] },
      args,
    );
    const frame = this[INNER];
    const convert = (unit: Frequency): this =>
      like(
        this,
        changeLabels(frame, { axis }, (rows, place) => place.set(rows, toPeriods(place.get(rows), unit))),
      );
    return freq ? convert(freq) : awaited(inferredUnit(labelsOn(frame, axis)).then(convert));
  }
}

function labelsOn(frame: Frame, axis: Axis | undefined): Frame {
  const rows = axisNumber(axis) ? columnIndexOf(frame) : frame;
  return seriesOf(rows, rows.index[0]);
}

/** A Series' last known values. */
export abstract class SeriesAsof<Item> extends SeriesBase {
  /** For each label, the last value up to it that is not missing. The index must be sorted. */
  asof(where: Labels & object): Series<Item>;
  /** For one label, the last value up to it that is not missing. */
  asof(where: Label): Scalar<Item>;
  asof(where: unknown): Untyped {
    return isArrayLike(where) ? asSeries(completeAsOf(this[INNER], where)) : asScalar(valueAsOf(this[INNER], where));
  }
}

/** A frame's last complete rows. */
export abstract class FrameAsof extends FrameBase {
  /** For each label, the last row up to it that has no missing value. The index must be sorted. */
  asof(where: Labels & object, options?: FrameAsofOptions): this;
  /** For one label, that row as a Series. */
  asof(where: Label, options?: FrameAsofOptions): Series;
  asof(where: unknown, options?: FrameAsofOptions): Untyped {
    const { subset } = readOptions("asof", options, ["subset"]);
    return isArrayLike(where)
      ? like(this, completeAsOf(this[INNER], where, subset))
      : asSeries(rowAsOf(this[INNER], where, subset));
  }
}
