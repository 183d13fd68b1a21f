import {
  dateFromMicros,
  describeValue,
  type Optional,
  readArguments,
  type Timedelta,
  ValueError,
  wholeNumber,
} from "@koalas-ts/core";
import { isLeapYear, TIME_FIELDS, type TimeField } from "../time/fields.js";
import type { Frequency } from "../time/offsets/aliases.js";
import type { BaseOffset } from "../time/offsets/base.js";
import { isEnd, ordinalsIn, type PeriodEdge, periodToTime } from "../time/periods/convert.js";
import * as units from "../time/periods/units.js";
import type { PeriodUnit } from "../time/periods/units.js";
import { momentOf, tryParseMoment, wallClockAt } from "./timestamp.js";

/** The options of the conversions from periods. */
export interface PeriodEdgeOptions {
  /** The length of period to convert to. */
  freq?: Frequency | null;
  /** Whether each period's start or its end is converted. */
  how?: PeriodEdge;
}

/** A frequency, and which end of a period to take. */
export type PeriodEdgeArguments = Optional<[freq: Frequency | null, how: PeriodEdge], PeriodEdgeOptions>;

export const readEdge = (name: string, args: readonly unknown[]): PeriodEdgeOptions =>
  readArguments<PeriodEdgeOptions>({ name, positional: ["freq", "how"] }, args);

/** A stretch of time, such as a month or a quarter. */
export class Period {
  /** Its number among the periods of its length, where the first of 1970 is 0. */
  readonly ordinal: number | bigint;

  /** @internal */
  constructor(
    ordinal: number | bigint,
    /** The alias of its length, such as `"M"` or `"Q-DEC"`. */
    readonly freqstr: string,
  ) {
    this.ordinal = Number.isSafeInteger(Number(ordinal)) ? Number(ordinal) : ordinal;
  }

  /** Its length, as an offset. */
  get freq(): BaseOffset {
    return units.offsetOfUnit(this.freqstr);
  }

  /** Its first instant. */
  get start_time(): Date {
    return this.to_timestamp();
  }

  /** Its last microsecond. */
  get end_time(): Date {
    return this.to_timestamp({ how: "end" });
  }

  /** The year. */
  get year(): number {
    return fieldOf(this, "year");
  }

  /** The month, from 1. */
  get month(): number {
    return fieldOf(this, "month");
  }

  /** The week of the year by ISO 8601. */
  get week(): number {
    return fieldOf(this, "week");
  }

  /** The same as {@link week}. */
  get weekofyear(): number {
    return fieldOf(this, "week");
  }

  /** The day of the month. */
  get day(): number {
    return fieldOf(this, "day");
  }

  /** The hour, from 0 to 23. */
  get hour(): number {
    return fieldOf(this, "hour");
  }

  /** The minute. */
  get minute(): number {
    return fieldOf(this, "minute");
  }

  /** The second. */
  get second(): number {
    return fieldOf(this, "second");
  }

  /** The day of the week, from 0 for Monday. */
  get day_of_week(): number {
    return fieldOf(this, "day_of_week");
  }

  /** The same as {@link day_of_week}. */
  get dayofweek(): number {
    return fieldOf(this, "day_of_week");
  }

  /** The same as {@link day_of_week}. */
  get weekday(): number {
    return fieldOf(this, "day_of_week");
  }

  /** The day of the year, from 1. */
  get day_of_year(): number {
    return fieldOf(this, "day_of_year");
  }

  /** The same as {@link day_of_year}. */
  get dayofyear(): number {
    return fieldOf(this, "day_of_year");
  }

  /** The count of days in the month. */
  get days_in_month(): number {
    return fieldOf(this, "days_in_month");
  }

  /** The same as {@link days_in_month}. */
  get daysinmonth(): number {
    return fieldOf(this, "days_in_month");
  }

  /** The quarter of the fiscal year, from 1. */
  get quarter(): number {
    return Number(units.fiscalQuarterOf(BigInt(this.ordinal), this.freqstr));
  }

  /** The fiscal year. */
  get qyear(): number {
    return Number(units.fiscalYearOf(BigInt(this.ordinal), this.freqstr));
  }

  /** Whether its year has 366 days. */
  get is_leap_year(): boolean {
    return isLeapYear(units.fieldTime(BigInt(this.ordinal), this.freqstr)) === true;
  }

