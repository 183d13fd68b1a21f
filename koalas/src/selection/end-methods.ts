import { INNER, type Optional, readArguments, wholeNumber } from "@koalas-ts/core";
import { NDFrame } from "../classes/base.js";
import { like } from "../classes/wrap.js";
import { headRows, tailRows } from "../model/rows.js";

/** The options of `head` and `tail`. */
export interface EndOptions {
  /** How many rows to keep, 5 by default. A negative count leaves out that many at the other end. */
  n?: number;
}

export const countOf = (name: string, args: readonly unknown[]): number =>
  wholeNumber("n", readArguments<EndOptions>({ name, positional: ["n"] }, args).n ?? 5);

/** The first and the last rows. */
export abstract class EndMethods extends NDFrame {
  /** The first `n` rows. */
  head(...args: Optional<[n: number], EndOptions>): this {
    return like(this, headRows(this[INNER], countOf("head", args)));
  }

  /** The last `n` rows. */
  tail(...args: Optional<[n: number], EndOptions>): this {
    return like(this, tailRows(this[INNER], countOf("tail", args)));
  }
}
