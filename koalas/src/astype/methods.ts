import { DataTypeError, INNER, oneOf, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { FrameBase, IndexBase, NDFrame } from "../classes/base.js";
import type { DataFrame } from "../classes/data-frame.js";
import type { Index } from "../classes/index-class.js";
import { likeHost, oneColumn } from "../classes/one-column.js";
import type { DtypeLike, Recast, Untyped } from "../classes/types.js";
import { asFrame, asIndex, awaited, recast } from "../classes/wrap.js";
import { type DtypeChoice, selectDtypes } from "../dtypes/select.js";
import { isMulti } from "../model/frame.js";
import { astype, astypeWherePossible } from "./astype.js";
import { convertDtypes, type ConvertDtypesOptions, inferObjects } from "./infer.js";

/** The options of `astype`. */
export interface AsTypeOptions {
  /** `"ignore"` leaves a column that cannot be converted as it is. That needs the data, so the result is awaited. */
  errors?: "raise" | "ignore";
}

/** The options of `select_dtypes`. */
export interface SelectDtypesOptions {
  /** The dtypes to keep, or their families, such as `"number"`. */
  include?: DtypeChoice;
  /** The dtypes to leave out. */
  exclude?: DtypeChoice;
}

/** Changes the dtypes of a frame or a Series. */
export abstract class Conversions extends NDFrame {
  /** Converts the columns that can be converted, and leaves the others. */
  astype(dtype: DtypeLike, options: { errors: "ignore" }): Promise<Recast<this>>;
  /**
   * Converts the values to a dtype, or each column that a dict names to its own. A value that cannot be converted is
   * an error when it is read.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ year: ["1999", "2024"], rain: [12.5, 3] });
   * await df.astype({ year: "int64", rain: "str" }).dtypes.print();
   * ```
   */
  astype(dtype: DtypeLike, options?: { errors?: "raise" }): Recast<this>;
  astype(dtype: DtypeLike, options?: AsTypeOptions): Untyped {
    const { errors = "raise" } = readOptions("astype", options, ["errors"]);
    if (oneOf("errors", errors, ["raise", "ignore"]) === "raise") return recast(this, astype(this[INNER], dtype));
    return awaited(astypeWherePossible(this[INNER], dtype).then((frame) => recast(this, frame)));
  }

  /** Gives each object column whose values are all of one type that type's dtype. */
  infer_objects(): Promise<Recast<this>> {
    return awaited(inferObjects(this[INNER]).then((frame) => recast(this, frame)));
  }

  /** Like {@link infer_objects}, and floats that are all whole become ints. */
  convert_dtypes(options?: ConvertDtypesOptions): Promise<Recast<this>> {
    const named = [
      "infer_objects",
      "convert_string",
      "convert_integer",
      "convert_boolean",
      "convert_floating",
    ] as const;
    return awaited(
      convertDtypes(this[INNER], readOptions("convert_dtypes", options, named)).then((frame) => recast(this, frame)),
    );
  }
}

/** Picks a frame's columns by dtype. */
export abstract class DtypeSelection extends FrameBase {
  /** The columns whose dtype is among `include`, if that is given, and not among `exclude`. */
  select_dtypes(...args: Optional<[include: DtypeChoice, exclude: DtypeChoice], SelectDtypesOptions>): DataFrame {
    const signature = { name: "select_dtypes", positional: ["include", "exclude"] } as const;
    const { include, exclude } = readArguments<SelectDtypesOptions>(signature, args);
    return asFrame(selectDtypes(this[INNER], include, exclude));
  }
}

/** Changes the dtype of an Index. */
export abstract class IndexConversions extends IndexBase {
  /** Converts the labels to a dtype. A MultiIndex takes only `"object"`. */
  astype(dtype: DtypeLike): Index {
    if (!isMulti(this[INNER].index)) return likeHost(this, astype(oneColumn(this), dtype));
    if (dtype === "object") return asIndex(this[INNER]);
    throw new DataTypeError("The dtype of a MultiIndex can only be 'object'. Convert its levels one by one.");
  }

  /** Gives labels of dtype object that are all of one type that type's dtype. */
  infer_objects(): Promise<Index> {
    return awaited(inferObjects(oneColumn(this, "infer_objects()")).then((series) => likeHost(this, series)));
  }
}
