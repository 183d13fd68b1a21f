import type { Value } from "@koalas-ts/interop";

const FIELDS = Symbol("fields");

/** One row: an array of its values, which can be read by name too. */
export class Row extends Array<Value> {
  /** @internal */
  declare readonly [FIELDS]: readonly string[];

  constructor(fields: Readonly<Record<string, Value>> = {}) {
    super();
    fill(this, Object.keys(fields), Object.values(fields));
  }

  /** @internal */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** The values by name. */
  asDict(): Record<string, Value> {
    return Object.fromEntries(this[FIELDS].map((name, i) => [name, this[i]]));
  }
}

function fill(row: Row, names: readonly string[], values: readonly Value[]): Row {
  row.push(...values);
  Object.defineProperty(row, FIELDS, { value: names, configurable: true });
  names.forEach((name, i) => Object.hasOwn(row, name) || Object.defineProperty(row, name, { value: values[i] }));
  return row;
}

export const rowOf = (names: readonly string[], values: readonly Value[]): Row => fill(new Row(), names, values);
