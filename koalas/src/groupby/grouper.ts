import { readArguments, ValueError } from "@koalas-ts/core";
import type { Label } from "../model/label.js";
import type { Frequency } from "../time/offsets/aliases.js";
import { BIN_OPTIONS, type BinOptions } from "../time/resample/bins.js";

/** What a {@link Grouper} groups by. */
export interface GrouperOptions extends BinOptions {
  /** The label of a column. */
  key?: Label;
  /** A level of the index. */
  level?: Label;
  /** Puts the times in bins of this length. */
  freq?: Frequency | null;
  /** Whether a Grouper that stands alone and has no `freq` orders its groups. It does not by default. */
  sort?: boolean;
  /** Whether a Grouper that stands alone leaves out the rows whose key is missing, as it does by default. */
  dropna?: boolean;
}

/**
 * A key of `groupby` that is a column or a level, perhaps in bins of time.
 * @example
 * ```ts
 * const df = new ks.DataFrame({ day: ks.date_range("2024-01-30", { periods: 4 }), units: [1, 2, 3, 4] });
 * await df.groupby(new ks.Grouper({ key: "day", freq: "MS" })).sum().print();
 * ```
 */
export class Grouper {
  /** The options that it was made with. */
  readonly options: Readonly<GrouperOptions>;

  /** From options, or from the label of a column and more options. */
  constructor(key?: Label | GrouperOptions, options?: GrouperOptions) {
    const named = ["level", "freq", "sort", "dropna", ...BIN_OPTIONS] as const;
    this.options = readArguments<GrouperOptions>({ name: "Grouper", positional: ["key"], named }, [key, options]);
    if (this.options.key !== undefined && this.options.level !== undefined)
      throw new ValueError("A Grouper takes 'key' or 'level', but not both.");
    const stray = BIN_OPTIONS.find((name) => this.options[name] !== undefined);
    if (stray && !this.options.freq) throw new ValueError(`A Grouper takes '${stray}' only with 'freq'.`);
  }
}
