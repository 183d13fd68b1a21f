import { DataTypeError, describeValue, INNER, sameType } from "@koalas-ts/core";
import { labelKey } from "../model/label.js";
import { toZone } from "../time/calendar/zones.js";
import { toPeriodUnit } from "../time/periods/units.js";
import { toClosed } from "../values/interval.js";
import { BOOL, type Dtype, MIXED, NOTHING, STR, storageType, TIMEDELTA } from "./dtype.js";

export function dtypeName(dtype: Dtype): string {
  if (dtype.asObject) return "object";
  switch (dtype.kind) {
    case "int":
      return `${dtype.signed ? "" : "u"}int${dtype.bits}`;
    case "float":
      return `float${dtype.bits}`;
    case "datetime":
      return dtype.zone ? `datetime64[us, ${dtype.zone}]` : "datetime64[us]";
    case "timedelta":
      return "timedelta64[us]";
    case "period":
      return `period[${dtype.unit}]`;
    case "interval":
      return `interval[${dtypeName(dtype.bounds)}, ${dtype.closed}]`;
    case "offset":
    case "mixed":
    case "native":
      return "object";
    default:
      return dtype.kind;
  }
}

const BY_NAME: ReadonlyMap<string, Dtype> = new Map([
  ["bool", BOOL],
  ["boolean", BOOL],
  ["str", STR],
  ["string", STR],
  ["string[pyarrow]", STR],
  ["string[python]", STR],
  ["object", MIXED],
  ["O", MIXED],
  ["category", { kind: "category", values: NOTHING, categories: null, ordered: false }],
]);

/** A dtype that needs more than a name. */
export abstract class DescribedDtype {
  /** @internal */
  declare [INNER]: Dtype;

  /** Its name. */
  toString(): string {
    return dtypeName(this[INNER]);
  }
}

/** Reads a dtype's name. Every dtype can hold missing values, so `Int64` is `int64`. */
export function parseDtype(name: unknown): Dtype {
  if (name instanceof DescribedDtype) return name[INNER];
  const text = typeof name === "string" ? name : "";
  const [, unsigned, number, bits = 64] = /^(u?)(int|float)(8|16|32|64)?$/i.exec(text) ?? [];
  if (number?.toLowerCase() === "int") return { kind: "int", bits: Number(bits), signed: !unsigned };
  if (number && !unsigned && Number(bits) >= 32) return { kind: "float", bits: Number(bits) };
  const [, time, zone = null] =
    /^<?(datetime64|timedelta64|[Mm]8)(?:\[(?:s|ms|us|ns)(?:, ?(.+))?\])?$/.exec(text) ?? [];
  if (time) return time === "datetime64" || time === "M8" ? { kind: "datetime", zone: toZone(zone) } : TIMEDELTA;
  const [, unit] = /^[Pp]eriod\[(.+)\]$/.exec(text) ?? [];
  if (unit) return { kind: "period", unit: toPeriodUnit(unit) };
  const [, bounds, closed] = /^interval\[(.+?)(?:, ?(right|left|both|neither))?\]$/.exec(text) ?? [];
  if (bounds) return { kind: "interval", bounds: parseDtype(bounds), closed: toClosed(closed) };
  const named = BY_NAME.get(text);
  if (!named) throw new DataTypeError(`${describeValue(name)} is not a dtype that is supported.`);
  return named;
}

export function sameDtype(a: Dtype, b: Dtype): boolean {
  if (a.kind === "category" && b.kind === "category") {
    return (
      a.ordered === b.ordered && sameDtype(a.values, b.values) && labelKey(a.categories) === labelKey(b.categories)
    );
  }
  if (a.kind === "offset" && b.kind === "offset")
    return a.step[INNER].rule === b.step[INNER].rule && a.step.n === b.step.n;
  return a.kind === b.kind && dtypeName(a) === dtypeName(b) && sameType(storageType(a), storageType(b));
}
