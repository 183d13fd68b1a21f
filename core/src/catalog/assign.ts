// Fits rows to a table's columns, by Spark's ANSI rules for storing values.
import { type DataType, isNested, isNumeric, isTimestamp, typeName } from "@koalas-ts/interop";
import { quoted } from "../analysis/look-up.js";
import type { Relation } from "../analysis/relation.js";
import { AnalysisException } from "../errors.js";
import { int, text } from "../functions/build.js";
import { call } from "../functions/registry.js";
import type { Expr } from "../plan/expr.js";
import { cast, literal, when } from "../plan/expressions.js";
import type { Plan } from "../plan/plan.js";
import { select } from "../plan/relations.js";
import { usingCache } from "../session/cache.js";
import { checkDistinctNames, columnNamed } from "./columns.js";
import { inFieldOrder } from "./field-order.js";
import type { TableColumn } from "./metastore.js";

/**
 * `targets` names the table's column for each of the relation's. The table's other columns get nulls.
 * The fields of structs line up by position, unless `byName`.
 */
export function assignTo(
  columns: readonly TableColumn[],
  relation: Relation,
  targets: readonly string[],
  byName = false,
): Plan {
  const count = relation.columns.length;
  if (count !== targets.length) {
    const errorClass = `INSERT_COLUMN_ARITY_MISMATCH.${count > targets.length ? "TOO_MANY" : "NOT_ENOUGH"}_DATA_COLUMNS`;
    throw new AnalysisException(errorClass, `The table takes ${targets.length} column(s), and the data has ${count}.`);
  }
  checkDistinctNames(targets);
  const given = new Map(targets.map((name, i) => [columnNamed(columns, name), relation.columns[i].value]));
  const values = columns.map((column) => {
    const value = given.get(column) ?? literal(null, column.type);
    return stored(byName ? inFieldOrder(value, column.type) : value, column);
  });
  return usingCache(select(relation.plan, values));
}

function stored(value: Expr, { name, type, maxLength }: TableColumn): Expr {
  if (!canStore(value.type, type)) {
    const message = `The column ${quoted(name)} holds ${typeName(type)}, and cannot take ${typeName(value.type)} without a cast.`;
    throw new AnalysisException("INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST", message);
  }
  const converted = cast(value, type);
  if (maxLength === undefined) return converted;
  // Only spaces at the end may be cut off.
  const isTooLong = call(">", call("length", call("rtrim", converted)), int(maxLength));
  const failure = call("raise_error", text(`The column ${quoted(name)} takes at most ${maxLength} characters.`));
  return when(isTooLong, { ...failure, type }, call("substring", converted, int(1), int(maxLength)));
}

const isDatetime = (type: DataType): boolean => type.kind === "date" || isTimestamp(type);

function canStore(from: DataType, to: DataType): boolean {
  if (from.kind === "array" && to.kind === "array") return canStore(from.element, to.element);
  if (from.kind === "map" && to.kind === "map") return canStore(from.key, to.key) && canStore(from.value, to.value);
  if (from.kind === "struct" && to.kind === "struct") {
    const { fields } = to;
    return from.fields.length === fields.length && from.fields.every(({ type }, i) => canStore(type, fields[i].type));
  }
  if (from.kind === "null" || from.kind === to.kind) return true;
  if (to.kind === "string") return !isNested(from);
  return [isNumeric, isDatetime].some((isKind) => isKind(from) && isKind(to));
}
