// Users' functions on apache-arrow objects, as mappers.
import * as interop from "@koalas-ts/interop";
import { type ArrowTableLike, type Batch, DataTypeError, describeValue, type Field } from "@koalas-ts/interop";
import type * as arrow from "apache-arrow";
import { type Relation, relationOf, valuesOf } from "../../analysis/relation.js";
import { resolve } from "../../analysis/resolve.js";
import type { Syntax } from "../../analysis/syntax.js";
import { mapBatches, requireFunction } from "../../callbacks/builders.js";
import type { BatchMapper } from "../../plan/plan.js";
import { namesOf } from "../frame/dataset.js";
import { internalSchema } from "../types/convert.js";
import type { StructType } from "../types/nested.js";

type ArrowRows = arrow.RecordBatch | arrow.Table;

/** From some of a frame's record batches to any number of others. */
export type BatchesFunction = (
  batches: IterableIterator<arrow.RecordBatch>,
) => Iterable<ArrowRows> | AsyncIterable<ArrowRows>;

/** From a group's rows, or from the values of its keys and its rows, to any rows. */
export type GroupFunction =
  | ((table: arrow.Table) => ArrowRows | Promise<ArrowRows>)
  | ((key: interop.Value[], table: arrow.Table) => ArrowRows | Promise<ArrowRows>);

/** A result's columns are matched by name, and converted to the declared types where every value fits. */
function batchesOf(result: unknown, declared: readonly Field[]): Batch[] {
  const isBatch = typeof result === "object" && result !== null && "schema" in result && "numRows" in result;
  if (!isBatch)
    throw new DataTypeError(`The function must give Arrow tables or batches, not ${describeValue(result)}.`);
  const given = interop.isArrowTable(result) ? result : { schema: result.schema, batches: [result] };
  if (!result.numRows) return [];
  const { fields, table } = interop.importArrow(given as ArrowTableLike);
  const [names, wanted] = [fields, declared].map((list) => list.map(({ name }) => name));
  if (names.length !== wanted.length || !wanted.every((name) => names.includes(name))) {
    throw new DataTypeError(
      `The function gave the columns ${names.join(", ")}, and the schema has ${wanted.join(", ")}.`,
    );
  }
  return table.batches.map(({ length, columns }) => ({
    length,
    columns: declared.map(({ name, type }, position) => {
      const i = names[position] === name ? position : names.indexOf(name);
      if (interop.sameType(fields[i].type, type)) return columns[i];
      return interop.encodeValues(interop.decodeValues([columns[i]], fields[i].type), type);
    }),
  }));
}

function mappedRelation(
  input: Relation,
  schema: StructType | string,
  mapperFor: (declared: readonly Field[]) => BatchMapper,
  keys?: readonly Syntax[],
): Relation {
  const { fields } = internalSchema(schema);
  const keyValues = keys?.map((key) => resolve(key, input));
  const args = [...(keyValues ?? []), ...valuesOf(input.columns)];
  const types = fields.map(({ type }) => type);
  const plan = mapBatches(input.plan, args, types, mapperFor(fields), keyValues && { keys: keyValues, order: [] });
  return relationOf(
    plan,
    fields.map(({ name }) => name),
  );
}

const typesOf = ({ columns }: Relation): interop.DataType[] => columns.map(({ value }) => value.type);

export function mapInArrow(input: Relation, func: BatchesFunction, schema: StructType | string): Relation {
  requireFunction(func, "mapInArrow");
  const [names, types] = [namesOf(input), typesOf(input)];
  function* recordBatches(batches: Iterable<Batch>): Generator<arrow.RecordBatch> {
    for (const batch of batches) yield* interop.exportArrow({ types, batches: [batch] }, names).batches;
  }
  const mapperFor = (declared: readonly Field[]): BatchMapper =>
    async function* (batches) {
      for await (const result of func(recordBatches(batches))) yield* batchesOf(result, declared);
    };
  return mappedRelation(input, schema, mapperFor);
}

export function applyInArrow(
  input: Relation,
  keys: readonly Syntax[],
  func: GroupFunction,
  schema: StructType | string,
): Relation {
  requireFunction(func, "applyInArrow");
  const [names, types] = [namesOf(input), typesOf(input)];
  const keyTypes = keys.map((key) => resolve(key, input).type);
  const mapperFor = (declared: readonly Field[]): BatchMapper =>
    async function* (group) {
      const keyed = [...group];
      const batches = keyed.map(({ length, columns }) => ({ length, columns: columns.slice(keyTypes.length) }));
      const table = interop.exportArrow({ types, batches }, names);
      const key = (): interop.Value[] =>
        keyTypes.map((type, i) => interop.decodeValues([keyed[0].columns[i]], type)[0]);
      yield* batchesOf(await Reflect.apply(func, undefined, func.length === 2 ? [key(), table] : [table]), declared);
    };
  return mappedRelation(input, schema, mapperFor, keys);
}
