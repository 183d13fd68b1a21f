import * as core from "@koalas-ts/core";
import { call, type Expr, INNER } from "@koalas-ts/core";
import { arithmetic, asNumbers } from "../arithmetic/operators.js";
import { isFrame, isSeries, type NDFrame } from "../classes/base.js";
import { isList } from "../classes/operands.js";
import { asFrame, asScalar, asSeries, awaited } from "../classes/wrap.js";
import { BOOL } from "../dtypes/dtype.js";
import { alignByPosition, alignRows } from "../model/align.js";
import { collectColumns } from "../model/collect.js";
import { failIf } from "../model/failure.js";
import { type Frame, labelled, labelsOf, mapColumns, seriesOf, type Values } from "../model/frame.js";
import { type Aligned } from "../model/join-rows.js";
import { compareLabels, distinctLabels, sameLabel } from "../model/label.js";
import { levelsOfLabels, localFrame, readLocal } from "../model/local.js";
import { reduceColumns, reduceSeries, type Reduction, totalLength } from "../model/reduce.js";
import { fixedLabels, seriesAsRow } from "../model/series-as-row.js";
import { reductionNamed } from "../reductions/named.js";

const NOT_ALIGNED = "dot() needs the same labels on both sides.";

const times = (a: Values, b: Values): Values => arithmetic("mul", asNumbers(a), asNumbers(b));

const isMatrix = (list: ArrayLike<unknown>): list is ArrayLike<ArrayLike<unknown>> => isList(list[0]);

function frameOfList(other: unknown): Frame {
  if (!isList(other))
    throw new core.DataTypeError(`dot() takes a Series, a frame or a list, not ${core.describeValue(other)}.`);
  if (!isMatrix(other)) return localFrame([{ label: null, values: other }]);
  const rows = Array.from(other);
  if (rows.some(({ length }) => length !== rows[0].length))
    throw new core.ValueError("The rows of a matrix must be of one length.");
  return localFrame(Array.from(rows[0], (_, i) => ({ label: i, values: rows.map((row) => row[i]) })));
}

/** A column that is never missing, to tell afterwards which labels the frame had. */
const PRESENT = labelled(null, { expr: core.TRUE, dtype: BOOL });

function alignExactly(left: Frame, right: Frame): Aligned {
  const [a, b] = alignRows(
    { ...left, columns: [PRESENT, ...left.columns] },
    { ...right, columns: [PRESENT, ...right.columns] },
  );
  const isUnmatched = core.or(core.isNull(a.columns[0].expr), core.isNull(b.columns[0].expr));
  const [, { expr, dtype }] = a.columns;
  return [
    seriesOf(a, labelled(null, { expr: failIf(isUnmatched, "ValueError", NOT_ALIGNED, expr), dtype })),
    { ...b, columns: b.columns.slice(1) },
  ];
}

export function seriesDot(self: NDFrame, other: unknown): unknown {
  const isLabelled = isSeries(other) || isFrame(other);
  const [rows, beside] = isLabelled
    ? alignExactly(self[INNER], other[INNER])
    : alignByPosition(self[INNER], frameOfList(other));
  const products = mapColumns(beside, (column) => times(rows.columns[0], column));
  const total: Reduction = reductionNamed("sum", { skipna: false });
  if (isFrame(other)) return asSeries(reduceColumns(products, total));
  if (isSeries(other) || !isMatrix(other as ArrayLike<unknown>)) return asScalar(reduceSeries(products, total));
  const totals = reduceColumns(products, total);
  return awaited(collectColumns(totals, totals.columns).then(([values]) => values));
}

/** Whether the labels of a frame's rows differ from these, where only the data can tell. */
function mayDiffer(other: Frame, frame: Frame): Expr | undefined {
  const [own, labels] = [fixedLabels(other), labelsOf(frame.columns)];
  if (own && !sameLabel(own.toSorted(compareLabels), labels.toSorted(compareLabels)))
    throw new core.ValueError(NOT_ALIGNED);
  if (own) return undefined;
  const absences = seriesAsRow(seriesOf(other, PRESENT), labels).map(({ expr }) => core.isNull(expr));
  return core.or(call("!=", totalLength(other), core.long(labels.length)), ...absences);
}

function sumOf(terms: readonly Values[]): Values {
  const half = Math.ceil(terms.length / 2);
  return terms.length === 1 ? terms[0] : arithmetic("add", sumOf(terms.slice(0, half)), sumOf(terms.slice(half)));
}

function underColumnLabels(frame: Frame, list: unknown): Frame {
  const matrix = frameOfList(list);
  const values = readLocal(matrix, matrix.columns)!;
  if (values[0].length !== frame.columns.length)
    throw new core.ValueError(
      `dot() needs ${frame.columns.length} values or rows, one a column, not ${values[0].length}.`,
    );
  return localFrame(
    matrix.columns.map(({ label, dtype }, i) => ({ label, dtype, values: values[i] })),
    levelsOfLabels(labelsOf(frame.columns), frame.columnNames),
  );
}

export function frameDot(frame: Frame, other: unknown): NDFrame {
  const labels = labelsOf(frame.columns);
  if (!labels.length || distinctLabels(labels).length < labels.length)
    throw new core.ValueError("dot() needs a frame with columns, whose labels all differ.");
  const matrix = isSeries(other) || isFrame(other) ? other[INNER] : underColumnLabels(frame, other);
  const differs = mayDiffer(matrix, frame);
  const columns = matrix.columns.map((column) => {
    const weights = seriesAsRow(seriesOf(matrix, column), labels);
    const { expr, dtype } = sumOf(frame.columns.map((cell, i) => times(cell, weights[i])));
    return { label: column.label, expr: differs ? failIf(differs, "ValueError", NOT_ALIGNED, expr) : expr, dtype };
  });
  const isWide = isFrame(other) || (isList(other) && isMatrix(other));
  return isWide
    ? asFrame({ ...frame, columns, columnNames: matrix.columnNames })
    : asSeries(seriesOf(frame, labelled(null, columns[0])));
}
