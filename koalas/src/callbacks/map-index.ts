import { labelValues } from "../dtypes/tuples.js";
import { collectColumns } from "../model/collect.js";
import { type Frame, labelled, seriesOf } from "../model/frame.js";
import { localFrame, readLocal } from "../model/local.js";
import { type MapOptions, mapSeries } from "./map.js";

const asLabels = (series: Frame): Frame => ({ ...series, index: series.columns, columns: [] });

/** Local labels stay local, so that they can become a frame's columns with no further `await`. */
async function broughtBack(labels: Frame): Promise<Frame> {
  const [values] = await collectColumns(labels, labels.index);
  return localFrame([], [{ ...labels.index[0], values }]);
}

export function mapIndex(index: Frame, mapper: unknown, options: MapOptions): Frame | Promise<Frame> {
  const name = index.index.length === 1 ? index.index[0].label : null;
  const mapped = mapSeries(seriesOf(index, labelled(name, labelValues(index.index))), mapper, options);
  if (!(mapped instanceof Promise)) return asLabels(mapped);
  return mapped.then(asLabels).then((labels) => (readLocal(index, index.index) ? broughtBack(labels) : labels));
}
