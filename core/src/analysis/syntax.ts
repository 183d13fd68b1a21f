import type { DataType } from "@koalas-ts/interop";
import type { Expr, WindowFrame } from "../plan/expr.js";
import type { Relation, Scope } from "./relation.js";

/** An expression as a user wrote it, in `Column` calls or in SQL text, before its names are looked up. */
export type Syntax =
  | { readonly kind: "name"; readonly parts: readonly string[] }
  | { readonly kind: "resolved"; readonly value: Expr; readonly name: string }
  | { readonly kind: "star"; readonly qualifier: readonly string[] }
  | FunctionSyntax
  | { readonly kind: "cast"; readonly operand: Syntax; readonly type: DataType; readonly lenient: boolean }
  | { readonly kind: "case"; readonly branches: readonly (readonly [Syntax, Syntax])[]; readonly otherwise?: Syntax }
  | { readonly kind: "extract"; readonly operand: Syntax; readonly key: Syntax }
  | { readonly kind: "lambda"; readonly parameters: readonly string[]; readonly body: Syntax }
  | { readonly kind: "over"; readonly operand: Syntax; readonly window: WindowSyntax }
  | { readonly kind: "alias"; readonly operand: Syntax; readonly names: readonly string[] }
  | SortSyntax
  | SubquerySyntax;

/** A function or an operator, by its name in the registry. */
export interface FunctionSyntax {
  readonly kind: "function";
  readonly name: string;
  readonly args: readonly Syntax[];
  readonly distinct?: boolean;
}

export interface SortSyntax {
  readonly kind: "sort";
  readonly operand: Syntax;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface WindowSyntax {
  readonly partition: readonly Syntax[];
  readonly order: readonly Syntax[];
  readonly frame?: WindowFrame;
}

export interface SubquerySyntax {
  readonly kind: "subquery";
  readonly form: "scalar" | "exists" | "in";
  readonly operands: readonly Syntax[];
  readonly query: (outer: Scope) => Relation;
}

export const functionSyntax = (name: string, ...args: readonly Syntax[]): FunctionSyntax => ({
  kind: "function",
  name,
  args,
});

/** Reads `a.b`, `` `a.b` `` and `t.*`. */
export function nameSyntax(text: string): Syntax {
  const parts = text.match(/`(?:[^`]|``)*`|[^.]+/g) ?? [text];
  const names = parts.map((part) => (/^`.*`$/s.test(part) ? part.slice(1, -1).replaceAll("``", "`") : part));
  return parts.at(-1) === "*" ? { kind: "star", qualifier: names.slice(0, -1) } : { kind: "name", parts: names };
}
