import { type IntervalType, type IntervalUnit, ValueError } from "@koalas-ts/interop";
import { readArguments } from "../../arguments.js";
import { INNER } from "../internal.js";
import { DataType } from "./data-type.js";

export const INTERVAL_UNITS: Readonly<Record<IntervalType["kind"], readonly IntervalUnit[]>> = {
  duration: ["day", "hour", "minute", "second"],
  months: ["year", "month"],
};

/** The units that an interval type spans, as the constants of its class. */
export interface IntervalOptions {
  /** The largest unit. */
  startField?: number;
  /** The smallest unit. */
  endField?: number;
}

/** The base of the interval types. */
export abstract class AnsiIntervalType extends DataType {
  /** The largest unit. */
  readonly startField: number;
  /** The smallest unit. */
  readonly endField: number;

  /** @internal */
  constructor(
    private readonly kind: IntervalType["kind"],
    args: readonly unknown[],
  ) {
    super();
    const units = INTERVAL_UNITS[kind];
    const given = readArguments<IntervalOptions>(
      { name: new.target.name, positional: ["startField", "endField"] },
      args,
    );
    this.startField = given.startField ?? 0;
    this.endField = given.endField ?? given.startField ?? units.length - 1;
    if (!units[this.startField] || !units[this.endField] || this.startField > this.endField) {
      throw new ValueError(`${new.target.name} cannot run from the unit ${this.startField} to ${this.endField}.`);
    }
  }

  /** @internal */
  get [INNER](): IntervalType {
    const units = INTERVAL_UNITS[this.kind];
    return { kind: this.kind, from: units[this.startField], to: units[this.endField] };
  }

  override jsonValue(): string {
    return this.simpleString();
  }

  override toString(): string {
    return `${this.constructor.name}(${this.startField}, ${this.endField})`;
  }
}

/** A length of time, as a `Timedelta`. */
export class DayTimeIntervalType extends AnsiIntervalType {
  /** The unit of days. */
  static readonly DAY = 0;
  /** The unit of hours. */
  static readonly HOUR = 1;
  /** The unit of minutes. */
  static readonly MINUTE = 2;
  /** The unit of seconds. */
  static readonly SECOND = 3;

  constructor(startField?: number | IntervalOptions, endField?: number | IntervalOptions) {
    super("duration", [startField, endField]);
  }
}

/** A count of months. */
export class YearMonthIntervalType extends AnsiIntervalType {
  /** The unit of years. */
  static readonly YEAR = 0;
  /** The unit of months. */
  static readonly MONTH = 1;

  constructor(startField?: number | IntervalOptions, endField?: number | IntervalOptions) {
    super("months", [startField, endField]);
  }
}
