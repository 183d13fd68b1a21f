import * as core from "@koalas-ts/core";
import { call, readOptions } from "@koalas-ts/core";
import { Handle } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import type { Labels } from "../classes/types.js";
import { asIndex } from "../classes/wrap.js";
import { indexFrom } from "../construct/labels.js";
import { sortValue } from "../dtypes/convert.js";
import { identityOf } from "../dtypes/mixed-parts.js";
import { labelValues } from "../dtypes/tuples.js";
import { labelled } from "../model/frame.js";
import { aggregateGroups } from "../model/groups.js";
import { ordinalOf } from "../model/position.js";
import { materialize } from "../model/rows.js";
import { codeOf, denseRank } from "./categories.js";

/** The options of `factorize`. */
export interface FactorizeOptions {
  /** Numbers the distinct values in sorted order, not as they appear. */
  sort?: boolean;
  /** False gives a missing value a code of its own, not -1. */
  use_na_sentinel?: boolean;
}

/**
 * A code for each value, and the distinct values that the codes stand for. Both are lazy, and go by position.
 * @example
 * ```ts
 * const [codes, uniques] = ks.factorize(["tea", "milk", "tea"]);
 * console.log(await codes.to_list(), await uniques.to_list());
 * ```
 */
export function factorize(values: Labels, options?: FactorizeOptions): [codes: Index, uniques: Index] {
  const { sort = false, use_na_sentinel = true } = readOptions("factorize", options, ["sort", "use_na_sentinel"]);
  const given = indexFrom(values);
  const [frame, [ordinal]] = materialize({ ...given, columns: [labelled(null, labelValues(given.index))] }, [
    ordinalOf(given),
  ]);
  const [column] = frame.columns;
  const key = { ...column, expr: identityOf(column) };
  const firstSeen = core.over(call("min", ordinal), { partition: [key.expr], order: [], frame: core.WHOLE_PARTITION });
  const rankedBy = sort ? sortValue(key) : firstSeen;
  const isCoded = use_na_sentinel ? column.expr : core.TRUE;
  const code = codeOf(isCoded, denseRank(core.when(core.isNotNull(isCoded), rankedBy)));
  const firsts = frame.index.map((level) => ({ ...level, label: null, expr: call("min_by", level.expr, ordinal) }));
  const uniques = aggregateGroups({ frame, keys: [key], sort, dropna: use_na_sentinel }, firsts);
  return [asIndex({ ...frame, index: [labelled(null, code)] }), asIndex({ ...uniques, index: uniques.columns })];
}

/** Numbers the distinct values of a Series or an Index. */
export abstract class Factorizing extends Handle {
  /** A code for each value, and the distinct values that the codes stand for. */
  factorize(options?: FactorizeOptions): [codes: Index, uniques: Index] {
    return factorize(this as Handle as Index, options);
  }
}
