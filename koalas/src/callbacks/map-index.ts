import { fromTuples } from "../indexes/multi.js";
import { withNames } from "../construct/labels.js";
import { labelValues } from "../dtypes/tuples.js";
import { collectColumns } from "../model/collect.js";
import { type Frame, isMulti, labelled, labelsOf, seriesOf } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { localFrame, readLocal } from "../model/local.js";
import { headRows } from "../model/rows.js";
import { type MapOptions, mapSeries } from "./map.js";

const asLabels = (series: Frame): Frame => ({ ...series, index: series.columns, columns: [] });

async function startsWithTuple(labels: Frame): Promise<boolean> {
  if (!["mixed", "native"].includes(labels.index[0].dtype.kind)) return false;
  const first = headRows(labels, 1);
  return Array.isArray((await collectColumns(first, first.index))[0][0]);
}

/** As in pandas, the levels keep the old names if there are as many, and otherwise each takes the one old name. */
function asLevels(tuples: readonly unknown[], names: readonly Label[]): Frame {
  const levels = fromTuples(tuples, null);
  const own = levels.index.map((_, i) =>
    names.length === levels.index.length ? names[i] : names.length === 1 ? names[0] : null,
  );
  return { ...levels, index: withNames(levels.index, own) };
}

/** Tuples become a MultiIndex. Local labels stay local, so that they can become a frame's columns with no further `await`. */
async function finished(labels: Frame, original: Frame): Promise<Frame> {
  const areTuples = await startsWithTuple(labels);
  if (!areTuples && !readLocal(original, original.index)) return labels;
  const [values] = await collectColumns(labels, labels.index);
  return areTuples && values.every(Array.isArray)
    ? asLevels(values, labelsOf(original.index))
    : localFrame([], [{ ...labels.index[0], values }]);
}

export function mapIndex(index: Frame, mapper: unknown, options: MapOptions): Frame | Promise<Frame> {
  const name = !isMulti(index.index) ? index.index[0].label : null;
  const mapped = mapSeries(seriesOf(index, labelled(name, labelValues(index.index))), mapper, options);
  return mapped instanceof Promise ? mapped.then((series) => finished(asLabels(series), index)) : asLabels(mapped);
}
