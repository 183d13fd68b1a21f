import { ValueError } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { findFrameColumn } from "./lineage.js";
import { fieldNamed, findColumn, quoted, requireColumn, sameName, unknownColumn } from "./look-up.js";
import type { NamedColumn, Relation } from "./relation.js";
import { selectFrom } from "./select.js";
import { aliasSyntax, knownColumn, nameSyntax, type Syntax } from "./syntax.js";
import { sameExpr } from "../plan/attributes.js";
import type { Expr } from "../plan/expr.js";

/** `df.col(name)`. A star stands for the frame's columns wherever it is used. */
export function frameColumn(relation: Relation, name: string): Syntax {
  const bound = ({ name, value }: NamedColumn, fields: readonly string[] = []): Syntax => ({
    kind: "frameColumn",
    frame: relation.plan,
    value,
    name,
    fields,
  });
  const syntax = nameSyntax(name);
  if (syntax.kind === "star")
    return syntax.qualifier.length
      ? syntax
      : { ...syntax, expand: () => relation.columns.map((column) => bound(column)) };
  const { column, fields } = requireColumn(syntax.parts, relation);
  fields.reduce(fieldNamed, column.value);
  return bound({ ...(column as NamedColumn), name: syntax.parts.at(-1 - fields.length)! }, fields);
}

/** The columns whose whole name matches a regular expression in backticks. */
export function columnsMatching(pattern: string): Syntax {
  const source = /^`(.+)`$/s.exec(pattern)?.[1];
  if (source === undefined) return nameSyntax(pattern);
  // Spark's manual excludes columns with `(a|b)?+.+`, whose possessive `?+` JavaScript lacks.
  const portable = source.replace(/^(\(.*\))\?\+/, "(?=($1?))\\1");
  const expression = new RegExp(`^(?:${portable})$`, "i");
  return {
    kind: "star",
    qualifier: [],
    expand: ({ columns }) => columns.filter(({ name }) => expression.test(name)).map(knownColumn),
  };
}

/** Replaces the columns that have these names, and appends the others. */
export function withColumns(relation: Relation, entries: readonly (readonly [string, Syntax])[]): Relation {
  const items = new Map<string, Syntax>();
  for (const [name, value] of entries) {
    if (items.has(name.toLowerCase()))
      throw new AnalysisException("COLUMN_ALREADY_EXISTS", `The column ${quoted(name)} is given twice.`);
    items.set(name.toLowerCase(), value.kind === "alias" ? { ...value, names: [name] } : aliasSyntax(value, name));
  }
  const existing = new Set(relation.columns.map(({ name }) => name.toLowerCase()));
  const kept = relation.columns.map((column) => items.get(column.name.toLowerCase()) ?? knownColumn(column));
  return selectFrom(relation, [...kept, ...[...items].filter(([name]) => !existing.has(name)).map(([, item]) => item)]);
}

/** Gives each column the value that `change` has for it, if any, under its old name. */
export function mapColumns(relation: Relation, change: (column: NamedColumn) => Expr | undefined): Relation {
  const items = relation.columns.map((column): Syntax => {
    const { name, metadata } = column;
    const value = change(column);
    return value ? { ...aliasSyntax({ kind: "resolved", name, value }, name), metadata } : knownColumn(column);
  });
  return selectFrom(relation, items);
}

/** The renames apply one after another. A name that no column has changes nothing. */
export function withRenames(relation: Relation, renames: readonly (readonly [string, string])[]): Relation {
  const items = relation.columns.map((column) => {
    const name = renames.reduce((current, [from, to]) => (sameName(current, from) ? to : current), column.name);
    return name === column.name ? knownColumn(column) : aliasSyntax(knownColumn(column), name);
  });
  return selectFrom(relation, items);
}

/** Text drops every column with exactly that name. A column that the relation lacks changes nothing. */
export function dropColumns(relation: Relation, targets: readonly (string | Syntax)[]): Relation {
  const tests = targets.map((target): ((column: NamedColumn) => boolean) => {
    if (typeof target === "string") return ({ name }) => sameName(name, target);
    const found = wholeColumn(target, relation);
    return ({ value }) => found !== undefined && sameExpr(value, found.value);
  });
  return selectFrom(
    relation,
    relation.columns.filter((column) => !tests.some((test) => test(column))).map(knownColumn),
  );
}

function wholeColumn(syntax: Syntax, relation: Relation): NamedColumn<Expr> | undefined {
  if (syntax.kind === "frameColumn") return syntax.fields.length ? undefined : findFrameColumn(syntax, relation);
  const match = syntax.kind === "name" ? findColumn(syntax.parts, relation) : undefined;
  return match?.fields.length ? undefined : match?.column;
}

/** Every column with one of these names. A name that none has is an error. */
export function columnsNamed(relation: Relation, names: readonly string[]): NamedColumn[] {
  return names.flatMap((name) => {
    const matches = relation.columns.filter((column) => sameName(column.name, name));
    if (matches.length) return matches;
    const syntax = nameSyntax(name);
    const found = wholeColumn(syntax, relation);
    if (found) return [found as NamedColumn];
    throw unknownColumn([name], relation);
  });
}

/** `df.col(position)`. A negative position counts from the end. */
export function frameColumnAt({ plan, columns }: Relation, position: number): Syntax {
  const column = Number.isInteger(position) ? columns.at(position) : undefined;
  if (column) return { kind: "frameColumn", frame: plan, value: column.value, name: column.name, fields: [] };
  throw new ValueError(`There is no column at position ${position}: the frame has ${columns.length}.`);
}
