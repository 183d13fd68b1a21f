import * as core from "@koalas-ts/core";
import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { IndexBase, isIndex } from "../classes/base.js";
import { oneColumn } from "../classes/one-column.js";
import type { Scalar } from "../classes/scalar.js";
import type { Series } from "../classes/series.js";
import { asScalar, asSeries } from "../classes/wrap.js";
import { BOOL } from "../dtypes/dtype.js";
import { sameDtype } from "../dtypes/names.js";
import type { Bins } from "../intervals/count-bins.js";
import { type Frame, isMulti, labelsOf } from "../model/frame.js";
import { hasSameIndex, hasSameOrder } from "../model/index-facts.js";
import { sameLabel } from "../model/label.js";
import { reduceSeries } from "../model/reduce.js";
import { reductionNamed } from "../reductions/named.js";
import { sortByIndex } from "../sorting/sort.js";
import { type Counting, valueCounts } from "../statistics/frequencies.js";
import type { ArgExtremeOptions } from "../statistics/position-methods.js";
import { onlyValue } from "../statistics/positions.js";
import { areEqualIndexes } from "./beside.js";
import { labelSeries } from "./convert.js";
import { extremeLabel, extremePosition, inferredType, isInOrder, isUniqueIndex } from "./facts.js";

function skipsMissing(name: string, options: ArgExtremeOptions | undefined): boolean | undefined {
  const { axis, skipna } = readOptions(name, options, ["axis", "skipna"]);
  core.oneOf("axis", axis ?? 0, [0, -1]);
  return skipna;
}

const truth = (expr: core.Expr): Scalar<boolean> => asScalar({ expr, dtype: BOOL });

const areAlike = (a: Frame, b: Frame): boolean =>
  sameLabel(labelsOf(a.index), labelsOf(b.index)) &&
  a.index.every(({ dtype }, i) => sameDtype(dtype, b.index[i].dtype));

/** Reductions and tests over all the labels of an Index. */
export abstract class IndexFacts extends IndexBase {
  /** An Index has one axis. */
  get ndim(): 1 {
    return 1;
  }

  /** The least label. Tuples are compared level by level. */
  min(options?: ArgExtremeOptions): Scalar {
    return asScalar(extremeLabel(this[INNER], "min", skipsMissing("min", options)));
  }

  /** The greatest label. */
  max(options?: ArgExtremeOptions): Scalar {
    return asScalar(extremeLabel(this[INNER], "max", skipsMissing("max", options)));
  }

  /** The position of the first least label. */
  argmin(options?: ArgExtremeOptions): Scalar<number> {
    return asScalar(extremePosition(this[INNER], "min", skipsMissing("argmin", options)));
  }

  /** The position of the first greatest label. */
  argmax(options?: ArgExtremeOptions): Scalar<number> {
    return asScalar(extremePosition(this[INNER], "max", skipsMissing("argmax", options)));
  }

  /** Whether every label counts as true. A missing one does, as NaN does in Python. */
  all(): Scalar<boolean> {
    return asScalar(reduceSeries(oneColumn(this, "all()"), reductionNamed("all", { skipna: false })));
  }

  /** Whether any label counts as true. */
  any(): Scalar<boolean> {
    return asScalar(reduceSeries(oneColumn(this, "any()"), reductionNamed("any", { skipna: false })));
  }

  /** The count of distinct labels. A missing one counts only with `dropna` off. */
  nunique(...args: Optional<[dropna: boolean], { dropna?: boolean }>): Scalar<number> {
    const options = readArguments<{ dropna?: boolean }>({ name: "nunique", positional: ["dropna"] }, args);
    return asScalar(reduceSeries(labelSeries(this[INNER]), reductionNamed("nunique", options)));
  }

  /** How many labels fall in each bin, the fullest first. */
  value_counts(options: Counting & Bins): Promise<Series<number>>;
  /** How often each label occurs, from the commonest. It takes the options of a Series' `value_counts`. */
  value_counts(options?: Counting): Series<number>;
  value_counts(options?: Counting): unknown {
    const frame = this[INNER];
    if (!isMulti(frame.index)) return asSeries(labelSeries(frame)).value_counts(options);
    const counting = readOptions("value_counts", options, ["normalize", "sort", "ascending", "dropna"]);
    // pandas lists tuples with equal counts in sorted order.
    return asSeries(valueCounts(sortByIndex(frame, {}), frame.index, counting));
  }

  /** The only label. Any other length is an error. */
  item(): Scalar {
    return asScalar(onlyValue(labelSeries(this[INNER])));
  }

  /** Whether no label is repeated. */
  get is_unique(): Scalar<boolean> {
    return asScalar(isUniqueIndex(this[INNER]));
  }

  /** Whether any label is repeated. */
  get has_duplicates(): Scalar<boolean> {
    return truth(core.not(isUniqueIndex(this[INNER]).expr));
  }

  /** Whether any label is missing. */
  get hasnans(): Scalar<boolean> {
    return asSeries(oneColumn(this, "'hasnans'")).hasnans;
  }

  /** Whether no label is missing, or less than the one before it. */
  get is_monotonic_increasing(): Scalar<boolean> {
    return asScalar(isInOrder(this[INNER], "increasing"));
  }

  /** Whether no label is missing, or greater than the one before it. */
  get is_monotonic_decreasing(): Scalar<boolean> {
    return asScalar(isInOrder(this[INNER], "decreasing"));
  }

  /** pandas' word for the kind of the labels, such as `"integer"` or `"string"`. */
  get inferred_type(): string {
    return inferredType(this[INNER]);
  }

  /** Whether the other is an Index with the same labels in the same order, whatever its names and dtype. Categories must agree. */
  equals(other: unknown): Scalar<boolean> {
    core.requireAwaited(other, "equals");
    return truth(isIndex(other) ? areEqualIndexes(this[INNER], other[INNER]) : core.FALSE);
  }

  /** Like {@link equals}, and the names and dtypes must be the same too. */
  identical(other: unknown): Scalar<boolean> {
    const isEqual = this.equals(other);
    return isIndex(other) && areAlike(this[INNER], other[INNER]) ? isEqual : truth(core.FALSE);
  }

  /** Whether the other is a handle on these very labels. */
  is_(other: unknown): boolean {
    return isIndex(other) && hasSameIndex(this[INNER], other[INNER]) && hasSameOrder(this[INNER], other[INNER]);
  }
}
