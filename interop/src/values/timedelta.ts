import {
  clockText,
  dateFromMicros,
  floorDivide,
  markZone,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  microsOfDate,
  zoneOfDate,
} from "./time.js";

/** A length of time, exact to the microsecond. */
export class Timedelta {
  constructor(
    /** The whole length in microseconds. */
    readonly micros: bigint,
  ) {}

  /** Whole days, rounded down, so that the other parts are never negative. */
  get days(): number {
    return Number(floorDivide(this.micros, MICROS_PER_DAY));
  }

  /** Whole seconds past {@link days}, from 0 to 86,399. */
  get seconds(): number {
    return Number(this.microsOfDay / MICROS_PER_SECOND);
  }

  /** Microseconds past {@link seconds}. */
  get microseconds(): number {
    return Number(this.microsOfDay % MICROS_PER_SECOND);
  }

  private get microsOfDay(): bigint {
    return this.micros - BigInt(this.days) * MICROS_PER_DAY;
  }

  /** The whole length in seconds. */
  total_seconds(): number {
    return Number(this.micros) / 1e6;
  }

  /** The parts of its text, from whole days down to microseconds. */
  get components(): Record<
    "days" | "hours" | "minutes" | "seconds" | "milliseconds" | "microseconds" | "nanoseconds",
    number
  > {
    const { days, seconds, microseconds } = this;
    const [hours, minutes, milliseconds] = [seconds / 3600, (seconds % 3600) / 60, microseconds / 1000].map(Math.floor);
    return {
      days,
      hours,
      minutes,
      seconds: seconds % 60,
      milliseconds,
      microseconds: microseconds % 1000,
      nanoseconds: 0,
    };
  }

  /** The sum of two lengths, or the time this long after a Date. */
  add<Other extends Timedelta | Date>(other: Other): Other {
    if (other instanceof Timedelta) return new Timedelta(this.micros + other.micros) as Other;
    return markZone(dateFromMicros(microsOfDate(other) + this.micros), zoneOfDate(other)) as Other;
  }

  /** The same as {@link add}: Python's `other + this`. */
  radd<Other extends Timedelta | Date>(other: Other): Other {
    return this.add(other);
  }

  /** This length less another. */
  sub(other: Timedelta): Timedelta {
    return this.add(other.neg());
  }

  /** Python's `other - this`, as for the time this long before a Date. */
  rsub<Other extends Timedelta | Date>(other: Other): Other {
    return this.neg().add(other);
  }

  /** This length times a number. */
  mul(factor: number): Timedelta {
    return new Timedelta(
      Number.isInteger(factor) ? this.micros * BigInt(factor) : BigInt(Math.trunc(Number(this.micros) * factor)),
    );
  }

  /** How many times another length goes into this one. */
  div(other: Timedelta): number;
  /** This length divided by a number. */
  div(divisor: number): Timedelta;
  div(other: Timedelta | number): Timedelta | number {
    if (other instanceof Timedelta) return Number(this.micros) / Number(other.micros);
    return new Timedelta(
      Number.isInteger(other) ? this.micros / BigInt(other) : BigInt(Math.trunc(Number(this.micros) / other)),
    );
  }

  /** The same length, the other way. */
  neg(): Timedelta {
    return new Timedelta(-this.micros);
  }

  /** The length without its sign. */
  abs(): Timedelta {
    return this.micros < 0n ? this.neg() : this;
  }

  /** The microseconds, so that `<` and `>` compare lengths. */
  valueOf(): bigint {
    return this.micros;
  }

  /** ISO 8601's text, such as `P1DT2H0M0S`. */
  isoformat(): string {
    const { days, hours, minutes, seconds } = this.components;
    const fraction = `.${String(this.microseconds).padStart(6, "0")}`.replace(/\.?0*$/, "");
    return `P${days}DT${hours}H${minutes}M${seconds}${fraction}S`;
  }

  /** pandas' text, such as `1 days 02:00:00`. */
  toString(): string {
    return `${this.days} days ${this.days < 0 ? "+" : ""}${clockText(this.microsOfDay)}`;
  }

  /** The same text as {@link toString}. */
  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Timedelta('${this.toString()}')`;
  }
}