  /** The period of another length that holds its end, or its start. */
  asfreq(...args: PeriodEdgeArguments): Period {
    const { freq, how = "end" } = readEdge("asfreq", args);
    const unit = units.toPeriodUnit(freq);
    return new Period(units.convertPeriod(BigInt(this.ordinal), this.freqstr, unit, isEnd(how)) as bigint, unit);
  }

  /** The time at its start, or its end. */
  to_timestamp(...args: PeriodEdgeArguments): Date {
    const { freq, how } = readEdge("to_timestamp", args);
    return dateFromMicros(periodToTime(BigInt(this.ordinal), this.freqstr, freq, how) as bigint);
  }

  /** The period that comes a count of periods, an offset or a length of time later. */
  add(step: number | BaseOffset | Timedelta): Period {
    return new Period(BigInt(this.ordinal) + distanceOf(step, this.freqstr), this.freqstr);
  }

  /** The offset from another period to this one. */
  sub(other: Period): BaseOffset;
  /** The period that comes a count of periods, an offset or a length of time earlier. */
  sub(step: number | BaseOffset | Timedelta): Period;
  sub(other: Period | number | BaseOffset | Timedelta): Period | BaseOffset {
    if (!(other instanceof Period))
      return new Period(BigInt(this.ordinal) - distanceOf(other, this.freqstr), this.freqstr);
    const distance = BigInt(this.ordinal) - BigInt(storedPeriod(other, this.freqstr));
    return units.offsetOfUnit(units.baseOf(this.freqstr)).mul(Number(distance));
  }

  /** Text by a format of `%` directives, where `%q` is the quarter and `%F` the fiscal year. */
  strftime(format: string): string {
    return units.formatPeriod(BigInt(this.ordinal), this.freqstr, format) as string;
  }

  /** pandas' text, such as `2024Q1`. */
  toString(): string {
    return units.formatPeriod(BigInt(this.ordinal), this.freqstr) as string;
  }

  /** The same text as {@link toString}. */
  toJSON(): string {
    return this.toString();
  }

  /** The ordinal, so that `<` and `>` order periods of one length. */
  valueOf(): number | bigint {
    return this.ordinal;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Period('${this.toString()}', '${this.freqstr}')`;
  }
}

const fieldOf = ({ ordinal, freqstr }: Period, field: TimeField): number =>
  Number(TIME_FIELDS[field](units.fieldTime(BigInt(ordinal), freqstr)));

const distanceOf = (step: number | BaseOffset | Timedelta, unit: PeriodUnit): bigint =>
  typeof step === "number" ? BigInt(wholeNumber("other", step)) * units.multipleOf(unit) : ordinalsIn(step, unit);

/** The period that holds a time or a text. With no unit, text gives that of its finest part. */
export function periodOf(value: unknown, unit?: PeriodUnit): Period {
  if (value instanceof Period) return unit ? value.asfreq(unit) : value;
  const text = typeof value === "number" ? String(value) : value;
  const [, weekEnd] = (typeof text === "string" && /^\d{4}-\d\d-\d\d\/(\d{4}-\d\d-\d\d)$/.exec(text)) || [];
  if (weekEnd) return periodOf(weekEnd, unit ?? units.toPeriodUnit(`W-${periodOf(weekEnd).strftime("%a")}`));
  const parsed = typeof text === "string" ? tryParseMoment(text) : undefined;
  const time = wallClockAt(parsed ?? momentOf(text));
  const chosen = unit ?? (parsed && units.unitOfText(text as string, parsed.format));
  if (!chosen) throw new ValueError(`A period of ${describeValue(value)} needs the option 'freq'.`);
  return new Period(
    units.ordinalAt(parsed?.format.groups.has("q") ? units.inFiscalYear(time, chosen) : time, chosen) as bigint,
    chosen,
  );
}

/** A value of a column of periods, as the plan holds it. */
export function storedPeriod(value: unknown, unit: PeriodUnit): number | bigint {
  if (!(value instanceof Period)) return periodOf(value, unit).ordinal;
  if (value.freqstr === unit) return value.ordinal;
  throw new ValueError(
    `A period of '${value.freqstr}' does not go with periods of '${unit}'. Convert it with asfreq().`,
  );
}
