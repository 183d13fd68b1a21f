// Where bars and areas start and end.
import type { Numbers } from "../data/fetch.js";
import type { Axis } from "./axes.js";

/** A mark that shows `value`, and runs from `start` to `end`. An end with no place on the axis is null. */
export interface Span {
  readonly value: number | null;
  readonly start: number;
  readonly end: number | null;
}

/** A log scale has no 0, so its marks rise from the power of ten below the least of them. */
function logFloor(ends: Numbers, { ends: [low] }: Axis): number {
  const least = ends.reduce<number>((found, end) => (end !== null && end > 0 ? Math.min(found, end) : found), Infinity);
  return low ?? (least === Infinity ? 1 : 10 ** (Math.ceil(Math.log10(least)) - 1));
}

/** The spans of each column. Piled ones grow up from 0 and, for negative values, down from it. */
export function spansOf(columns: readonly Numbers[], stacked: boolean, axis: Axis): Span[][] {
  const [above, below] = [columns[0].map(() => 0), columns[0].map(() => 0)];
  const spans = columns.map((values) => {
    const isNegative = values.every((value) => (value ?? 0) <= 0);
    return values.map((value, row): Span => {
      const pile = (value ? value < 0 : isNegative) ? below : above;
      const start = stacked ? pile[row] : 0;
      pile[row] += value ?? 0;
      return { value, start, end: value === null ? null : start + value };
    });
  });
  if (axis.log !== true) return spans;
  const floor = logFloor(
    spans.flat().map(({ end }) => end),
    axis,
  );
  return spans.map((own) =>
    own.map(({ value, start, end }) => ({
      value,
      start: Math.max(start, floor),
      end: end !== null && end > 0 ? end : null,
    })),
  );
}

export const extentOf = (spans: readonly Span[]): Numbers => spans.flatMap(({ start, end }) => [start, end]);
