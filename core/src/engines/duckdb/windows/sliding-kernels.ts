// Windows over the last `size` rows of a group. Each group has a ring of that many slots.
import { type Fold, foldIn, identityOf, SUM } from "./folds.js";
import { type GroupedRows, grown, hasNulls, type Kernel, type Lane, newLane, withoutNulls } from "./lanes.js";

/** How many of the rows are not null. */
export function slidingCount(size: number): Kernel {
  let state = { rings: new Uint8Array(), slots: new Int32Array(), counts: new Int32Array() };
  return ({ length, groups, groupCount }, { valid }, { words, valid: isValid }) => {
    const { rings, slots, counts } = (state = {
      rings: grown(state.rings, groupCount * size),
      slots: grown(state.slots, groupCount),
      counts: grown(state.counts, groupCount),
    });
    isValid.fill(1);
    // A ring of nothing but ones is the same at every slot.
    if (groupCount === 1 && counts[0] === size && !hasNulls(valid, length)) {
      new BigInt64Array(words.buffer).fill(BigInt(size));
      return;
    }
    for (let row = 0; row < length; row++) {
      const group = groups[row];
      const slot = slots[group];
      words[row * 2] = counts[group] += valid[row] - rings[group * size + slot];
      rings[group * size + slot] = valid[row];
      slots[group] = slot + 1 === size ? 0 : slot + 1;
    }
  };
}

/**
 * Cuts the rows into runs of `size`, so that a window is the end of one run and the start of the next. Nothing is
 * ever subtracted, so a huge or infinite value leaves no trace once the window has passed it.
 */
class SlidingFold {
  /** Up to its slot a ring has this run's values. After it, each item is the fold of the last run from there on. */
  private rings = new Float64Array();
  private slots = new Int32Array();
  /** The fold of each group's run so far. */
  private starts = new Float64Array();

  constructor(
    private readonly fold: Fold,
    private readonly size: number,
  ) {}

  next({ length, groups, groupCount }: GroupedRows, input: Lane, output: Float64Array): void {
    const { size } = this;
    const identity = identityOf(this.fold);
    // The item after a ring's last stays the identity.
    this.rings = grown(this.rings, groupCount * (size + 1), identity);
    this.slots = grown(this.slots, groupCount);
    this.starts = grown(this.starts, groupCount, identity);
    const values = withoutNulls(input, length, identity);
    for (let row = 0, end; row < length; row = end) {
      const group = groups[row];
      end = groupCount > 1 ? row + 1 : Math.min(length, row + size - this.slots[0]);
      this.take(group, values, output, row, end);
      if (this.slots[group] === size) this.endRun(group);
    }
  }

  /** The rows are of one group, and within one of its runs. */
  private take(group: number, values: Float64Array, output: Float64Array, first: number, end: number): void {
    const { fold, rings } = this;
    let at = group * (this.size + 1) + this.slots[group];
    let start = this.starts[group];
    for (let row = first; row < end; row++) {
      start = foldIn(fold, start, (rings[at++] = values[row]));
      output[row] = foldIn(fold, rings[at], start);
    }
    this.starts[group] = start;
    this.slots[group] += end - first;
  }

  private endRun(group: number): void {
    const { fold, rings, size } = this;
    const first = group * (size + 1);
    let rest = rings[first + size];
    this.starts[group] = rest;
    this.slots[group] = 0;
    for (let at = first + size - 1; at > first; at--) rings[at] = rest = foldIn(fold, rings[at], rest);
  }
}

function counted(fold: Fold, size: number, isMean: boolean): Kernel {
  const [folded, countRows, counts] = [new SlidingFold(fold, size), slidingCount(size), newLane()];
  return (rows, input, { doubles, valid }) => {
    folded.next(rows, input, doubles);
    countRows(rows, input, counts);
    const [{ length }, { words }] = [rows, counts];
    if (isMean) for (let row = 0; row < length; row++) doubles[row] /= words[row * 2];
    if (!hasNulls(input.valid, length)) valid.fill(1);
    else for (let row = 0; row < length; row++) valid[row] = words[row * 2] > 0 ? 1 : 0;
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
