import type { DataType, Value } from "@koalas-ts/interop";
import type { Plan } from "./plan.js";

/** A typed expression that means what it means in Spark 4 under ANSI mode. Expressions are immutable and may be shared. */
export type Expr = Attribute | Literal | Call | Cast | Case | AggregateCall | WindowCall | Lambda | Variable | Subquery;

export interface Typed {
  readonly type: DataType;
  readonly nullable: boolean;
}

/** A column of a plan, and the expression that reads it. Its id is unique in the process; names live in the APIs. */
export interface Attribute extends Typed {
  readonly kind: "column";
  readonly id: number;
}

/** A value of a type that is not nested. */
export interface Literal extends Typed {
  readonly kind: "literal";
  readonly value: Value;
}

interface Invocation extends Typed {
  /** A name in the function registry. */
  readonly name: string;
  /** Already cast to the types that the function takes. */
  readonly args: readonly Expr[];
}

export interface Call extends Invocation {
  readonly kind: "call";
  /** It may give another value each time, so it must not be evaluated twice. */
  readonly volatile: boolean;
}

export interface AggregateCall extends Invocation {
  readonly kind: "aggregate";
  readonly distinct: boolean;
}

export interface WindowCall extends Invocation, WindowSpec {
  readonly kind: "window";
}

export interface WindowSpec {
  readonly partition: readonly Expr[];
  readonly order: readonly SortKey[];
  /** Null for the functions that take no frame, such as `lag` and `rank`. */
  readonly frame: WindowFrame | null;
}

/** Bounds are offsets from the current row, negative before it. Null is unbounded. */
export interface WindowFrame {
  readonly unit: "rows" | "range";
  readonly start: number | bigint | null;
  readonly end: number | bigint | null;
}

export interface Cast extends Typed {
  readonly kind: "cast";
  readonly operand: Expr;
  /** Gives null where a plain cast gives an error. */
  readonly lenient: boolean;
}

export interface Case extends Typed {
  readonly kind: "case";
  readonly branches: readonly (readonly [when: Expr, then: Expr])[];
  readonly otherwise: Expr;
}

/** The argument of a higher-order function. Its type is that of its body. */
export interface Lambda extends Typed {
  readonly kind: "lambda";
  readonly parameters: readonly Variable[];
  readonly body: Expr;
}

export interface Variable extends Typed {
  readonly kind: "variable";
  readonly id: number;
}

/** It is correlated when its plan reads attributes of the query around it. */
export interface Subquery extends Typed {
  readonly kind: "subquery";
  readonly form: "scalar" | "exists" | "in";
  readonly plan: Plan;
  /** The left side of `in`. */
  readonly operands: readonly Expr[];
}

export interface SortKey {
  readonly value: Expr;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** An expression and the attribute under which a node gives it out. */
export interface Binding<Bound extends Expr = Expr> {
  readonly attribute: Attribute;
  readonly value: Bound;
}
