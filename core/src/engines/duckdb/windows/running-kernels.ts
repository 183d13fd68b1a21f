// Windows from the first row of a group to the current one.
import { QueryError } from "../../../errors.js";
import { type Fold, foldIn, identityOf, MAX, SUM } from "./folds.js";
import { type GroupedRows, grown, type Kernel, withoutNulls } from "./lanes.js";

const WORD = 2 ** 32;

export function runningDoubles(fold: Fold): Kernel {
  const identity = identityOf(fold);
  let [results, seen] = [new Float64Array(), new Uint8Array()];
  return (rows, input, output) => {
    [results, seen] = [grown(results, rows.groupCount, identity), grown(seen, rows.groupCount)];
    foldRows(fold, results, rows, withoutNulls(input, rows.length, identity), output.doubles);
    markSeen(seen, rows, input.valid, output.valid);
  };
}

function foldRows(
  fold: Fold,
  results: Float64Array,
  rows: GroupedRows,
  values: Float64Array,
  output: Float64Array,
): void {
  const { length, groups } = rows;
  for (let row = 0; row < length; row++) {
    const group = groups[row];
    output[row] = results[group] = foldIn(fold, results[group], values[row]);
  }
}

/** A row has a result once its group has had a value. */
function markSeen(seen: Uint8Array, rows: GroupedRows, valid: Uint8Array, output: Uint8Array): void {
  const { length, groups, groupCount } = rows;
  const areAllSeen = groupCount <= length && !seen.subarray(0, groupCount).includes(0);
  if (areAllSeen) output.fill(1);
  else for (let row = 0; row < length; row++) output[row] = seen[groups[row]] |= valid[row];
}

/** Carries the error of each addition along, so that it does not build up over many rows. */
export function runningMean(): Kernel {
  let state = new Float64Array();
  return ({ length, groups, groupCount }, { doubles, valid }, output) => {
    const totals = (state = grown(state, groupCount * 3));
    for (let row = 0; row < length; row++) {
      const at = groups[row] * 3;
      if (valid[row]) {
        const before = totals[at];
        const value = doubles[row];
        const sum = (totals[at] = before + value);
        const lost = Math.abs(before) >= Math.abs(value) ? before - sum + value : value - sum + before;
        if (Number.isFinite(lost)) totals[at + 1] += lost;
        totals[at + 2]++;
      }
      output.doubles[row] = (totals[at] + totals[at + 1]) / totals[at + 2];
      output.valid[row] = totals[at + 2] > 0 ? 1 : 0;
    }
  };
}

/** A 64-bit integer is held as its two words, since a bigint would be allocated for each row. */
export function runningLongs(fold: Fold): Kernel {
  let state = { halves: new Float64Array(), seen: new Uint8Array() };
  return ({ length, groups, groupCount }, { words, valid }, output) => {
    state = { halves: grown(state.halves, groupCount * 2), seen: grown(state.seen, groupCount) };
    const { halves, seen } = state;
    for (let row = 0; row < length; row++) {
      const group = groups[row];
      let low = halves[group * 2];
      let high = halves[group * 2 + 1];
      if (valid[row]) {
        const nextLow = words[row * 2] >>> 0;
        const nextHigh = words[row * 2 + 1];
        if (fold === SUM) {
          const carry = low + nextLow >= WORD ? 1 : 0;
          low += nextLow - carry * WORD;
          high += nextHigh + carry;
          if (high !== (high | 0))
            throw new QueryError("ARITHMETIC_OVERFLOW", "A running sum does not fit in 64 bits.");
        } else if (!seen[group] || (nextHigh === high ? nextLow > low : nextHigh > high) === (fold === MAX)) {
          low = nextLow;
          high = nextHigh;
        }
        halves[group * 2] = low;
        halves[group * 2 + 1] = high;
        seen[group] = 1;
      }
      output.words[row * 2] = low;
      output.words[row * 2 + 1] = high;
      output.valid[row] = seen[group];
    }
  };
}

export function runningCount(): Kernel {
  let state = new Float64Array();
  return ({ length, groups, groupCount }, { valid }, output) => {
    const counts = (state = grown(state, groupCount));
    for (let row = 0; row < length; row++) {
      const count = (counts[groups[row]] += valid[row]);
      output.words[row * 2] = count;
      output.words[row * 2 + 1] = count / WORD;
    }
    output.valid.fill(1);
  };
}

/** The latest value that is not null, of any 8-byte type. */
export function lastPresent(): Kernel {
  let state = new Int32Array();
  return ({ length, groups, groupCount }, { words, valid }, output) => {
    const latest = (state = grown(state, groupCount * 3));
    for (let row = 0; row < length; row++) {
      const at = groups[row] * 3;
      if (valid[row]) {
        latest[at] = words[row * 2];
        latest[at + 1] = words[row * 2 + 1];
        latest[at + 2] = 1;
      }
      output.words[row * 2] = latest[at];
      output.words[row * 2 + 1] = latest[at + 1];
      output.valid[row] = latest[at + 2];
    }
  };
}
