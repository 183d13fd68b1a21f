/** NumPy's functions and constants. On a Series or a frame they stay in the plan, and on plain numbers they give numbers. */
export * as np from "./np.js";
export type { Shaped, ShapedLike } from "./elementwise.js";
export type { NumpyReduceOptions, NumpyReduction, Quantiles } from "./reductions.js";
