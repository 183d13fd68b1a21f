import { type DataType, sameType, typeName } from "@koalas-ts/interop";
import { sameName } from "../analysis/look-up.js";
import { AnalysisException } from "../errors.js";
import { fieldAt, isNotNull, struct } from "../functions/build.js";
import { call } from "../functions/registry.js";
import type { Expr } from "../plan/expr.js";
import { lambda, when } from "../plan/expressions.js";

/** The value with the fields of its structs, at any depth, in the order in which `target` has their names. */
export function inFieldOrder(value: Expr, target: DataType): Expr {
  const { type } = value;
  if (sameType(type, target)) return value;
  if (type.kind === "array" && target.kind === "array") {
    return call(
      "transform",
      value,
      lambda([type.element], (item) => inFieldOrder(item, target.element)),
    );
  }
  if (type.kind === "map" && target.kind === "map") {
    const items = lambda([type.key, type.value], (_, item) => inFieldOrder(item, target.value));
    const keys = lambda([type.key, items.type], (key) => inFieldOrder(key, target.key));
    return call("transform_keys", call("transform_values", value, items), keys);
  }
  if (type.kind !== "struct" || target.kind !== "struct") return value;
  const positions = target.fields.map(({ name }) => type.fields.findIndex((field) => sameName(field.name, name)));
  if (positions.includes(-1) || positions.length !== type.fields.length) {
    const message = `The fields of ${typeName(type)} do not have the names of ${typeName(target)}.`;
    throw new AnalysisException("INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_FIND_DATA", message);
  }
  const fields = target.fields.map(
    (field, i) => [field.name, inFieldOrder(fieldAt(value, positions[i]), field.type)] as const,
  );
  return when(isNotNull(value), struct(fields));
}
