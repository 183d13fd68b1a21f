// The spread of the last `size` rows of a group, from runs as in `sliding-kernels.ts`.
import { grown, type Kernel } from "./lanes.js";

/** The moments of some values are three doubles: their count, their mean, and the sum of their squared deviations. */
const WIDTH = 3;

/** Puts at `to` the moments of the values of `a` and `b` together. All three are places in `moments`. */
function merge(moments: Float64Array, to: number, a: number, b: number): void {
  const count = moments[a] + moments[b];
  const gap = moments[b + 1] - moments[a + 1];
  const share = count > 0 ? moments[b] / count : 0;
  const squares = moments[a + 2] + moments[b + 2] + moments[a] * share * gap * gap;
  moments[to + 1] = moments[a + 1] + share * gap;
  moments[to + 2] = squares;
  moments[to] = count;
}

/** `lostDegrees` is 1 for a sample and 0 for a population. A window with NaN or infinity in it gives NaN. */
export function slidingVariance(size: number, lostDegrees: number, isRoot: boolean): Kernel {
  // For each group: the ring, one item that stays empty, the start of this run, and the window.
  const stride = (size + 3) * WIDTH;
  let state = { moments: new Float64Array(), slots: new Int32Array() };
  return ({ length, groups, groupCount }, { doubles, valid }, output) => {
    const { moments, slots } = (state = {
      moments: grown(state.moments, groupCount * stride),
      slots: grown(state.slots, groupCount),
    });
    for (let row = 0; row < length; row++) {
      const group = groups[row];
      const first = group * stride;
      const at = first + slots[group] * WIDTH;
      const start = first + (size + 1) * WIDTH;
      const window = start + WIDTH;
      const value = valid[row] ? doubles[row] : 0;
      moments[at] = valid[row];
      moments[at + 1] = value;
      moments[at + 2] = Number.isFinite(value) ? 0 : NaN;
      merge(moments, start, start, at);
      merge(moments, window, at + WIDTH, start);

      const variance = moments[window + 2] / (moments[window] - lostDegrees);
      output.doubles[row] = isRoot ? Math.sqrt(variance) : variance;
      output.valid[row] = moments[window] > lostDegrees ? 1 : 0;
      if (++slots[group] < size) continue;
      for (let item = at - WIDTH; item > first; item -= WIDTH) merge(moments, item, item, item + WIDTH);
      moments.fill(0, start, window);
      slots[group] = 0;
    }
  };
}
