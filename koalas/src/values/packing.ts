// Cells, labels and dtypes as exact text, for the way to an executor and back.
import * as core from "@koalas-ts/core";
import { toOffset } from "../time/offsets/aliases.js";
import { BaseOffset } from "../time/offsets/base.js";
import { DateOffset } from "../time/offsets/date-offset.js";
import { type Bound, type IntervalClosed, IntervalValue } from "./interval.js";
import { Period } from "./period.js";
import { isTuple, type Tuple, tuple } from "./tuple.js";

/** A plain JSON value stands for itself. Any other is a list of its kind and its packed parts. */
type Packed = string | number | boolean | null | readonly [kind: string, parts: readonly Packed[]];

interface Kind<Value = never, Parts = never> {
  holds(value: unknown): boolean;
  partsOf(value: Value): Iterable<unknown>;
  make(parts: Parts): unknown;
}

const kind = <Value, Parts extends unknown[]>(
  holds: (value: unknown) => boolean,
  partsOf: (value: Value) => Parts,
  make: (parts: Parts) => unknown,
): Kind<Value, Parts> => ({ holds, partsOf, make });

/** An alias leaves out holidays, working hours and the parts of a DateOffset. */
const isToldByAlias = (offset: BaseOffset): boolean =>
  !offset.normalize && !(offset instanceof DateOffset) && !/^(C|c?bh)/.test(offset.name);

const LIBRARY_KINDS: Readonly<Record<string, Kind>> = {
  date: kind(
    (value) => value instanceof Date && !Number.isNaN(value.getTime()),
    (date: Date): [bigint, string | null] => [core.microsOfDate(date), core.zoneOfDate(date)],
    ([micros, zone]) => core.markZone(core.dateFromMicros(micros), zone),
  ),
  timedelta: kind(
    (value) => value instanceof core.Timedelta,
    ({ micros }: core.Timedelta) => [micros],
    ([micros]) => new core.Timedelta(micros),
  ),
  decimal: kind(
    (value) => value instanceof core.Decimal,
    ({ unscaled, scale }: core.Decimal): [bigint, number] => [unscaled, scale],
    (parts) => new core.Decimal(...parts),
  ),
  period: kind(
    (value) => value instanceof Period,
    ({ ordinal, freqstr }: Period): [number | bigint, string] => [ordinal, freqstr],
    (parts) => new Period(...parts),
  ),
  interval: kind(
    (value) => value instanceof IntervalValue,
    ({ left, right, closed, isFloat }: IntervalValue): [Bound, Bound, IntervalClosed, boolean] => [
      left,
      right,
      closed,
      isFloat,
    ],
    (parts) => new IntervalValue(...parts),
  ),
  offset: kind(
    (value) => value instanceof BaseOffset && isToldByAlias(value),
    ({ name, n }: BaseOffset): [string, number] => [name, n],
    ([name, n]) => toOffset(name).mul(n),
  ),
  tuple: kind(
    isTuple,
    (parts: Tuple) => [...parts],
    (parts) => tuple(...parts),
  ),
};

type Numbers = Iterable<number | bigint> & { readonly [Symbol.toStringTag]: string };

const KINDS: Readonly<Record<string, Kind>> = {
  ...LIBRARY_KINDS,
  undefined: kind(
    (value) => value === undefined,
    () => [],
    () => undefined,
  ),
  number: kind(
    (value) => typeof value === "number",
    (number: number) => [Object.is(number, -0) ? "-0" : String(number)],
    ([text]) => Number(text),
  ),
  bigint: kind(
    (value) => typeof value === "bigint",
    (whole: bigint) => [String(whole)],
    ([text]) => BigInt(text),
  ),
  list: kind(
    (value) => Array.isArray(value) && value.constructor === Array,
    (items: unknown[]) => items,
    (items) => items,
  ),
  record: kind(core.isPlainObject, (record: object) => Object.entries(record), Object.fromEntries),
  map: kind(
    (value) => value instanceof Map,
    (map: Map<unknown, unknown>) => [...map],
    (entries) => new Map(entries),
  ),
  numbers: kind(
    (value) => ArrayBuffer.isView(value) && Symbol.iterator in value,
    (items: Numbers): [string, unknown[]] => [items[Symbol.toStringTag], [...items]],
    ([name, items]) => Reflect.get(globalThis, name).from(items),
  ),
};

const KIND_NAMES = Object.keys(KINDS);

function toPacked(value: unknown): Packed {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" && Number.isFinite(value) && !Object.is(value, -0)) return value;
  const name = KIND_NAMES.find((each) => KINDS[each].holds(value));
  if (!name) throw new core.ClosureError(`${core.describeValue(value)} cannot pass from one process to another.`);
  return [name, Array.from(KINDS[name].partsOf(value as never), toPacked)];
}

function fromPacked(packed: Packed): unknown {
  if (typeof packed !== "object" || packed === null) return packed;
  const [name, parts] = packed;
  return KINDS[name].make(parts.map(fromPacked) as never);
}

/** Throws a `ClosureError` for what no column can hold, and for an offset that its alias does not describe. */
export const pack = (value: unknown): string => JSON.stringify(toPacked(value));

export const unpack = <Value = unknown>(text: string): Value => fromPacked(JSON.parse(text) as Packed) as Value;

/** The values that only the library can make again. Undefined for any other. */
export const packLibraryValue = (value: object): string | undefined =>
  Object.values(LIBRARY_KINDS).some((each) => each.holds(value)) ? pack(value) : undefined;
