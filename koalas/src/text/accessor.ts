import { DataTypeError, INNER, mixIn } from "@koalas-ts/core";
import { Handle } from "../classes/base.js";
import { likeHost, oneColumn } from "../classes/one-column.js";
import { plainValues } from "../dtypes/convert.js";
import { dtypeName } from "../dtypes/names.js";
import { BuildMethods } from "./build-methods.js";
import { CaseMethods } from "./case-methods.js";
import { EditMethods } from "./edit-methods.js";
import { TextHost } from "./host.js";
import { SearchMethods } from "./search-methods.js";
import { SplitMethods } from "./split-methods.js";

export interface StringAccessor<Host>
  extends BuildMethods<Host>, CaseMethods<Host>, SearchMethods<Host>, SplitMethods<Host>, EditMethods<Host> {}

/** Python's methods of text, on each value of a Series or each label of an Index. A missing value stays missing. */
export class StringAccessor<Host> extends TextHost {
  /** Tells the accessor of a Series from that of an Index for the compiler. It has no value. */
  declare readonly hostType?: Host;

  /** @internal */
  constructor(host: Handle) {
    super();
    const series = oneColumn(host, "The str accessor");
    const { dtype } = plainValues(series.columns[0]);
    if (!["str", "mixed", "native"].includes(dtype.kind))
      throw new DataTypeError(
        `The str accessor needs text, not ${dtypeName({ ...dtype, asObject: false })}. Convert it first with astype("str").`,
      );
    this[INNER] = likeHost(host, series);
  }
}

mixIn(StringAccessor, [BuildMethods, CaseMethods, SearchMethods, SplitMethods, EditMethods]);

/** The way to the text of a Series or an Index. */
export abstract class TextAccess<Host> extends Handle {
  /**
   * The methods of text. Some also work on lists and dicts.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ " City ": ["oslo", "lima"] });
   * df.columns = df.keys().str.strip().str.lower();
   * await df.print();
   * ```
   */
  get str(): StringAccessor<Host> {
    return new StringAccessor(this);
  }
}
