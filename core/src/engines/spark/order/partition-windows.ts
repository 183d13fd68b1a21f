import { and, long } from "../../../functions/build.js";
import { call } from "../../../functions/registry.js";
import { bindNew, startsWithKeys } from "../../../plan/attributes.js";
import type { Binding, Expr } from "../../../plan/expr.js";
import type { Limit, Plan, Project } from "../../../plan/plan.js";
import { extend, filter, numbered, project } from "../../../plan/relations.js";
import { isVolatile } from "../../../plan/walk-expr.js";
import { isCorrelated, rewritePlan } from "../../../plan/walk-plan.js";
import { isRowNumber } from "./number-rows.js";
import type { Estimate } from "./sizes.js";
import { isUnpartitioned, splitWindows, type WindowBinding } from "./split-windows.js";

/** The first block holds this share of the rows that one partition may. */
const FIRST_BLOCK_SHARE = 1 / 16;

// Numbering alone needs no blocks, and `numberRows` keeps it partitioned at any size.
const needsSplitting = (binding: Binding): boolean => !isRowNumber(binding) && isUnpartitioned(binding);

/** Keeps partitioned the windows and limits that would move more than `maxRows` rows to one partition. */
export function partitionWindows(root: Plan, rowsOf: Estimate, maxRows: number): Plan {
  const firstBlockRows = Math.max(1, maxRows * FIRST_BLOCK_SHARE);
  return rewritePlan(root, (plan, original) => {
    const isLarge = (): boolean => !isCorrelated(original) && rowsOf((original as Project | Limit).input) > maxRows;
    // The first rows in no order are left alone, since Spark stops reading once it has them.
    if (
      plan.kind === "limit" &&
      (plan.offset || plan.input.kind === "sort") &&
      plan.offset + (plan.count ?? Infinity) > maxRows
    ) {
      return isLarge() ? limitByPosition(plan) : plan;
    }
    if (plan.kind !== "project" || !plan.bindings.some(needsSplitting) || !isLarge()) return plan;
    return partitionProject(plan, (original as Project).input, firstBlockRows);
  });
}

function limitByPosition({ input, offset, count }: Limit): Plan {
  const rows = numbered(input);
  const bounds = [call(">=", rows.position, long(offset))];
  if (count !== null) bounds.push(call("<", rows.position, long(offset + count)));
  return filter(rows, and(...bounds));
}

function groupsOf<Item>(items: readonly Item[], areAlike: (a: Item, b: Item) => boolean): Item[][] {
  const leaders = items.filter((item, i) => items.findIndex((other) => areAlike(item, other)) === i);
  return leaders.map((leader) => items.filter((item) => areAlike(item, leader)));
}

const haveSameOrder = ({ value: a }: WindowBinding, { value: b }: WindowBinding): boolean =>
  a.order.length === b.order.length && startsWithKeys(a.order, b.order) && startsWithKeys(b.order, a.order);

function partitionProject(plan: Project, original: Plan, firstBlockRows: number): Plan {
  let rows = plan.input;
  const results = new Map<Binding, Expr>();
  // A copy of a row must have the same values as the row, so whatever is volatile is computed first.
  const settled = (value: Expr): Expr => {
    if (!isVolatile(value)) return value;
    const binding = bindNew(value);
    rows = extend(rows, [binding]);
    return binding.attribute;
  };

  for (const group of groupsOf(plan.bindings.filter(isUnpartitioned), haveSameOrder)) {
    const order = group[0].value.order.map((key) => ({ ...key, value: settled(key.value) }));
    const windows = group.map(({ value }) => ({ ...value, args: value.args.map(settled), order }));
    const done = splitWindows(rows, windows, { original, firstBlockRows });
    rows = done.plan;
    group.forEach((binding, i) => results.set(binding, done.values[i]));
  }
  return project(
    rows,
    plan.bindings.map((binding) => ({ ...binding, value: results.get(binding) ?? binding.value })),
  );
}
