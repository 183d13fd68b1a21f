// Gives a frame evenly spaced labels, which the engine works out from the ends of its own.
import * as core from "@koalas-ts/core";
import { call, type Expr, INNER } from "@koalas-ts/core";
import { scalarValues } from "../classes/operands.js";
import { INT64 } from "../dtypes/dtype.js";
import { putWhere } from "../missing/put.js";
import { type Frame, labelled, mapColumns, type Values } from "../model/frame.js";
import { aggregateGroups, type Groups } from "../model/groups.js";
import { isMissing } from "../model/label.js";
import { type Lookup, lookUpRows } from "../model/nearest.js";
import { filterRows, materialize, sortKeyOf } from "../model/rows.js";
import { withDirection } from "../selection/direction.js";
import { dayOf, HOUR } from "./calendar/days.js";
import { atMost, conditionOf, exprOf, minus, pick, quotient, times, type Whole } from "./calendar/whole.js";
import { instantOf, wallClockOf } from "./calendar/zones.js";
import { toOffset } from "./offsets/aliases.js";
import type { BaseOffset } from "./offsets/base.js";
import { normalized } from "./parts.js";
import { changeUnit } from "./periods/columns.js";
import type { PeriodEdge } from "./periods/convert.js";
import { countOf, requireTimes, TIME_KINDS, timesOf, zoneOf } from "./values.js";
import { INDEX } from "./zone-changes.js";

/** The options of `asfreq`. */
export interface AsFreqOptions {
  /** Fills a new label from the one before it (`"ffill"`) or after it (`"bfill"`). By default it is missing. */
  method?: "ffill" | "pad" | "bfill" | "backfill" | "nearest" | null;
  /** For periods, whether the new one holds the old one's start or, by default, its end. */
  how?: PeriodEdge | null;
  /** Sets the new labels to midnight. */
  normalize?: boolean;
  /** The value for the new labels. Values that were missing before stay so. */
  fill_value?: unknown;
}

/** All the rows as one group. */
export const ungrouped = (frame: Frame): Groups => ({ frame, keys: [], sort: true, dropna: false });

/** One row a group, whose two columns are the least and the greatest of some numbers. */
export function endsOf(groups: Groups, numbers: Expr): Frame {
  const ends = ["min", "max"].map((end) => ({ label: end, expr: call(end, numbers), dtype: INT64 }));
  return aggregateGroups(groups, ends);
}

/** Repeats each row for every number from `first` to `last`, and gives that number. */
export function countFrom(frame: Frame, first: Whole, last: Whole): [Frame, Expr] {
  const numbers = core.when(conditionOf(atMost(first, last)), call("sequence", exprOf(first), exprOf(last)));
  const [rows, [list]] = materialize(frame, [numbers]);
  const plan = core.generate(rows.plan, call("explode", list) as core.Call);
  return [{ ...rows, plan, order: [...rows.order, core.ascending(plan.generated[0])] }, plan.generated[0]];
}

/** The range from the least label to the greatest. */
function evenLabels(frame: Frame, labels: Values, offset: BaseOffset): Frame {
  const { rule, count } = offset[INNER];
  if (rule.isIrregular || count <= 0n)
    throw new core.NotImplementedError(
      `asfreq() needs a frequency that goes forward and has an alias, not ${String(offset)}.`,
    );
  const zone = rule.isElapsed ? null : zoneOf(labels);
  const boundsOf = ({ columns }: Frame): Whole[] => [
    rule.roll(wallClockOf(columns[0].expr, zone), true),
    wallClockOf(columns[1].expr, zone),
  ];
  const ends = endsOf(ungrouped(frame), countOf(labels));
  const [start, end] = boundsOf(ends);
  // This may be too many, since the last day can end before the time of day, and working hours have gaps.
  const most = rule.grid
    ? minus(rule.grid.placeOf(dayOf(end)), rule.grid.placeOf(dayOf(start)))
    : quotient(minus(end, start), rule.length ?? HOUR);
  const [rows, position] = countFrom(ends, 0n, quotient(most, count));
  const [first, last] = boundsOf(rows);
  const time = rule.move(first, times(position, count));
  const label = labelled(
    frame.index[0].label,
    timesOf(instantOf(pick(atMost(time, last), time), zone), { ...labels.dtype, freq: offset }),
  );
  return filterRows({ ...rows, index: [label], columns: [], order: [sortKeyOf(label)] }, core.isNotNull(label.expr));
}

/** The rows at the labels of `wanted`, whose last level holds times. */
export function conformTo(frame: Frame, wanted: Frame, lookup: Lookup, fillValue?: unknown): Frame {
  const { dtype } = frame.index.at(-1)!;
  const distance: Lookup["distance"] = (later, earlier) =>
    call("-", countOf({ expr: later, dtype }), countOf({ expr: earlier, dtype }));
  const [rows, isFound] = lookUpRows(frame, wanted, { ...lookup, distance });
  return isMissing(fillValue)
    ? rows
    : mapColumns(rows, (column) => putWhere(core.not(isFound), scalarValues(fillValue), column));
}

export function asFrequency(frame: Frame, freq: unknown, { method, how, normalize, fill_value }: AsFreqOptions): Frame {
  const labels = requireTimes(INDEX.get(frame), "asfreq()", TIME_KINDS);
  if (labels.dtype.kind === "period") {
    if (method || normalize || !isMissing(fill_value))
      throw new core.NotImplementedError("For periods, asfreq() adds no rows, and takes only the option 'how'.");
    return INDEX.set(frame, changeUnit(labels, { freq: freq as string, how: how ?? "end" }));
  }
  const chosen = core.oneOf("method", method ?? null, ["ffill", "pad", "bfill", "backfill", "nearest", null]);
  const timed = INDEX.set(frame, labels);
  const [source, isFalling] = chosen ? withDirection(timed) : [timed];
  const lookup: Lookup = { method: chosen === "pad" ? "ffill" : chosen === "backfill" ? "bfill" : chosen, isFalling };
  const rows = conformTo(source, evenLabels(frame, labels, toOffset(freq)), lookup, fill_value);
  return normalize ? INDEX.set(rows, normalized(rows.index[0])) : rows;
}
