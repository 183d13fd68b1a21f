import { describeValue, oneOf, type Optional, readArguments, Timedelta, ValueError } from "@koalas-ts/core";
import { floatText, valueText } from "./python-text.js";

/** The ends that belong to an interval. */
export type IntervalClosed = "right" | "left" | "both" | "neither";

/** An end of an interval. */
export type Bound = number | bigint | Date | Timedelta;

/** The option of what makes intervals. */
export interface ClosedOptions {
  /** The ends that belong to it. The default is the right one. */
  closed?: IntervalClosed;
}

export const toClosed = (closed: unknown = "right"): IntervalClosed =>
  oneOf("closed", closed, ["right", "left", "both", "neither"]);
export const holdsLeft = (closed: IntervalClosed): boolean => closed === "left" || closed === "both";
export const holdsRight = (closed: IntervalClosed): boolean => closed === "right" || closed === "both";

/** A bound's place on its scale. Times count microseconds. */
export function placeOf(bound: Bound): number {
  if (bound instanceof Date) return bound.getTime() * 1000;
  return Number(bound instanceof Timedelta ? bound.micros : bound);
}

/** The value at a place on the scale of `like`. */
export function boundAt(place: number, like: Bound): Bound {
  if (like instanceof Date) return new Date(Math.round(place / 1000));
  return like instanceof Timedelta ? new Timedelta(BigInt(Math.round(place))) : place;
}

/** The values between two bounds. */
export class IntervalValue<End extends Bound = number> {
  /** @internal */
  constructor(
    /** The lower bound. */
    readonly left: End,
    /** The upper bound. */
    readonly right: End,
    /** The ends that belong to it. */
    readonly closed: IntervalClosed,
    /** Whole bounds of a float column are written with `.0`. @internal */
    readonly isFloat = [left, right].some((bound) => typeof bound === "number" && !Number.isInteger(bound)),
  ) {}

  /** Whether the lower bound belongs to it. */
  get closed_left(): boolean {
    return holdsLeft(this.closed);
  }

  /** Whether the upper bound belongs to it. */
  get closed_right(): boolean {
    return holdsRight(this.closed);
  }

  /** The opposite of {@link closed_left}. */
  get open_left(): boolean {
    return !this.closed_left;
  }

  /** The opposite of {@link closed_right}. */
  get open_right(): boolean {
    return !this.closed_right;
  }

  /** The value halfway between the bounds. */
  get mid(): End {
    return boundAt((placeOf(this.left) + placeOf(this.right)) / 2, this.left) as End;
  }

  /** The distance between the bounds. */
  get length(): End extends Date ? Timedelta : End {
    const unit = this.left instanceof Date ? new Timedelta(0n) : this.left;
    return boundAt(placeOf(this.right) - placeOf(this.left), unit) as this["length"];
  }

  /** Whether no value lies in it. */
  get is_empty(): boolean {
    return placeOf(this.left) === placeOf(this.right) && this.closed !== "both";
  }

  /** Whether a value lies in it, as Python's `in` tells. */
  contains(value: End): boolean {
    return this.overlaps(new IntervalValue(value, value, "both"));
  }

  /** Whether some value lies in both. */
  overlaps(other: IntervalValue<End>): boolean {
    const reaches = (a: IntervalValue<End>, b: IntervalValue<End>): boolean =>
      a.closed_left && b.closed_right ? placeOf(a.left) <= placeOf(b.right) : placeOf(a.left) < placeOf(b.right);
    return reaches(this, other) && reaches(other, this);
  }

  /** pandas' text, such as `(0, 5]`. */
  toString(): string {
    const [left, right] = [this.left, this.right].map((bound) =>
      this.isFloat ? floatText(Number(bound)) : valueText(bound),
    );
    return `${this.closed_left ? "[" : "("}${left}, ${right}${this.closed_right ? "]" : ")"}`;
  }
}

const scaleOf = (bound: unknown): unknown =>
  typeof bound === "number" || typeof bound === "bigint"
    ? Number
    : [Date, Timedelta].find((kind) => bound instanceof kind);

/** The values between two numbers, two Dates or two Timedeltas. */
export function Interval(
  left: number,
  right: number,
  ...args: Optional<[closed: IntervalClosed], ClosedOptions>
): IntervalValue;
export function Interval<End extends Bound>(
  left: End,
  right: End,
  ...args: Optional<[closed: IntervalClosed], ClosedOptions>
): IntervalValue<End>;
/** The same, by the names of the parameters. */
export function Interval<End extends Bound>(options: { left: End; right: End } & ClosedOptions): IntervalValue<End>;
export function Interval(...args: unknown[]): IntervalValue<Bound> {
  const { left, right, closed } = readArguments<{ left: Bound; right: Bound } & ClosedOptions>(
    { name: "Interval", positional: ["left", "right", "closed"] },
    args,
  );
  if (scaleOf(left) && scaleOf(left) === scaleOf(right) && placeOf(left) <= placeOf(right))
    return new IntervalValue(left, right, toClosed(closed));
  throw new ValueError(
    `An interval needs two rising numbers or times, not ${describeValue(left)} and ${describeValue(right)}.`,
  );
}
