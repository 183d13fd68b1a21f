// Evenly spaced numbers, such as the edges of bins.
import { type Optional, readArguments, ValueError, wholeNumber } from "@koalas-ts/core";

function requireFinite(name: string, numbers: readonly unknown[]): void {
  if (!numbers.every(Number.isFinite))
    throw new ValueError(`np.${name}() takes finite plain numbers. Await a lazy one first.`);
}

/** The numbers from `start`, or from 0, up to and without `stop`. */
export function arange(...bounds: [stop: number] | [start: number, stop: number, step?: number]): number[] {
  const [start, stop, step = 1] = bounds.length === 1 ? [0, bounds[0]] : bounds;
  requireFinite("arange", [start, stop, step]);
  if (step === 0) throw new ValueError("The step of np.arange() cannot be 0.");
  // NumPy steps by the gap between its first two numbers, which rounding can set apart from `step`.
  const gap = start + step - start;
  return Array.from({ length: Math.max(0, Math.ceil((stop - start) / step)) }, (_, i) => start + i * gap);
}

/** `num` numbers, 50 by default, from `start` to `stop`. With `endpoint: false` they end a step short of it. */
export function linspace(
  start: number,
  stop: number,
  ...args: Optional<[num: number], { num?: number; endpoint?: boolean }>
): number[] {
  const signature = { name: "linspace", positional: ["num"], named: ["endpoint"] } as const;
  const { num = 50, endpoint = true } = readArguments<{ num?: number; endpoint?: boolean }>(signature, args);
  requireFinite("linspace", [start, stop]);
  const steps = Math.max(1, wholeNumber("num", num, 0) - Number(endpoint));
  return Array.from({ length: num }, (_, i) => (i === steps ? stop : start + i * ((stop - start) / steps)));
}
