// An RDD as a plan. Its partitions and its order are columns, so they are the same on both engines.
import { columnsOfTable, type DataType, INT, STRING, type Value } from "@koalas-ts/interop";
import { mapBatches } from "../../callbacks/builders.js";
import { rowMapper, type RowsFunction } from "../../callbacks/evaluate.js";
import { int, text } from "../../functions/build.js";
import { call, callOver } from "../../functions/registry.js";
import { ascending, bindNew } from "../../plan/attributes.js";
import type { Attribute, Expr, SortKey } from "../../plan/expr.js";
import { cast } from "../../plan/expressions.js";
import type { Plan } from "../../plan/plan.js";
import { extend } from "../../plan/relations.js";
import type { Session } from "../../session/session.js";
import { structAsRow } from "../row.js";
import { decode, encode } from "./codec.js";

export interface Elements {
  readonly session: Session;
  readonly partitionCount: number;
  readonly plan: Plan;
  readonly partition: Attribute;
  /** Text that gives the rows of a partition their order. None is the start of another. */
  readonly place: Attribute;
  readonly columns: readonly Attribute[];
  /** The elements that a row's `columns` stand for. Steps on single elements are folded in here, and run as one. */
  readonly read: (values: Value[]) => Iterable<unknown>;
}

/** An element, and where it is. */
export interface Item {
  readonly partition: number;
  readonly place: string;
  readonly value: unknown;
}

/** The columns of stored elements: the partition, the place, and the encoded value. */
export const STORED_TYPES: readonly DataType[] = [INT, STRING, STRING];

export const readStored: Elements["read"] = ([value]) => [decode(value)];

/** Elements in a plan that has the columns of {@link STORED_TYPES}, laid out in as many partitions as `like`. */
export function storedIn(plan: Plan, like: Pick<Elements, "session" | "partitionCount">): Elements {
  const [partition, place, value] = plan.output;
  const { session, partitionCount } = like;
  return { session, partitionCount, plan, partition, place, columns: [value], read: readStored };
}

/** The place of the nth thing. Its first letter counts the digits, so that it sorts as the number does. */
export const nthPlace = (index: number): string => String.fromCharCode(96 + String(index).length) + index;

/** {@link nthPlace} as an expression. */
export function placeAt(index: Expr): Expr {
  const digits = cast(index, STRING);
  return call("concat", call("substring", text("abcdefghijklmnopqrs"), call("length", digits), int(1)), digits);
}

/** A place that keeps its order among those of other partitions. */
export const overallPlace = ({ partition, place }: Omit<Item, "value">): string => nthPlace(partition) + place;

export const orderOf = ({ partition, place }: Elements): SortKey[] => [partition, place].map(ascending);

/** Cuts rows into even partitions, in this order. */
export function laidOut(
  plan: Plan,
  order: readonly SortKey[],
  count: number,
): Pick<Elements, "plan" | "partition" | "place"> {
  const window = { partition: [], order, frame: null };
  const partition = bindNew(count > 1 ? call("-", callOver("ntile", [int(count)], window), int(1)) : int(0));
  const place = bindNew(placeAt(callOver("row_position", [], window)));
  return { plan: extend(plan, [partition, place]), partition: partition.attribute, place: place.attribute };
}

export function flatMapped(elements: Elements, fn: (value: never) => Iterable<unknown>): Elements {
  const { read } = elements;
  return {
    ...elements,
    *read(values) {
      for (const value of read(values)) yield* fn(value as never);
    },
  };
}

export const mapped = (elements: Elements, fn: (value: never) => unknown): Elements =>
  flatMapped(elements, (value) => [fn(value)]);

export function* itemsOf(rows: Iterable<Value[]>, read: Elements["read"]): Generator<Item> {
  for (const [partition, place, ...values] of rows) {
    let index = 0;
    for (const value of read(values)) yield { partition: partition as number, place: place + nthPlace(index++), value };
  }
}

/** The rows that `fn` gives for each run of elements that the engine has at hand. */
export function mapItems(
  { plan, partition, place, columns, read }: Elements,
  resultTypes: readonly DataType[],
  fn: (items: Iterable<Item>) => ReturnType<RowsFunction>,
): Plan {
  const args = [partition, place, ...columns];
  const parameterTypes = args.map(({ type }) => type);
  const mapper = rowMapper(parameterTypes, resultTypes, (rows) => fn(itemsOf(rows, read)), structAsRow);
  return mapBatches(plan, args, resultTypes, mapper);
}

/** The same elements, one to a row, with no step left to run. */
export function stored(elements: Elements): Elements {
  if (elements.read === readStored) return elements;
  const plan = mapItems(elements, STORED_TYPES, function* (items) {
    for (const { partition, place, value } of items) yield [partition, place, encode(value)];
  });
  return storedIn(plan, elements);
}

export const storedColumns = ({ partition, place, columns }: Elements): Attribute[] => [partition, place, ...columns];

export const columnsOf = async (session: Session, plan: Plan): Promise<Value[][]> =>
  columnsOfTable(await session.collect(plan));
