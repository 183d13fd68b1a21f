import { AssertionError } from "node:assert";
import { describeValue, INNER, readOptions, requireAwaited } from "@koalas-ts/core";
import { type Handle, isFrame, isIndex, isSeries } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Index } from "../classes/index-class.js";
import type { Series } from "../classes/series.js";
import {
  type AssertOptions,
  firstDifference,
  type FrameAssertOptions,
  type SeriesAssertOptions,
} from "./differences.js";

const SHARED = ["check_names", "check_exact", "rtol", "atol", "obj"] as const;
const KINDS = { DataFrame: isFrame, Series: isSeries, Index: isIndex };

async function assertEqual(
  kind: keyof typeof KINDS,
  sides: readonly [Handle, Handle],
  options: FrameAssertOptions & SeriesAssertOptions,
): Promise<void> {
  for (const side of sides) {
    requireAwaited(side, "An assertion");
    if (!KINDS[kind](side))
      throw new AssertionError({ message: `Expected a ${kind}, and got ${describeValue(side)}.` });
  }
  const difference = await firstDifference(sides[0][INNER], sides[1][INNER], kind === "Series", options);
  if (difference) throw new AssertionError({ message: `${options.obj ?? kind} differs in ${difference}.` });
}

/**
 * Fails unless two frames have the same labels, dtypes and values. The error names the first difference.
 * @example
 * ```ts
 * const rain = new ks.DataFrame({ mm: [0.1, 0.2] });
 * await ks.testing.assert_frame_equal(rain.mul(3), new ks.DataFrame({ mm: [0.3, 0.6] }));
 * ```
 */
export function assert_frame_equal(left: DataFrame, right: DataFrame, options?: FrameAssertOptions): Promise<void> {
  const named = [...SHARED, "check_dtype", "check_like"] as const;
  return assertEqual("DataFrame", [left, right], readOptions("assert_frame_equal", options, named));
}

/** Fails unless two Series have the same name, labels, dtype and values. */
export function assert_series_equal(left: Series, right: Series, options?: SeriesAssertOptions): Promise<void> {
  const named = [...SHARED, "check_dtype", "check_like", "check_index"] as const;
  return assertEqual("Series", [left, right], readOptions("assert_series_equal", options, named));
}

/** Fails unless two indexes have the same names, dtypes and labels. Floats must be equal, unless `check_exact` is false. */
export function assert_index_equal(left: Index, right: Index, options?: AssertOptions): Promise<void> {
  return assertEqual("Index", [left, right], {
    check_exact: true,
    ...readOptions("assert_index_equal", options, SHARED),
  });
}
