// Exponential weights with no recurrence. A row's weight is exp(its clock), and a mean is a ratio of running sums.
// So that weights stay finite, the clock is cut into blocks, and a row sums only over its block and the one before:
// anything older counts for less than exp(-BLOCK).
import * as core from "@koalas-ts/core";
import { call, double, type Expr, when } from "@koalas-ts/core";
import { partitionOf, specOf, type WindowSource } from "./source.js";

const BLOCK = 120;

export interface Decay {
  readonly source: WindowSource;
  readonly alpha: number;
  readonly adjust: boolean;
  readonly ignoresGaps: boolean;
  readonly minPeriods: number;
  /** Each row's time in half-lives, where the decay follows time and not rows. */
  readonly halfLives?: Expr;
}

const times = (...factors: Expr[]): Expr => core.combine("*", factors);
const minus = (a: Expr, b: Expr): Expr => call("-", a, b);

export const runningOver = ({ source }: Decay, reduction: Expr): Expr =>
  core.over(reduction, specOf(source, core.UP_TO_CURRENT_ROW));

/** The logarithm of the decay from the start to each row. */
function elapsed(decay: Decay, value: Expr): Expr {
  const rate = Math.min(-Math.log1p(-decay.alpha), BLOCK);
  if (!decay.halfLives)
    return times(runningOver(decay, decay.ignoresGaps ? call("count", value) : core.countRows()), double(rate));
  const step = minus(decay.halfLives, core.callOver("lag", [decay.halfLives, core.int(1)], specOf(decay.source, null)));
  const total = runningOver(decay, call("sum", decay.ignoresGaps ? when(core.isNotNull(value), step) : step));
  return times(core.coalesce(total, double(0)), double(Math.LN2));
}

/** Each row's clock, and the factor of its weight. With `adjust` off, each value takes its share from all before it. */
function clockOf(decay: Decay, value: Expr): { clock: Expr; share: Expr } {
  const clock = elapsed(decay, value);
  if (decay.adjust) return { clock, share: double(1) };
  const earlier = specOf(decay.source, { unit: "rows", start: null, end: -1 });
  const gap = call(
    "least",
    minus(clock, core.callOver("max", [when(core.isNotNull(value), clock)], earlier)),
    double(BLOCK),
  );
  const isFirst = call("=", runningOver(decay, call("count", value)), core.long(1));
  // Over time, the new value gets all that the old ones lose.
  const loss = decay.halfLives ? gap : call("log1p", times(double(decay.alpha), call("exp", gap)));
  const own = when(core.isNotNull(value), when(isFirst, double(0), loss), double(0));
  return {
    clock: runningOver(decay, call("sum", own)),
    share: when(isFirst, double(1), call("negative", call("expm1", call("negative", own)))),
  };
}

/** The sums that a row sees. They share one scale, on which `unit` is the weight of a value that came just now. */
export interface DecayedSums {
  /** The sum of each row's term times its weight, or times a power of that. */
  readonly sum: (term: Expr, power?: 1 | 2) => Expr;
  /** A value less the first in its blocks, so that a large mean costs a variance no digits. */
  readonly centred: (value: Expr) => Expr;
  readonly unit: Expr;
}

/** A formula over decayed sums of the rows in which `value` is present. */
export function overDecay(decay: Decay, value: Expr, formula: (sums: DecayedSums) => Expr): Expr {
  const { clock, share } = clockOf(decay, value);
  const block = call("floor", call("/", clock, double(BLOCK)));
  // A window has one scale, and a row needs the block before its own. So the sums are taken twice, with the blocks
  // paired in both ways, and each row reads the pairing in which its block comes second.
  const [odd, even] = [0, 1].map((shift) => {
    const pair = call("div", call("+", block, core.long(shift)), core.long(2));
    const spec = {
      partition: [...partitionOf(decay.source), pair],
      order: decay.source.frame.order,
      frame: core.UP_TO_CURRENT_ROW,
    };
    const unit = call("exp", minus(clock, times(pair, double(2 * BLOCK))));
    const weight = when(core.isNotNull(value), times(share, unit));
    return formula({
      sum: (term, power = 1) => core.callOver("sum", [times(term, ...Array<Expr>(power).fill(weight))], spec),
      centred: (operand) => minus(operand, core.callOver("first", [operand, core.TRUE], spec)),
      unit,
    });
  });
  return when(call("=", call("%", block, core.long(2)), core.long(1)), odd, even);
}
