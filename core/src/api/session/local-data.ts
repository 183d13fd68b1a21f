// `createDataFrame`: local values as a relation.
import * as interop from "@koalas-ts/interop";
import {
  type DataType as PlanType,
  DataTypeError,
  describeValue,
  type Field,
  isPlainObject,
  ValueError,
} from "@koalas-ts/interop";
import { mapColumns } from "../../analysis/edit-columns.js";
import { quoted } from "../../analysis/look-up.js";
import { type Relation, relationOf } from "../../analysis/relation.js";
import { requireAwaited } from "../../arguments.js";
import { cast } from "../../plan/expressions.js";
import { local } from "../../plan/sources.js";
import { nameList } from "../frame/arguments.js";
import { fieldsOfRow, Row, withoutRows } from "../row.js";
import { internalType } from "../types/convert.js";
import type { DataType } from "../types/data-type.js";
import { StructType } from "../types/nested.js";
import { holdsText, inferredType, withText } from "./mixed-text.js";

/** A `StructType`, text such as `"a int, b string"`, the columns' names, or the one type of plain values. */
export type Schema = DataType | string | readonly string[];

export function localRelation(data: unknown, schema: Schema | null | undefined): Relation {
  requireAwaited(data, "createDataFrame");
  const names = Array.isArray(schema) ? nameList(schema, "schema") : undefined;
  const type = schema && !names ? internalType(schema as DataType | string) : undefined;
  const fields = type && (type.kind === "struct" ? type.fields : [interop.fieldOf("value", type)]);
  const relation = relationOfData(data, fields, type !== undefined && type.kind !== "struct");
  if (names && names.length > relation.columns.length) {
    throw new ValueError(`The data has ${relation.columns.length} column(s), and the schema names ${names.length}.`);
  }
  const columns = relation.columns.map((column, i) => ({
    ...column,
    name: names?.[i] ?? column.name,
    metadata: schema instanceof StructType ? schema.fields[i].metadata : undefined,
  }));
  return { plan: relation.plan, columns };
}

function relationOfData(data: unknown, fields: readonly Field[] | undefined, isOneValueEach: boolean): Relation {
  if (interop.isArrowTable(data)) return arrowRelation(data, fields);
  if (interop.isDanfoFrame(data)) {
    const { names, columns } = interop.fromDanfo(data);
    if (fields) checkWidth(columns.length, fields.length);
    return fields ? typedColumns(fields, columns) : inferredColumns(names, columns);
  }
  if (typeof data !== "object" || data === null || !(Symbol.iterator in data)) {
    throw new DataTypeError(
      `createDataFrame() takes an array of rows, an Arrow table or a danfo frame, not ${describeValue(data)}.`,
    );
  }
  const rows = Array.from(data as Iterable<unknown>, (row) => (isOneValueEach ? [row] : row));
  if (!fields && !rows.length)
    throw new ValueError("[CANNOT_INFER_EMPTY_SCHEMA] With no rows, the schema must give the types.");
  const names = fields?.map(({ name }) => name) ?? namesOfRows(rows);
  const tuples = rows.map((row) => tupleOf(row, names, !fields));
  const columns = names.map((_, i) => tuples.map((tuple) => tuple[i]));
  return fields ? typedColumns(fields, columns, rows.length) : inferredColumns(names, columns, rows.length);
}

const keysOf = (row: unknown): string[] | undefined =>
  row instanceof Map ? [...row.keys()].map(String) : isPlainObject(row) ? Object.keys(row) : undefined;

/** As in PySpark, an object's keys are sorted, and those that first appear in later rows come after. */
export function namesOfRows(rows: readonly unknown[]): readonly string[] {
  const [first] = rows;
  if (keysOf(first)) return [...new Set(rows.flatMap((row) => keysOf(row)?.sort() ?? []))];
  if (first instanceof Row && fieldsOfRow(first).length) return fieldsOfRow(first);
  return Array.isArray(first) ? Array.from(first, (_, i) => `_${i + 1}`) : ["_1"];
}

export function tupleOf(row: unknown, names: readonly string[], isInferred: boolean): readonly unknown[] {
  if (row instanceof Map) return names.map((name) => row.get(name));
  if (isPlainObject(row)) return names.map((name) => (Object.hasOwn(row, name) ? row[name] : null));
  if (!isInferred && (row === null || row === undefined)) return [];
  const tuple = Array.isArray(row) ? row : [row];
  checkWidth(tuple.length, names.length);
  return tuple;
}

function checkWidth(width: number, wanted: number): void {
  if (width !== wanted)
    throw new ValueError(`[AXIS_LENGTH_MISMATCH] A row has ${width} value(s), and ${wanted} are expected.`);
}

function inferredColumns(names: readonly string[], given: readonly (readonly unknown[])[], length?: number): Relation {
  const columns = given.map((values) => values.map(withoutRows));
  const fields = names.map((name, i) => {
    const type = inColumn(name, () => inferredType(columns[i]));
    if (type.kind !== "null") return interop.fieldOf(name, withPythonDecimals(type));
    throw new ValueError(
      `[CANNOT_DETERMINE_TYPE] The column ${quoted(name)} holds only nulls, so the schema must give its type.`,
    );
  });
  return typedColumns(fields, columns, length);
}

/** PySpark gives every decimal that it infers 18 digits after the point. */
function withPythonDecimals(type: PlanType): PlanType {
  return type.kind === "decimal" && type.scale > 0 && type.scale < 18 ? interop.decimalOf(38, 18) : type;
}

function typedColumns(
  fields: readonly Field[],
  columns: readonly (readonly unknown[])[],
  length = columns[0]?.length ?? 0,
): Relation {
  const data = fields.map(({ name, type, nullable }, i) =>
    inColumn(name, () => {
      if (!nullable && columns[i].some((value) => value === null || value === undefined)) {
        throw new DataTypeError("The schema forbids nulls.");
      }
      return interop.encodeValues(
        holdsText(type) ? columns[i].map((value) => withText(value, type)) : columns[i],
        type,
      );
    }),
  );
  const table = { types: fields.map(({ type }) => type), batches: [{ length, columns: data }] };
  return relationOf(
    local(
      table,
      fields.map(({ nullable }) => nullable),
    ),
    fields.map(({ name }) => name),
  );
}

function inColumn<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof DataTypeError) error.message = `In the column ${quoted(name)}: ${error.message}`;
    throw error;
  }
}

function arrowRelation(data: interop.ArrowTableLike, declared: readonly Field[] | undefined): Relation {
  const { fields, table } = interop.importArrow(data);
  if (declared) checkWidth(fields.length, declared.length);
  const relation = relationOf(
    local(table),
    (declared ?? fields).map(({ name }) => name),
  );
  return declared
    ? mapColumns(relation, (column) => cast(column.value, declared[relation.columns.indexOf(column)].type))
    : relation;
}
