// PySpark stores a number or a boolean among text as its text, at any depth.
import { type DataType, Decimal, inferType, isNumeric, isPlainObject, STRING, TIMESTAMP } from "@koalas-ts/interop";

const hasText = (type: DataType): boolean => isNumeric(type) || type.kind === "boolean";

const textOfMixed = (a: DataType, b: DataType): DataType | undefined =>
  (a.kind === "string" && hasText(b)) || (b.kind === "string" && hasText(a)) ? STRING : undefined;

export const inferredType = (values: readonly unknown[]): DataType => inferType(values, TIMESTAMP, textOfMixed);

/** The value, with text wherever the type asks for it. What does not fit is left for the encoder to refuse. */
export function withText(value: unknown, type: DataType): unknown {
  switch (type.kind) {
    case "string":
      return ["number", "bigint", "boolean"].includes(typeof value) || value instanceof Decimal ? String(value) : value;
    case "array":
      return Array.isArray(value) ? Array.from(value, (item) => withText(item, type.element)) : value;
    case "map": {
      const entries = value instanceof Map ? [...value] : isPlainObject(value) ? Object.entries(value) : undefined;
      return entries
        ? new Map(entries.map(([key, item]) => [withText(key, type.key), withText(item, type.value)]))
        : value;
    }
    case "struct": {
      const inField = (item: unknown, field?: { type: DataType }): unknown =>
        field ? withText(item, field.type) : item;
      if (Array.isArray(value)) return Array.from(value, (item, i) => inField(item, type.fields[i]));
      if (!isPlainObject(value)) return value;
      return Object.fromEntries(
        Object.entries(value).map(([key, item]) => [
          key,
          inField(
            item,
            type.fields.find(({ name }) => name === key),
          ),
        ]),
      );
    }
    default:
      return value;
  }
}

/** Whether {@link withText} may change a value of this type. */
export function holdsText(type: DataType): boolean {
  if (type.kind === "array") return holdsText(type.element);
  if (type.kind === "map") return holdsText(type.key) || holdsText(type.value);
  return type.kind === "struct" ? type.fields.some((field) => holdsText(field.type)) : type.kind === "string";
}
