import { failureOf } from "./chain.js";

const without = (items, position) => items.filter((_, i) => i !== position);

const MOST_CUTS = 32;

/** Runs of rows to leave out, as `[start, count]`: halves first, and single rows only in a short frame. */
function* cutsOf(length) {
  for (let count = Math.ceil(length / 2); count * MOST_CUTS >= length && count > 0; count = Math.floor(count / 2))
    for (let start = 0; start < length; start += count) yield [start, count];
}

function* smallerFrames({ isMulti, index, columns }) {
  if (index.length) yield { index: [], columns };
  if (columns.length > 1) for (const i of columns.keys()) yield { isMulti, index, columns: without(columns, i) };
  for (const [start, count] of cutsOf(columns[0].values.length)) {
    const shorten = (column) => ({ ...column, values: column.values.toSpliced(start, count) });
    yield { isMulti, index: index.map(shorten), columns: columns.map(shorten) };
  }
}

function* smallerPrograms({ frames, steps }) {
  for (const i of steps.slice(0, -1).keys()) yield { frames, steps: without(steps, i) };
  const names = steps.some((line) => /\bother\b/.test(line)) ? ["x", "other"] : ["x"];
  for (const name of names)
    for (const frame of smallerFrames(frames[name])) yield { frames: { ...frames, [name]: frame }, steps };
}

/** Drops steps, columns and rows for as long as the program fails in the same way. */
export async function shrink(pandas, program, failure) {
  for (const smaller of smallerPrograms(program)) {
    const found = await failureOf(pandas, smaller);
    if (found?.kind === failure.kind) return shrink(pandas, smaller, found);
  }
  return { program, failure };
}
