// What the results of all the groups have in common. Only one of each shape comes to this process.
import * as core from "@koalas-ts/core";
import { call, type Expr, type Plan } from "@koalas-ts/core";
import { type Dtype, STR } from "../../dtypes/dtype.js";
import { inferDtype } from "../../dtypes/infer.js";
import { collectColumns, collectSmall, requireFew, runPlan } from "../../model/collect.js";
import { type Column, type Frame, labelled } from "../../model/frame.js";
import { aggregateGroups } from "../../model/groups.js";
import type { Cell, Label } from "../../model/label.js";
import { labelsOfLevels } from "../../model/local.js";
import { unpack } from "../../values/packing.js";
import { type RowsShape, type Shape } from "./outcome.js";
import type { Pieces } from "./plan.js";
import { READ_FIELDS, SAMPLE_TYPES, sampleCells } from "./unpack.js";

/** The first result of one shape. */
export interface Example<OwnShape extends Shape = Shape> {
  readonly shape: OwnShape;
  readonly group: number;
  readonly sample: unknown;
  /** The least and the greatest mark of labels among the results of this shape. */
  readonly labels: readonly string[];
}

const asStored = (expr: Expr): Column => labelled(null, { expr, dtype: STR });

/** A row for each distinct value of the keys, in the order of the first group that has it. */
function firstsOf(plan: Plan, group: Expr, keys: readonly Expr[], results: readonly Expr[]): Frame {
  const frame = { plan, index: [], columns: [], columnNames: [null], order: [core.ascending(group)] };
  const firsts = aggregateGroups(
    { frame, keys: keys.map(asStored), sort: false, dropna: false },
    results.map(asStored),
  );
  return { ...firsts, order: [...firsts.order, ...firsts.index.map(({ expr }) => core.ascending(expr))] };
}

/** This is the query that calls the function. */
export async function surveyResults({ plan, group, shape, sample, labels }: Pieces): Promise<Example[]> {
  const results = [call("min", group), call("min_by", sample, group), call("min", labels), call("max", labels)];
  const { levels, columns } = await collectSmall(
    firstsOf(plan, group, [shape], results),
    "A function whose results have so many different columns or dtypes",
  );
  const [groups, samples, ...marks] = columns as string[][];
  return levels[0].map((packed, i) => ({
    shape: unpack(packed as string),
    group: Number(groups[i]),
    sample: unpack(samples[i]),
    labels: marks.map((ends) => ends[i]),
  }));
}

/** The labels of the Series that one group gave, which are to become columns. */
export async function labelsOfSeries({ plan, group, cells }: Pieces, example: Example<RowsShape>): Promise<Label[]> {
  const own = core.select(core.filter(plan, call("=", group, core.long(example.group))), [cells]);
  const [packed] = core.columnsOfTable(await runPlan(core.limit(own, 2, 0)));
  const labels = labelsOfLevels(unpack<Cell[][]>(packed[0] as string).slice(0, -1), example.shape.index);
  requireFew(packed.length > 1 ? Infinity : labels.length, "apply");
  return labels;
}

/** For each position in the Series, the dtype of the values that all the groups have there. */
export async function dtypesByPosition(pieces: Pieces, width: number): Promise<Dtype[]> {
  const args = READ_FIELDS.map((field) => pieces[field]);
  const sampled = core.mapBatches(pieces.plan, args, SAMPLE_TYPES, core.libraryMapper(sampleCells, null));
  const [place, key, group, value] = sampled.output;
  const firsts = firstsOf(sampled, group, [place, key], [call("min_by", value, group)]);
  const [places, values] = await collectColumns(firsts, [firsts.index[0], ...firsts.columns]);
  const samples = Array.from({ length: width }, (): unknown[] => []);
  places.forEach((at, i) => samples[Number(at)].push(unpack(values[i] as string)));
  return samples.map((each) => inferDtype(each));
}
