import * as core from "@koalas-ts/core";
import { type Expr, INNER } from "@koalas-ts/core";
import { isScalar, type NDFrame } from "../classes/base.js";
import type { Untyped } from "../classes/types.js";
import { awaited } from "../classes/wrap.js";
import { mapColumns } from "../model/frame.js";
import { isGrouped, NotGroupable, traceGroups } from "../model/groups.js";
import { isMissing } from "../model/label.js";
import { callOnEach, type GroupFunction, traceable, tryTracing, withOptions } from "./callbacks.js";
import { type Grouping, likeGrouped, withFrame } from "./grouping.js";
import { listGroups } from "./members.js";
import { groupNumber, keepRows } from "./numbering.js";

/** The options of `filter` on groups. Any others go to the function. */
export interface GroupFilterOptions {
  /** False keeps the rows of the groups that fail, with missing values. */
  dropna?: boolean;
  [parameter: string]: unknown;
}

const notBoolean = (): Error => new core.DataTypeError("A function of filter() must give one boolean for each group.");

function traceVerdict(grouping: Grouping, func: (group: NDFrame) => unknown): Expr {
  const { group, lift } = traceGroups(grouping);
  const result = func(likeGrouped(grouping, group) as NDFrame);
  if (!isScalar(result)) throw new NotGroupable("A plain value may differ from group to group.");
  if (result[INNER].dtype.kind !== "bool") throw notBoolean();
  return lift(result[INNER]).expr;
}

async function askEach(grouping: Grouping, func: (group: NDFrame) => unknown): Promise<Expr> {
  const observed = { ...grouping, observed: true, bins: undefined };
  const verdicts = await callOnEach(observed, await listGroups(observed, "filter"), func, grouping.ndim === 2);
  if (verdicts.some((verdict) => typeof verdict !== "boolean" && !isMissing(verdict))) throw notBoolean();
  const flags = core.constant(
    verdicts.map((verdict) => verdict === true),
    core.arrayOf(core.BOOLEAN),
  );
  return core.call("get", flags, core.cast(groupNumber(observed), core.INT));
}

export function filterGroups(
  given: Grouping,
  func: GroupFunction,
  { dropna = true, ...options }: GroupFilterOptions,
): Untyped {
  core.requireFunction(func, "filter");
  const grouping = withFrame(given, given.whole);
  const { frame } = grouping;
  const filtered = (passes: Expr): Untyped => {
    if (dropna) return likeGrouped(grouping, keepRows(grouping, frame, passes));
    const isKept = core.and(isGrouped(grouping), passes);
    return likeGrouped(
      grouping,
      mapColumns(frame, ({ expr, dtype }) => ({ expr: core.when(isKept, expr), dtype })),
    );
  };
  const verdict = tryTracing(() => traceVerdict(grouping, traceable(func, options, grouping.ndim === 2)));
  return verdict ? filtered(verdict) : awaited(askEach(grouping, withOptions(func, options)).then(filtered));
}
