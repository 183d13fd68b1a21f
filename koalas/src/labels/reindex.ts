import * as core from "@koalas-ts/core";
import { call, type Expr, INNER } from "@koalas-ts/core";
import { compare } from "../arithmetic/compare.js";
import { arithmetic, signed } from "../arithmetic/operators.js";
import { isIndex } from "../classes/base.js";
import { bringTo, isGiven, isList, scalarValues } from "../classes/operands.js";
import { indexFrom, isArrayLike } from "../construct/labels.js";
import { missingOf, sortValue, widenAll } from "../dtypes/convert.js";
import { BOOL, FLOAT64, isNumber } from "../dtypes/dtype.js";
import { flattened } from "../indexes/multi.js";
import { lookUpLabels } from "../intervals/points.js";
import { putWhere } from "../missing/put.js";
import { levelNumber } from "../model/columns.js";
import {
  type Column,
  type Frame,
  haveOneShape,
  isMulti,
  labelled,
  labelsOf,
  mapColumns,
  refilled,
  type Values,
} from "../model/frame.js";
import { isMissing, type Label } from "../model/label.js";
import { lookUpRows } from "../model/nearest.js";
import { filterRows, sortKeyOf, sortRows } from "../model/rows.js";
import { carrying, keyedBy, unkeyed, unloaded } from "../model/carry.js";
import { alongColumns } from "../selection/column-keys.js";
import { withDirection } from "../selection/direction.js";
import { matchLabels, wantedLabels } from "../selection/label-lists.js";
import { countOf } from "../time/values.js";

/** How a label that is not there borrows from a neighbour. */
export interface NeighbourOptions {
  /** Takes the row before (`"ffill"`), after (`"bfill"`) or nearest. The labels must be sorted. */
  method?: "ffill" | "pad" | "bfill" | "backfill" | "nearest" | null;
  /** The most new labels in a row that borrow from one neighbour. */
  limit?: number | null;
  /** The farthest that a neighbour may be: one distance, or a list with one for each label. */
  tolerance?: unknown;
}

/** How rows or columns are found for new labels. */
export interface ConformOptions extends NeighbourOptions {
  /** The value under a label that finds nothing. Values that were missing before stay so. */
  fill_value?: unknown;
  /** The level of a MultiIndex that the other side's labels are matched with. */
  level?: Label;
}

type Found = [rows: Frame, isFound: Expr];

const NEIGHBOURS = { ffill: "ffill", pad: "ffill", bfill: "bfill", backfill: "bfill", nearest: "nearest" } as const;

/** `keys` are what the frame's labels are matched with, where that is not the wanted index itself. */
function exactRows(frame: Frame, wanted: Frame, keys: readonly Column[] = wanted.index): Found {
  const asked = keys === wanted.index ? wanted : keyedBy(wanted, keys);
  const [rows, other] = lookUpLabels(asked, carrying(frame, [{ expr: core.TRUE, dtype: BOOL }]));
  const { index } = asked === wanted ? rows : unkeyed(rows, wanted.index.length);
  const [{ columns }, [mark]] = unloaded(other, 1);
  return [{ ...rows, index, columns, columnNames: frame.columnNames }, core.isNotNull(mark.expr)];
}

/** Several levels as one value that sorts as they do. */
function packed(levels: readonly Values[]): Values {
  if (levels.length === 1) return levels[0];
  const whole = core.struct(levels.map((level, i) => [`level${i}`, sortValue(level)]));
  const expr = core.when(core.and(...levels.map(({ expr }) => core.isNotNull(expr))), whole);
  return { expr, dtype: { kind: "native", type: expr.type } };
}

function checkLevels({ index }: Frame, labels: Frame, { method, tolerance }: NeighbourOptions): void {
  if (index.length !== labels.index.length)
    throw new core.ValueError("The index and the new labels have different counts of levels.");
  if (index.length > 1 && (method === "nearest" || isGiven(tolerance)))
    throw new core.NotImplementedError("A MultiIndex has no distances, so it takes no 'nearest' and no 'tolerance'.");
}

