import { AnalysisException } from "../errors.js";
import { fieldAt } from "../functions/build.js";
import type { Expr } from "../plan/expr.js";
import type { NamedColumn, Scope } from "./relation.js";

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export function hasQualifier(column: NamedColumn<Expr>, qualifier: readonly string[]): boolean {
  const tail = column.qualifier.slice(column.qualifier.length - qualifier.length);
  return tail.length === qualifier.length && tail.every((part, i) => sameName(part, qualifier[i]));
}

/** The column, or the nested field, that a dotted name means. The longest qualifier wins, then the nearest scope. */
export function lookUp(parts: readonly string[], start: Scope): Expr {
  for (let scope: Scope | undefined = start; scope; scope = scope.outer) {
    for (let depth = parts.length - 1; depth >= 0; depth--) {
      const matches = scope.columns.filter(
        (column) => sameName(column.name, parts[depth]) && hasQualifier(column, parts.slice(0, depth)),
      );
      if (new Set(matches.map(({ value }) => value)).size > 1) {
        throw new AnalysisException(
          "AMBIGUOUS_REFERENCE",
          `The name \`${parts.join(".")}\` is ambiguous: more than one column has it.`,
        );
      }
      if (matches.length) return parts.slice(depth + 1).reduce(fieldNamed, matches[0].value);
    }
  }
  const names = start.columns.map(({ name }) => `\`${name}\``).join(", ");
  throw new AnalysisException(
    "UNRESOLVED_COLUMN.WITH_SUGGESTION",
    `There is no column \`${parts.join(".")}\`. Did you mean one of ${names}?`,
  );
}

export function fieldNamed(value: Expr, name: string): Expr {
  const position =
    value.type.kind === "struct" ? value.type.fields.findIndex((field) => sameName(field.name, name)) : -1;
  if (position < 0) throw new AnalysisException("FIELD_NOT_FOUND", `There is no field \`${name}\`.`);
  return fieldAt(value, position);
}
