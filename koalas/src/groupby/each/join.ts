// Makes one Series or frame of the results that the engine keeps for all the groups.
import * as core from "@koalas-ts/core";
import type { Untyped } from "../../classes/types.js";
import { concatRows } from "../../combine/concat-rows.js";
import { missingOf } from "../../dtypes/convert.js";
import { type Dtype, storageType } from "../../dtypes/dtype.js";
import { inferDtype } from "../../dtypes/infer.js";
import { commonDtype } from "../../dtypes/promote.js";
import { type Column, type Frame, labelsOf } from "../../model/frame.js";
import type { Label } from "../../model/label.js";
import { pack } from "../../values/packing.js";
import { inBestOrder, mixedResults, nameOfResult, showsKeys, underKeys, wrapRows } from "../concatenate.js";
import type { Grouping } from "../grouping.js";
import { present } from "../summary.js";
import type { Heading, Layout } from "./layout.js";
import type { RowsShape } from "./outcome.js";
import type { Pieces } from "./plan.js";
import { dtypesByPosition, type Example, labelsOfSeries } from "./survey.js";
import { READ_FIELDS, type Target, unpackedTypes, unpackRows } from "./unpack.js";

export interface Results {
  /** As `numberedGroups` gives them. */
  readonly groups: Frame;
  readonly pieces: Pieces;
  readonly examples: readonly Example[];
}

/** The results in the target's columns, group after group, and each row's keys. */
function unpacked({ groups, pieces }: Results, target: Target): { rows: Frame; keys: readonly Column[] } {
  const args = READ_FIELDS.map((field) => pieces[field]);
  const mapped = core.mapBatches(
    pieces.plan,
    args,
    unpackedTypes(target),
    core.libraryMapper(unpackRows, pack(target)),
  );
  const [group, position, ...values] = mapped.output;
  const all = [...target.index, ...target.columns].map((heading, i) => ({ ...heading, expr: values[i] }));
  const rows = {
    plan: core.join(core.checkpoint(mapped), groups.plan, "inner", core.call("=", group, groups.columns[0].expr)),
    index: all.slice(0, target.index.length),
    columns: all.slice(target.index.length),
    columnNames: target.columnNames,
    order: [group, position].map(core.ascending),
  };
  return { rows, keys: groups.index };
}

function rowPerGroup(results: Results, columns: readonly Heading[], columnNames: readonly Label[]): Frame {
  const { rows, keys } = unpacked(results, { isRowPerGroup: true, index: [], columns, columnNames });
  return { ...rows, index: keys };
}

/** Series that all have the same labels become the rows of a frame. Undefined if they differ. */
async function seriesAsRows(results: Results, series: readonly Example<RowsShape>[]): Promise<Frame | undefined> {
  if (new Set(series.flatMap(({ labels }) => labels)).size > 1) return undefined;
  const labels = await labelsOfSeries(results.pieces, series[0]);
  const own = series.map(({ shape }) => shape.columns[0].dtype);
  const isEven =
    own[0].kind !== "mixed" && own.every((dtype) => core.sameType(storageType(dtype), storageType(own[0])));
  const dtypes: Dtype[] = isEven
    ? labels.map(() => commonDtype(own))
    : await dtypesByPosition(results.pieces, labels.length);
  const columns = labels.map((label, i) => ({ label, dtype: dtypes[i] }));
  return rowPerGroup(results, columns, labelsOf(series[0].shape.index));
}

/** The labels and dtypes that `concat` would give to frames of these shapes. */
function sharedLayout(shapes: readonly RowsShape[]): Layout {
  const asColumn = (heading: Heading): Column => ({ ...heading, ...missingOf(heading.dtype) });
  const asHeading = ({ label, dtype, inTuples }: Column): Heading => ({ label, dtype, inTuples });
  const standIns = shapes.map(({ index, columns, columnNames, isKnownEmpty }): Frame => {
    const plan = core.range(0, isKnownEmpty ? 0 : 1);
    const order = plan.output.map(core.ascending);
    return { plan, index: index.map(asColumn), columns: columns.map(asColumn), columnNames, order };
  });
  const { index, columns, columnNames } = concatRows(standIns, "outer", false);
  return { index: index.map(asHeading), columns: columns.map(asHeading), columnNames };
}

export async function joinKeptResults(grouping: Grouping, results: Results): Promise<Untyped> {
  const { examples } = results;
  const withRows = examples.filter((example): example is Example<RowsShape> => "index" in example.shape);
  if (!withRows.length) {
    const column = { label: nameOfResult(grouping), dtype: inferDtype(examples.map(({ sample }) => sample)) };
    return present(grouping, rowPerGroup(results, [column], [null]), 1);
  }
  const [{ shape, sample: name }] = withRows;
  if (examples.some(({ shape: { kind } }) => kind !== "missing" && kind !== shape.kind)) throw mixedResults();
  const table = shape.kind === "series" && grouping.ndim === 2 ? await seriesAsRows(results, withRows) : undefined;
  if (table) return present(grouping, table);

  const layout = sharedLayout(withRows.map((example) => example.shape));
  const keyed = unpacked(results, { ...layout, isRowPerGroup: false });
  const rows = showsKeys(grouping) ? underKeys(keyed) : await inBestOrder(grouping, keyed.rows);
  return wrapRows(grouping, shape.kind === "frame" ? 2 : 1, name as Label, rows);
}
