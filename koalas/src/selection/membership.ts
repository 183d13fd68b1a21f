import * as core from "@koalas-ts/core";
import { call, type Expr, INNER } from "@koalas-ts/core";
import { comparable } from "../arithmetic/compare.js";
import { truthOf } from "../arithmetic/operators.js";
import { isFrame, isIndex, isSeries, type NDFrame } from "../classes/base.js";
import { entriesOf, isDict, scalarValues } from "../classes/operands.js";
import { plainValues } from "../dtypes/convert.js";
import { BOOL, hasNaT, isNothing } from "../dtypes/dtype.js";
import { identityOf } from "../dtypes/mixed-parts.js";
import { labelValues } from "../dtypes/tuples.js";
import { type Column, type Frame, mapColumns, type Values } from "../model/frame.js";
import { isMissing, sameLabel } from "../model/label.js";
import { localFrame } from "../model/local.js";
import { filterRows } from "../model/rows.js";
import { cellsFor } from "./cells.js";
import { isSame } from "./label-tests.js";

/** Past this, the values go to the engine as a table and not as literals. */
const MOST_LITERALS = 500;

/** A mixed value as text, which is the same for values that Python holds equal. */
function keyOf(values: Values): Expr {
  if (values.dtype.kind !== "mixed") return values.expr;
  const identity = identityOf(values);
  const [kind, number, text] = ["kind", "number", "text"].map((field) => core.fieldAt(identity, field));
  return call(
    "concat",
    core.cast(kind, core.STRING),
    core.text(" "),
    core.cast(number, core.STRING),
    core.text(" "),
    text,
  );
}

const isTime = (values: Values): boolean => hasNaT(plainValues(values).dtype);

/** Of two dtypes that cannot be compared. As in pandas, NaT is not NaN, though missing text matches either. */
const areGapsAlike = (values: Values, others: Values): boolean =>
  values.dtype.kind === "str" ||
  isNothing(values.dtype) ||
  isNothing(others.dtype) ||
  (!isTime(values) && !isTime(others));

function isInColumn(values: Values, source: Frame, column: Values): Expr {
  const gaps = core.select(filterRows(source, core.isNull(column.expr)).plan, [core.TRUE]);
  const isGap = values.expr.nullable && column.expr.nullable ? core.exists(gaps) : core.FALSE;
  const pair = isNothing(values.dtype) || isNothing(column.dtype) ? undefined : comparable(values, column);
  if (!pair) return areGapsAlike(values, column) ? core.and(core.isNull(values.expr), isGap) : core.FALSE;
  const [own, other] = core.unify(pair.map(keyOf), "isin");
  const candidates = core.select(source.plan, [other]);
  const present = core.filter(candidates, core.isNotNull(candidates.output[0]));
  return core.when(core.isNull(own), isGap, truthOf({ expr: core.inSubquery([own], present), dtype: BOOL }));
}

function isInList(values: Values, items: readonly unknown[]): Expr {
  const { kind } = plainValues(values).dtype;
  const present = items.filter((item) => !isMissing(item) && !(isTime(values) && typeof item === "string"));
  const gap = items.some(isMissing) ? [core.isNull(values.expr)] : [];
  if (present.length > MOST_LITERALS) {
    const table = localFrame([{ label: null, values: present }]);
    return core.or(...gap, isInColumn(values, table, table.columns[0]));
  }
  const pairs = present.map((item) => comparable(values, scalarValues(item))).filter((pair) => pair !== undefined);
  const isPlain = kind !== "mixed" && pairs.every(([own]) => core.sameExpr(own.expr, pairs[0][0].expr));
  if (!isPlain || !pairs.length) return core.or(...gap, ...pairs.map((pair) => isSame(...pair)));
  const found = call("in", pairs[0][0].expr, ...pairs.map(([, item]) => item.expr));
  return core.or(...gap, truthOf({ expr: found, dtype: BOOL }));
}

/** Whether each value is in a list, a Set, a Series or an Index. A missing value matches a missing one. */
export function isAmong(values: Values, given: unknown): Expr {
  core.requireAwaited(given, "isin");
  if (isSeries(given)) return isInColumn(values, given[INNER], given[INNER].columns[0]);
  if (isIndex(given)) return isInColumn(values, given[INNER], labelValues(given[INNER].index));
  if (isDict(given))
    return isInList(
      values,
      entriesOf(given).map(([key]) => key),
    );
  if (typeof given === "object" && given !== null && Symbol.iterator in given && !isFrame(given))
    return isInList(values, [...(given as Iterable<unknown>)]);
  throw new core.DataTypeError(`isin() takes a list, a Set, a Series or an Index, not ${core.describeValue(given)}.`);
}

export function membershipOf(self: NDFrame, given: unknown): Frame {
  const frame = self[INNER];
  const flags = (rows: Frame, test: (column: Column, place: number) => Expr): Frame =>
    mapColumns(rows, (column, i) => ({ expr: test(column, i), dtype: BOOL }));
  if (isFrame(self) && (isFrame(given) || isSeries(given))) {
    const [rows, cells] = cellsFor(frame, frame.columns, given, 0);
    return flags(rows, (column, i) => isSame(column, cells[i]));
  }
  if (!isFrame(self) || !isDict(given)) return flags(frame, (column) => isAmong(column, given));
  const entries = entriesOf(given);
  return flags(frame, (column) =>
    isAmong(column, entries.find(([label]) => sameLabel(label, column.label))?.[1] ?? []),
  );
}
