import { clockText, floorDivide, MICROS_PER_DAY, MICROS_PER_SECOND } from "./time.js";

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
