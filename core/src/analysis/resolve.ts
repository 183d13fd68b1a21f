import { AnalysisException } from "../errors.js";
import { call, findFunction } from "../functions/registry.js";
import type { Expr, SortKey, WindowFrame } from "../plan/expr.js";
import { caseWhen, cast, exists, inSubquery, lambda, scalarSubquery } from "../plan/expressions.js";
import { select } from "../plan/relations.js";
import { over, WHOLE_PARTITION, windowCall } from "../plan/windows.js";
import { fieldNamed, hasQualifier, lookUp } from "./look-up.js";
import type { Scope } from "./relation.js";
import type { FunctionSyntax, SubquerySyntax, Syntax, WindowSyntax } from "./syntax.js";

const UP_TO_CURRENT_VALUE: WindowFrame = { unit: "range", start: null, end: 0 };

/** Looks up the names in an expression and works out its type. No engine takes part. */
export function resolve(syntax: Syntax, scope: Scope): Expr {
  const inner = (child: Syntax): Expr => resolve(child, scope);
  switch (syntax.kind) {
    case "name":
      return lookUp(syntax.parts, scope);
    case "resolved":
      return syntax.value;
    case "function":
      return resolveFunction(syntax, scope);
    case "cast":
      return cast(inner(syntax.operand), syntax.type, syntax.lenient);
    case "case":
      return caseWhen(
        syntax.branches.map(([when, then]) => [inner(when), inner(then)]),
        syntax.otherwise && inner(syntax.otherwise),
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

/** Replaces each `*` and `t.*` with the columns that it stands for. */
export function expandStars(items: readonly Syntax[], scope: Scope): Syntax[] {
  return items.flatMap((item): Syntax[] => {
    if (item.kind !== "star") return [item];
    const columns = scope.columns.filter((column) => hasQualifier(column, item.qualifier));
    return columns.map(({ name, value }) => ({ kind: "resolved", name, value }));
  });
}

function resolveFunction({ name, args, distinct }: FunctionSyntax, scope: Scope): Expr {
  const definition = findFunction(name);
  const resolved: Expr[] = [];
  for (const arg of expandStars(args, scope)) {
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
  const built = definition.build(resolved);
  return distinct && built.kind === "aggregate" ? { ...built, distinct } : built;
}

function extract(operand: Expr, key: Expr): Expr {
  if (operand.type.kind === "struct" && key.kind === "literal") return fieldNamed(operand, String(key.value));
  return call("get_item", operand, key);
}

function resolveWindow(operand: Expr, window: WindowSyntax, scope: Scope): Expr {
  const partition = window.partition.map((key) => resolve(key, scope));
  const order = window.order.map((key) => resolveSortKey(key, scope));
  if (operand.kind === "call" && findFunction(operand.name).kind === "window")
    return windowCall(operand, { partition, order, frame: null });
  return over(operand, {
    partition,
    order,
    frame: window.frame ?? (order.length ? UP_TO_CURRENT_VALUE : WHOLE_PARTITION),
  });
}

function resolveSubquery({ form, operands, query }: SubquerySyntax, scope: Scope): Expr {
  const relation = query(scope);
  const plan = select(
    relation.plan,
    relation.columns.map(({ value }) => value),
  );
  if (form === "in")
    return inSubquery(
      operands.map((operand) => resolve(operand, scope)),
      plan,
    );
  return form === "exists" ? exists(plan) : scalarSubquery(plan);
}