function nearRows(given: Frame, labels: Frame, { method, limit, tolerance }: NeighbourOptions): Found {
  checkLevels(given, labels, { method, tolerance });
  const side = NEIGHBOURS[core.oneOf("method", method, Object.keys(NEIGHBOURS)) as keyof typeof NEIGHBOURS];
  const [frame, isFalling] = withDirection(given);
  const levels = frame.index.map((level, i) => widenAll([level, labels.index[i]]));
  const [own, asked] = [0, 1].map((side) => packed(levels.map((pair) => pair[side])));
  const columns = labels.index.map((level, i) => refilled(level, levels[i][1]));
  const asNumber = (expr: Expr): Expr => (isNumber(own.dtype) ? expr : countOf({ expr, dtype: own.dtype }));
  const [byKey, isFound, index] = lookUpRows(
    carrying({ ...frame, index: [labelled(null, own)] }, [own]),
    { ...labels, index: [labelled(null, asked)], columns },
    {
      method: side,
      isFalling,
      limit: isGiven(limit) ? core.wholeNumber("limit", limit, 1) : null,
      distance: (later, earlier) => call("-", asNumber(later), asNumber(earlier)),
    },
  );
  const found = { ...byKey, index };
  if (!isGiven(tolerance)) return [unloaded(found, 1)[0], isFound];
  const [loaded, most] = bringTo(found, tolerance);
  const [rows, [neighbour]] = unloaded(loaded, 1);
  const isNear = compare("le", signed("abs", arithmetic("sub", rows.index[0], neighbour)), most).expr;
  return [mapColumns(rows, ({ expr, dtype }) => ({ expr: core.when(isNear, expr), dtype })), isNear];
}

/** A flat index spreads over one level of the new one. A MultiIndex keeps the rows that have the labels at that level. */
function rowsAtLevel(frame: Frame, labels: Frame, level: Label): Found {
  if (isMulti(frame.index)) {
    const key = frame.index[levelNumber(labelsOf(frame.index), level)];
    const { rows, isFound } = matchLabels(frame, labels, [key]);
    const outer = frame.index.indexOf(key);
    const kept = filterRows(rows, isFound);
    return [outer ? inOuterOrder(kept, outer) : kept, core.TRUE];
  }
  const key = labels.index[levelNumber(labelsOf(labels.index), level)];
  return exactRows(frame, labels, [labelled(key.label, key)]);
}

/** Keeps the rows of each outer label together. */
const inOuterOrder = (rows: Frame, depth: number): Frame =>
  sortRows(
    rows,
    rows.index.slice(0, depth).map((level) => sortKeyOf(level)),
  );

/** A plain list has no names of its own, so it takes those of the index. */
function newLabels(frame: Frame, key: unknown, isAtLevel: boolean): Frame {
  if (!isArrayLike(key))
    throw new core.DataTypeError(`The new labels must be a list or an Index, not ${core.describeValue(key)}.`);
  const isDeeper = isIndex(key) && isMulti(key[INNER].index) && !isMulti(frame.index);
  const labels = isDeeper || (isAtLevel && !isList(key)) ? indexFrom(key) : wantedLabels(frame, key);
  if (!isList(key) || !haveOneShape(labels.index, frame.index)) return labels;
  return { ...labels, index: labels.index.map((level, i) => ({ ...level, label: frame.index[i].label })) };
}

function findRows(frame: Frame, key: unknown, options: ConformOptions): Found {
  const { method, limit, tolerance, level } = options;
  const labels = newLabels(frame, key, isGiven(level));
  if (!method && (isGiven(limit) || isGiven(tolerance)))
    throw new core.ValueError("'limit' and 'tolerance' need a 'method'.");
  if (method && isGiven(level)) throw new core.ValueError("'method' cannot be used with 'level'.");
  if (method) return nearRows(frame, labels, options);
  if (haveOneShape(labels.index, frame.index)) return exactRows(frame, labels);
  if (isGiven(level)) return rowsAtLevel(frame, labels, level!);
  if (!isMulti(frame.index) || !isMulti(labels.index))
    return exactRows(flattened(frame), labels, flattened(labels).index);
  throw new core.ValueError("The new labels have fewer levels than the index. Give 'level', to say which they are.");
}

export function reindexRows(frame: Frame, key: unknown, options: ConformOptions = {}): Frame {
  const [rows, isFound] = findRows(frame, key, options);
  if (isMissing(options.fill_value)) return rows;
  return mapColumns(rows, (column) => putWhere(core.not(isFound), scalarValues(options.fill_value), column));
}

export function reindexColumnAxis(frame: Frame, key: unknown, { fill_value, ...options }: ConformOptions = {}): Frame {
  const fill: Values = isMissing(fill_value) ? missingOf(FLOAT64) : scalarValues(fill_value);
  return alongColumns(frame, (keys) => reindexRows(keys, key, options), fill);
}
