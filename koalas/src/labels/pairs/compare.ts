import * as core from "@koalas-ts/core";
import { call, type Expr, INNER } from "@koalas-ts/core";
import { isFrame, isSeries, type NDFrame } from "../../classes/base.js";
import { axisNumber } from "../../classes/operands.js";
import type { Axis } from "../../classes/types.js";
import { asFrame, awaited, like } from "../../classes/wrap.js";
import { constantOf, widenAll } from "../../dtypes/convert.js";
import { BOOL, INT64 } from "../../dtypes/dtype.js";
import { sameDtype } from "../../dtypes/names.js";
import { alignByPosition } from "../../model/align.js";
import { collectScalar } from "../../model/collect.js";
import { takeColumns } from "../../model/columns.js";
import { failIf } from "../../model/failure.js";
import { type Frame, haveOneShape, labelled, labelsOf, mapColumns, type Values } from "../../model/frame.js";
import { knownIdentical } from "../../model/index-facts.js";
import { type Label, labelOf, partsOf, sameLabel, sharedNames } from "../../model/label.js";
import { positionOf } from "../../model/position.js";
import { scalarOver } from "../../model/reduce.js";
import { filterRows, sortKeyOf, sortRows } from "../../model/rows.js";
import { stackRows } from "../../model/stack.js";
import { carrying, unloaded } from "../../model/carry.js";
import { type Aligned, areIdentical } from "../../model/join-rows.js";
import { isSame } from "../../selection/label-tests.js";
import { frameOf } from "./align.js";

/** The options of `compare`. */
export interface CompareOptions {
  /** Whether the two sides go beside each other (1, the default) or under each other (0). */
  align_axis?: Axis;
  /** Keeps the rows and columns that do not differ. */
  keep_shape?: boolean;
  /** Shows the values that are equal, in place of missing ones. */
  keep_equal?: boolean;
  /** What the sides are called. The default is "self" and "other". */
  result_names?: readonly Label[];
}

/** Whether two frames have the same labels in the same order, and the same values in `columns` too. */
function areAlike(left: Frame, right: Frame, withValues: boolean): Expr {
  if (left.index.length !== right.index.length) return core.FALSE;
  const [a, b] = [left, right].map(({ index, columns }) => (withValues ? [...index, ...columns] : index));
  const pairs = a.map((own, i) => widenAll([own, b[i]]).map((values) => labelled(null, values)));
  return areIdentical({ ...left, index: pairs.map(([own]) => own) }, { ...right, index: pairs.map(([, own]) => own) });
}

export function areEqualFrames(self: NDFrame, other: unknown): Values {
  core.requireAwaited(other, "equals");
  if (!(isFrame(self) ? isFrame(other) : isSeries(other))) return constantOf(false);
  const [left, right] = [self[INNER], frameOf(other, "equals")];
  const hasSameColumns = !isFrame(self) || sameLabel(labelsOf(left.columns), labelsOf(right.columns));
  const isComparable =
    hasSameColumns &&
    haveOneShape(left.index, right.index) &&
    left.columns.every(({ dtype }, i) => sameDtype(dtype, right.columns[i].dtype));
  return { expr: isComparable ? areAlike(left, right, true) : core.FALSE, dtype: BOOL };
}

function paired(self: NDFrame, other: unknown): Aligned {
  const [left, right] = [self[INNER], frameOf(other, "compare")];
  const message = "Only two Series, or two frames, with the same labels in the same order can be compared.";
  const known = haveOneShape(left.index, right.index) && knownIdentical(left, right);
  const hasSameColumns = isFrame(self)
    ? isFrame(other) && sameLabel(labelsOf(left.columns), labelsOf(right.columns))
    : isSeries(other);
  if (known === false || !hasSameColumns) throw new core.ValueError(message);
  return alignByPosition(
    known ? left : filterRows(left, failIf(core.not(areAlike(left, right, false)), "ValueError", message, core.TRUE)),
    right,
  );
}

const differencesOf = ([left, right]: Aligned): Expr[] =>
  left.columns.map((own, i) =>
    core.not(
      core.or(isSame(own, right.columns[i]), core.and(core.isNull(own.expr), core.isNull(right.columns[i].expr))),
    ),
  );

/** The rows of both sides in turn, under one more level. */
function interleaved(sides: readonly Frame[], names: readonly Label[]): Frame {
  const tagged = sides.map((side, i) =>
    carrying({ ...side, index: [...side.index, labelled(null, constantOf(names[i]))] }, [
      { expr: positionOf(side), dtype: INT64 },
    ]),
  );
  const [rows, [position]] = unloaded(stackRows(tagged), 1);
  return sortRows(rows, [sortKeyOf(position)]);
}

function report(self: NDFrame, pair: Aligned, options: CompareOptions): NDFrame {
  const { align_axis, keep_shape, keep_equal, result_names: names = ["self", "other"] } = options;
  if (!Array.isArray(names) || names.length !== 2) throw new core.DataTypeError("'result_names' must be two names.");
  const differs = differencesOf(pair);
  const [left, right] = pair.map((side) =>
    keep_equal ? side : mapColumns(side, ({ expr, dtype }, i) => ({ expr: core.when(differs[i], expr), dtype })),
  );
  const both = { ...left, columns: left.columns.flatMap((own, i) => [own, right.columns[i]]) };
  const rows = keep_shape ? both : filterRows(both, core.or(...differs));
  const labels = sharedNames([labelsOf(left.columns), labelsOf(right.columns)]);
  if (axisNumber(align_axis, 1) === 0)
    return like(
      self,
      interleaved(
        [0, 1].map((side) => ({
          ...rows,
          columns: rows.columns.filter((_, i) => i % 2 === side).map((own, i) => labelled(labels[i], own)),
        })),
        names,
      ),
    );
  const columns = rows.columns.map((own, i) =>
    labelled(labelOf([...(isFrame(self) ? partsOf(own.label) : []), names[i % 2]]), own),
  );
  return asFrame({ ...rows, columns, columnNames: isFrame(self) ? [...rows.columnNames, null] : [null] });
}

async function differingColumns(pair: Aligned): Promise<Aligned> {
  const flags = differencesOf(pair).map((differs) => call("bool_or", differs));
  const expr = call("array", ...flags);
  const found = flags.length
    ? ((await collectScalar(scalarOver(pair[0], { expr, dtype: { kind: "native", type: expr.type } }))) as unknown[])
    : [];
  const places = found.flatMap((differs, i) => (differs ? [i] : []));
  return [takeColumns(pair[0], places), takeColumns(pair[1], places)];
}

export function compareWith(self: NDFrame, other: unknown, options: CompareOptions): unknown {
  const pair = paired(self, other);
  if (!isFrame(self) || options.keep_shape) return report(self, pair, options);
  return awaited(differingColumns(pair).then((narrower) => report(self, narrower, options)));
}
