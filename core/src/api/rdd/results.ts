// Steps that bring an RDD's elements, or a summary of them, to this process.
import { DataTypeError, describeValue, LONG, ValueError } from "@koalas-ts/interop";
import { limit, select, sort } from "../../plan/relations.js";
import { combineByKey, reducing } from "./by-key.js";
import { decode } from "./codec.js";
import {
  columnsOf,
  type Elements,
  mapItems,
  mapped,
  orderOf,
  overallPlace,
  stored,
  storedColumns,
} from "./elements.js";
import { mapPartitions } from "./partitions.js";

/** All the elements in order, or the first `count`. */
export async function collect<Element>(given: Elements, count?: number): Promise<Element[]> {
  const elements = stored(given);
  // A sort on Spark samples its input first, which would run every function twice.
  const rows = count === undefined ? elements.plan : limit(sort(elements.plan, orderOf(elements)), count);
  const [partitions, places, values] = await columnsOf(elements.session, select(rows, storedColumns(elements)));
  return values
    .map((value, i) => ({
      value,
      place: overallPlace({ partition: partitions[i] as number, place: places[i] as string }),
    }))
    .sort((a, b) => (a.place < b.place ? -1 : 1))
    .map(({ value }) => decode(value) as Element);
}

export function requireSome<Element>(values: Element[], method: string): Element[] {
  if (values.length) return values;
  throw new ValueError(`${method}() needs at least one element, and the RDD is empty.`);
}

export async function count(elements: Elements): Promise<number> {
  const perRun = mapItems(elements, [LONG], function* (items) {
    let seen = 0;
    for (const iterator = items[Symbol.iterator](); !iterator.next().done;) seen++;
    yield [seen];
  });
  const [counts] = await columnsOf(elements.session, perRun);
  return counts.reduce((sum: number, seen) => sum + Number(seen), 0);
}

export async function reduce<Element>(
  elements: Elements,
  fn: (a: Element, b: Element) => Element,
  method: string,
): Promise<Element> {
  const partials = mapPartitions(elements, (values: IterableIterator<Element>) => {
    const first = values.next();
    return first.done ? [] : [foldValues(values, first.value, fn)];
  });
  const [first, ...rest] = requireSome(await collect<Element>(partials), method);
  return foldValues(rest, first, fn);
}

function foldValues<Result, Element>(
  values: Iterable<Element>,
  start: Result,
  fn: (a: Result, b: Element) => Result,
): Result {
  let result = start;
  for (const value of values) result = fn(result, value);
  return result;
}

/** `zero` gives a new copy each time, since a function may change it. */
export async function aggregate<Result>(
  elements: Elements,
  zero: () => Result,
  add: (result: Result, value: never) => Result,
  merge: (a: Result, b: Result) => Result,
): Promise<Result> {
  const partials = mapPartitions(elements, (values) => [foldValues(values, zero(), add)]);
  return foldValues(await collect<Result>(partials), zero(), merge);
}

export async function countValues<Element>(elements: Elements): Promise<Map<Element, number>> {
  const ones = mapped(elements, (value) => [value, 1]);
  const counts = combineByKey(
    ones,
    reducing((a: number, b: number) => a + b),
    1,
  );
  return new Map(await collect<[Element, number]>(counts));
}

/** `fn` may be async. */
export async function visit(elements: Elements, fn: (value: never) => unknown): Promise<void> {
  const perRun = mapItems(elements, [LONG], async function* (items) {
    for (const { value } of items) await fn(value as never);
    yield [0];
  });
  await elements.session.collect(perRun);
}

export async function visitPartitions(elements: Elements, fn: (values: Iterable<never>) => unknown): Promise<void> {
  const visited = mapPartitions(elements, async function* (values) {
    await fn(values);
    yield null;
  });
  await collect(visited);
}

interface Total {
  readonly sum: number;
  readonly count: number;
}

export function total(elements: Elements): Promise<Total> {
  const merge = (a: Total, b: Total): Total => ({ sum: a.sum + b.sum, count: a.count + b.count });
  const add = (sofar: Total, value: unknown): Total => {
    if (typeof value !== "number")
      throw new DataTypeError(`Only numbers can be added up, not ${describeValue(value)}.`);
    return merge(sofar, { sum: value, count: 1 });
  };
  return aggregate(elements, () => ({ sum: 0, count: 0 }), add, merge);
}
