// Frames with awkward labels, and a way to check tables of cases on them.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { plain } from "../support.js";

const { slice, tuple } = ks;

export const frame = () =>
  new ks.DataFrame(
    { n: [3, 1, 4, 1, 5], x: [0.5, null, 2.5, null, -1.5], s: ["é", "b", null, "b", "it's"] },
    { index: ["d", "a", "e", "b", "c"] },
  );
export const numbers = () => frame().get(["n", "x"]);
export const repeated = () => new ks.Series([1, 2, 3, 4, 5], { index: [7, 7, 2, 9, 2] });
export const falling = () => new ks.Series([1, 2, 3, 4], { index: [40, 30, 20, 10] });
export const dated = () =>
  new ks.Series([1, 2, 3, 4], {
    index: ["2020-01-31T00:00Z", "2020-02-01T06:00Z", "2020-02-01T18:00Z", "2021-03-01T00:00Z"].map(
      (text) => new Date(text),
    ),
  });
export const deep = () =>
  new ks.DataFrame({
    k: ["a", "a", "b", "b", "c"],
    j: [1, 2, 1, 3, 2],
    v: [10, 20, 30, 40, 50],
    w: [1, 2, 3, 4, 5],
  }).set_index(["k", "j"]);
export const wide = () =>
  new ks.DataFrame(
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
    { columns: [tuple("p", "x"), tuple("p", "y"), tuple("q", "x")] },
  );
/** The same data, of which nothing is known without a query. */
export const lazy = (data) => data.iloc(slice(null, 100));

export function changed(data, change) {
  change(data);
  return data;
}

/** Each case is a function and its result, or the class of its error. It is named by its own source. */
export function testEach(cases) {
  for (const [run, wanted] of cases) {
    test.concurrent(
      String(run)
        .replace(/\(0,\s*__\w+\.(\w+)\)|__\w+\./g, "$1")
        .replace(/\s+/g, " "),
      async () => {
        const result = (async () => plain(run()))();
        if (typeof wanted === "function") await expect(result).rejects.toThrow(wanted);
        else expect(await result).toEqual(wanted);
      },
    );
  }
}
