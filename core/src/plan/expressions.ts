import { BOOLEAN, type DataType, isNested, sameType, typeName, type Value } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { newVariable } from "./attributes.js";
import { canCast, commonType } from "./coercion.js";
import type { Expr, Lambda, Literal, Subquery, Variable } from "./expr.js";
import type { Plan } from "./plan.js";

/** A constant of a type that is not nested, or a null of any type. */
export function literal(value: Value, type: DataType): Literal {
  return { kind: "literal", value, type, nullable: value === null };
}

export const TRUE = literal(true, BOOLEAN);
export const FALSE = literal(false, BOOLEAN);

export const isNullLiteral = (expr: Expr): boolean => expr.kind === "literal" && expr.value === null;

export function cast(operand: Expr, type: DataType, lenient = false): Expr {
  if (sameType(operand.type, type)) return operand;
  // What has the null type, such as `raise_error` or a CASE around it, must still be evaluated.
  if (isNullLiteral(operand) || (operand.type.kind === "null" && operand.kind === "column")) return literal(null, type);
  if (!canCast(operand.type, type)) {
    const message = `Cannot cast ${typeName(operand.type)} to ${typeName(type)}.`;
    throw new AnalysisException("DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION", message);
  }
  if (operand.kind === "literal" && isExactAs(operand, type)) return literal(operand.value, type);
  return {
    kind: "cast",
    operand,
    type,
    lenient,
    nullable: operand.nullable || lenient || mayGiveNull(operand.type, type),
  };
}

const WIDENING = ["byte", "short", "int", "long", "double"];

function isExactAs({ value, type }: Literal, target: DataType): boolean {
  return (
    typeof value === "number" &&
    WIDENING.includes(type.kind) &&
    WIDENING.indexOf(type.kind) < WIDENING.indexOf(target.kind)
  );
}

// Spark calls these casts nullable although ANSI mode makes their failures errors, and schemas show it.
function mayGiveNull(from: DataType, to: DataType): boolean {
  if (to.kind === "string" || to.kind === "binary" || isNested(to)) return false;
  return (
    from.kind === "string" ||
    (["float", "double", "decimal"].includes(from.kind) && !["float", "double", "boolean"].includes(to.kind))
  );
}

/** Casts all to their common type. `context` names the operation in the error. */
export function unify(values: readonly Expr[], context: string): Expr[] {
  const type = commonType(values.map((value) => value.type));
  if (type) return values.map((value) => cast(value, type));
  const types = [...new Set(values.map((value) => typeName(value.type)))].join(" and ");
  throw new AnalysisException("DATATYPE_MISMATCH.DATA_DIFF_TYPES", `${context} cannot combine ${types}.`);
}

export function asCondition(value: Expr, context: string): Expr {
  if (value.type.kind === "boolean" || value.type.kind === "null") return cast(value, BOOLEAN);
  const message = `${context} needs a boolean, not ${typeName(value.type)}.`;
  throw new AnalysisException("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", message);
}

/** The value of the first branch whose condition is true, else `otherwise`, else null. */
export function caseWhen(branches: readonly (readonly [when: Expr, then: Expr])[], otherwise?: Expr): Expr {
  const values = unify([...branches.map(([, then]) => then), otherwise ?? literal(null, { kind: "null" })], "CASE");
  if (!branches.length) return values[0];
  return {
    kind: "case",
    branches: branches.map(([when], i) => [asCondition(when, "WHEN"), values[i]]),
    otherwise: values[branches.length],
    type: commonType(values.map((value) => value.type))!,
    nullable: values.some((value) => value.nullable),
  };
}

export const when = (condition: Expr, then: Expr, otherwise?: Expr): Expr => caseWhen([[condition, then]], otherwise);

export function lambda(types: readonly DataType[], build: (...parameters: Variable[]) => Expr): Lambda {
  const parameters = types.map((type) => newVariable(type));
  const body = build(...parameters);
  return { kind: "lambda", parameters, body, type: body.type, nullable: body.nullable };
}

/** The value of a plan with one column and at most one row. */
export function scalarSubquery(plan: Plan): Subquery {
  return { kind: "subquery", form: "scalar", plan, operands: [], type: plan.output[0].type, nullable: true };
}

export function exists(plan: Plan): Subquery {
  return { kind: "subquery", form: "exists", plan, operands: [], type: BOOLEAN, nullable: false };
}

/** SQL's `IN (query)`. The operands must already have the types of the plan's columns. */
export function inSubquery(operands: readonly Expr[], plan: Plan): Subquery {
  return { kind: "subquery", form: "in", plan, operands, type: BOOLEAN, nullable: true };
}
