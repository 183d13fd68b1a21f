import * as ks from "koalas-ts";
import { describe, expect, test } from "vitest";
import { recordedCases, shapeOf } from "./support.js";

describe.concurrent("read_csv agrees with pandas", () => {
  test.each(recordedCases("read-csv.jsonl"))("$name", async ({ text, options, want }) => {
    expect(await shapeOf(ks.read_csv(Buffer.from(text), options))).toEqual(want);
  });
});

describe.concurrent("read_json agrees with pandas", () => {
  test.each(recordedCases("read-json.jsonl"))("$name", async ({ text, options, want }) => {
    expect(await shapeOf(ks.read_json(Buffer.from(text), options))).toEqual(want);
  });
});

const FRAMES = {
  plain: () =>
    new ks.DataFrame({
      n: [1, -2],
      f: new Float64Array([1, NaN]),
      e: [1e-7, 1.23456789012345e20],
      s: ['a,"b"\n/é', null],
      b: [true, false],
    }),
  times: () =>
    new ks.DataFrame({
      day: [ks.Timestamp("2024-01-31"), null],
      fine: [ks.Timestamp("2024-01-31 10:00:00.250"), ks.Timestamp("2024-02-01")],
      zoned: new ks.Series([ks.Timestamp("2024-01-31"), ks.Timestamp("2024-07-01")]).dt.tz_localize("Europe/Oslo"),
      length: [ks.Timedelta("1 day 02:00:00"), ks.Timedelta("3 days")],
    }).set_index("day"),
  levels() {
    const frame = new ks.DataFrame(
      [
        [1, 2.5],
        [3, 4],
      ],
      {
        index: [
          ["r", "s"],
          [1, 2],
        ],
        columns: [
          ["x", "x"],
          ["a", "b"],
        ],
      },
    );
    const keys = frame.keys();
    [frame.index.names, keys.names] = [
      ["k", null],
      ["top", null],
    ];
    frame.columns = keys;
    return frame;
  },
  series: () => new ks.Series([0.5, null], { index: ["r", "s"] }),
};

describe.concurrent("written text agrees with pandas", () => {
  test.each(recordedCases("written-text.jsonl"))(
    "$method of $frame with $options",
    async ({ frame, method, options, want }) => {
      expect(await FRAMES[frame]()[method](options)).toBe(want);
    },
  );
});
