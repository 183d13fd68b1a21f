import { readArguments } from "@koalas-ts/core";
import { isIndex } from "../../classes/base.js";
import type { Untyped } from "../../classes/types.js";
import { awaited } from "../../classes/wrap.js";
import { type Period, type PeriodEdgeArguments, readEdge } from "../../values/period.js";
import { frequencyOf, inferredUnit } from "../frequency.js";
import type { Frequency } from "../offsets/aliases.js";
import type { BaseOffset } from "../offsets/base.js";
import { changeUnit, fiscalYears, toPeriods, toTimestamps } from "../periods/columns.js";
import { derive, type Over, seriesIn, TimesHost, timesIn } from "./host.js";

/** The options of `to_period`. */
export interface ToPeriodOptions {
  /** The length of the periods, such as `"M"`. */
  freq?: Frequency | null;
}

/** Between datetimes and periods. */
export abstract class PeriodMethods<Host> extends TimesHost {
  /** The first instant of each period. */
  get start_time(): Over<Host, Date> {
    return this.to_timestamp();
  }

  /** The last microsecond of each period. */
  get end_time(): Over<Host, Date> {
    return this.to_timestamp({ how: "end" });
  }

  /** The fiscal year of each period. */
  get qyear(): Over<Host, number> {
    return derive(this, fiscalYears);
  }

  /** The step from each value to the next, or null. It is awaited, since only the data can tell that none is left out. */
  get freq(): Promise<(Host extends "index" ? BaseOffset : BaseOffset | string) | null> {
    // pandas gives only the alias of a step that it has to infer.
    const isAlias = !isIndex(this) && timesIn(this).dtype.kind !== "period";
    return frequencyOf(seriesIn(this), !isIndex(this)).then((step): Untyped =>
      isAlias ? (step?.freqstr ?? null) : step,
    );
  }

  /** The time at the start, or the end, of each period. */
  to_timestamp(...args: PeriodEdgeArguments): Over<Host, Date> {
    return derive(this, (periods) => toTimestamps(periods, readEdge("to_timestamp", args)));
  }

  /** The period of another length that holds the end, or the start, of each one. */
  asfreq(...args: PeriodEdgeArguments): Over<Host, Period> {
    return derive(this, (periods) => changeUnit(periods, readEdge("asfreq", args)));
  }

  /** The period that holds each time. */
  to_period(freq: Frequency | { freq: Frequency }): Over<Host, Period>;
  /** With no `freq` the length of the periods comes from the data, so the result is awaited. */
  to_period(): Promise<Over<Host, Period>>;
  to_period(...args: unknown[]): Over<Host, Period> | Promise<Over<Host, Period>> {
    const { freq } = readArguments<ToPeriodOptions>({ name: "to_period", positional: ["freq"] }, args);
    const convert = (unit: Frequency): Over<Host, Period> => derive(this, (times) => toPeriods(times, unit));
    return freq ? convert(freq) : awaited(inferredUnit(seriesIn(this)).then(convert));
  }
}
