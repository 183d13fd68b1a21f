import { INNER, isPlainObject, readArguments, ValueError } from "@koalas-ts/core";
import { isList } from "../classes/operands.js";
import { Index } from "../classes/index-class.js";
import type { DtypeLike, Labels } from "../classes/types.js";
import { asIndex } from "../classes/wrap.js";
import { indexFrom } from "../construct/labels.js";
import { optionalDtype } from "../construct/typed-values.js";
import { datetimeDtype, type Dtype, periodDtype, TIMEDELTA } from "../dtypes/dtype.js";
import { type Frame, isMulti, labelled } from "../model/frame.js";
import { type Label, toLabel } from "../model/label.js";
import { localFrame, readLocal } from "../model/local.js";
import { castTimes } from "./cast.js";
import { toZone } from "./calendar/zones.js";
import { CLOCK_CHANGES, type ClockChangeOptions } from "./clock-changes.js";
import { withFrequency } from "./frequency.js";
import { localDatetimes, localPeriods, localTimedeltas, type LocalTimes } from "./local-times.js";
import type { Frequency } from "./offsets/aliases.js";
import { type PeriodFields, periodsFromFields } from "./periods/from-fields.js";
import { toPeriodUnit } from "./periods/units.js";
import { indexOfSequence } from "./ranges.js";
import type { DateOrder } from "./text/guess-format.js";
import { zoneOf } from "./values.js";
import { INDEX, tzLocalize } from "./zone-changes.js";

/** The options that the indexes of times share. */
export interface TimeIndexOptions {
  /** The labels, when they are not the first argument. */
  data?: Labels;
  /** The step between the labels, which they must fit, or `"infer"`. For periods it is their length. */
  freq?: Frequency | null;
  /** The dtype. */
  dtype?: DtypeLike;
  /** Either way the index is independent of its source, since no data is ever changed in place. */
  copy?: boolean;
  /** The name of the index. */
  name?: Label;
}

/** The options of `new DatetimeIndex`. */
export interface DatetimeIndexOptions extends TimeIndexOptions, DateOrder, ClockChangeOptions {
  /** The zone that naive labels are in, and that zoned ones are converted to. */
  tz?: string | null;
}

function readIndex<Options extends TimeIndexOptions>(
  name: string,
  args: readonly unknown[],
  named: readonly (keyof Options & string)[] = [],
): Options {
  const given = isPlainObject(args[0]) ? [undefined, args[0]] : args;
  return readArguments<Options>(
    { name, positional: ["data"], named: ["freq", "dtype", "copy", "name", ...named] },
    given,
  );
}

/** Labels that are in this process are read here, and others in the plan. */
function timeIndex(
  { data = [], name }: TimeIndexOptions,
  readLocals: (items: unknown[]) => LocalTimes,
  wanted: (own: Dtype) => Dtype,
): Frame {
  const source = isList(data) ? undefined : indexFrom(data);
  if (source && isMulti(source.index)) throw new ValueError("A MultiIndex cannot become an index of times.");
  const label = name === undefined ? (source?.index[0].label ?? null) : toLabel(name);
  const isText = source?.index[0].dtype.kind === "str";
  const items = source ? isText && readLocal(source, source.index)?.[0] : Array.from(data as ArrayLike<unknown>);
  if (items) return localFrame([], [{ label, ...readLocals(items) }]);
  const [level] = source!.index;
  return { ...source!, index: [labelled(label, castTimes(level, wanted(level.dtype)))] };
}

function datetimeIndex(options: DatetimeIndexOptions): Frame {
  const { dayfirst, yearfirst } = options;
  const dtype = optionalDtype(options.dtype);
  const zone = toZone(options.tz ?? (dtype?.kind === "datetime" ? dtype.zone : null));
  const order = dayfirst || yearfirst ? { dayfirst, yearfirst } : undefined;
  const frame = timeIndex(
    options,
    (items) => localDatetimes(items, zone, order),
    (own) => datetimeDtype(own.kind === "datetime" && own.zone ? (zone ?? own.zone) : null),
  );
  const zoned = zone && !zoneOf(frame.index[0]) ? tzLocalize(frame, INDEX, zone, options) : frame;
  return withFrequency(zoned, options.freq);
}

/**
 * An index of datetimes, from Dates or text.
 * @example
 * ```ts
 * const index = new ks.DatetimeIndex(["2024-03-30 12:00", "2024-03-31 12:00"], { tz: "Europe/Oslo" });
 * console.log(await index.tz_convert("UTC").hour.to_list());
 * ```
 */
export class DatetimeIndex extends Index {
  constructor(...args: [data?: Labels, options?: DatetimeIndexOptions] | [options: DatetimeIndexOptions]) {
    super();
    this[INNER] = datetimeIndex(
      readIndex<DatetimeIndexOptions>("DatetimeIndex", args, ["tz", "dayfirst", "yearfirst", ...CLOCK_CHANGES]),
    );
  }
}

/** An index of lengths of time, from Timedeltas, text or counts of nanoseconds. */
export class TimedeltaIndex extends Index {
  constructor(...args: [data?: Labels, options?: TimeIndexOptions] | [options: TimeIndexOptions]) {
    super();
    const options = readIndex("TimedeltaIndex", args);
    if ((optionalDtype(options.dtype) ?? TIMEDELTA).kind !== "timedelta")
      throw new ValueError("The dtype of a TimedeltaIndex must be timedelta64.");
    this[INNER] = withFrequency(
      timeIndex(options, localTimedeltas, () => TIMEDELTA),
      options.freq,
    );
  }
}

/** An index of periods, from Periods, Dates or text. */
export class PeriodIndex extends Index {
  constructor(...args: [data?: Labels, options?: TimeIndexOptions] | [options: TimeIndexOptions]) {
    super();
    const options = readIndex("PeriodIndex", args);
    const dtype = optionalDtype(options.dtype);
    const unit = options.freq ? toPeriodUnit(options.freq) : dtype?.kind === "period" ? dtype.unit : undefined;
    this[INNER] = timeIndex(
      options,
      (items) => localPeriods(items, unit),
      (own) => (!unit && own.kind === "period" ? own : periodDtype(toPeriodUnit(unit ?? own.freq))),
    );
  }

  /** From lists of years, quarters, months and so on, paired by position. */
  static from_fields(fields: PeriodFields): PeriodIndex {
    return new PeriodIndex(periodsFromFields(fields));
  }

  /** From the periods' numbers, where the first of 1970 is 0. */
  static from_ordinals(ordinals: ArrayLike<number | bigint>, options: { freq: Frequency; name?: Label }): PeriodIndex {
    const { freq, name } = readArguments<typeof options>({ name: "from_ordinals", named: ["freq", "name"] }, [options]);
    const sequence = {
      length: BigInt(ordinals.length),
      at: (place: unknown) => BigInt(ordinals[Number(place)]),
      isListed: true,
    };
    return asIndex(indexOfSequence(sequence, periodDtype(toPeriodUnit(freq)), toLabel(name)));
  }
}
