import { AnalysisException } from "../errors.js";
import { zipArrays } from "../functions/array.js";
import { fieldAt, int, struct } from "../functions/build.js";
import type { FunctionKind } from "../functions/define.js";
import { allFunctions, call, findFunction } from "../functions/registry.js";
import type { Call, Expr, SortKey, WindowFrame } from "../plan/expr.js";
import { caseWhen, cast, exists, inSubquery, lambda, scalarSubquery, unify } from "../plan/expressions.js";
import { select } from "../plan/relations.js";
import { hasAggregate, rewriteExprs } from "../plan/walk-expr.js";
import { over, WHOLE_PARTITION, windowCall } from "../plan/windows.js";
import { bareCall } from "./bare-calls.js";
import { fieldName, givenFieldName } from "./column-name.js";
import { requireFrameColumn } from "./lineage.js";
import { fieldNamed, findColumn, hasQualifier, lookUp, quoted } from "./look-up.js";
import { exactPlan, type Scope, valuesOf } from "./relation.js";
import { asArguments, asValue } from "./subqueries.js";
import {
  type FunctionSyntax,
  knownColumn,
  type StarSyntax,
  type SubquerySyntax,
  type Syntax,
  type WindowSyntax,
} from "./syntax.js";

const UP_TO_CURRENT_VALUE: WindowFrame = { unit: "range", start: null, end: 0 };

// A Column that is used twice resolves to one shared expression, so `c = c.add(c)` in a loop stays linear.
const resolvedIn = new WeakMap<Scope, WeakMap<Syntax, Expr>>();

/** Looks up the names in an expression and works out its type. No engine takes part. */
export function resolve(syntax: Syntax, scope: Scope): Expr {
  if (syntax.kind === "resolved") return syntax.value;
  if (!resolvedIn.has(scope)) resolvedIn.set(scope, new WeakMap());
  const known = resolvedIn.get(scope)!;
  if (!known.has(syntax)) known.set(syntax, resolveOnce(syntax, scope));
  return known.get(syntax)!;
}

function resolveOnce(syntax: Syntax, scope: Scope): Expr {
  const inner = (child: Syntax): Expr => resolve(child, scope);
  const value = (child: Syntax): Expr => asValue(inner(child));
  switch (syntax.kind) {
    case "name": {
      const called = bareCall(syntax, scope);
      return called ? inner(called) : lookUp(syntax.parts, scope);
    }
    case "frameColumn":
      return syntax.fields.reduce(fieldNamed, requireFrameColumn(syntax, scope).value);
    case "function": {
      const replaced = syntax.replacement?.();
      return replaced ? inner(replaced) : resolveFunction(syntax, scope);
    }
    case "custom":
      return syntax.build(expandStars(syntax.args, scope).map(value), scope);
    case "cast":
      return cast(value(syntax.operand), syntax.type, syntax.lenient);
    case "case":
      return caseWhen(
        syntax.branches.map(([when, then]) => [inner(when), value(then)]),
        syntax.otherwise && value(syntax.otherwise),
      );
    case "extract":
      return extract(inner(syntax.operand), inner(syntax.key));
    case "over":
      return resolveWindow(inner(syntax.operand), syntax.window, scope);
    case "subquery":
      return resolveSubquery(syntax, scope);
    case "alias":
      return inner(syntax.operand);
    default:
      throw new AnalysisException(
        "INVALID_USAGE_OF_EXPRESSION",
        `A ${syntax.kind} expression cannot be used as a value here.`,
      );
  }
}

export function resolveSortKey(syntax: Syntax, scope: Scope): SortKey {
  if (syntax.kind !== "sort") return { value: resolve(syntax, scope), descending: false, nullsFirst: true };
  return { value: resolve(syntax.operand, scope), descending: syntax.descending, nullsFirst: syntax.nullsFirst };
}

/** Replaces each `*`, `table.*` and `struct.*` with the columns that it stands for. */
export function expandStars(items: readonly Syntax[], scope: Scope): Syntax[] {
  return items.flatMap((item) => (item.kind === "star" ? expandStar(item, scope) : [item]));
}

function expandStar({ qualifier, expand }: StarSyntax, scope: Scope): Syntax[] {
  if (expand) return expand(scope);
  if (!qualifier.length) return scope.columns.map(knownColumn);
  const columns = [...(scope.hidden ?? []), ...scope.columns].filter((column) => hasQualifier(column, qualifier));
  if (columns.length) return columns.map(knownColumn);
  const value = findColumn(qualifier, scope) && lookUp(qualifier, scope);
  if (value?.type.kind === "struct") {
    return value.type.fields.map(({ name }, i) => ({ kind: "resolved", name, value: fieldAt(value, i) }));
  }
  const message = `${quoted(...qualifier)}.* needs the alias of a table, or a struct column.`;
  throw new AnalysisException("CANNOT_RESOLVE_STAR_EXPAND", message);
}

export function isCountOfRows({ name, args, distinct }: FunctionSyntax): boolean {
  return name.toLowerCase() === "count" && !distinct && args.length === 1 && args[0].kind === "star";
}

