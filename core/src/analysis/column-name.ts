import { isNested, typeName } from "@koalas-ts/interop";
import type { WindowFrame } from "../plan/expr.js";
import { bareCall } from "./bare-calls.js";
import { findColumn } from "./look-up.js";
import type { Scope } from "./relation.js";
import { expandStars, isCountOfRows, resolve } from "./resolve.js";
import { plainCall, SPELLINGS, VARIABLE } from "./spellings.js";
import type { FunctionSyntax, SortSyntax, Syntax, WindowSyntax } from "./syntax.js";
import { hasTypedSpelling, typedSpelling } from "./typed-spellings.js";

const NO_COLUMNS: Scope = { columns: [] };
const RANKINGS = ["row_number", "rank", "dense_rank", "percent_rank", "ntile"];

/** The name of a column, of a field or of an alias. Other expressions have none. */
export function ownName(syntax: Syntax): string | undefined {
  switch (syntax.kind) {
    case "name":
      return syntax.parts.at(-1);
    case "frameColumn":
      return syntax.fields.at(-1) ?? syntax.name;
    case "resolved":
      return syntax.source || syntax.value.kind === "call" ? syntax.name : undefined;
    case "alias":
      return syntax.names[0];
    default:
      return undefined;
  }
}

/** The name that an argument of `struct` gives its field. */
export const fieldName = (syntax: Syntax, position: number): string => givenFieldName(syntax) ?? `col${position + 1}`;

/** Undefined when the argument has no name to give. */
export function givenFieldName(syntax: Syntax): string | undefined {
  const isField =
    syntax.kind === "extract" && syntax.key.kind === "resolved" && syntax.key.value.type.kind === "string";
  return isField ? expressionText(syntax.key) : ownName(syntax);
}

/** The name that Spark gives a selected column. */
export function columnName(syntax: Syntax, scope: Scope = NO_COLUMNS): string {
  const named = syntax.kind === "cast" ? syntax.operand : syntax;
  const isExpression = bareCall(named, scope) || (named !== syntax && isNestedField(named, scope));
  return (isExpression ? undefined : ownName(named)) ?? expressionText(syntax, scope);
}

function isNestedField(syntax: Syntax, scope: Scope): boolean {
  const match = syntax.kind === "name" ? findColumn(syntax.parts, scope) : undefined;
  return Boolean((syntax.kind === "frameColumn" ? syntax : match)?.fields.length);
}

// An expression that repeats its parts, as `CASE x WHEN` does, would double its name at each level.
const LONGEST_NAME = 20_000;
const textsIn = new WeakMap<Scope, WeakMap<Syntax, string>>();

/** An expression as Spark writes it in a generated name. */
export function expressionText(syntax: Syntax, scope: Scope = NO_COLUMNS): string {
  if (syntax.kind === "resolved") return syntax.name;
  if (!textsIn.has(scope)) textsIn.set(scope, new WeakMap());
  const known = textsIn.get(scope)!;
  if (!known.has(syntax)) known.set(syntax, wholeText(syntax, scope).slice(0, LONGEST_NAME));
  return known.get(syntax)!;
}

function wholeText(syntax: Exclude<Syntax, { kind: "resolved" }>, scope: Scope): string {
  const text = (child: Syntax): string => expressionText(child, scope);
  switch (syntax.kind) {
    case "name":
      if (bareCall(syntax, scope)) return text(bareCall(syntax, scope)!);
      return syntax.parts
        .slice(scope === NO_COLUMNS ? 0 : -1 - (findColumn(syntax.parts, scope)?.fields.length ?? 0))
        .join(".");
    case "frameColumn":
      return [syntax.name, ...syntax.fields].join(".");
    case "star":
      return scope === NO_COLUMNS ? "*" : expandStars([syntax], scope).map(text).join(", ");
    case "alias":
      return `${text(syntax.operand)} AS ${syntax.names.join(", ")}`;
    case "cast":
      if (isNested(syntax.type)) return text(syntax.operand);
      return `${syntax.lenient ? "TRY_" : ""}CAST(${text(syntax.operand)} AS ${typeText(typeName(syntax.type, (name) => `\0${name}\0`))})`;
    case "function": {
      const replaced = syntax.replacement?.();
      return replaced ? text(replaced) : (syntax.written?.(text) ?? functionText(syntax, scope));
    }
    case "custom":
      return syntax.spell(syntax.args.map(text), text);
    case "case": {
      const branches = syntax.branches.map(([when, then]) => ` WHEN ${text(when)} THEN ${text(then)}`).join("");
      return `CASE${branches}${syntax.otherwise ? ` ELSE ${text(syntax.otherwise)}` : ""} END`;
    }
    case "extract":
      return readsField(syntax, scope)
        ? `${text(syntax.operand)}.${text(syntax.key)}`
        : `${text(syntax.operand)}[${text(syntax.key)}]`;
    case "lambda":
      return lambdaText(syntax.parameters, syntax.body, scope);
    case "over":
      return `${text(syntax.operand)} OVER (${windowText(syntax.operand, syntax.window, scope)})`;
    case "sort":
      return sortText(syntax, scope);
    case "subquery":
      if (syntax.form === "in") return `(${syntax.operands.map(text).join(", ")} IN (listquery()))`;
      return syntax.form === "scalar" ? "scalarsubquery()" : "exists()";
  }
}

