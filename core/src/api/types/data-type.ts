import { type DataType as PlanType, DataTypeError, describeValue, isPlainObject, typeName } from "@koalas-ts/interop";
import { INNER } from "../internal.js";

/** A type in the JSON form that Spark uses for schemas. */
export type TypeJson = string | { readonly [key: string]: unknown };

const JSON_NAMES: Partial<Record<PlanType["kind"], string>> = {
  null: "void",
  int: "integer",
  duration: "daytimeinterval",
  months: "yearmonthinterval",
};

/** The base of the types that a column can have. */
export abstract class DataType {
  /** @internal */
  abstract get [INNER](): PlanType;

  /** The name of the type's family, such as `"integer"` or `"array"`. */
  typeName(): string {
    return JSON_NAMES[this[INNER].kind] ?? this[INNER].kind;
  }

  /** The type as SQL writes it, such as `"array<bigint>"`. */
  simpleString(): string {
    return typeName(this[INNER]);
  }

  /** The type in Spark's JSON form. */
  jsonValue(): TypeJson {
    return this.typeName();
  }

  /** The text of {@link jsonValue}, with its keys in order. */
  json(): string {
    return sortedJson(this.jsonValue());
  }

  /** Whether the other is the same type, which `===` cannot tell. */
  equals(other: unknown): boolean {
    return other instanceof DataType && other.json() === this.json();
  }

  /** The type as PySpark prints it, such as `LongType()`. */
  toString(): string {
    return `${this.constructor.name}()`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

export function sortedJson(value: unknown): string {
  const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  return JSON.stringify(value, (_, part: unknown) =>
    isPlainObject(part) ? Object.fromEntries(Object.entries(part).sort(byKey)) : part,
  );
}

export function requireDataType(value: unknown, parameter: string): DataType {
  if (value instanceof DataType) return value;
  const hint = typeof value === "function" ? ` Did you mean new ${value.name}()?` : "";
  throw new DataTypeError(
    `'${parameter}' must be a type such as new StringType(), not ${describeValue(value)}.${hint}`,
  );
}
