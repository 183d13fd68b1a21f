import { isNumeric } from "@koalas-ts/interop";
import { isJsCall } from "../../callbacks/builders.js";
import type {
  AggregateCall,
  Attribute,
  Call,
  Cast,
  Expr,
  SortKey,
  Subquery,
  Variable,
  WindowCall,
} from "../../plan/expr.js";
import type { Plan } from "../../plan/plan.js";
import { childrenOf, hasSubquery, isVolatile } from "../../plan/walk-expr.js";
import { type BridgeContext, type ReduceClauses, unsupported } from "./bridges/bridge.js";
import { castSql } from "./bridges/cast.js";
import { forWindow } from "./bridges/fragments.js";
import { BRIDGES } from "./bridges/index.js";
import { orderKey } from "./bridges/ordering.js";
import { lowerJsCall } from "./callbacks.js";
import type { CodedColumns } from "./coded-columns.js";
import { sqlLiteral, sqlType } from "./sql-text.js";
import type { SeededPasses } from "./windows/seeded-passes.js";

/** What the expressions of one query share. */
export interface Lowering {
  readonly timeZone: string;
  readonly keepsLastKey: boolean;
  /** In bytes. */
  readonly memoryLimit: number;
  readonly seededPasses: SeededPasses;
  readonly codes: CodedColumns;
  readonly nameOf: (column: Attribute | Variable) => string;
  readonly newName: () => string;
  readonly query: (plan: Plan) => string;
}

/** Longer SQL than this is not repeated, or nested calls would grow exponentially. */
const MAX_REPEATED_LENGTH = 400;

export function lowerExpr(expr: Expr, lowering: Lowering): string {
  const lower = (child: Expr): string => lowerExpr(child, lowering);
  switch (expr.kind) {
    case "column":
      return lowering.codes.mayBeCoded(expr) ? `CAST(${lowering.nameOf(expr)} AS VARCHAR)` : lowering.nameOf(expr);
    case "variable":
      return lowering.nameOf(expr);
    case "literal":
      return sqlLiteral(expr);
    case "case": {
      const branches = expr.branches.map(
        ([when, then]) => `WHEN ${lowerCondition(when, lowering)} THEN ${lower(then)}`,
      );
      return `CASE ${branches.join(" ")} ELSE ${lower(expr.otherwise)} END`;
    }
    case "lambda":
      return `lambda ${expr.parameters.map(lowering.nameOf).join(", ")}: ${lower(expr.body)}`;
    case "subquery":
      return lowerSubquery(expr, lowering);
    case "cast": {
      const context = bridgeContext(expr, lowering);
      return withArguments(expr, lowering, ([value]) =>
        castSql(value, expr.operand.type, expr.type, expr.lenient, context),
      );
    }
    default:
      return isJsCall(expr) ? lowerJsCall(expr, expr.args.map(lower)) : lowerCall(expr, lowering);
  }
}

/** For a value that is only moved, grouped or sorted, which codes can be as well as their texts. */
export const lowerKeepingCodes = (expr: Expr, lowering: Lowering): string =>
  expr.kind === "column" ? lowering.nameOf(expr) : lowerExpr(expr, lowering);

/** The plan's query, with text in place of any codes. */
export function decodedQuery(plan: Plan, lowering: Lowering): string {
  if (!plan.output.some((column) => lowering.codes.mayBeCoded(column))) return lowering.query(plan);
  const columns = plan.output.map((column) => `${lowerExpr(column, lowering)} AS ${lowering.nameOf(column)}`);
  return `SELECT ${columns.join(", ")} FROM (${lowering.query(plan)})`;
}

/** A condition keeps its plain AND and OR, from which DuckDB finds join keys and filters to push down. */
export function lowerCondition(expr: Expr, lowering: Lowering): string {
  if (expr.kind !== "call" || (expr.name !== "and" && expr.name !== "or")) return lowerExpr(expr, lowering);
  return `(${expr.args.map((operand) => lowerCondition(operand, lowering)).join(` ${expr.name.toUpperCase()} `)})`;
}

