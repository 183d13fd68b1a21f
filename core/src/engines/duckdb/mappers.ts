import type { Batch } from "@koalas-ts/interop";
import { callOver } from "../../functions/registry.js";
import { ascending, bindNew } from "../../plan/attributes.js";
import type { Mapped, Plan } from "../../plan/plan.js";
import { extend, select, sort } from "../../plan/relations.js";
import { local } from "../../plan/sources.js";
import { mapDependencies, plansOf } from "../../plan/walk-plan.js";
import { sliceBatch } from "../slice-batch.js";
import { functionFailure } from "./callbacks.js";

type Run = (plan: Plan) => AsyncIterable<Batch>;

/** An ungrouped mapper is called again after this many rows, which bounds the input that is held for it. */
const ROWS_PER_CALL = 2 ** 20;

/** Runs each mapper in a plan, and puts the rows that it gave in its place. */
export async function runMappers(root: Plan, run: Run): Promise<Plan> {
  const plans = plansOf(root);
  if (!plans.some(({ kind }) => kind === "mapped")) return root;
  const replaced = new Map<Plan, Plan>();
  for (const original of plans) {
    const plan = mapDependencies(original, (dependency) => replaced.get(dependency)!);
    replaced.set(original, plan.kind === "mapped" ? await mappedRows(plan, run) : plan);
  }
  return replaced.get(root)!;
}

async function mappedRows(plan: Mapped, run: Run): Promise<Plan> {
  const batches: Batch[] = [];
  for await (const input of plan.groups ? groupsOf(plan, plan.groups, run) : runsOf(plan, run)) {
    try {
      for await (const batch of plan.mapper(input.values())) batches.push(batch);
    } catch (thrown) {
      throw functionFailure(thrown);
    }
  }
  const { output } = plan;
  return { ...local({ types: output.map(({ type }) => type), batches }), columns: output, output };
}

async function* runsOf({ input, args }: Mapped, run: Run): AsyncGenerator<Batch[]> {
  const batches: Batch[] = [];
  let rows = 0;
  for await (const batch of run(select(input, args))) {
    batches.push(batch);
    rows += batch.length;
    if (rows < ROWS_PER_CALL) continue;
    rows = 0;
    yield batches.splice(0);
  }
  if (batches.length) yield batches;
}

async function* groupsOf(
  { input, args }: Mapped,
  { keys, order }: NonNullable<Mapped["groups"]>,
  run: Run,
): AsyncGenerator<Batch[]> {
  const rank = bindNew(callOver("row_number", [], { partition: keys, order, frame: null }));
  const ordered = sort(extend(input, [rank]), [...keys, rank.attribute].map(ascending));
  const types = args.map(({ type }) => type);
  const group: Batch[] = [];
  for await (const batch of run(select(ordered, [...args, rank.attribute]))) {
    const ranks: Int32Array = batch.columns[args.length].values;
    for (let start = 0, end = 1; end <= batch.length; end++) {
      if (end < batch.length && ranks[end] !== 1) continue;
      if (ranks[start] === 1 && group.length) yield group.splice(0);
      group.push(sliceBatch(batch, types, start, end));
      start = end;
    }
  }
  if (group.length) yield group;
}
