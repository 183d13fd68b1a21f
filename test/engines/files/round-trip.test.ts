import fc from "fast-check";
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { shapeOf } from "./support.js";

const CHARACTERS = [..."ab \"',;\t\r\n\\#é😀"];
const text = fc.array(fc.constantFrom(...CHARACTERS), { maxLength: 4 }).map((characters) => `${characters.join("")}x`);
const wholeNumber = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const fraction = fc.double({ noNaN: true }).filter((value) => !Object.is(value, -0));
const rows = fc.array(fc.tuple(text, wholeNumber, fraction, fc.boolean(), fc.option(text)), {
  minLength: 1,
  maxLength: 4,
});
const dialect = fc.record({
  sep: fc.constantFrom(",", ";", "\t"),
  lineterminator: fc.constantFrom("\n", "\r\n", "\r"),
  quoting: fc.constantFrom(0, 1),
});

test("any values come back from CSV, whichever way it is written", async () => {
  const property = fc.asyncProperty(rows, dialect, async (data, options) => {
    const column = (i: number) => [...data.map((row) => row[i]), ["x", 1n, 0.5, true, "x"][i]];
    const frame = new ks.DataFrame({
      text: column(0),
      whole: column(1),
      fraction: Float64Array.from(column(2)),
      flag: column(3),
      gaps: column(4),
    });
    const written = await frame.to_csv({ index: false, ...options });
    expect(await shapeOf(ks.read_csv(Buffer.from(written), { sep: options.sep }))).toEqual(await shapeOf(frame));
  });
  await fc.assert(property, { seed: 6, numRuns: 12 });
});
