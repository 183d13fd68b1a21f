import * as core from "@koalas-ts/core";
import { INNER, type Optional, readArguments, readOptions, ValueError } from "@koalas-ts/core";
import { astype } from "../astype/astype.js";
import { Index } from "../classes/index-class.js";
import { mapHost, oneColumn } from "../classes/one-column.js";
import { scalarValues } from "../classes/operands.js";
import type { DtypeLike, Labels, Untyped } from "../classes/types.js";
import { asIndex } from "../classes/wrap.js";
import { indexFrom } from "../construct/labels.js";
import { type CategoryDtype, INT64, NOTHING } from "../dtypes/dtype.js";
import { DescribedDtype, parseDtype } from "../dtypes/names.js";
import { listCodes } from "../indexes/level-values.js";
import { putWhere } from "../missing/put.js";
import { failIf } from "../model/failure.js";
import { type Frame, isMulti, labelled } from "../model/frame.js";
import { type Cell, type Label, toLabel } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { positionOf } from "../model/position.js";
import { totalLength } from "../model/reduce.js";
import { codesOf, type ListedDtype } from "./categories.js";
import { cellsFrom, fromCodes, listing } from "./edit.js";
import type { CategoryOrderOptions } from "./methods.js";

/** The options of `new CategoricalDtype`. */
export interface CategoricalDtypeOptions extends CategoryOrderOptions {
  /** The values that are allowed, in their order. The default is the distinct values, sorted. */
  categories?: Labels | null;
}

/** The options of `new Categorical`. */
export interface CategoricalOptions extends CategoricalDtypeOptions {
  /** A CategoricalDtype, in place of `categories` and `ordered`. */
  dtype?: DtypeLike;
}

/** The options of `new CategoricalIndex`. */
export interface CategoricalIndexOptions extends CategoricalOptions {
  /** The name. */
  name?: Label;
}

/**
 * The dtype of values from a fixed set.
 * @example
 * ```ts
 * const size = new ks.CategoricalDtype(["small", "medium", "large"], { ordered: true });
 * await new ks.Series(["large", "small"]).astype(size).gt("medium").print();
 * ```
 */
export class CategoricalDtype extends DescribedDtype {
  /** @internal */
  declare [INNER]: CategoryDtype;
  /** The dtype's name. */
  readonly name = "category";

  constructor(...args: Optional<[categories: Labels | null, ordered: boolean], CategoricalDtypeOptions>) {
    super();
    const options = readArguments<CategoricalDtypeOptions>(
      { name: "CategoricalDtype", positional: ["categories", "ordered"] },
      args,
    );
    const ordered = options.ordered ?? false;
    this[INNER] = options.categories
      ? listing(cellsFrom(options.categories), ordered)
      : { kind: "category", values: NOTHING, categories: null, ordered };
  }

  /** The categories, or null if they are left to the data. */
  get categories(): Index | null {
    const { categories, values } = this[INNER];
    return categories && asIndex(localFrame([], [{ label: null, values: categories, dtype: values }]));
  }

  /** Whether the categories' order has a meaning. */
  get ordered(): boolean {
    return this[INNER].ordered;
  }
}

function dtypeFrom({ categories, ordered, dtype }: CategoricalOptions): DtypeLike {
  if (!dtype || dtype === "category") return new CategoricalDtype({ categories, ordered });
  if (parseDtype(dtype).kind === "category" && !categories && (ordered ?? null) === null) return dtype;
  throw new ValueError("'dtype' must be a CategoricalDtype, and cannot be given beside 'categories' or 'ordered'.");
}

function categoricalFrom(data: unknown, options: CategoricalOptions, name: Label | undefined): Frame {
  const series = astype(oneColumn(asIndex(indexFrom(data))), dtypeFrom(options));
  const [level] = series.columns;
  return { ...series, index: [name === undefined ? level : labelled(toLabel(name), level)], columns: [] };
}

const codesIn = (index: Index): Index => mapHost(index, (values, series) => codesOf(series, values));

/** An Index of values from a fixed set. */
export class CategoricalIndex extends Index {
  constructor(data: Labels = [], options?: CategoricalIndexOptions) {
    super();
    const given = readOptions("CategoricalIndex", options, ["categories", "ordered", "dtype", "name"]);
    this[INNER] = categoricalFrom(data, given, given.name);
  }
}

/**
 * Values from a fixed set, with no labels. It stands wherever a list can, and has the methods of an Index.
 * @example
 * ```ts
 * const grade = new ks.Categorical(["B", "A", "B"], { categories: ["C", "B", "A"], ordered: true });
 * await new ks.DataFrame({ grade, points: [7, 9, 8] }).sort_values("grade").print();
 * ```
 */
export class Categorical extends Index {
  constructor(values: Labels, ...args: Optional<[categories: Labels, ordered: boolean], CategoricalOptions>) {
    super();
    const signature = { name: "Categorical", positional: ["categories", "ordered"], named: ["dtype"] } as const;
    this[INNER] = categoricalFrom(values, readArguments<CategoricalOptions>(signature, args), null);
  }

  /** From each value's position among the categories, with -1 for a missing one. */
  static from_codes(
    codes: Labels,
    ...args: Optional<[categories: Labels, ordered: boolean], CategoricalOptions>
  ): Categorical {
    const signature = { name: "from_codes", positional: ["categories", "ordered"], named: ["dtype"] } as const;
    const dtype = parseDtype(dtypeFrom(readArguments<CategoricalOptions>(signature, args))) as ListedDtype;
    if (!dtype.categories) throw new ValueError("from_codes() needs the categories.");
    const complaint = `A code must be from -1 to ${dtype.categories.length - 1}.`;
    return new Categorical(
      mapHost(asIndex(indexFrom(codes, INT64)), ({ expr }) => {
        const isOutside = core.or(
          core.call("<", expr, core.long(-1)),
          core.call(">=", expr, core.long(dtype.categories.length)),
        );
        return fromCodes(failIf(isOutside, "ValueError", complaint, expr), dtype);
      }),
    );
  }

  /** Puts one of the categories at a position. */
  set(position: number, value: Cell): void {
    const place = core.long(core.wholeNumber("position", position));
    const index = mapHost(this, (values, series) => {
      const wanted = position < 0 ? core.call("+", totalLength(series), place) : place;
      return {
        ...putWhere(core.call("=", positionOf(series), wanted), scalarValues(value), values),
        dtype: values.dtype,
      };
    });
    this[INNER] = index[INNER];
  }
}

/** The codes of an Index of categories, or of a MultiIndex. */
export abstract class IndexCodes {
  /**
   * Each label's position among the categories, or -1 for a missing one.
   * For a MultiIndex it is awaited, and has a list of positions for each of its `levels`.
   */
  get codes(): Untyped {
    const index = this as unknown as Index;
    return isMulti(index[INNER].index) ? listCodes(index[INNER]) : codesIn(index);
  }
}
