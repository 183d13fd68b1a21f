import { type DataType, isIntegral, isNested, sameType, tableFromColumns, typeName } from "@koalas-ts/interop";
import { checkPlacement } from "../../analysis/checks.js";
import { fieldName } from "../../analysis/column-name.js";
import { type Relation, relationOf, type Scope } from "../../analysis/relation.js";
import { resolve } from "../../analysis/resolve.js";
import type { Syntax } from "../../analysis/syntax.js";
import { AnalysisException } from "../../errors.js";
import { struct } from "../../functions/build.js";
import { call } from "../../functions/registry.js";
import { commonType } from "../../plan/coercion.js";
import type { Call, Expr, Literal } from "../../plan/expr.js";
import { cast, isNullLiteral } from "../../plan/expressions.js";
import { generate, select } from "../../plan/relations.js";
import { local, singleRow } from "../../plan/sources.js";
import { hasAggregate, hasWindow } from "../../plan/walk-expr.js";

/** `VALUES`. Plain constants become local data, and anything that must be computed goes to the engine. */
export function inlineTable(rows: readonly (readonly Syntax[])[], outer: Scope | undefined): Relation {
  const names = rows[0].map(fieldName);
  const uneven = rows.findIndex((row) => row.length !== names.length);
  if (uneven >= 0) {
    const message = `Row ${uneven + 1} of VALUES has ${rows[uneven].length} value(s), and the first has ${names.length}.`;
    throw new AnalysisException("INVALID_INLINE_TABLE.NUM_COLUMNS_MISMATCH", message);
  }
  const scope = { columns: [], outer };
  const columns = names.map((_, i) => rows.map((row) => resolve(row[i], scope)));
  checkCells(columns.flat());
  const types = columns.map((cells, i) => typeOfColumn(cells, names[i]));

  if (rows.length === 1) return { ...relationOf(select(singleRow(), columns.flat()), names), outer };
  if (columns.every((cells, i) => cells.every((cell) => isStorable(cell, types[i])))) {
    const values = columns.map((cells) => cells.map((cell) => (cell as Literal).value));
    const nullable = columns.map((cells) => cells.some(isNullLiteral));
    return { ...relationOf(local(tableFromColumns(types, values, rows.length), nullable), names), outer };
  }
  const structs = rows.map((_, row) => struct(columns.map((cells, i) => [`c${i}`, cast(cells[row], types[i])])));
  const plan = generate(singleRow(), call("inline", call("array", ...structs)) as Call);
  return { ...relationOf(plan, names, plan.generated), outer };
}

function checkCells(cells: readonly Expr[]): void {
  checkPlacement(cells);
  if (!cells.some((cell) => hasAggregate(cell) || hasWindow(cell))) return;
  const message = "VALUES cannot hold an aggregate or a window.";
  throw new AnalysisException("INVALID_INLINE_TABLE.CANNOT_EVALUATE_EXPRESSION_IN_INLINE_TABLE", message);
}

/** Unlike a union, this never reads text as another type. */
function typeOfColumn(cells: readonly Expr[], name: string): DataType {
  const types = cells.map(({ type }) => type);
  const type = commonType(types);
  const mixesText = types.some(({ kind }) => kind === "string") && type?.kind !== "string";
  if (type && !mixesText) return type;
  const found = [...new Set(types.map((each) => typeName(each)))].join(" and ");
  const message = `VALUES cannot combine ${found} in the column ${name}.`;
  throw new AnalysisException("INVALID_INLINE_TABLE.INCOMPATIBLE_TYPES_IN_INLINE_TABLE", message);
}

function isStorable(cell: Expr, type: DataType): boolean {
  if (cell.kind !== "literal" || isNested(type)) return false;
  if (cell.value === null || sameType(cell.type, type)) return true;
  const isExact = (each: DataType): boolean => isIntegral(each) || each.kind === "decimal";
  return isExact(cell.type) && isExact(type);
}
