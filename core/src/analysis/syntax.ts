import type { DataType } from "@koalas-ts/interop";
import type { Attribute, Expr, WindowFrame } from "../plan/expr.js";
import type { Plan } from "../plan/plan.js";
import type { Metadata, NamedColumn, Relation, Scope } from "./relation.js";

/** An expression as a user wrote it, in `Column` calls or in SQL text, before its names are looked up. */
export type Syntax =
  | NameSyntax
  | FrameColumnSyntax
  | { readonly kind: "resolved"; readonly value: Expr; readonly name: string; readonly source?: NamedColumn<Expr> }
  | StarSyntax
  | FunctionSyntax
  | { readonly kind: "cast"; readonly operand: Syntax; readonly type: DataType; readonly lenient: boolean }
  | { readonly kind: "case"; readonly branches: readonly (readonly [Syntax, Syntax])[]; readonly otherwise?: Syntax }
  | { readonly kind: "extract"; readonly operand: Syntax; readonly key: Syntax }
  | { readonly kind: "lambda"; readonly parameters: readonly string[]; readonly body: Syntax }
  | { readonly kind: "over"; readonly operand: Syntax; readonly window: WindowSyntax }
  | AliasSyntax
  | SortSyntax
  | SubquerySyntax
  | CustomSyntax;

export interface NameSyntax {
  readonly kind: "name";
  readonly parts: readonly string[];
}

/** `df.col(name)`: a column of one particular frame, and the nested fields to read from it. */
export interface FrameColumnSyntax {
  readonly kind: "frameColumn";
  readonly frame: Plan;
  readonly value: Attribute;
  readonly name: string;
  readonly fields: readonly string[];
}

/** `*`, `table.*` or `struct.*`. */
export interface StarSyntax {
  readonly kind: "star";
  readonly qualifier: readonly string[];
  /** What it stands for, where that does not follow from the qualifier. */
  readonly expand?: (scope: Scope) => Syntax[];
}

/** A function or an operator, by its name in the registry. */
export interface FunctionSyntax {
  readonly kind: "function";
  readonly name: string;
  readonly args: readonly Syntax[];
  readonly distinct?: boolean;
  /** The generated column name, where the call stands for something that was written otherwise. */
  readonly written?: Written;
  /** The call of a session's own function of this name, where the session is not known until the call is analysed. */
  readonly replacement?: () => Syntax | undefined;
}

/** Spells what a user wrote, given the means to spell its parts. */
export type Written = (text: (part: Syntax) => string) => string;

export interface AliasSyntax {
  readonly kind: "alias";
  readonly operand: Syntax;
  /** More than one only for a generator. */
  readonly names: readonly string[];
  readonly metadata?: Metadata;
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
  /** The order and the frame as SQL text gave them, for the generated column name. */
  readonly written?: { readonly order: readonly Syntax[]; readonly bounds: readonly string[] };
}

export interface SubquerySyntax {
  readonly kind: "subquery";
  readonly form: "scalar" | "exists" | "in";
  readonly operands: readonly Syntax[];
  readonly query: (outer: Scope) => Relation;
}

/** An expression that the registry cannot hold, such as a user's function or one that needs a schema. */
export interface CustomSyntax {
  readonly kind: "custom";
  readonly args: readonly Syntax[];
  readonly build: (args: readonly Expr[], scope: Scope) => Expr;
  /** The generated column name, given the text of the arguments. */
  readonly spell: (args: readonly string[], text: (part: Syntax) => string) => string;
}

export const functionSyntax = (name: string, ...args: readonly Syntax[]): FunctionSyntax => ({
  kind: "function",
  name,
  args,
});

export const aliasSyntax = (operand: Syntax, name: string): AliasSyntax => ({ kind: "alias", operand, names: [name] });

/** A column that is already known, for a selection over the relation that has it. */
export function knownColumn(source: NamedColumn<Expr>): Syntax {
  return { kind: "resolved", name: source.name, value: source.value, source };
}

/** Reads `a.b`, `` `a.b` `` and `t.*`. */
export function nameSyntax(text: string): NameSyntax | StarSyntax {
  const parts = text.match(/`(?:[^`]|``)*`|[^.]+/g) ?? [text];
  const names = parts.map((part) => (/^`.*`$/s.test(part) ? part.slice(1, -1).replaceAll("``", "`") : part));
  if (parts.join(".") !== text) return { kind: "name", parts: [text] };
  return parts.at(-1) === "*" ? { kind: "star", qualifier: names.slice(0, -1) } : { kind: "name", parts: names };
}
