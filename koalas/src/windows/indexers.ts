import { readOptions, wholeNumber } from "@koalas-ts/core";

/**
 * For `rolling`: a window that starts at each row and looks ahead.
 * @example
 * ```ts
 * const ahead = new ks.api.indexers.FixedForwardWindowIndexer({ window_size: 2 });
 * await new ks.Series([3, 1, 4]).rolling(ahead, 1).sum().print();
 * ```
 */
export class FixedForwardWindowIndexer {
  /** The count of rows in the window. */
  readonly window_size: number;

  /** Takes the count of rows as `window_size`. */
  constructor(options: { window_size: number }) {
    const { window_size } = readOptions("FixedForwardWindowIndexer", options, ["window_size"]);
    this.window_size = wholeNumber("window_size", window_size, 1);
  }
}
