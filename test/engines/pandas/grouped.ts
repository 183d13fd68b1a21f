import * as ks from "koalas-ts";
import { expect } from "vitest";

const days = ["03-02", "01-20", "01-05", "03-01", "01-02", "04-09", "04-01", "03-30"];

/** It has a missing key, gaps, ties, unsorted labels and times, and an unused category. */
export const df = new ks.DataFrame(
  {
    k: ["b", "a", "b", null, "a", "b", "a", "b"],
    j: [..."xyyxyxxx"],
    v: [1.5, null, 4, 2, 3, null, 7.5, 0.5],
    n: [5, 1, 2, 8, 3, 2, 4, 9],
    t: days.map((day) => ks.Timestamp(`2024-${day}`)),
    c: [..."mzmmzzmm"],
  },
  { index: [3, 1, 9, 4, 7, 0, 2, 6] },
).astype({ c: new ks.CategoricalDtype({ categories: ["z", "u", "m"] }) });

function simplified(value) {
  if (Array.isArray(value)) return [...value].map(simplified);
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  return typeof value === "number" ? Number(value.toFixed(6)) : value;
}

export async function expectResult(pending, expected): Promise<void> {
  const result = await pending;
  const isSeries = result instanceof ks.Series;
  const { index, columns, data } = await (isSeries ? result.to_frame("values") : result).to_dict("split");
  const cells = simplified(data);
  const body = isSeries
    ? { name: result.name, values: cells.map(([cell]) => cell) }
    : { columns: simplified(columns), data: cells };
  expect({ names: result.index.names, index: simplified(index), ...body }).toEqual(expected);
}
