// Between RDDs and DataFrames.
import { STRING, typeName } from "@koalas-ts/interop";
import { requestedPartitions } from "../../analysis/distribute.js";
import { type Relation, valuesOf } from "../../analysis/relation.js";
import { guardAwait } from "../../arguments.js";
import { ascending } from "../../plan/attributes.js";
import { numbered, sort } from "../../plan/relations.js";
import { DataFrame } from "../data-frame.js";
import { type Dataset, namesOf, resultPlan } from "../frame/dataset.js";
import { rowOf, withoutRows } from "../row.js";
import { localRelation, namesOfRows, type Schema, tupleOf } from "../session/local-data.js";
import { inferredType, withText } from "../session/mixed-text.js";
import { internalType } from "../types/convert.js";
import type { DataType } from "../types/data-type.js";
import { decode, encode } from "./codec.js";
import { columnsOf, type Elements, laidOut, mapItems, mapped, overallPlace } from "./elements.js";
import { parallelismOf } from "./sources.js";

export function elementsOfFrame(dataset: Dataset, partitions?: number): Elements {
  const { session } = dataset;
  const partitionCount = partitions ?? requestedPartitions(dataset.plan) ?? parallelismOf(session);
  const names = namesOf(dataset);
  const rows = numbered(resultPlan(dataset));
  return {
    session,
    partitionCount,
    ...laidOut(rows, [ascending(rows.position)], partitionCount),
    columns: rows.input.output,
    read: (values) => [rowOf(names, values)],
  };
}

const declaresTypes = (schema: Schema | null | undefined): schema is DataType | string =>
  Boolean(schema) && !Array.isArray(schema);

/** With declared types it reads nothing. Otherwise the types are worked out from all the elements. */
export function frameOfElements(elements: Elements, schema?: Schema | null): DataFrame | Promise<DataFrame> {
  if (declaresTypes(schema)) {
    const shape = localRelation([], schema);
    const rows = internalType(schema).kind === "struct" ? elements : mapped(elements, (value) => [value]);
    return typedFrame(rows, shape, namesOf(shape), false);
  }
  const inferred = oneOfEachShape(elements).then((samples) =>
    typedFrame(elements, localRelation(samples, schema), namesOfRows(samples), true),
  );
  return guardAwait(inferred, DataFrame);
}

function shapeOf(row: unknown): string {
  const names = namesOfRows([row]);
  const types = tupleOf(row, names, true).map((value) => typeName(inferredType([withoutRows(value)])));
  return JSON.stringify([names, types]);
}

/** The first element of each combination of names and types, which is all that inference needs. */
async function oneOfEachShape(elements: Elements): Promise<unknown[]> {
  const firsts = mapItems(elements, [STRING, STRING], function* (items) {
    const seen = new Set<string>();
    for (const item of items) {
      if (seen.size < seen.add(shapeOf(item.value)).size) yield [overallPlace(item), encode(item.value)];
    }
  });
  const [places, values] = await columnsOf(elements.session, firsts);
  return [...values.keys()].sort((a, b) => (places[a]! < places[b]! ? -1 : 1)).map((i) => decode(values[i]));
}

/** `shape` has the columns that the frame gets, and `keys` are the names under which an element holds their values. */
function typedFrame(elements: Elements, shape: Relation, keys: readonly string[], isInferred: boolean): DataFrame {
  const types = valuesOf(shape.columns).map(({ type }) => type);
  const rows = mapItems(elements, [STRING, ...types], function* (items) {
    for (const item of items) {
      const tuple = tupleOf(item.value, keys, isInferred).map((value) => (isInferred ? withoutRows(value) : value));
      yield [overallPlace(item), ...types.map((type, i) => withText(tuple[i], type))];
    }
  });
  const [place, ...values] = rows.output;
  const columns = shape.columns.map((column, i) => ({ ...column, value: values[i] }));
  return new DataFrame({ session: elements.session, plan: sort(rows, [ascending(place)]), columns });
}
