// Lines columns and nested fields up by name.
import {
  arrayOf,
  type DataType,
  type Field,
  fieldOf,
  isNested,
  sameType,
  structOf,
  typeName,
} from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { fieldAt, isNotNull, struct } from "../functions/build.js";
import { call } from "../functions/registry.js";
import { canCoerce } from "../plan/coercion.js";
import type { Expr } from "../plan/expr.js";
import { cast, lambda, literal, when } from "../plan/expressions.js";
import { quoted, sameName } from "./look-up.js";
import type { Metadata, Relation } from "./relation.js";
import { selectFrom } from "./select.js";
import { combineRelations } from "./set-operations.js";
import { aliasSyntax, knownColumn, type Syntax } from "./syntax.js";

type Leaf = (value: Expr, field: Field) => Expr;

/** The value with its structs' fields in the order of `field`'s type, and nulls for those that it lacks. */
function reshape(value: Expr | undefined, field: Field, leaf: Leaf): Expr {
  const { type } = field;
  if (!value) {
    if (field.nullable) return literal(null, type);
    throw new AnalysisException(
      "UNRESOLVED_COLUMN.WITHOUT_SUGGESTION",
      `There is no column or field ${quoted(field.name)}.`,
    );
  }
  const own = value.type;
  if (own.kind === "struct" && type.kind === "struct") {
    const fields = type.fields.map((part) => {
      const position = own.fields.findIndex(({ name }) => sameName(name, part.name));
      const found = position < 0 ? undefined : { ...fieldAt(value, position), nullable: own.fields[position].nullable };
      return [part.name, reshape(found, part, leaf)] as const;
    });
    return value.nullable ? when(isNotNull(value), struct(fields)) : struct(fields);
  }
  if (own.kind === "array" && type.kind === "array" && isNested(type.element)) {
    return call(
      "transform",
      value,
      lambda([own.element], (item) => reshape(item, fieldOf(field.name, type.element), leaf)),
    );
  }
  return leaf(value, field);
}

function selectFields(relation: Relation, fields: readonly (Field & { metadata?: Metadata })[], leaf: Leaf): Relation {
  const items = fields.map((field): Syntax => {
    const matches = relation.columns.filter(({ name }) => sameName(name, field.name));
    if (matches.length > 1)
      throw new AnalysisException("AMBIGUOUS_COLUMN_OR_FIELD", `More than one column is named ${quoted(field.name)}.`);
    const source = matches.at(0);
    const value =
      source && sameType(source.value.type, field.type)
        ? leaf(source.value, field)
        : reshape(source?.value, field, leaf);
    if (value === source?.value && source.name === field.name && !field.metadata) return knownColumn(source);
    const metadata = { ...source?.metadata, ...field.metadata };
    return { ...aliasSyntax({ kind: "resolved", name: field.name, value }, field.name), metadata };
  });
  return selectFrom(relation, items);
}

/** `df.to(schema)`: the schema's columns in its order, cast where a table would accept the value. */
export function conformTo(relation: Relation, fields: readonly (Field & { metadata?: Metadata })[]): Relation {
  return selectFields(relation, fields, (value, { name, type, nullable }) => {
    if (value.nullable && !nullable) {
      throw new AnalysisException(
        "NULLABLE_COLUMN_OR_FIELD",
        `${quoted(name)} may be null, and the schema forbids that.`,
      );
    }
    if (isStorable(value.type, type)) return cast(value, type);
    const message = `${quoted(name)} has the type ${typeName(value.type)}, which does not convert to ${typeName(type)}.`;
    throw new AnalysisException("INVALID_COLUMN_OR_FIELD_DATA_TYPE", message);
  });
}

function isStorable(from: DataType, to: DataType): boolean {
  if (from.kind === "map" && to.kind === "map") return isStorable(from.key, to.key) && isStorable(from.value, to.value);
  if (from.kind === "array" && to.kind === "array") return isStorable(from.element, to.element);
  return canCoerce(from, to) && (from.kind !== "string" || to.kind === "string");
}

/** UNION ALL with columns and nested fields matched by name. */
export function unionByName(left: Relation, right: Relation, allowMissing: boolean): Relation {
  const fieldsOf = ({ columns }: Relation): Field[] => columns.map(({ name, value }) => fieldOf(name, value.type));
  const fields = mergeFields(fieldsOf(left), fieldsOf(right), allowMissing);
  return combineRelations(
    "union",
    true,
    [left, right].map((side) => selectFields(side, fields, (value) => value)),
  );
}

function mergeFields(left: readonly Field[], right: readonly Field[], allowMissing: boolean): Field[] {
  const twinIn = (fields: readonly Field[], { name }: Field): Field | undefined =>
    fields.find((field) => sameName(field.name, name));
  const onlyRight = right.filter((field) => !twinIn(left, field));
  const lonely = left.find((field) => !twinIn(right, field)) ?? onlyRight.at(0);
  if (lonely && !allowMissing) {
    const message = `Only one side of the union has ${quoted(lonely.name)}. The option allowMissingColumns fills it with nulls.`;
    throw new AnalysisException("UNRESOLVED_COLUMN_AMONG_FIELD_NAMES", message);
  }
  const merge = (a: DataType, b: DataType | undefined): DataType => {
    if (a.kind === "struct" && b?.kind === "struct") return structOf(mergeFields(a.fields, b.fields, allowMissing));
    return a.kind === "array" && b?.kind === "array" ? arrayOf(merge(a.element, b.element)) : a;
  };
  return [...left, ...onlyRight].map((field) => fieldOf(field.name, merge(field.type, twinIn(right, field)?.type)));
}
