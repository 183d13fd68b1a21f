import type { Label } from "../model/label.js";

/** Python's `start:stop:step`. Null is an open end. */
export class Slice {
  /** @internal */
  constructor(
    /** The first label or position. */
    readonly start: Label,
    /** The last label, or the position after the last. */
    readonly stop: Label,
    /** Takes every `step`-th item, from the end when it is negative. */
    readonly step: number | null,
  ) {}
}

/** Python's `start:stop:step`, with null for an open end. `slice()` is `:`, and `slice(stop)` is `:stop`. */
export function slice(...bounds: [] | [stop: Label] | [start: Label, stop: Label, step?: number | null]): Slice {
  const [start = null, stop = null, step = null] = bounds.length === 1 ? [null, bounds[0]] : bounds;
  return new Slice(start, stop, step);
}
