// A Series whose labels are matched with the columns of a frame.
import * as core from "@koalas-ts/core";
import { constantOf, widenAll } from "../dtypes/convert.js";
import { alignColumns, joinLabels, meetAtLevels, reindexColumns } from "./align-columns.js";
import { sharedLevels } from "./align-levels.js";
import { labelsNow } from "./collect.js";
import { levelNumber } from "./columns.js";
import { type Column, type Frame, labelled, labelsOf } from "./frame.js";
import { type Aligned } from "./join-rows.js";
import { distinctLabels, type Label, labelKey, labelOf, partsOf, sameLabel } from "./label.js";
import { localLabels, readLocal } from "./local.js";
import { labelsOfRowSeries, scalarOver } from "./reduce.js";

/** The labels of a Series that were fixed when it was made, as those of `df.mean()` are, though its values need a query. */
export function fixedLabels(series: Frame): Label[] | undefined {
  const { plan } = series;
  return localLabels(plan.kind === "join" && !plan.condition ? { ...series, plan: plan.left } : series);
}

/** A Series' values at these labels, as columns that read no row and so fit any frame. */
export function seriesAsRow(series: Frame, labels: readonly Label[]): Column[] {
  const [column] = series.columns;
  const [own, values] = [localLabels(series), readLocal(series, [column])];
  if (own && values) {
    const byLabel = new Map(own.map((label, i) => [labelKey(label), values[0][i]]));
    return labels.map((label) =>
      labelled(
        label,
        constantOf(byLabel.get(labelKey(label)), column.dtype.kind === "mixed" ? undefined : column.dtype),
      ),
    );
  }
  const valueAt = (label: Label): core.Expr => {
    const matches = series.index.map((level, i) =>
      core.call("<=>", ...widenAll([level, constantOf(partsOf(label)[i])]).map(({ expr }) => expr)),
    );
    return core.call("first", core.when(core.and(...matches), column.expr), core.TRUE);
  };
  const row = scalarOver(series, { expr: core.call("array", ...labels.map(valueAt)), dtype: column.dtype }).expr;
  const known = own ?? localLabels(labelsOfRowSeries(series) ?? series);
  const present = known && new Set(known.map(labelKey));
  return labels.map((label, i) => {
    const isAbsent = present && series.index.length === partsOf(label).length && !present.has(labelKey(label));
    return labelled(
      label,
      isAbsent ? constantOf(null, column.dtype) : { ...column, expr: core.call("get", row, core.int(i)) },
    );
  });
}

/** A plain index of mixed labels may hold whole tuples, and then meets no level but one that is asked for. */
const holdsTuples = ({ index }: Frame, level: Label): boolean =>
  level === null && index.length === 1 && index[0].dtype.kind === "mixed";

/** What a Series is asked for under these labels. A plain index meets `level`, or the one with its name, or the first. */
export function keysInto(
  series: Frame,
  labels: readonly Label[],
  names: readonly Label[],
  level: Label = null,
): readonly Label[] {
  if (names.length === 1 || series.index.length > 1 || holdsTuples(series, level)) return labels;
  const named = names.findIndex((name) => sameLabel(name, series.index[0].label));
  const place = level === null ? Math.max(named, 0) : levelNumber(names, level);
  return labels.map((label) => partsOf(label)[place]);
}

/** The labels of a Series that may meet the frame's columns. Only those of a deeper Series take a query. */
function labelsBeside(frame: Frame, series: Frame, level: Label): Label[] {
  const names = labelsOf(series.index);
  const isWithin = names.length === 1 || names.every((name) => frame.columnNames.some((own) => sameLabel(own, name)));
  if (!isWithin) return labelsNow(series, "The labels of a Series that become columns");
  const places = sharedLevels(frame.columnNames, names, level);
  return distinctLabels(frame.columns.map(({ label }) => labelOf(places.map((place) => partsOf(label)[place]))));
}

/** Aligns the labels of a Series with the frame's columns, so that it stands for each row. */
export function alignWithRow(frame: Frame, series: Frame, level: Label = null): Aligned {
  const [own, columnNames] = [labelsOf(frame.columns), labelsOf(series.index)];
  if (meetAtLevels(frame.columnNames, columnNames) && !holdsTuples(series, level)) {
    const columns = seriesAsRow(series, fixedLabels(series) ?? labelsBeside(frame, series, level));
    return alignColumns(frame, { ...frame, columns, columnNames }, "outer", level);
  }
  const labels = joinLabels(own, fixedLabels(series) ?? own, "outer");
  const widened = reindexColumns(frame, labels);
  return [widened, { ...widened, columns: seriesAsRow(series, labels) }];
}
