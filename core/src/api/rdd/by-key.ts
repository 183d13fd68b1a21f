// Steps that bring together the pairs that share a key. The engine does the moving and the sorting.
import { crc32 } from "node:zlib";
import { DataTypeError, describeValue, INT, STRING, type Value } from "@koalas-ts/interop";
import { mapBatches } from "../../callbacks/builders.js";
import { rowMapper } from "../../callbacks/evaluate.js";
import { ascending } from "../../plan/attributes.js";
import { decode, encode, encodeKey } from "./codec.js";
import {
  type Elements,
  flatMapped,
  type Item,
  mapItems,
  mapped,
  overallPlace,
  STORED_TYPES,
  storedIn,
} from "./elements.js";
import { union } from "./partitions.js";

/** How the values of a key become one. Without `merge`, no values are combined before they are moved. */
export interface Combiner {
  readonly start: (value: never) => unknown;
  readonly add: (combined: never, value: never) => unknown;
  readonly merge?: (a: never, b: never) => unknown;
}

/** Keys are handed to JS in this many groups, since a call for each key would cost more than its work. */
const BUCKETS = 1024;

/** Combining before the move starts afresh after this many keys, which bounds its memory. */
const MAX_HELD_KEYS = 100_000;

/** The bucket, the key, the place and the value. */
const KEYED_TYPES = [INT, STRING, STRING, STRING];

export function requirePair(value: unknown): readonly [unknown, unknown] {
  if (Array.isArray(value) && value.length === 2) return value as [unknown, unknown];
  throw new DataTypeError(`This step takes [key, value] pairs, not ${describeValue(value)}.`);
}

const keyedRow = (key: string, place: string, value: unknown): unknown[] => [
  crc32(key) % BUCKETS,
  key,
  place,
  encode(value),
];

function* keyedRows(items: Iterable<Item>, { start, add, merge }: Combiner): Generator<unknown[]> {
  const held = new Map<string, { place: string; combined: unknown }>();
  function* release(): Generator<unknown[]> {
    for (const [key, { place, combined }] of held) yield keyedRow(key, place, combined);
    held.clear();
  }
  for (const item of items) {
    const [given, value] = requirePair(item.value) as [unknown, never];
    const key = encodeKey(given);
    const entry = held.get(key);
    if (!merge) yield keyedRow(key, overallPlace(item), value);
    else if (entry) entry.combined = add(entry.combined as never, value);
    else if (held.set(key, { place: overallPlace(item), combined: start(value) }).size >= MAX_HELD_KEYS)
      yield* release();
  }
  yield* release();
}

/** As in PySpark, a whole number goes to the partition of its remainder. */
function partitionOf(key: string, count: number): number {
  const hash = Number.isSafeInteger(Number(key)) ? Number(key) : crc32(key);
  return ((hash % count) + count) % count;
}

/** One `[key, combined]` pair for each key. Within a partition, keys are in the order in which they first appeared. */
export function combineByKey(elements: Elements, combiner: Combiner, partitionCount: number): Elements {
  const keyed = mapItems(elements, KEYED_TYPES, (items) => keyedRows(items, combiner));
  const [start, add] = combiner.merge ? [(value: never) => value, combiner.merge] : [combiner.start, combiner.add];

  function* combineSorted(rows: Iterable<Value[]>): Generator<unknown[]> {
    let open: { key: string; place: Value; combined: unknown } | undefined;
    const close = ({ key, place, combined }: NonNullable<typeof open>): unknown[] => [
      partitionOf(key, partitionCount),
      place,
      encode([decode(key), combined]),
    ];
    for (const [, key, place, text] of rows) {
      const value = decode(text) as never;
      if (open?.key === key) {
        open!.combined = add(open!.combined as never, value);
        continue;
      }
      if (open) yield close(open);
      open = { key: key as string, place, combined: start(value) };
    }
    if (open) yield close(open);
  }
  const [bucket, key, place] = keyed.output;
  const grouping = { keys: [bucket], order: [key, place].map(ascending) };
  const plan = mapBatches(
    keyed,
    keyed.output,
    STORED_TYPES,
    rowMapper(KEYED_TYPES, STORED_TYPES, combineSorted),
    grouping,
  );
  return storedIn(plan, { session: elements.session, partitionCount });
}

export const reducing = (fn: (a: never, b: never) => unknown): Combiner => ({
  start: (value) => value,
  add: fn,
  merge: fn,
});

export const LISTING: Combiner = {
  start: (value) => [value],
  add: (values: unknown[], value) => {
    values.push(value);
    return values;
  },
};

export const flatMapValues = (elements: Elements, fn: (value: never) => Iterable<unknown>): Elements =>
  flatMapped(elements, function* (pair) {
    const [key, value] = requirePair(pair);
    for (const result of fn(value as never)) yield [key, result];
  });

export function distinct(elements: Elements, partitionCount: number): Elements {
  const pairs = mapped(elements, (value) => [value, value]);
  const firsts = combineByKey(
    pairs,
    reducing((first) => first),
    partitionCount,
  );
  return mapped(firsts, ([, value]: unknown[]) => value);
}

/** Each key, with its values on the left and its values on the right. */
export function cogroup(sides: readonly [Elements, Elements], partitionCount: number): Elements {
  const tagged = sides.map((elements, side) => flatMapValues(elements, (value) => [[side, value]]));
  const add = (lists: unknown[][], [side, value]: [number, unknown]): unknown[][] => {
    lists[side].push(value);
    return lists;
  };
  return combineByKey(union(tagged), { start: (first) => add([[], []], first), add }, partitionCount);
}

export type JoinKind = "inner" | "left" | "right" | "full";

export function joinGroups(groups: Elements, kind: JoinKind): Elements {
  const [keepsLeft, keepsRight] = ["left", "right"].map((side) => kind === side || kind === "full");
  return flatMapValues(groups, function* ([lefts, rights]: unknown[][]) {
    for (const left of lefts.length || !keepsRight ? lefts : [null]) {
      for (const right of rights.length || !keepsLeft ? rights : [null]) yield [left, right];
    }
  });
}
