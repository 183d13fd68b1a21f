import { INNER, type Optional, readArguments } from "@koalas-ts/core";
import { Handle, isIndex, SeriesBase } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { mapHost, oneColumn } from "../classes/one-column.js";
import type { Series } from "../classes/series.js";
import type { Dict, Labels, Untyped } from "../classes/types.js";
import { asIndex, asSeries, awaited } from "../classes/wrap.js";
import { type Frame, labelled, seriesOf, type Values } from "../model/frame.js";
import type { Cell } from "../model/label.js";
import type { Over } from "../time/methods/host.js";
import { categoriesOf, codesOf, listedDtype, requireCategories } from "./categories.js";
import * as edit from "./edit.js";
import { cellsFrom } from "./edit.js";

/** The option that says whether categories have an order. */
export interface CategoryOrderOptions {
  /** Whether the categories' order has a meaning, so that values can be compared. */
  ordered?: boolean | null;
}

/** The options of `set_categories`. */
export interface SetCategoriesOptions extends CategoryOrderOptions {
  /** Gives the old categories these names, by position. That needs the old ones, so the result is awaited. */
  rename?: boolean;
}

const valuesIn = (host: Handle): Values => oneColumn(host).columns[0];

/** A Categorical gives a Categorical, and so on. */
function changed(host: Handle, map: (values: Values, series: Frame) => Values): Untyped {
  const result = mapHost(host, map);
  return isIndex(host) ? Object.setPrototypeOf(result, Object.getPrototypeOf(host)) : result;
}

function changedLater(host: Handle, change: (series: Frame, values: Values) => Promise<Values>): Promise<Untyped> {
  // The host may be given other values before the data comes.
  const now = changed(host, (values) => values) as Handle;
  return awaited(change(oneColumn(now), valuesIn(now)).then((values) => changed(now, () => values)));
}

const edited = (host: Handle, change: edit.Edit): Promise<Untyped> =>
  changedLater(host, async (series, values) => change(values, await listedDtype(series, values)));

const ordering = (host: Handle, ordered: boolean): Untyped =>
  changed(host, (values) => ({ ...values, dtype: { ...requireCategories(values), ordered } }));

/** What `cat`, a Categorical and an Index of categories all have. What makes categories from the old ones is awaited. */
export abstract class CategoryMethods<Host> extends Handle {
  /** The values that are allowed, in their order. */
  get categories(): Index {
    return asIndex(categoriesOf(this[INNER], valuesIn(this)));
  }

  /** Whether the categories' order has a meaning. */
  get ordered(): boolean {
    return requireCategories(valuesIn(this)).ordered;
  }

  /** With an order that has a meaning. */
  as_ordered(): Over<Host> {
    return ordering(this, true);
  }

  /** With an order that has no meaning. */
  as_unordered(): Over<Host> {
    return ordering(this, false);
  }

  /** With more categories, after the others. */
  add_categories(new_categories: Labels | Cell): Promise<Over<Host>> {
    return edited(this, edit.adding(cellsFrom(new_categories)));
  }

  /** Without these categories. Their values become missing. */
  remove_categories(removals: Labels | Cell): Promise<Over<Host>> {
    return edited(this, edit.removing(cellsFrom(removals)));
  }

  /** Without the categories that no value has. */
  remove_unused_categories(): Promise<Over<Host>> {
    return changedLater(this, edit.withoutUnused);
  }

  /** With new names for the categories: a list of all, a dict of some, or a function of each. */
  rename_categories(new_categories: Labels | Dict<Cell> | ((category: Untyped) => Cell)): Promise<Over<Host>> {
    return edited(this, edit.renaming(new_categories));
  }

  /** With the same categories in another order. */
  reorder_categories(new_categories: Labels, ...args: Optional<[ordered: boolean], CategoryOrderOptions>): Over<Host> {
    const { ordered } = readArguments<CategoryOrderOptions>(
      { name: "reorder_categories", positional: ["ordered"] },
      args,
    );
    return changed(this, (values, series) => edit.reorder(series, values, cellsFrom(new_categories), ordered));
  }

  /** With these names in the places of the old categories. */
  set_categories(new_categories: Labels, options: CategoryOrderOptions & { rename: true }): Promise<Over<Host>>;
  /** With just these categories. Any other value becomes missing. */
  set_categories(new_categories: Labels, ...args: Optional<[ordered: boolean], SetCategoriesOptions>): Over<Host>;
  set_categories(new_categories: Labels, ...args: unknown[]): Untyped {
    const signature = { name: "set_categories", positional: ["ordered"], named: ["rename"] } as const;
    const { ordered, rename } = readArguments<SetCategoriesOptions>(signature, args);
    if (rename) return edited(this, edit.substituting(cellsFrom(new_categories), ordered));
    return changed(this, (values) => edit.setCategories(values, cellsFrom(new_categories), ordered));
  }
}

/** The categories of a Series. */
export class CategoryAccessor extends CategoryMethods<"series"> {
  /** @internal */
  constructor(series: Frame) {
    super();
    requireCategories(series.columns[0]);
    this[INNER] = series;
  }

  /** Each value's position among the categories, or -1 for a missing one. */
  get codes(): Series<number> {
    return asSeries(seriesOf(this[INNER], labelled(null, codesOf(this[INNER], valuesIn(this)))));
  }
}

/** The way to a Series' categories. */
export abstract class SeriesCategories extends SeriesBase {
  /**
   * The categories of a Series of dtype `category`, and the methods that change them.
   * @example
   * ```ts
   * const size = new ks.Series(["small", "large", "small"]).astype("category");
   * await size.cat.reorder_categories(["small", "large"], { ordered: true }).sort_values().print();
   * ```
   */
  get cat(): CategoryAccessor {
    return new CategoryAccessor(this[INNER]);
  }
}
