import * as core from "@koalas-ts/core";
import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import {
  type FrameBase,
  type IndexBase,
  isFrame,
  isIndex,
  isScalar,
  isSeries,
  type SeriesBase,
} from "../../classes/base.js";
import { isDict, isList, positionalSeries } from "../../classes/operands.js";
import type { Scalar } from "../../classes/scalar.js";
import type { Series } from "../../classes/series.js";
import type { Dict, Labels, Untyped } from "../../classes/types.js";
import { asIndex, asScalar, asSeries, awaited, withValues } from "../../classes/wrap.js";
import { buildFrame } from "../../construct/frame.js";
import { missingOf, plainValues } from "../../dtypes/convert.js";
import { FLOAT64, isNothing, isNumber, TIMEDELTA } from "../../dtypes/dtype.js";
import { collectColumns } from "../../model/collect.js";
import { type Frame, labelled, seriesOf, type Values } from "../../model/frame.js";
import { localFrame } from "../../model/local.js";
import { limitRows } from "../../model/rows.js";
import { timedeltaMicros, type TimedeltaLike } from "../../values/timedelta.js";
import type { TimestampLike } from "../../values/timestamp.js";
import { orElse, type Whole } from "../calendar/whole.js";
import { orFail } from "../cast.js";
import { inferFrequency } from "../frequency.js";
import type { DatetimeIndex, TimedeltaIndex } from "../index-classes.js";
import { isNoTime } from "../local-times.js";
import { nanosIn, readTimedelta } from "../text/read-timedelta.js";
import { requireTimes, timedeltasOf } from "../values.js";
import { boundedMicros, fromParts, mixedPart, orWrongKind, toDatetimes, type ToDatetimeOptions } from "./datetimes.js";

const DATETIME_OPTIONS = [
  "errors",
  "dayfirst",
  "yearfirst",
  "utc",
  "format",
  "exact",
  "unit",
  "origin",
  "cache",
] as const;

const asLabels = (series: Frame, values: Values): Frame => ({
  ...series,
  index: [labelled(series.columns[0].label, values)],
});

async function convertDatetimes(arg: unknown, options: ToDatetimeOptions): Promise<unknown> {
  if (isSeries(arg)) return withValues(arg, await toDatetimes(arg[INNER], arg[INNER].columns[0], options));
  if (isFrame(arg) || isDict(arg)) {
    const frame = buildFrame(arg, undefined);
    return asSeries(seriesOf(frame, labelled(null, fromParts(frame, options))));
  }
  const series = positionalSeries(arg) ?? positionalSeries([isScalar(arg) ? await (arg as Scalar) : arg])!;
  const times = await toDatetimes(series, series.columns[0], options);
  if (isIndex(arg)) return asIndex(asLabels(series, times));
  const [values] = await collectColumns(series, [times]);
  return isList(arg) ? asIndex(localFrame([], [{ label: null, values, dtype: times.dtype }])) : values[0];
}

/**
 * Reads text or numbers as datetimes, or builds them from a frame with columns such as `year`, `month` and `day`.
 * It is awaited, since the format and the time zone come from the values.
 * @example
 * ```ts
 * const text = new ks.Series(["03/01/2024", "25/01/2024", "soon"]);
 * await (await ks.to_datetime(text, { errors: "coerce" })).print();
 * ```
 */
export function to_datetime(
  arg: SeriesBase | FrameBase | Dict<Labels | number>,
  options?: ToDatetimeOptions,
): Promise<Series<Date>>;
/** One value gives one Date. */
export function to_datetime(arg: TimestampLike | number | bigint | Scalar, options?: ToDatetimeOptions): Promise<Date>;
/** A list or an Index gives an Index. */
export function to_datetime(arg: ArrayLike<unknown> | IndexBase, options?: ToDatetimeOptions): Promise<DatetimeIndex>;
export function to_datetime(arg: unknown, options?: ToDatetimeOptions): Promise<unknown> {
  core.requireAwaited(arg, "to_datetime");
  return awaited(convertDatetimes(arg, readOptions("to_datetime", options, DATETIME_OPTIONS)));
}

/** The options of {@link to_timedelta}. */
export interface ToTimedeltaOptions {
  /** What numbers count, such as `"s"` or `"D"`. The default is nanoseconds. */
  unit?: string | null;
  /** `"coerce"` makes what cannot be read missing. By default it is an error. */
  errors?: "raise" | "coerce";
}

/** The arguments of {@link to_timedelta} after the first. */
export type ToTimedeltaArguments = Optional<[unit: string], ToTimedeltaOptions>;

