import { INNER, type Optional, OptionError, readArguments, wholeNumber } from "@koalas-ts/core";
import { dateAt, type Moment, momentOf, type TimestampLike } from "../../values/timestamp.js";
import { midnightOf } from "../calendar/days.js";
import { onWallClock, wallClockOf } from "../calendar/zones.js";
import { type Rule, type Steps, takeSteps } from "./rule.js";

/** The options that every offset has. */
export interface OffsetOptions {
  /** How many steps it takes, 1 by default. A negative count goes back in time. */
  n?: number;
  /** Sets the time of day of each result to midnight. */
  normalize?: boolean;
}

/** The arguments of an offset: the count of steps, and then its options. */
export type OffsetArguments<Options = unknown> = Optional<[n: number], OffsetOptions & Options>;

export function readSteps<Options>(
  name: string,
  args: readonly unknown[],
  ruleOf: (options: Options) => Rule,
  named: readonly (keyof Options & string)[] = [],
): Steps {
  const options = readArguments<OffsetOptions & Options>({ name, positional: ["n", "normalize"], named }, args);
  return { rule: ruleOf(options), count: BigInt(wholeNumber("n", options.n ?? 1)), normalize: !!options.normalize };
}

export function numberBetween(option: string, value: unknown, least: number, most: number): bigint {
  if (wholeNumber(option, value, least) <= most) return BigInt(value as number);
  throw new OptionError(`'${option}' must be from ${least} to ${most}, not ${String(value)}.`);
}

/** A step through the calendar. Add one to a Series or an Index of datetimes, or give it as a `freq`. */
export class BaseOffset {
  /** @internal */
  declare readonly [INNER]: Steps;

  /** @internal */
  constructor(steps: Steps) {
    Object.defineProperty(this, INNER, { value: steps });
    this.n = Number(steps.count);
    this.normalize = steps.normalize;
    this.name = steps.rule.code;
  }

  /** The count of steps. */
  readonly n: number;
  /** Whether results are set to midnight. */
  readonly normalize: boolean;
  /** The alias of one step, such as `W-MON`. */
  readonly name: string;

  /** The same as {@link name}. */
  get rule_code(): string {
    return this.name;
  }

  /** The alias with its count, such as `2W-MON`. */
  get freqstr(): string {
    return `${this.n === 1 ? "" : this.n}${this.name}`;
  }

  /** The time that lies this offset after a given one. */
  add(time: TimestampLike): Date {
    const { instant, zone } = momentOf(time);
    return dateAt(takeSteps(instant, zone, this[INNER]) as bigint, zone);
  }

  /** The same as {@link add}: Python's `time + offset`. */
  radd(time: TimestampLike): Date {
    return this.add(time);
  }

  /** Python's `time - offset`. */
  rsub(time: TimestampLike): Date {
    return this.neg().add(time);
  }

  /** The offset with `factor` times as many steps. */
  mul(factor: number): this {
    return withCount(this, this[INNER].count * BigInt(wholeNumber("factor", factor)));
  }

  /** The offset that goes the other way. */
  neg(): this {
    return this.mul(-1);
  }

  /** The time itself if the offset can land on it, or else the next such time. */
  rollforward(time: TimestampLike): Date {
    return rolled(this[INNER], momentOf(time), true);
  }

  /** The time itself if the offset can land on it, or else the last such time before it. */
  rollback(time: TimestampLike): Date {
    return rolled(this[INNER], momentOf(time), false);
  }

  /** Whether the offset can land on this time. */
  is_on_offset(time: TimestampLike): boolean {
    const { instant, zone } = momentOf(time);
    const wallClock = wallClockOf(instant, zone);
    return this[INNER].rule.roll(wallClock, true) === (this.normalize ? midnightOf(wallClock) : wallClock);
  }

  /** pandas' text, such as `<2 * MonthEnds>`. */
  toString(): string {
    return `<${this.n === 1 ? "" : `${this.n} * `}${this.constructor.name}${Math.abs(this.n) === 1 ? "" : "s"}>`;
  }
}

const withCount = <Offset extends BaseOffset>(offset: Offset, count: bigint): Offset =>
  Reflect.construct(BaseOffset, [{ ...offset[INNER], count }], offset.constructor) as Offset;

/** One step of an offset. */
export const unitStep = (offset: BaseOffset): BaseOffset => withCount(offset, 1n);

function rolled({ rule, normalize }: Steps, { instant, zone }: Moment, isForward: boolean): Date {
  const roll: Parameters<typeof onWallClock>[2] = (time) =>
    normalize ? midnightOf(rule.roll(time, isForward)) : rule.roll(time, isForward);
  return dateAt((rule.isElapsed ? instant : onWallClock(instant, zone, roll)) as bigint, zone);
}
