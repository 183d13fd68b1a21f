import { inspect } from "node:util";
import { DataTypeError, isPlainObject, type StructMaker, type Value } from "@koalas-ts/interop";
import { readArguments } from "../arguments.js";
import { cacheMap } from "../callbacks/closures/left-behind.js";

const FIELDS = Symbol("fields");

/**
 * One row: an array of its values, which can be read by name too.
 * @example
 * ```ts
 * const [row] = await spark.range(1).collect();
 * console.log(row.id, row[0], row.asDict());
 * ```
 */
// A row's columns are known only when the query runs, and `row.pay * 2` should need no cast.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export class Row extends Array<any> {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [name: string]: any;

  /** @internal */
  declare readonly [FIELDS]: readonly string[];

  /** Takes the values by name, as an object or a Map, or one by one with no names. */
  constructor(...values: unknown[]) {
    super();
    const [first] = values;
    const isNamed = values.length === 1 && (isPlainObject(first) || first instanceof Map);
    const entries = !isNamed ? [] : first instanceof Map ? [...first] : Object.entries(first as object);
    if (isNamed)
      fill(
        this,
        entries.map(([name]) => String(name)),
        entries.map(([, value]) => value),
      );
    else if (values.length) fill(this, [], values);
  }

  /** @internal */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** The values by name. With `recursive`, the rows inside become objects too. */
  asDict(recursive: boolean | { recursive?: boolean } = false): Record<string, Value> {
    const isDeep = readArguments<{ recursive?: boolean }>({ name: "asDict", positional: ["recursive"] }, [
      recursive,
    ]).recursive;
    const names = fieldsOfRow(this);
    if (names.length !== this.length) throw new DataTypeError("This Row has no names.");
    return Object.fromEntries(names.map((name, i) => [name, isDeep ? withoutRows(this[i]) : this[i]]));
  }

  /** Such as `Row(name='Ana', age=31)`. */
  override toString(): string {
    const names = fieldsOfRow(this);
    const text = (value: unknown): string => inspect(value, { breakLength: Infinity, depth: null });
    return `Row(${Array.from(this, (value, i) => (names.length ? `${names[i]}=${text(value)}` : text(value))).join(", ")})`;
  }

  /** @internal */
  [inspect.custom](): string {
    return Row.prototype.toString.call(this);
  }
}

/** The names of a row's values, or none. */
export const fieldsOfRow = (row: Row): readonly string[] => row[FIELDS] ?? [];

/** The value with each named Row in it turned into a plain object. */
export function withoutRows(value: unknown): unknown {
  if (value instanceof Row && fieldsOfRow(value).length) return Row.prototype.asDict.call(value, true);
  if (Array.isArray(value)) return Array.from(value, withoutRows);
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [withoutRows(key), withoutRows(item)]));
  return isPlainObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutRows(item)]))
    : value;
}

/** Names that cannot be a row's own, since it must stay an array with these members. */
const isReserved = (name: string): boolean => /^(length|asDict|constructor|\d+)$/.test(name);

/** The rows of one schema share a prototype that has a getter for each name, so a row costs no more than an array. */
function prototypeFor(names: readonly string[]): object {
  const prototype = Object.create(Row.prototype, { [FIELDS]: { value: names } }) as object;
  names.forEach((name, i) => {
    if (isReserved(name) || Object.hasOwn(prototype, name)) return;
    Object.defineProperty(prototype, name, {
      get(this: Row): unknown {
        return this[i];
      },
    });
  });
  return prototype;
}

const MOST_PROTOTYPES = 1000;
const prototypes = cacheMap<string, object>();

function sharedPrototype(names: readonly string[]): object {
  const key = JSON.stringify(names);
  if (prototypes.size > MOST_PROTOTYPES) prototypes.clear();
  if (!prototypes.has(key)) prototypes.set(key, prototypeFor(names));
  return prototypes.get(key)!;
}

function fill(row: Row, names: readonly string[], values: readonly unknown[]): void {
  for (const value of values) row.push(value);
  Object.setPrototypeOf(row, sharedPrototype(names));
}

/** Gives a function that turns an array of values, which it takes over, into a Row with these names. */
export function rowMaker(names: readonly string[]): (values: unknown[]) => Row {
  const prototype = sharedPrototype(names);
  return (values) => Object.setPrototypeOf(values, prototype) as Row;
}

export const rowOf = (names: readonly string[], values: readonly Value[]): Row => rowMaker(names)([...values]);

/** How a struct reaches a user's function. */
export const structAsRow: StructMaker = (values, { fields }) => rowMaker(fields.map(({ name }) => name))(values);
