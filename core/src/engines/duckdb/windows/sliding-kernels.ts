// Windows over the last `size` rows of a group. Each group has a ring of that many slots.
import { type Fold, foldIn, identityOf, SUM } from "./folds.js";
import { grown, type Kernel, newLane } from "./lanes.js";

/** How many of the rows are not null. */
export function slidingCount(size: number): Kernel {
  let state = { rings: new Uint8Array(), slots: new Int32Array(), counts: new Int32Array() };
  return ({ length, groups, groupCount }, { valid }, output) => {
    const { rings, slots, counts } = (state = {
      rings: grown(state.rings, groupCount * size),
      slots: grown(state.slots, groupCount),
      counts: grown(state.counts, groupCount),
    });
    for (let row = 0; row < length; row++) {
      const group = groups[row];
      const slot = slots[group];
      output.words[row * 2] = counts[group] += valid[row] - rings[group * size + slot];
      rings[group * size + slot] = valid[row];
      slots[group] = slot + 1 === size ? 0 : slot + 1;
    }
    output.valid.fill(1);
  };
}

/**
 * Cuts the rows into blocks of `size`, so that a window is the end of one block and the start of the next. Nothing is
 * ever subtracted, so a huge or infinite value leaves no trace once the window has passed it.
 */
function foldOfBlocks(fold: Fold, size: number): Kernel {
  const identity = identityOf(fold);
  let state = { rings: new Float64Array(), slots: new Int32Array(), starts: new Float64Array() };
  return ({ length, groups, groupCount }, { doubles, valid }, output) => {
    // Up to its slot a ring has this block's values. After it, each item is the fold of the last block from there on.
    const { rings, slots, starts } = (state = {
      rings: grown(state.rings, groupCount * size, identity),
      slots: grown(state.slots, groupCount),
      starts: grown(state.starts, groupCount, identity),
    });
    for (let row = 0; row < length; row++) {
      const group = groups[row];
      const first = group * size;
      const slot = slots[group];
      const value = (rings[first + slot] = valid[row] ? doubles[row] : identity);
      const start = foldIn(fold, starts[group], value);
      if (slot + 1 < size) {
        output.doubles[row] = foldIn(fold, rings[first + slot + 1], start);
        starts[group] = start;
        slots[group] = slot + 1;
      } else {
        output.doubles[row] = start;
        for (let at = first + size - 2; at > first; at--) rings[at] = foldIn(fold, rings[at], rings[at + 1]);
        starts[group] = identity;
        slots[group] = 0;
      }
    }
  };
}

function counted(fold: Fold, size: number, isMean: boolean): Kernel {
  const [foldRows, countRows, counts] = [foldOfBlocks(fold, size), slidingCount(size), newLane()];
  return (rows, input, output) => {
    foldRows(rows, input, output);
    countRows(rows, input, counts);
    for (let row = 0; row < rows.length; row++) {
      const count = counts.words[row * 2];
      output.valid[row] = count > 0 ? 1 : 0;
      if (isMean) output.doubles[row] /= count;
    }
  };
}

export const slidingDoubles = (fold: Fold, size: number): Kernel => counted(fold, size, false);
export const slidingMean = (size: number): Kernel => counted(SUM, size, true);

/** The value `size` rows back, of any 8-byte type. */
export function lagged(size: number): Kernel {
  let state = { rings: new Int32Array(), slots: new Int32Array() };
  return ({ length, groups, groupCount }, { words, valid }, output) => {
    const { rings, slots } = (state = {
      rings: grown(state.rings, groupCount * size * 3),
      slots: grown(state.slots, groupCount),
    });
    for (let row = 0; row < length; row++) {
      const group = groups[row];
      const slot = slots[group];
      const at = (group * size + slot) * 3;
      output.words[row * 2] = rings[at];
      output.words[row * 2 + 1] = rings[at + 1];
      output.valid[row] = rings[at + 2];
      rings[at] = words[row * 2];
      rings[at + 1] = words[row * 2 + 1];
      rings[at + 2] = valid[row];
      slots[group] = slot + 1 === size ? 0 : slot + 1;
    }
  };
}