export function lowerSortKeys(keys: readonly SortKey[], lowering: Lowering): string {
  const lowerKey = ({ value, descending, nullsFirst }: SortKey): string =>
    `${orderKey(lowerKeepingCodes(value, lowering), value.type, { newVariable: lowering.newName })} ${descending ? "DESC" : "ASC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
  return keys.map(lowerKey).join(", ");
}

function lowerSubquery({ form, plan, operands }: Subquery, lowering: Lowering): string {
  const query = `(SELECT ${plan.output.map(lowering.nameOf).join(", ") || "1"} FROM (${decodedQuery(plan, lowering)}))`;
  if (form !== "in") return form === "exists" ? `(EXISTS ${query})` : query;
  const values = operands.map((operand) => lowerExpr(operand, lowering));
  if (values.length === 1) return `((${values[0]}) IN ${query})`;
  // DuckDB's own IN gives null for a row with a null in it, even where another of its values rules out every match.
  const isEqual = values.map((value, i) => `(${value}) = ${lowering.nameOf(plan.output[i])}`).join(" AND ");
  const anyRow = (condition: string): string => `EXISTS (FROM ${query} WHERE ${condition})`;
  return `(CASE WHEN ${anyRow(isEqual)} THEN TRUE WHEN ${anyRow(`(${isEqual}) IS NULL`)} THEN NULL ELSE FALSE END)`;
}

/** The first two are quicker on codes, and the others must spell their keys as the GROUP BY does. */
const TAKES_CODES = new Set(["isnull", "isnotnull", "grouping", "grouping_id"]);

function lowerArguments(expr: Call | AggregateCall | WindowCall | Cast, lowering: Lowering): string[] {
  if (expr.kind === "cast") return [lowerExpr(expr.operand, lowering)];
  if (expr.kind === "window") return expr.args.map((arg) => forWindow(lowerExpr(arg, lowering), arg.type));
  return expr.args.map((arg) => (TAKES_CODES.has(expr.name) ? lowerKeepingCodes : lowerExpr)(arg, lowering));
}

function lowerCall(expr: Call | AggregateCall | WindowCall, lowering: Lowering): string {
  const bridge = BRIDGES.get(expr.name);
  if (!bridge) throw unsupported(`the function ${expr.name}()`);
  const context = bridgeContext(expr, lowering);
  const render = (args: readonly string[]): string => {
    if (typeof bridge !== "string") return bridge(args, context);
    return expr.kind === "call" ? `${bridge}(${args.join(", ")})` : context.reduce(bridge, args);
  };
  const sql = expr.kind === "call" ? withArguments(expr, lowering, render) : render(lowerArguments(expr, lowering));
  return expr.type.kind === "boolean" ? `(${sql})` : `CAST(${sql} AS ${sqlType(expr.type)})`;
}

/** Renders a call, and binds once each long or volatile argument that the rendering repeats. */
function withArguments(expr: Call | Cast, lowering: Lowering, render: (args: readonly string[]) => string): string {
  const children = childrenOf(expr);
  const args = lowerArguments(expr, lowering);
  const isCostly = (child: Expr, i: number): boolean =>
    child.kind !== "lambda" && (args[i].length > MAX_REPEATED_LENGTH || isVolatile(child));
  if (!children.some(isCostly) || hasSubquery(expr)) return render(args);

  // A quoted literal never holds NUL, so these marks cannot collide with a user's text.
  const parts = render(args.map((arg, i) => (isCostly(children[i], i) ? `\0${i}\0` : arg))).split("\0");
  const uses = parts.filter((_, i) => i % 2).map(Number);
  const repeated = [...new Set(uses.filter((position, i) => uses.indexOf(position) !== i))];
  const bound = lowering.newName();
  const argumentAt = (position: number): string =>
    repeated.includes(position) ? `struct_extract(${bound}, 'a${position}')` : args[position];
  const body = parts.map((part, i) => (i % 2 ? argumentAt(Number(part)) : part)).join("");
  if (!repeated.length) return body;
  const values = repeated.map((position) => `a${position} := ${args[position]}`).join(", ");
  return `list_transform([struct_pack(${values})], lambda ${bound}: ${body})[1]`;
}

export function bridgeContext(expr: Call | AggregateCall | WindowCall | Cast, lowering: Lowering): BridgeContext {
  const reduce = (name: string, args: readonly string[], clauses: ReduceClauses = {}): string => {
    const distinct = clauses.distinct || (expr.kind === "aggregate" && expr.distinct) ? "DISTINCT " : "";
    const nulls = clauses.ignoreNulls ? " IGNORE NULLS" : "";
    const filter = clauses.filter ? ` FILTER (WHERE ${clauses.filter})` : "";
    const window = expr.kind === "window" ? ` OVER (${lowerWindow(expr, lowering)})` : "";
    return `${name}(${distinct}${args.join(", ")}${nulls})${filter}${window}`;
  };
  return {
    name: expr.kind === "cast" ? "cast" : expr.name,
    args: expr.kind === "cast" ? [expr.operand] : expr.args,
    type: expr.type,
    isWindow: expr.kind === "window",
    isDistinct: expr.kind === "aggregate" && expr.distinct,
    timeZone: lowering.timeZone,
    keepsLastKey: lowering.keepsLastKey,
    newVariable: lowering.newName,
    lower: (child) => lowerExpr(child, lowering),
    reduce,
  };
}

function lowerWindow({ partition, order, frame }: WindowCall, lowering: Lowering): string {
  const bound = (offset: number | bigint | null, end: string): string => {
    if (offset === null) return `UNBOUNDED ${end}`;
    if (Number(offset) === 0) return "CURRENT ROW";
    const size = offset < 0 ? -offset : offset;
    const isCount = frame?.unit === "rows" || isNumeric(order[0].value.type) || order[0].value.type.kind === "duration";
    const distance = isCount
      ? String(size)
      : `${order[0].value.type.kind === "date" ? "to_days" : "to_microseconds"}(${size})`;
    return `${distance} ${offset < 0 ? "PRECEDING" : "FOLLOWING"}`;
  };
  // With a key given twice, DuckDB takes these partitions for those of any window that has it and one other.
  const keys = [...new Set(partition.map((key) => lowerKeepingCodes(key, lowering)))];
  const clauses = [
    keys.length > 0 && `PARTITION BY ${keys.join(", ")}`,
    order.length > 0 && `ORDER BY ${lowerSortKeys(order, lowering)}`,
    frame &&
      `${frame.unit.toUpperCase()} BETWEEN ${bound(frame.start, "PRECEDING")} AND ${bound(frame.end, "FOLLOWING")}`,
  ];
  return clauses.filter(Boolean).join(" ");
}
