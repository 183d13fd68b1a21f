import { typeName } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { fieldAt, text } from "../functions/build.js";
import { call } from "../functions/registry.js";
import type { Expr } from "../plan/expr.js";
import { lambda } from "../plan/expressions.js";
import { nearestNames } from "./nearest-names.js";
import type { NamedColumn, Scope } from "./relation.js";

export const sameName = (a: string, b: string): boolean => a === b || a.toLowerCase() === b.toLowerCase();

export const quoted = (...parts: readonly string[]): string => parts.map((part) => `\`${part}\``).join(".");

export function hasQualifier(column: NamedColumn<Expr>, qualifier: readonly string[]): boolean {
  if (qualifier.length > column.qualifier.length) return false;
  const tail = column.qualifier.slice(column.qualifier.length - qualifier.length);
  return tail.every((part, i) => sameName(part, qualifier[i]));
}

/** A column, and the rest of a dotted name. */
export interface Match {
  readonly column: NamedColumn<Expr>;
  readonly fields: readonly string[];
}

/** The column that a dotted name starts with, if any. The nearest scope wins, then the longest qualifier. */
export function findColumn(parts: readonly string[], start: Scope): Match | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.outer) {
    for (let depth = parts.length - 1; depth >= 0; depth--) {
      const qualifier = parts.slice(0, depth);
      const isMatch = (column: NamedColumn<Expr>): boolean =>
        sameName(column.name, parts[depth]) && hasQualifier(column, qualifier);
      const visible = scope.columns.filter(isMatch);
      const matches = visible.length || !depth ? visible : (scope.hidden ?? []).filter(isMatch);
      if (new Set(matches.map(({ value }) => (value.kind === "column" ? value.id : value))).size > 1) {
        throw ambiguousName(parts, matches);
      }
      if (matches.length) return { column: matches[0], fields: parts.slice(depth + 1) };
    }
  }
  return undefined;
}

export function requireColumn(parts: readonly string[], scope: Scope): Match {
  const match = findColumn(parts, scope);
  if (match) return match;
  throw unknownColumn(parts, scope);
}

/** The column, or the nested field, that a dotted name means. */
export function lookUp(parts: readonly string[], scope: Scope): Expr {
  const { column, fields } = requireColumn(parts, scope);
  return fields.reduce(fieldNamed, column.value);
}

export function unknownColumn(parts: readonly string[], scope: Scope): AnalysisException {
  const spell = ({ name, qualifier }: NamedColumn<Expr>): string =>
    parts.length > 1 ? quoted(...qualifier.slice(-1), name) : quoted(name);
  const nearest = nearestNames(quoted(...parts), scope.columns.map(spell));
  const problem = `There is no column ${quoted(...parts)}.`;
  if (!nearest.length) return new AnalysisException("UNRESOLVED_COLUMN.WITHOUT_SUGGESTION", problem);
  return new AnalysisException(
    "UNRESOLVED_COLUMN.WITH_SUGGESTION",
    `${problem} Did you mean one of ${nearest.join(", ")}?`,
  );
}

function ambiguousName(parts: readonly string[], matches: readonly NamedColumn<Expr>[]): AnalysisException {
  const choices = matches.map(({ name, qualifier }) => quoted(...qualifier, name)).join(" or ");
  return new AnalysisException(
    "AMBIGUOUS_REFERENCE",
    `The name ${quoted(...parts)} is ambiguous: it may be ${choices}. Qualify it with an alias.`,
  );
}

/** `value.name`: a field of a struct, that field of each struct in an array, or a map's value for that key. */
export function fieldNamed(value: Expr, name: string): Expr {
  const { type } = value;
  if (type.kind === "map") return call("get_item", value, text(name));
  if (type.kind === "array" && type.element.kind === "struct") {
    return call(
      "transform",
      value,
      lambda([type.element], (item) => fieldNamed(item, name)),
    );
  }
  if (type.kind !== "struct") {
    const message = `Cannot read the field ${quoted(name)} from a value of type ${typeName(type)}.`;
    throw new AnalysisException("INVALID_EXTRACT_BASE_FIELD_TYPE", message);
  }
  const positions = type.fields.flatMap((field, i) => (sameName(field.name, name) ? [i] : []));
  if (positions.length === 1) return fieldAt(value, positions[0]);
  if (positions.length) {
    throw new AnalysisException("AMBIGUOUS_REFERENCE_TO_FIELDS", `More than one field is named ${quoted(name)}.`);
  }
  const names = type.fields.map((field) => quoted(field.name)).join(", ");
  throw new AnalysisException("FIELD_NOT_FOUND", `There is no field ${quoted(name)} among ${names}.`);
}