const UNIT_WITH_TEXT = "to_timedelta() takes a 'unit' only with numbers.";

function toTimedeltas(column: Values, unit: string | undefined, coerce: boolean): Values {
  const values = plainValues(column);
  const fromText = (text: core.Expr): Whole =>
    coerce ? readTimedelta(text) : orFail(readTimedelta(text), text, "is not a length of time.");
  if (isNothing(values.dtype)) return missingOf(TIMEDELTA);
  if (isNumber(values.dtype)) return timedeltasOf(boundedMicros(values, unit ?? "ns", coerce));
  if (values.dtype.kind === "str" && unit) throw new core.ValueError(UNIT_WITH_TEXT);
  if (values.dtype.kind === "str") return timedeltasOf(fromText(values.expr));
  if (values.dtype.kind !== "mixed") return requireTimes(values, "to_timedelta()", ["timedelta"]);
  const counted = boundedMicros({ expr: mixedPart(values, "number", "number"), dtype: FLOAT64 }, unit ?? "ns", coerce);
  const length = orElse(
    orElse(fromText(mixedPart(values, "str")), core.cast(mixedPart(values, "timedelta"), core.LONG)),
    counted,
  );
  return timedeltasOf(orWrongKind(length, values, coerce));
}

function toTimedelta(value: unknown, unit: string | undefined, coerce: boolean): core.Timedelta | null {
  if (isNoTime(value)) return null;
  if (unit && typeof value === "string") throw new core.ValueError(UNIT_WITH_TEXT);
  try {
    return new core.Timedelta(timedeltaMicros(value, unit));
  } catch (error) {
    if (coerce && error instanceof core.ValueError) return null;
    throw error;
  }
}

/**
 * Reads text or numbers as lengths of time.
 * @example
 * ```ts
 * await ks.to_timedelta(new ks.Series(["1h 30min", "2 days 06:00:00"])).dt.total_seconds().print();
 * ```
 */
export function to_timedelta(arg: SeriesBase, ...args: ToTimedeltaArguments): Series<core.Timedelta>;
/** One value gives one Timedelta. */
export function to_timedelta(arg: TimedeltaLike | number | bigint, ...args: ToTimedeltaArguments): core.Timedelta;
/** A lazy scalar stays lazy. */
export function to_timedelta(arg: Scalar, ...args: ToTimedeltaArguments): Scalar<core.Timedelta>;
/** A list or an Index gives an Index. */
export function to_timedelta(arg: ArrayLike<unknown> | IndexBase, ...args: ToTimedeltaArguments): TimedeltaIndex;
export function to_timedelta(arg: unknown, ...args: unknown[]): Untyped {
  const options = readArguments<ToTimedeltaOptions>(
    { name: "to_timedelta", positional: ["unit"], named: ["errors"] },
    args,
  );
  const [unit, coerce] = [
    options.unit ?? undefined,
    core.oneOf("errors", options.errors ?? "raise", ["raise", "coerce"]) === "coerce",
  ];
  nanosIn(unit ?? "ns");
  if (isSeries(arg)) return withValues(arg, toTimedeltas(arg[INNER].columns[0], unit, coerce));
  if (isScalar(arg)) return asScalar(toTimedeltas(arg[INNER], unit, coerce));
  const series = isIndex(arg) && positionalSeries(arg);
  if (series) return asIndex(asLabels(series, toTimedeltas(series.columns[0], unit, coerce)));
  if (!isList(arg)) return toTimedelta(arg, unit, coerce);
  const values = Array.from(arg, (item) => toTimedelta(item, unit, coerce));
  return asIndex(localFrame([], [{ label: null, values, dtype: TIMEDELTA }]));
}

/** The alias of the step that all the times of an Index or a Series fit, such as `"MS"`, or null. */
export async function infer_freq(index: Labels): Promise<string | null> {
  const series = isSeries(index) ? index[INNER] : positionalSeries(index);
  if (!series)
    throw new core.DataTypeError(`infer_freq() needs an Index or a Series, not ${core.describeValue(index)}.`);
  const times =
    series.columns[0].dtype.kind === "str" ? await toDatetimes(series, series.columns[0], {}) : series.columns[0];
  const head = limitRows(series, 3);
  if ((await collectColumns(head, head.columns))[0].length < 3)
    throw new core.ValueError("infer_freq() needs at least three times.");
  return (await inferFrequency(seriesOf(series, labelled(null, times))))?.freqstr ?? null;
}
