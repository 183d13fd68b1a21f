// Correlations and covariances within groups.
import * as core from "@koalas-ts/core";
import { double, INNER } from "@koalas-ts/core";
import { foldColumns, levelsOfColumns } from "../aggregate/group-table.js";
import { isFrame, isSeries } from "../classes/base.js";
import type { Untyped } from "../classes/types.js";
import { asFrame, asScalar, awaited } from "../classes/wrap.js";
import { missingOf } from "../dtypes/convert.js";
import { FLOAT64 } from "../dtypes/dtype.js";
import { alignTo } from "../model/align.js";
import { findColumns } from "../model/columns.js";
import { type Column, type Frame, labelled, labelsOf, type Values } from "../model/frame.js";
import { keyExprs } from "../model/groups.js";
import { compareLabels, type Label } from "../model/label.js";
import { numericColumns } from "../reductions/operands.js";
import { hasMissing } from "../reductions/totals.js";
import { unloaded } from "../model/carry.js";
import { associate, covariance, type PairStatistic, pearson, spearman } from "../statistics/association.js";
import {
  correlationMatrix,
  type CorrOptions,
  type CorrWithOptions,
  type CovOptions,
  finiteColumns,
  type NumericOnly,
  seriesCorrelation,
} from "../statistics/correlate.js";
import { applyInTurn } from "./in-turn.js";
import { showsKeys } from "./concatenate.js";
import { type Grouping, moveGroups, numericOnly, withFrame } from "./grouping.js";
import { present, summarizeGroups } from "./summary.js";

type Measure = "corr" | "cov";
type Options = CorrOptions & CovOptions & NumericOnly;

const OPTIONS = { corr: ["method", "min_periods"], cov: ["min_periods", "ddof"] } as const;

/** These methods need a query for each group. */
const isPairwise = ({ method }: Options): boolean => method === "kendall" || typeof method === "function";

function statisticOf(grouping: Grouping, name: Measure, { method = "pearson", ddof = 1 }: Options): PairStatistic {
  if (name === "cov") return (x, y) => covariance(x, y, double(ddof));
  return core.oneOf("method", method, ["pearson", "spearman"]) === "pearson"
    ? pearson
    : spearman(grouping.frame, keyExprs(grouping));
}

/** The groups, and the columns of `other` over their rows. */
function beside(grouping: Grouping, other: Frame): [Grouping, Column[]] {
  const moved = moveGroups(grouping, (all) => {
    const [rows, { columns }] = alignTo(all, other);
    return { ...rows, columns: rows.columns.toSpliced(grouping.frame.columns.length, 0, ...columns) };
  });
  const [frame, columns] = unloaded(moved.frame, other.columns.length);
  return [withFrame(moved, frame), columns];
}

export function associateSeries(given: Grouping, name: Measure, other: unknown, named?: Options): Untyped {
  const options = core.readOptions<Options>(name, named, OPTIONS[name]);
  if (!isSeries(other)) throw new core.DataTypeError(`${name}() takes a Series, not ${core.describeValue(other)}.`);
  if (isPairwise(options))
    return awaited(applyInTurn(given, (group) => asScalar(seriesCorrelation(group[INNER], other, options))));
  const [grouping, [second]] = beside(given, other[INNER]);
  const [first] = grouping.frame.columns;
  const cell = associate(name, statisticOf(grouping, name, options), first, second, options.min_periods);
  return present(grouping, summarizeGroups(grouping, [labelled(first.label, cell)]));
}

export function associateColumns(given: Grouping, name: Measure, args: readonly unknown[]): Untyped {
  const positional = name === "corr" ? (["method"] as const) : [];
  const options = core.readArguments<Options>({ name, positional, named: [...OPTIONS[name], "numeric_only"] }, args);
  const grouping = numericOnly(given, options.numeric_only);
  if (isPairwise(options))
    return awaited(applyInTurn(grouping, (group) => asFrame(correlationMatrix(group[INNER], options))));

  const { columns } = name === "corr" ? finiteColumns(grouping.frame) : grouping.frame;
  // As in a frame's cov, `ddof` counts only where there are no gaps.
  const ddof = core.when(core.or(...columns.map(hasMissing)), double(1), double(options.ddof ?? 1));
  const statistic: PairStatistic =
    name === "cov" ? (x, y) => covariance(x, y, ddof) : statisticOf(grouping, name, options);
  const cells = columns.flatMap((a) =>
    columns.map((b) => labelled(a.label, associate(name, statistic, a, b, options.min_periods))),
  );
  const matrices = foldColumns(summarizeGroups(grouping, cells), levelsOfColumns(grouping.frame));
  return asFrame(showsKeys(grouping) ? matrices : { ...matrices, index: matrices.index.slice(grouping.keys.length) });
}

export function correlateGroupsWith(given: Grouping, other: unknown, named?: CorrWithOptions): Untyped {
  const options = core.readOptions("corrwith", named, ["drop", "method", "numeric_only"]);
  if (!isSeries(other) && !isFrame(other))
    throw new core.DataTypeError(`corrwith() takes a Series or a frame, not ${core.describeValue(other)}.`);
  const [grouping, others] = beside(
    numericOnly(given, options.numeric_only),
    numericColumns(other[INNER], isFrame(other) && !!options.numeric_only),
  );
  const { frame } = grouping;
  const statistic = statisticOf(grouping, "corr", options);
  const partnerOf = ({ label }: Column): Values | undefined =>
    others[isSeries(other) ? 0 : findColumns({ ...frame, columns: others }, label)[0]];
  const matched = frame.columns
    .filter(partnerOf)
    .map((column) => labelled(column.label, associate("corrwith", statistic, column, partnerOf(column)!)));
  const isUnmatched = (label: Label): boolean => !findColumns({ ...frame, columns: matched }, label).length;
  const unmatched =
    options.drop || isSeries(other)
      ? []
      : labelsOf([...frame.columns, ...others])
          .filter(isUnmatched)
          .sort(compareLabels);
  const summary = summarizeGroups(grouping, matched);
  return present(grouping, {
    ...summary,
    columns: [...summary.columns, ...unmatched.map((label) => labelled(label, missingOf(FLOAT64)))],
  });
}