function resolveFunction(syntax: FunctionSyntax, around: Scope): Expr {
  if (isCountOfRows(syntax)) return call("count", int(1));
  if (syntax.name.toLowerCase() === "struct") {
    return struct(expandStars(syntax.args, around).map((arg, i) => [fieldName(arg, i), asValue(resolve(arg, around))]));
  }
  if (syntax.name.toLowerCase() === "arrays_zip") {
    const arrays = expandStars(syntax.args, around);
    return zipArrays(
      arrays.map((arg) => resolve(arg, around)),
      arrays.map((arg, i) => givenFieldName(arg) ?? String(i)),
    );
  }
  const definition = findFunction(syntax.name);
  const scope = (definition.kind === "aggregate" && around.ungrouped) || around;
  const resolved: Expr[] = [];
  for (const arg of expandStars(syntax.args, scope)) {
    if (arg.kind !== "lambda" || !definition.lambdaParameters) resolved.push(resolve(arg, scope));
    else {
      const types = definition.lambdaParameters(resolved).slice(0, arg.parameters.length);
      const body = (...variables: Expr[]): Expr =>
        resolve(arg.body, {
          columns: variables.map((value, i) => ({ name: arg.parameters[i], qualifier: [], value })),
          outer: scope,
        });
      resolved.push(lambda(types, body));
    }
  }
  const built = definition.build(asArguments(definition.name, resolved));
  return syntax.distinct ? ofDistinctValues(built, syntax.name) : built;
}

function ofDistinctValues(reduction: Expr, name: string): Expr {
  if (!hasAggregate(reduction)) {
    throw new AnalysisException("INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX", `${name}() takes no DISTINCT.`);
  }
  const mark = (expr: Expr): Expr => (expr.kind === "aggregate" ? { ...expr, distinct: true } : expr);
  return rewriteExprs([reduction], mark, (expr) => expr.kind === "aggregate")(reduction);
}

function extract(operand: Expr, key: Expr): Expr {
  const { type } = operand;
  const hasFields = type.kind === "struct" || (type.kind === "array" && type.element.kind === "struct");
  if (hasFields && key.kind === "literal" && typeof key.value === "string") return fieldNamed(operand, key.value);
  return call("get_item", operand, key);
}

/** Whether this is a call of a window function that has no window yet, or of a generator. */
export function isCallOf(kind: FunctionKind, expr: Expr): expr is Call {
  return expr.kind === "call" && allFunctions().get(expr.name)?.kind === kind;
}

function resolveWindow(operand: Expr, window: WindowSyntax, scope: Scope): Expr {
  const partition = window.partition.map((key) => resolve(key, scope));
  const order = window.order.map((key) => resolveSortKey(key, scope));
  const frame = window.frame ?? (order.length ? UP_TO_CURRENT_VALUE : WHOLE_PARTITION);
  checkRangeFrame(frame, order);
  const place = (expr: Expr): Expr => {
    if (!isCallOf("window", expr)) return expr;
    if (!order.length) {
      const message = `${expr.name}() needs a window with an order.`;
      throw new AnalysisException("WINDOW_FUNCTION_FRAME_NOT_ORDERED", message);
    }
    if (window.frame) checkOwnFrame(expr.name, window.frame);
    return windowCall(expr, { partition, order, frame: expr.name === "nth_value" ? frame : null });
  };
  const placed = rewriteExprs([operand], place, (expr) => expr.kind === "aggregate")(operand);
  const windowed = over(placed, { partition, order, frame });
  if (windowed !== operand) return windowed;
  throw new AnalysisException("UNSUPPORTED_EXPR_FOR_WINDOW", "Only an aggregate or a window function takes a window.");
}

/** Ranks and offsets read no frame, so Spark lets a window spell out only the one that they imply. */
function checkOwnFrame(name: string, { unit, start, end }: WindowFrame): void {
  const impliedUnit = name === "cume_dist" ? "range" : "rows";
  const isImplied = name !== "lag" && name !== "lead" && unit === impliedUnit && start === null && String(end) === "0";
  if (isImplied || name === "nth_value") return;
  throw new AnalysisException("WINDOW_FUNCTION_AND_FRAME_MISMATCH", `${name}() takes a window without a frame.`);
}

function checkRangeFrame({ unit, start, end }: WindowFrame, order: readonly SortKey[]): void {
  if (unit === "rows" || (!start && !end) || order.length === 1) return;
  const errorClass = order.length ? "RANGE_FRAME_MULTI_ORDER" : "RANGE_FRAME_WITHOUT_ORDER";
  throw new AnalysisException(
    `DATATYPE_MISMATCH.${errorClass}`,
    "A range frame with offsets needs exactly one sort key.",
  );
}

function resolveSubquery({ form, operands, query }: SubquerySyntax, scope: Scope): Expr {
  const relation = query(scope);
  if (form === "exists") return exists(exactPlan(relation));
  const values = operands.map((operand) => resolve(operand, scope));
  const width = form === "in" ? values.length : 1;
  if (relation.columns.length !== width) {
    throw new AnalysisException(
      form === "in"
        ? "DATATYPE_MISMATCH.IN_SUBQUERY_LENGTH_MISMATCH"
        : "INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN",
      `The subquery must give ${width} column(s), and gives ${relation.columns.length}.`,
    );
  }
  if (form === "scalar") return scalarSubquery(exactPlan(relation));
  const pairs = valuesOf(relation.columns).map((column, i) => unify([values[i], column], "IN"));
  return inSubquery(
    pairs.map(([value]) => value),
    select(
      relation.plan,
      pairs.map(([, column]) => column),
    ),
  );
}
