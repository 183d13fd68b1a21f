import { failureOf } from "./chain.js";

const without = (items, position) => items.filter((_, i) => i !== position);

function* smallerFrames({ isMulti, index, columns }) {
  if (index.length) yield { index: [], columns };
  if (columns.length > 1) for (const i of columns.keys()) yield { isMulti, index, columns: without(columns, i) };
  for (const row of columns[0].values.keys()) {
    const shorten = (column) => ({ ...column, values: without(column.values, row) });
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
