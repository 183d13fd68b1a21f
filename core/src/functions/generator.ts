import { type DataType, type Field, fieldOf, INT, STRING, structOf, type StructType } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import type { Expr } from "../plan/expr.js";
import { unify } from "../plan/expressions.js";
import { elementOf, holdsNulls } from "./array.js";
import { requireConstant } from "./constants.js";
import {
  ANY,
  checkArguments,
  type Coercer,
  type FunctionDefinition,
  generator,
  ofKind,
  type Parameters,
  rest,
  typeOfAll,
} from "./define.js";

const COLLECTION = ofKind("array", "map");
const STRUCTS: Coercer = (arg) => (arg.type.kind === "array" && elementOf(arg).kind === "struct" ? arg : undefined);

const allNullable = (fields: readonly Field[]): Field[] => fields.map((field) => ({ ...field, nullable: true }));

function itemFields(items: Expr): Field[] {
  const { type } = items;
  if (type.kind !== "map") return [fieldOf("col", elementOf(items), holdsNulls(items))];
  return [fieldOf("key", type.key, false), fieldOf("value", type.value, type.valueContainsNull)];
}

function structFields(structs: Expr): readonly Field[] {
  const { fields } = elementOf(structs) as StructType;
  return holdsNulls(structs) ? allNullable(fields) : fields;
}

/** A generator, and its form that gives a row of nulls where it would give none. */
function withOuter(name: string, input: Coercer, fieldsOf: (input: Expr) => readonly Field[]): FunctionDefinition[] {
  return [
    generator(name, [input], ([given]) => structOf(fieldsOf(given))),
    generator(`${name}_outer`, [input], ([given]) => structOf(allNullable(fieldsOf(given)))),
  ];
}

/** The values that `stack` puts in each of its columns. */
export function stackedColumns<T>(rows: number, values: readonly T[]): T[][] {
  const width = Math.ceil(values.length / rows);
  return Array.from({ length: width }, (_, column) => values.filter((_, i) => i % width === column));
}

const ROWS_AND_VALUES: Parameters = (args, name) => {
  const [count, ...values] = checkArguments(name, [INT, ANY, rest(ANY)], args);
  const rows = requireConstant<number>(count, name, "number of rows");
  if (rows < 1) throw new AnalysisException("DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE", "stack() needs at least one row.");
  const columns = stackedColumns(rows, values).map((column) => unify(column, "stack()"));
  return [count, ...values.map((_, i) => columns[i % columns.length][Math.floor(i / columns.length)])];
};

function typeOfStack([count, ...values]: readonly Expr[]): DataType {
  const columns = stackedColumns(requireConstant<number>(count, "stack", "number of rows"), values);
  return structOf(columns.map((column, i) => fieldOf(`col${i}`, typeOfAll(column))));
}

export const generatorFunctions: readonly FunctionDefinition[] = [
  ...withOuter("explode", COLLECTION, itemFields),
  ...withOuter("posexplode", COLLECTION, (items) => [fieldOf("pos", INT, false), ...itemFields(items)]),
  ...withOuter("inline", STRUCTS, structFields),
  generator("stack", ROWS_AND_VALUES, typeOfStack),
  generator("json_tuple", [STRING, STRING, rest(STRING)], ([, ...keys]) =>
    structOf(keys.map((_, i) => fieldOf(`c${i}`, STRING))),
  ),
];
