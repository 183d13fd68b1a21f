import type { Attribute, Binding } from "../../plan/expr.js";
import type { Aggregate, Checkpoint, Local, Mapped, Plan, Project, SetOperation } from "../../plan/plan.js";
import { columnNamer } from "../column-names.js";
import { lowerScan } from "./files.js";
import { lowerJob } from "./lower-callbacks.js";
import { lowerDistribution } from "./lower-distribution.js";
import { lowerExpr, type Lowering, lowerSortKey } from "./lower-expr.js";
import { alias, attribute, invoke, projection } from "./messages.js";
import type { Message } from "./protocol.js";
import { lowerTable } from "./sql/lower-table.js";

const JOIN_TYPE = { inner: 1, full: 2, left: 3, right: 4, anti: 5, semi: 6, cross: 7 };
const SET_OPERATION = { intersect: 1, union: 2, except: 3 };
const GROUP_TYPE = { keys: 1, sets: 5 };
const MAX_INT = 2 ** 31 - 1;

/** The relation that holds a node's rows. Its columns are `c0`, `c1` and so on, and the last is the position. */
export type RelationOf = (plan: Local | Checkpoint) => Message;

const SEQUENCE_ID = invoke("distributed_sequence_id", [], { is_internal: true });

/** A relation of `width` columns, laid out as {@link RelationOf} gives them. */
export function storedRelation(input: Message, width: number): Message {
  const names = Array.from({ length: width }, (_, i) => `c${i}`);
  const named = width ? { to_df: { input, column_names: names } } : input;
  return projection(named, [...names.map(attribute), alias(SEQUENCE_ID, `c${width}`)]);
}

// The server caches plans by id for the whole session, so an id is never used again.
let lastPlanId = 0;

/** One Connect relation for an optimized plan. `commands` has the worker of each node that runs JS. */
export function lowerPlan(root: Plan, relationOf: RelationOf, commands: ReadonlyMap<Plan, string>): Message {
  const nameOf = columnNamer();
  const lowered = new Map<Plan, Message>();

  const relation = (plan: Plan): Message => {
    if (lowered.has(plan)) return lowered.get(plan)!;
    const references: Message[] = [];
    const refer = (subquery: Plan): number => {
      const selected = projection(
        relation(subquery),
        subquery.output.map((column) => attribute(nameOf(column))),
      );
      references.push({ ...selected, common: { plan_id: ++lastPlanId } });
      return lastPlanId;
    };
    const command = commands.get(plan);
    const node = command
      ? lowerJob(plan as Project | Mapped, relation, command, { nameOf, refer })
      : lowerNode(plan, { nameOf, refer }, relation, relationOf);
    lowered.set(plan, references.length ? { with_relations: { root: node, references } } : node);
    return lowered.get(plan)!;
  };
  return relation(root);
}

function lowerBinding({ attribute: target, value }: Binding, lowering: Lowering): Message {
  const lowered = lowerExpr(value, lowering);
  return value.kind === "column" && value.id === target.id ? lowered : alias(lowered, lowering.nameOf(target));
}

function lowerNode(plan: Plan, lowering: Lowering, relation: (plan: Plan) => Message, relationOf: RelationOf): Message {
  const { nameOf } = lowering;
  const input = "input" in plan ? relation(plan.input) : {};
  const appended = (value: Message, columns: readonly Attribute[]): Message => {
    const kept = plan.output.slice(0, -columns.length).map((column) => attribute(nameOf(column)));
    return projection(input, [...kept, alias(value, ...columns.map(nameOf))]);
  };
  switch (plan.kind) {
    case "range": {
      const range = {
        start: String(plan.start),
        end: String(plan.end),
        step: String(plan.step),
        num_partitions: plan.partitions,
      };
      return projection({ range }, [alias(attribute("id"), nameOf(plan.output[0]))]);
    }
    case "local":
    case "checkpoint": {
      const stored = new Map([...plan.columns, plan.position].map(({ id }, i) => [id, attribute(`c${i}`)]));
      return projection(
        relationOf(plan),
        plan.output.map((column) => alias(stored.get(column.id)!, nameOf(column))),
      );
    }
    case "scan":
      return lowerScan(plan, lowering);
    case "table":
      return lowerTable(plan, lowering);
    case "project":
      return projection(
        input,
        plan.bindings.map((binding) => lowerBinding(binding, lowering)),
      );
    case "filter":
      return { filter: { input, condition: lowerExpr(plan.condition, lowering) } };
    case "sort":
      return { sort: { input, order: plan.keys.map((key) => lowerSortKey(key, lowering)), is_global: true } };
    case "limit": {
      const rest = plan.offset ? { offset: { input, offset: plan.offset } } : input;
      return plan.count === null || plan.count + plan.offset >= MAX_INT
        ? rest
        : { limit: { input: rest, limit: plan.count } };
    }
    case "distribute":
      return lowerDistribution(plan.distribution, input, lowering);
    case "numbered":
      return appended(plan.dense ? SEQUENCE_ID : invoke("monotonically_increasing_id", []), [plan.position]);
    case "generate": {
      const name = `${plan.generator.name}${plan.outer ? "_outer" : ""}`;
      return appended(lowerExpr({ ...plan.generator, name }, lowering), plan.generated);
    }
    case "aggregate":
      return lowerAggregate(plan, input, lowering);
    case "mapped":
      throw new Error("A mapper needs its worker's command.");
    case "join": {
      const join_type = JOIN_TYPE[plan.type === "inner" && !plan.condition ? "cross" : plan.type];
      const join_condition = plan.condition && lowerExpr(plan.condition, lowering);
      return { join: { left: relation(plan.left), right: relation(plan.right), join_type, join_condition } };
    }
    case "setOperation":
      return lowerSetOperation(plan, plan.inputs.map(relation), lowering);
  }
}

function lowerAggregate({ keys, groupingSets, aggregates }: Aggregate, input: Message, lowering: Lowering): Message {
  const groups = keys.map((key) => lowerExpr(key, lowering));
  const results = [...groups, ...aggregates.map((binding) => lowerBinding(binding, lowering))];
  return {
    aggregate: {
      input,
      group_type: groupingSets ? GROUP_TYPE.sets : GROUP_TYPE.keys,
      grouping_expressions: groups,
      grouping_sets: groupingSets?.map((set) => ({ grouping_set: set.map((key) => groups[key]) })),
      aggregate_expressions: results.length
        ? results
        : [alias(invoke("count", [{ literal: { integer: 1 } }]), "_filler")],
    },
  };
}

function lowerSetOperation(plan: SetOperation, inputs: readonly Message[], { nameOf }: Lowering): Message {
  const combine = (parts: readonly Message[]): Message => {
    if (parts.length === 1) return parts[0];
    // A union is balanced, to stay shallow. The others must go from left to right.
    const split = plan.operation === "union" ? Math.ceil(parts.length / 2) : parts.length - 1;
    const sides = { left_input: combine(parts.slice(0, split)), right_input: combine(parts.slice(split)) };
    return { set_op: { ...sides, set_op_type: SET_OPERATION[plan.operation], is_all: plan.all } };
  };
  const renamed = (column: Attribute, i: number): Message => alias(attribute(nameOf(column)), nameOf(plan.output[i]));
  return combine(inputs.map((input, i) => projection(input, plan.sources[i].map(renamed))));
}
