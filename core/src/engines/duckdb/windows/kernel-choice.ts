// Which windows a kernel can compute from rows that arrive in order.
import { type DataType, isIntegral } from "@koalas-ts/interop";
import type { Expr, WindowCall } from "../../../plan/expr.js";
import { MAX, MIN, SUM } from "./folds.js";
import type { KeyKind } from "./group-numbers.js";
import type { Kernel } from "./lanes.js";
import { lastPresent, runningCount, runningDoubles, runningLongs, runningMean } from "./running-kernels.js";
import { lagged, slidingCount, slidingDoubles, slidingMean } from "./sliding-kernels.js";
import { slidingVariance } from "./sliding-variance.js";

export const KERNELS = {
  "running count": runningCount,
  "running last": lastPresent,
  "running avg of doubles": runningMean,
  "running sum of doubles": () => runningDoubles(SUM),
  "running min of doubles": () => runningDoubles(MIN),
  "running max of doubles": () => runningDoubles(MAX),
  "running sum of longs": () => runningLongs(SUM),
  "running min of longs": () => runningLongs(MIN),
  "running max of longs": () => runningLongs(MAX),
  "sliding count": slidingCount,
  "sliding avg of doubles": slidingMean,
  "sliding sum of doubles": (size) => slidingDoubles(SUM, size),
  "sliding min of doubles": (size) => slidingDoubles(MIN, size),
  "sliding max of doubles": (size) => slidingDoubles(MAX, size),
  "sliding var_samp of doubles": (size) => slidingVariance(size, 1, false),
  "sliding var_pop of doubles": (size) => slidingVariance(size, 0, false),
  "sliding stddev_samp of doubles": (size) => slidingVariance(size, 1, true),
  "sliding stddev_pop of doubles": (size) => slidingVariance(size, 0, true),
  lag: lagged,
} satisfies Record<string, (size: number) => Kernel>;

export interface KernelChoice {
  readonly name: keyof typeof KERNELS;
  /** How many rows it keeps for each group. */
  readonly size: number;
}

/** A window that is computed in the order in which its rows arrive. */
export interface KernelWindow extends WindowCall {
  readonly kernel: KernelChoice;
}

export const isKernelWindow = (expr: Expr): expr is KernelWindow => "kernel" in expr;

const MAX_SIZE = 2 ** 20;

export const isTimestamp = ({ kind }: DataType): boolean => kind === "timestamp" || kind === "timestamp_ntz";
const isLong = (type: DataType): boolean => isIntegral(type) || isTimestamp(type) || type.kind === "duration";
const laneOf = (type: DataType): string | undefined =>
  type.kind === "double" ? "doubles" : isLong(type) ? "longs" : undefined;

export function keyKindOf({ type }: Expr): KeyKind | undefined {
  if (type.kind === "string") return "string";
  return isLong(type) || type.kind === "boolean" || type.kind === "date" ? "long" : undefined;
}

/** The value of a constant argument, `absent` if it was not given, and undefined if it is not constant. */
export function constantAt({ args }: WindowCall, position: number, absent: unknown): unknown {
  const argument = args.at(position);
  return argument ? (argument.kind === "literal" ? argument.value : undefined) : absent;
}

function candidateFor(window: WindowCall): { name: string; size: number } | undefined {
  const { name, args, frame } = window;
  if (name === "row_number") return { name: "running count", size: 1 };
  const lane = args[0] && laneOf(args[0].type);
  if (name === "lag") {
    const isPlain = lane && constantAt(window, 2, null) === null && constantAt(window, 3, false) === false;
    return isPlain ? { name, size: Number(constantAt(window, 1, 1)) } : undefined;
  }
  if (frame?.unit !== "rows" || frame.end === null || Number(frame.end) !== 0) return undefined;
  const [reach, size] = frame.start === null ? ["running", 1] : ["sliding", 1 - Number(frame.start)];
  if (name === "last") return lane && constantAt(window, 1, false) ? { name: `${reach} last`, size } : undefined;
  if (args.length !== 1) return undefined;
  return { name: name === "count" ? `${reach} count` : `${reach} ${name} of ${lane}`, size };
}

export function kernelFor(window: WindowCall): KernelChoice | undefined {
  const candidate = window.partition.every(keyKindOf) ? candidateFor(window) : undefined;
  const exists = candidate && candidate.name in KERNELS && candidate.size >= 1 && candidate.size <= MAX_SIZE;
  return exists ? (candidate as KernelChoice) : undefined;
}
