import { typeName } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { fieldAt, isNotNull, struct } from "../functions/build.js";
import type { Expr } from "../plan/expr.js";
import { when } from "../plan/expressions.js";
import { fieldNamed, sameName } from "./look-up.js";
import { nameSyntax, type Syntax } from "./syntax.js";

type Fields = (readonly [name: string, value: Expr])[];

/** The struct with the field at a dotted path added or replaced. */
export function withFieldSyntax(operand: Syntax, path: string, field: Syntax): Syntax {
  return {
    kind: "custom",
    args: [operand, field],
    build: ([value, replacement]) => withField(value, partsOf(path), replacement),
    spell: ([value, replacement]) => `update_fields(${value}, WithField(${replacement}))`,
  };
}

/** The struct without the field at a dotted path. */
export function dropFieldSyntax(operand: Syntax, path: string): Syntax {
  return {
    kind: "custom",
    args: [operand],
    build: ([value]) => dropField(value, partsOf(path)),
    spell: ([value]) => `update_fields(${value}, dropfield())`,
  };
}

function partsOf(path: string): readonly string[] {
  const name = nameSyntax(path);
  return name.kind === "name" ? name.parts : [path];
}

function withField(value: Expr, [name, ...deeper]: readonly string[], field: Expr): Expr {
  const replacement = deeper.length ? withField(fieldNamed(value, name), deeper, field) : field;
  return editFields(value, (fields) =>
    fields.some(([existing]) => sameName(existing, name))
      ? fields.map((entry) => (sameName(entry[0], name) ? [name, replacement] : entry))
      : [...fields, [name, replacement]],
  );
}

function dropField(value: Expr, [name, ...deeper]: readonly string[]): Expr {
  if (deeper.length) return withField(value, [name], dropField(fieldNamed(value, name), deeper));
  return editFields(value, (fields) => fields.filter(([existing]) => !sameName(existing, name)));
}

/** A null struct stays null. */
function editFields(value: Expr, edit: (fields: Fields) => Fields): Expr {
  if (value.type.kind !== "struct") {
    const message = `Only a struct has fields to change, not ${typeName(value.type)}.`;
    throw new AnalysisException("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", message);
  }
  const fields = edit(value.type.fields.map(({ name, nullable }, i) => [name, { ...fieldAt(value, i), nullable }]));
  if (!fields.length)
    throw new AnalysisException("DATATYPE_MISMATCH.CANNOT_DROP_ALL_FIELDS", "A struct must keep a field.");
  return value.nullable ? when(isNotNull(value), struct(fields)) : struct(fields);
}
