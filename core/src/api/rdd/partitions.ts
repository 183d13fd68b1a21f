// Steps that see an RDD's partitions, or change them.
import { DataTypeError, describeValue, INT, STRING, type Value } from "@koalas-ts/interop";
import { mapBatches } from "../../callbacks/builders.js";
import { rowMapper } from "../../callbacks/evaluate.js";
import { int, long } from "../../functions/build.js";
import { call, callOver } from "../../functions/registry.js";
import { ascending, bindNew } from "../../plan/attributes.js";
import { cast, literal } from "../../plan/expressions.js";
import { extend, select, unionAll } from "../../plan/relations.js";
import { range } from "../../plan/sources.js";
import { structAsRow } from "../row.js";
import { decode, encode } from "./codec.js";
import {
  type Elements,
  laidOut,
  mapItems,
  nthPlace,
  orderOf,
  placeAt,
  stored,
  STORED_TYPES,
  storedColumns,
  storedIn,
} from "./elements.js";
import { sortKey } from "./sort-key.js";

export type PartitionFunction = (
  values: IterableIterator<never>,
  index: number,
) => Iterable<unknown> | AsyncIterable<unknown>;

export function requireIterable<Given>(value: Given, method: string): Given {
  if (Symbol.iterator in Object(value) || Symbol.asyncIterator in Object(value)) return value;
  throw new DataTypeError(`The function of ${method}() must give an iterable, not ${describeValue(value)}.`);
}

export function mapPartitions(elements: Elements, fn: PartitionFunction): Elements {
  const { read, columns, partitionCount } = elements;
  // Each partition starts with a row of its own, so that an empty one is seen too.
  const indexes = range(0, partitionCount);
  const blanks = [STRING, ...columns.map(({ type }) => type)].map((type) => literal(null, type));
  const heads = select(indexes, [cast(indexes.output[0], INT), ...blanks]);
  const rows = unionAll([select(elements.plan, storedColumns(elements)), heads]);

  async function* mapOne(group: Iterable<Value[]>): AsyncGenerator<unknown[]> {
    const remaining = group[Symbol.iterator]();
    const [index] = remaining.next().value as [number];
    function* values(): Generator<never> {
      for (let row = remaining.next(); !row.done; row = remaining.next())
        yield* read(row.value.slice(2)) as Iterable<never>;
    }
    let count = 0;
    for await (const value of requireIterable(fn(values(), index), "mapPartitions")) {
      yield [index, nthPlace(count++), encode(value)];
    }
  }
  const [partition, place] = rows.output;
  const parameterTypes = rows.output.map(({ type }) => type);
  const mapper = rowMapper(parameterTypes, STORED_TYPES, mapOne, structAsRow);
  const grouping = { keys: [partition], order: [{ ...ascending(place), nullsFirst: true }] };
  return storedIn(mapBatches(rows, rows.output, STORED_TYPES, mapper, grouping), elements);
}

export function union(parts: readonly Elements[]): Elements {
  let partitionCount = 0;
  const plans = parts.map(stored).map((part) => {
    const partition = call("+", part.partition, int(partitionCount));
    partitionCount += part.partitionCount;
    return select(part.plan, [partition, part.place, ...part.columns]);
  });
  return storedIn(unionAll(plans), { session: parts[0].session, partitionCount });
}

export function repartition(given: Elements, partitionCount: number): Elements {
  const elements = stored(given);
  return { ...elements, ...laidOut(elements.plan, orderOf(elements), partitionCount), partitionCount };
}

/** Joins neighbouring partitions, with no sort. */
export function coalesce(elements: Elements, partitionCount: number): Elements {
  if (partitionCount >= elements.partitionCount) return elements;
  const scaled = call("-", call("*", call("+", elements.partition, long(1)), long(partitionCount)), long(1));
  const partition = bindNew(cast(call("div", scaled, long(elements.partitionCount)), INT));
  const place = bindNew(call("concat", placeAt(elements.partition), elements.place));
  const plan = extend(elements.plan, [partition, place]);
  return { ...elements, plan, partition: partition.attribute, place: place.attribute, partitionCount };
}

/** Elements with equal keys stay in their order. */
export function sortBy(
  elements: Elements,
  keyOf: (value: never) => unknown,
  descending: boolean,
  partitionCount: number,
): Elements {
  const keyed = mapItems(elements, [...STORED_TYPES, STRING], function* (items) {
    for (const { partition, place, value } of items)
      yield [partition, place, encode(value), sortKey(keyOf(value as never))];
  });
  const unsorted = storedIn(keyed, { session: elements.session, partitionCount });
  const order = [{ ...ascending(keyed.output[3]), descending }, ...orderOf(unsorted)];
  return { ...unsorted, ...laidOut(keyed, order, partitionCount) };
}

export function zipWithIndex(given: Elements): Elements {
  const elements = stored(given);
  const index = bindNew(callOver("row_position", [], { partition: [], order: orderOf(elements), frame: null }));
  return {
    ...elements,
    plan: extend(elements.plan, [index]),
    columns: [...elements.columns, index.attribute],
    read: ([value, position]) => [[decode(value), position]],
  };
}

/** A promise is truthy, so a filter would keep every element. */
export function requireSettled(verdict: unknown): unknown {
  if (verdict instanceof Promise) throw new DataTypeError("The function of filter() cannot be async.");
  return verdict;
}
