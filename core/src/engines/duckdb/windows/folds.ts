// Numbers, where closures would be neater: V8 inlines a call in a kernel's loop only if it always has one target.
export const SUM = 0;
export const MIN = 1;
export const MAX = 2;

export type Fold = typeof SUM | typeof MIN | typeof MAX;

/** The value that changes nothing when it is folded in. NaN is the greatest double, in Spark as in DuckDB. */
export const identityOf = (fold: Fold): number => [0, NaN, -Infinity][fold];

export function foldIn(fold: Fold, sofar: number, value: number): number {
  if (fold === SUM) return sofar + value;
  if (fold === MAX) return value > sofar || value !== value ? value : sofar;
  return value < sofar || sofar !== sofar ? value : sofar;
}
