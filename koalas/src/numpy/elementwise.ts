// Applies an operation on values to whatever NumPy's functions may be given.
import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { applyBinary } from "../arithmetic/broadcast.js";
import { type Handle, isFrame, isIndex, isScalar, isSeries, type NDFrame } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { isList, positionalSeries, scalarValues } from "../classes/operands.js";
import type { Scalar } from "../classes/scalar.js";
import type { Recast, Untyped } from "../classes/types.js";
import { asIndex, asScalar, like } from "../classes/wrap.js";
import { alignByPosition } from "../model/align.js";
import { type Frame, mapColumns, type Values } from "../model/frame.js";

/** A result of the same shape as the argument. Plain values give plain results. */
export type Shaped<Given, Item = number> = 0 extends 1 & Given
  ? Untyped
  : Given extends NDFrame
    ? Recast<Given, Item>
    : Given extends Index
      ? Index
      : Given extends Scalar
        ? Scalar<Item>
        : Given extends readonly unknown[] | ArrayBufferView
          ? Item[]
          : Item;

/** The shape of the larger of two arguments. */
export type ShapedLike<A, B, Item = number> = Shaped<
  A extends NDFrame ? A : B extends NDFrame | Index | Scalar | readonly unknown[] ? B : A,
  Item
>;

export interface Elementwise {
  readonly lazy: (...values: Values[]) => Values;
  /** For plain values, such as a callback gets. A missing one comes as NaN. */
  readonly plain: (...values: Untyped[]) => unknown;
}

function onPlain(plain: Elementwise["plain"], operands: readonly unknown[]): unknown {
  const lists = operands.filter(isList);
  if (!lists.length)
    return plain(...operands.map((value) => (typeof value === "bigint" ? Number(value) : (value ?? NaN))));
  if (lists.some(({ length }) => length !== lists[0].length))
    throw new core.ValueError("The lists must be of one length.");
  return Array.from(lists[0], (_, i) =>
    onPlain(
      plain,
      operands.map((operand) => (isList(operand) ? operand[i] : operand)),
    ),
  );
}

const asColumns = (operand: unknown): Frame | undefined =>
  isFrame(operand) || isSeries(operand) ? operand[INNER] : positionalSeries(operand);

/** As arrays are, the operands are paired by position, under the labels of `host`. */
function byPosition(host: Handle, lazy: Elementwise["lazy"], operands: readonly unknown[]): Frame {
  const own = asColumns(host)!;
  const width = own.columns.length;
  const frames = operands.map(asColumns);
  if (frames.some((frame, i) => frame && (frame.columns.length !== width || isFrame(operands[i]) !== isFrame(host))))
    throw new core.ValueError("The arguments must all be of one shape, or be single values.");
  // Those that already fit go first, since a join moves the rows to another plan.
  const steps = frames
    .filter((frame) => frame !== undefined)
    .sort((a, b) => Number(b.plan === own.plan) - Number(a.plan === own.plan));
  const rows = steps.reduce((sofar, frame) => {
    const [left, right] = alignByPosition(sofar, frame);
    return { ...left, columns: [...left.columns, ...right.columns] };
  }, own);
  const valuesAt = (column: number): Values[] =>
    frames.map((frame, i) =>
      frame ? rows.columns[(steps.indexOf(frame) + 1) * width + column] : scalarValues(operands[i]),
    );
  return mapColumns({ ...rows, columns: rows.columns.slice(0, width) }, (_, column) => lazy(...valuesAt(column)));
}

/** `where` and `select` pair their operands by position. */
export function applyByPosition({ lazy, plain }: Elementwise, operands: readonly unknown[]): Untyped {
  for (const operand of operands) core.requireAwaited(operand, "A function of np");
  const host = operands.find(isFrame) ?? operands.find(isSeries) ?? operands.find(isIndex);
  if (!host) return operands.some(isScalar) ? asScalar(lazy(...operands.map(scalarValues))) : onPlain(plain, operands);
  const result = byPosition(host, lazy, operands);
  return isIndex(host) ? asIndex({ ...result, index: result.columns }) : like(host, result);
}

/** A ufunc of two Series or frames first aligns them by their labels, as the operators do. */
export function applyUfunc(ufunc: Elementwise, operands: readonly unknown[]): Untyped {
  const host = operands.find(isFrame) ?? operands.find(isSeries);
  if (!host || operands.length !== 2) return applyByPosition(ufunc, operands);
  const isFirst = host === operands[0];
  const operation = (a: Values, b: Values): Values => (isFirst ? ufunc.lazy(a, b) : ufunc.lazy(b, a));
  return like(host, applyBinary(host, operands[Number(isFirst)], operation, {}));
}

const numpyFunctions = new WeakSet<object>();

/** The name labels the function's results in `agg` and `transform`. */
export function withName<Callable extends object>(name: string, callable: Callable): Callable {
  numpyFunctions.add(callable);
  return Object.defineProperty(callable, "name", { value: name });
}

/** Such a function takes a whole column at once, so it need not be called on each value. */
export const isNumpyFunction = (value: unknown): boolean => typeof value === "function" && numpyFunctions.has(value);
