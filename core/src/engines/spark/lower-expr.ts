import { INT, isTimestamp, LONG, DOUBLE, DURATION, Timedelta } from "@koalas-ts/interop";
import type { AggregateCall, Attribute, Call, Expr, SortKey, Variable, WindowCall } from "../../plan/expr.js";
import { literal } from "../../plan/expressions.js";
import type { Plan } from "../../plan/plan.js";
import { SPECIAL_FUNCTIONS } from "./functions.js";
import { attribute, castTo, invoke, literalMessage } from "./messages.js";
import type { Message } from "./protocol.js";

/** What the expressions of one relation share. */
export interface Lowering {
  readonly nameOf: (column: Attribute | Variable) => string;
  /** Sends a subquery's plan along with the relation, and gives the id that refers to it. */
  readonly refer: (plan: Plan) => number;
}

const SUBQUERY_TYPE = { scalar: 1, exists: 2, in: 4 };
const FRAME_TYPE = { rows: 1, range: 2 };

export function lowerExpr(expr: Expr, lowering: Lowering): Message {
  const lower = (child: Expr): Message => lowerExpr(child, lowering);
  switch (expr.kind) {
    case "column":
      return attribute(lowering.nameOf(expr));
    case "variable":
      return { unresolved_named_lambda_variable: { name_parts: [lowering.nameOf(expr)] } };
    case "literal":
      return literalMessage(expr);
    case "cast":
      return castTo(lower(expr.operand), expr.type, expr.lenient);
    case "case":
      return invoke("when", [...expr.branches.flat(), expr.otherwise].map(lower));
    case "lambda": {
      const parameters = expr.parameters.map((parameter) => ({ name_parts: [lowering.nameOf(parameter)] }));
      return { lambda_function: { function: lower(expr.body), arguments: parameters } };
    }
    case "subquery": {
      const subquery = { plan_id: lowering.refer(expr.plan), subquery_type: SUBQUERY_TYPE[expr.form] };
      return { subquery_expression: { ...subquery, in_subquery_values: expr.operands.map(lower) } };
    }
    case "window":
      return lowerWindow(expr, lowering);
    default:
      return lowerCall(expr, lowering);
  }
}

export function lowerSortKey({ value, descending, nullsFirst }: SortKey, lowering: Lowering): Message {
  return { child: lowerExpr(value, lowering), direction: descending ? 2 : 1, null_ordering: nullsFirst ? 1 : 2 };
}

function lowerCall(expr: Call | AggregateCall | WindowCall, lowering: Lowering): Message {
  const args = expr.args.map((arg) => lowerExpr(arg, lowering));
  const special = SPECIAL_FUNCTIONS.get(expr.name);
  return special
    ? special(args, expr.args)
    : invoke(expr.name, args, { is_distinct: expr.kind === "aggregate" && expr.distinct });
}

function lowerWindow(expr: WindowCall, lowering: Lowering): Message {
  if (expr.name === "window_count_distinct")
    return castTo(invoke("size", [lowerWindow({ ...expr, name: "collect_set" }, lowering)]), expr.type);
  const { partition, order, frame } = expr;
  const bound = (offset: number | bigint | null): Message => {
    if (offset === null) return { unbounded: true };
    if (Number(offset) === 0) return { current_row: true };
    const key = order.at(0)?.value.type;
    if (frame?.unit === "rows" || key?.kind === "date") return { value: literalMessage(literal(offset, INT)) };
    if (!Number.isInteger(Number(offset))) return { value: literalMessage(literal(offset, DOUBLE)) };
    const isTime = key && (isTimestamp(key) || key.kind === "duration");
    return { value: literalMessage(isTime ? literal(new Timedelta(BigInt(offset)), DURATION) : literal(offset, LONG)) };
  };
  // Spark's ranking functions insist on an order, even where every order would do.
  const keys = order.length || frame ? order : [{ value: literal(0, INT), descending: false, nullsFirst: true }];
  return {
    window: {
      window_function: lowerCall(expr, lowering),
      partition_spec: partition.map((key) => lowerExpr(key, lowering)),
      order_spec: keys.map((key) => lowerSortKey(key, lowering)),
      frame_spec: frame && { frame_type: FRAME_TYPE[frame.unit], lower: bound(frame.start), upper: bound(frame.end) },
    },
  };
}
