// `apply` with a function that needs real groups: where the data is if it can run there, and else from this process.
import * as core from "@koalas-ts/core";
import type { Untyped } from "../../classes/types.js";
import { LimitError } from "../../errors.js";
import { runPlan, tooManyRows } from "../../model/collect.js";
import type { Frame } from "../../model/frame.js";
import { get_option } from "../../options.js";
import { type GroupFunction, withOptions } from "../callbacks.js";
import type { Grouping } from "../grouping.js";
import { applyInTurn } from "../in-turn.js";
import { exceptions, type GroupCall, type GroupTask } from "./call.js";
import { joinKeptResults, type Results } from "./join.js";
import { numberedGroups, planCalls } from "./plan.js";
import { surveyResults } from "./survey.js";

/** A larger group is better left in the engine, as a lazy frame, than copied to the function. */
const MOST_ROWS_COPIED = 100_000;

async function measure({ plan, columns: [, size] }: Frame): Promise<{ count: number; largest: number }> {
  const totals = await runPlan(core.aggregate(plan, [], [core.countRows(), core.call("max", size.expr)]));
  const [count, largest] = core.columnsOfTable(totals).map(([total]) => Number(total));
  return { count, largest };
}

/** The results, or the reason why they cannot be had this way. */
async function callWhereDataIs(
  grouping: Grouping,
  groups: Frame,
  call: GroupCall,
): Promise<Results | core.ClosureError | core.QueryError> {
  let task: GroupTask | undefined;
  try {
    const planned = await planCalls(grouping, groups, call);
    task = planned.task;
    return { groups, pieces: planned.pieces, examples: await surveyResults(planned.pieces) };
  } catch (error) {
    const exception = task && exceptions.get(task);
    if (exception) throw exception.thrown;
    if (error instanceof core.ClosureError || error instanceof core.QueryError) return error;
    throw error;
  }
}

export async function applyToRealGroups(grouping: Grouping, func: GroupFunction, options: object): Promise<Untyped> {
  const groups = numberedGroups(grouping);
  const { count, largest } = await measure(groups);
  const isFew = count <= (get_option("compute.max_rows") ?? Infinity);
  const inTurn = (): Promise<Untyped> => applyInTurn(grouping, withOptions(func, options));
  if (isFew && largest > MOST_ROWS_COPIED) return inTurn();

  const outcome = await callWhereDataIs(grouping, groups, { func, funcOptions: options, isFew });
  if (!(outcome instanceof Error)) return joinKeptResults(grouping, outcome);
  if (isFew) return inTurn();
  if (outcome instanceof core.QueryError) throw outcome;
  throw new LimitError(`${outcome.message} ${tooManyRows("Without them, apply").message}`, { cause: outcome });
}