/** Upper-cases a type but not its fields' names, which come between NUL characters. */
function typeText(marked: string): string {
  const spaced = (part: string): string => part.toUpperCase().replace(/:|,(?!\d)/g, "$& ");
  return marked
    .split("\0")
    .map((part, i) => (i % 2 ? part : spaced(part)))
    .join("");
}

function functionText(syntax: FunctionSyntax, scope: Scope): string {
  if (isCountOfRows(syntax)) return "count(1)";
  const name = syntax.name.toLowerCase();
  const args = syntax.args.map((arg) => expressionText(arg, scope));
  if (syntax.distinct) args[0] = `DISTINCT ${args[0]}`;
  return typedText(syntax, args, scope) ?? (SPELLINGS.get(name) ?? plainCall)(args, name);
}

function typedText(syntax: FunctionSyntax, args: readonly string[], scope: Scope): string | undefined {
  const name = syntax.name.toLowerCase();
  if (scope === NO_COLUMNS || !hasTypedSpelling(name)) return undefined;
  try {
    return typedSpelling(
      name,
      resolve(syntax, scope),
      syntax.args.map((arg) => resolve(arg, scope)),
      args,
    );
  } catch {
    // An operand reads a lambda's parameter or an earlier alias, whose type is not known here.
    return undefined;
  }
}

function readsField({ operand, key }: Syntax & { kind: "extract" }, scope: Scope): boolean {
  if (key.kind !== "resolved" || key.value.type.kind !== "string") return false;
  try {
    return resolve(operand, scope).type.kind !== "map";
  } catch {
    // The operand reads a lambda's parameter, whose type is not known here.
    return true;
  }
}

function lambdaText(parameters: readonly string[], body: Syntax, scope: Scope): string {
  const isParameter = (word: string): boolean => parameters.includes(word);
  const text = expressionText(body, scope).replace(/\w+/g, (word) => (isParameter(word) ? VARIABLE : word));
  return plainCall([text, ...parameters.map(() => VARIABLE)], "lambdafunction");
}

function sortText(key: Syntax, scope: Scope): string {
  const { operand, descending, nullsFirst }: Omit<SortSyntax, "kind"> =
    key.kind === "sort" ? key : { operand: key, descending: false, nullsFirst: true };
  return `${expressionText(operand, scope)} ${descending ? "DESC" : "ASC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
}

function windowText(operand: Syntax, { partition, order, frame, written }: WindowSyntax, scope: Scope): string {
  const { unit, start, end } = frame ?? impliedFrame(operand, order.length > 0);
  const bound = (offset: number | bigint | null, side: string): string =>
    offset === null ? `UNBOUNDED ${side}` : Number(offset) === 0 ? "CURRENT ROW" : `${offset} FOLLOWING`;
  const bounds = written?.bounds ?? [bound(start, "PRECEDING"), bound(end, "FOLLOWING")];
  const clauses = [
    partition.length && `PARTITION BY ${partition.map((key) => expressionText(key, scope)).join(", ")}`,
    order.length && `ORDER BY ${(written?.order ?? order).map((key) => sortText(key, scope)).join(", ")}`,
    `${unit.toUpperCase()} BETWEEN ${bounds.join(" AND ")}`,
  ];
  return clauses.filter(Boolean).join(" ");
}

function impliedFrame(operand: Syntax, isOrdered: boolean): WindowFrame {
  const [name, offset] = operand.kind === "function" ? [operand.name.toLowerCase(), operand.args.at(1)] : [""];
  if (name === "lag" || name === "lead") {
    const rows = (name === "lag" ? -1 : 1) * (offset ? Number(expressionText(offset)) : 1);
    return { unit: "rows", start: rows, end: rows };
  }
  if (RANKINGS.includes(name)) return { unit: "rows", start: null, end: 0 };
  return isOrdered ? { unit: "range", start: null, end: 0 } : { unit: "rows", start: null, end: null };
}
