// Chance comes from a hash of the seed and the position, so a sample is the same each time that its plan is run.
import * as core from "@koalas-ts/core";
import { call, double, type Expr, long } from "@koalas-ts/core";
import { createHash, randomInt } from "node:crypto";
import { asNumbers } from "../arithmetic/operators.js";
import { bringTo, isGiven } from "../classes/operands.js";
import type { Axis } from "../classes/types.js";
import { asIndex } from "../classes/wrap.js";
import { isArrayLike } from "../construct/labels.js";
import { BOOL, FLOAT64, INT64, isNumber } from "../dtypes/dtype.js";
import { columnOf } from "../model/columns.js";
import { failIf } from "../model/failure.js";
import { type Frame, labelled, refilled } from "../model/frame.js";
import { toLabel } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { lookUpRows } from "../model/nearest.js";
import { positionOf, windowOver } from "../model/position.js";
import { scalarOver, totalLength } from "../model/reduce.js";
import { filterRows, limitRows, materialize, sortRows } from "../model/rows.js";
import { countFrom } from "../time/conform.js";
import { carrying, unloaded } from "../model/carry.js";
import { takePositions } from "./positions.js";

/** The options of `sample`. */
export interface SampleOptions {
  /** How many rows to draw. The default is 1. */
  n?: number | null;
  /** The share of the rows to draw, in place of `n`. */
  frac?: number | null;
  /** Lets a row be drawn more than once. */
  replace?: boolean;
  /** How likely each row is: a column's label, a list or a Series. A missing weight is 0. */
  weights?: unknown;
  /** A seed that gives the same rows every time, on either engine. They are not the rows that NumPy would draw. */
  random_state?: number | null;
  /** Draws columns in place of rows. */
  axis?: Axis | null;
  /** Counts the rows of the result from 0. */
  ignore_index?: boolean;
}

const STEPS = 2 ** 32;

/** Odd, and small enough that its product with 32 bits fits in 64. */
const MULTIPLIER = 1_597_334_677;

const low = (bits: Expr): Expr => call("&", bits, long(STEPS - 1));
const shifted = (bits: Expr, by: number): Expr => call("shiftright", bits, core.int(by));
const folded = (bits: Expr): Expr => call("^", bits, shifted(bits, 16));
const stirred = (bits: Expr, key: Expr): Expr => folded(low(call("*", call("^", bits, key), long(MULTIPLIER))));

/** Evenly spread between 0 and 1, and never either. It is plain arithmetic, which every engine runs fast and alike. */
export function chanceOf(position: Expr, seed: number): Expr {
  const digest = createHash("sha256").update(String(seed)).digest();
  const keys = [0, 4, 8].map((offset) => long(digest.readUInt32BE(offset)));
  const steps = [shifted(position, 32), ...keys].reduce(stirred, low(position));
  return call("/", call("+", core.cast(steps, core.DOUBLE), double(0.5)), double(STEPS));
}

export function countOf(frame: Frame, { n, frac, replace }: SampleOptions): Expr {
  if (!isGiven(frac)) return long(core.wholeNumber("n", n ?? 1, 0));
  if (isGiven(n)) throw new core.OptionError("sample() takes 'n' or 'frac', not both.");
  if (!(frac! >= 0) || (frac! > 1 && !replace))
    throw new core.ValueError("'frac' must be from 0 to 1, or more with 'replace'.");
  return core.cast(call("bround", call("*", double(frac!), totalLength(frame)), core.int(0)), core.LONG);
}

/** The rows that can be drawn, and their weights. */
export function weighted(frame: Frame, weights: unknown): [Frame, Expr] {
  const [all, given] = isArrayLike(weights) ? bringTo(frame, weights) : [frame, columnOf(frame, toLabel(weights))];
  const { expr, dtype } = asNumbers(given);
  if (!isNumber(dtype)) throw new core.DataTypeError("'weights' must be numbers.");
  const isBad = core.or(call("<", expr, double(0)), call("=", expr, double(Infinity)));
  const isPositive = call(">", expr, double(0));
  const hasSome = scalarOver(all, { expr: core.coalesce(call("bool_or", isPositive), core.FALSE), dtype: BOOL }).expr;
  const checked = failIf(core.not(hasSome), "ValueError", "The weights add up to 0.", isPositive);
  const isLikely = failIf(isBad, "ValueError", "'weights' must be finite and not negative.", checked);
  const [rows, [weight]] = unloaded(filterRows(carrying(all, [{ expr, dtype }]), isLikely), 1);
  return [rows, core.cast(weight.expr, core.DOUBLE)];
}

export function drawOnce(frame: Frame, count: Expr, chance: Expr, weight: Expr | undefined): Frame {
  const turn = weight ? call("/", call("negative", call("ln", chance)), weight) : chance;
  const message = "Without 'replace', a sample cannot have more rows than there are to draw from.";
  const [rows, [key]] = materialize(frame, [failIf(call(">", count, totalLength(frame)), "ValueError", message, turn)]);
  const shuffled = sortRows(rows, [core.ascending(key)]);
  return count.kind === "literal"
    ? limitRows(shuffled, Number(count.value))
    : filterRows(shuffled, call("<", positionOf(shuffled), count));
}

function drawAgain(frame: Frame, count: Expr, seed: number, weight: Expr | undefined): Frame {
  const [draws, turn] = countFrom(localFrame([], [], 1), 1n, count);
  const scaled = (total: Expr): Expr => call("*", chanceOf(turn, seed), total);
  if (!weight) {
    const expr = core.cast(call("floor", scaled(totalLength(frame))), core.LONG);
    return takePositions(frame, asIndex({ ...draws, index: [{ label: null, expr, dtype: INT64 }] }));
  }
  const running = core.over(call("sum", weight), windowOver(frame, core.UP_TO_CURRENT_ROW));
  const [ends] = materialize({
    ...carrying(frame, frame.index),
    index: [labelled(null, { expr: running, dtype: FLOAT64 })],
  });
  const total = scalarOver(ends, { expr: call("max", ends.index[0].expr), dtype: FLOAT64 }).expr;
  const [found] = lookUpRows(
    ends,
    { ...draws, index: [{ label: null, expr: scaled(total), dtype: FLOAT64 }] },
    { method: "bfill" },
  );
  const [rows, index] = unloaded(found, frame.index.length);
  return { ...rows, index: index.map((level, i) => refilled(frame.index[i], level)) };
}

export const seedOf = ({ random_state }: SampleOptions): number =>
  core.wholeNumber("random_state", random_state ?? randomInt(2 ** 47));

export function sampleRows(frame: Frame, options: SampleOptions): Frame {
  const seed = seedOf(options);
  const [rows, weight] = isGiven(options.weights) ? weighted(frame, options.weights) : [frame];
  const count = countOf(frame, options);
  return options.replace
    ? drawAgain(rows, count, seed, weight)
    : drawOnce(rows, count, chanceOf(positionOf(rows), seed), weight);
}
