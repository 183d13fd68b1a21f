import { DataTypeError, readOptions, ValueError } from "@koalas-ts/core";
import type { Index } from "../classes/index-class.js";
import type { Series } from "../classes/series.js";
import { asIndex, awaited } from "../classes/wrap.js";
import { concatRows } from "../combine/concat-rows.js";
import { indexFrom } from "../construct/labels.js";
import { plainValues } from "../dtypes/convert.js";
import { sameDtype } from "../dtypes/names.js";
import { type Frame, labelled } from "../model/frame.js";
import { compareLabels, distinctLabels } from "../model/label.js";
import { listedDtype, type ListedDtype } from "./categories.js";
import { Categorical } from "./classes.js";

/** The options of `union_categoricals`. */
export interface UnionCategoricalsOptions {
  /** Sorts the categories, which otherwise keep the order in which they appear. */
  sort_categories?: boolean;
  /** Gives unordered categories, whatever the parts have. */
  ignore_order?: boolean;
}

function staysOrdered(dtypes: readonly ListedDtype[], options: UnionCategoricalsOptions): boolean {
  if (options.ignore_order || !dtypes.some(({ ordered }) => ordered)) return false;
  if (!dtypes.every((dtype) => sameDtype(dtype, dtypes[0])))
    throw new DataTypeError("Ordered categories must be the same in each part, unless 'ignore_order' is set.");
  if (options.sort_categories) throw new DataTypeError("Ordered categories cannot be sorted.");
  return true;
}

async function united(parts: readonly Frame[], options: UnionCategoricalsOptions): Promise<Categorical> {
  if (!parts.length) throw new ValueError("union_categoricals() needs at least one part.");
  const dtypes = await Promise.all(parts.map((part) => listedDtype(part, part.index[0])));
  if (dtypes.some(({ values }) => values.kind !== dtypes[0].values.kind))
    throw new DataTypeError("The categories of all the parts must be of one dtype.");
  const ordered = staysOrdered(dtypes, options);
  const categories = distinctLabels(dtypes.flatMap((dtype) => dtype.categories));
  if (options.sort_categories) categories.sort(compareLabels);
  const values = parts.map((part) => ({ ...part, index: [labelled(null, plainValues(part.index[0]))] }));
  return new Categorical(asIndex(concatRows(values, "outer", false)), { categories, ordered });
}

/** The values of several Categoricals, or of Series of categories, end to end, under all of their categories. */
export function union_categoricals(
  to_union: readonly (Index | Series)[],
  options?: UnionCategoricalsOptions,
): Promise<Categorical> {
  const checked = readOptions("union_categoricals", options, ["sort_categories", "ignore_order"]);
  return awaited(
    united(
      to_union.map((part) => indexFrom(part)),
      checked,
    ),
  );
}
