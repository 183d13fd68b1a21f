/** Assertions for tests of your own. Each gives a promise, which must be awaited. */
export * as testing from "./assertions.js";
export type { AssertOptions, FrameAssertOptions, SeriesAssertOptions } from "./differences.js";
