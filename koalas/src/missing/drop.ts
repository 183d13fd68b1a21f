import * as core from "@koalas-ts/core";
import { call, type Expr } from "@koalas-ts/core";
import { areEqual } from "../arithmetic/compare.js";
import { isIndex } from "../classes/base.js";
import type { Axis } from "../classes/types.js";
import { constantOf } from "../dtypes/convert.js";
import { KeyError } from "../errors.js";
import { collectScalar, labelsNow } from "../model/collect.js";
import { requireColumns, takeColumns } from "../model/columns.js";
import type { Frame } from "../model/frame.js";
import { describeLabel, type Label, partsOf, toLabels } from "../model/label.js";
import { withDefaultIndex } from "../model/position.js";
import { scalarOver } from "../model/reduce.js";
import { filterRows } from "../model/rows.js";
import { countWhere } from "../reductions/totals.js";

/** The options of `dropna`. */
export interface DropnaOptions<On = Axis, Key = Label> {
  /** 0 (the default) drops rows. 1 drops columns, which takes a query and so is awaited. */
  axis?: On;
  /** Drops where `any` value is missing, which is the default, or only where `all` are. */
  how?: "any" | "all";
  /** Keeps what has at least this many values, in place of `how`. */
  thresh?: number;
  /** Looks only at these labels of the other axis. */
  subset?: Key | readonly Key[] | null;
  /** Numbers the rows of the result from 0. */
  ignore_index?: boolean;
}

/** How many values must be present, or `all` of them. */
function leastPresent({ how, thresh }: DropnaOptions): number | "all" {
  if (thresh === undefined) return core.oneOf("how", how ?? "any", ["any", "all"]) === "any" ? "all" : 1;
  if (how !== undefined) throw new core.OptionError("dropna() takes 'how' or 'thresh', but not both.");
  if (Number.isFinite(thresh)) return Math.ceil(thresh);
  throw new core.OptionError(`'thresh' must be a number, not ${core.describeValue(thresh)}.`);
}

const finish = (frame: Frame, { ignore_index }: DropnaOptions): Frame =>
  ignore_index ? withDefaultIndex(frame) : frame;

const subsetOf = ({ subset }: DropnaOptions): Label[] | undefined =>
  subset === undefined || subset === null
    ? undefined
    : isIndex(subset)
      ? labelsNow(subset[core.INNER], "dropna()")
      : toLabels(subset);

export function dropMissingRows(frame: Frame, options: DropnaOptions = {}): Frame {
  const [least, subset] = [leastPresent(options), subsetOf(options)];
  const { columns } = subset ? takeColumns(frame, requireColumns(frame, subset)) : frame;
  const present = columns.map(({ expr }) => core.isNotNull(expr));
  const count = (): Expr => core.combine("+", [core.long(0), ...present.map((flag) => core.cast(flag, core.LONG))]);
  const isKept =
    least === "all" ? core.and(...present) : least === 1 ? core.or(...present) : call(">=", count(), core.long(least));
  return finish(filterRows(frame, isKept), options);
}

export async function dropMissingColumns(frame: Frame, options: DropnaOptions): Promise<Frame> {
  const [least, subset] = [leastPresent(options), subsetOf(options)];
  const hasLabel = (label: Label): Expr =>
    core.and(...partsOf(label).map((part, i) => areEqual(frame.index[i], constantOf(part))));
  const matches = subset?.map(hasLabel);
  const isLookedAt = matches ? core.or(...matches) : core.TRUE;
  const tests = [
    isLookedAt,
    ...frame.columns.map(({ expr }) => core.and(isLookedAt, core.isNotNull(expr))),
    ...(matches ?? []),
  ];
  const expr = call("array", ...tests.map(countWhere));
  const [length, ...counts] = (await collectScalar(
    scalarOver(frame, { expr, dtype: { kind: "native", type: expr.type } }),
  )) as number[];
  const absent = subset?.find((_, i) => counts[frame.columns.length + i] === 0);
  if (absent !== undefined) throw new KeyError(`There is no row ${describeLabel(absent)}.`);
  const columns = frame.columns.filter((_, i) => counts[i] >= (least === "all" ? length : least));
  return finish({ ...frame, columns }, options);
}
