import type { Pivot, Unpivot } from "../analysis/operators.js";
import type { Relation } from "../analysis/relation.js";
import type { FunctionSyntax, Syntax } from "../analysis/syntax.js";
import type { JoinType, SetOperation } from "../plan/plan.js";

/** A query, or an item of a `FROM` clause, as it was written. */
export type Query =
  | Select
  | Arranged
  | JoinQuery
  | LateralView
  | ({ readonly kind: "pivot"; readonly input: Query } & Pivot)
  | ({ readonly kind: "unpivot"; readonly input: Query } & Unpivot)
  | { readonly kind: "table"; readonly name: readonly string[] }
  | { readonly kind: "given"; readonly relation: Relation }
  | { readonly kind: "values"; readonly rows: readonly (readonly Syntax[])[] }
  | { readonly kind: "tableFunction"; readonly name: string; readonly args: readonly Syntax[] }
  | { readonly kind: "with"; readonly definitions: readonly CommonTable[]; readonly body: Query }
  | { readonly kind: "commonTable"; readonly definition: CommonTable }
  | { readonly kind: "sample"; readonly input: Query; readonly fraction: number; readonly seed?: number }
  | { readonly kind: "aliased"; readonly input: Query; readonly alias?: string; readonly columns?: readonly string[] }
  | {
      readonly kind: "setOperation";
      readonly operation: SetOperation["operation"];
      readonly all: boolean;
      readonly inputs: readonly Query[];
    };

/** One definition of a `WITH` clause. */
export interface CommonTable {
  readonly name: string;
  readonly query: Query;
}

export interface Select {
  readonly kind: "select";
  readonly distinct: boolean;
  readonly items: readonly Syntax[];
  readonly from?: Query;
  readonly where?: Syntax;
  readonly groupBy?: Grouping | "all";
  readonly having?: Syntax;
  readonly qualify?: Syntax;
}

export interface Grouping {
  readonly keys: readonly Syntax[];
  /** Subsets of the keys, as positions. Null for a plain `GROUP BY`. */
  readonly sets: readonly (readonly number[])[] | null;
}

export interface Arranged {
  readonly kind: "arranged";
  readonly input: Query;
  readonly order: readonly Syntax[];
  readonly limit?: Syntax;
  readonly offset?: Syntax;
}

export interface JoinQuery {
  readonly kind: "join";
  readonly type: JoinType;
  readonly left: Query;
  readonly right: Query;
  /** The right side may read the columns of the left. */
  readonly lateral: boolean;
  readonly on?: Syntax;
  readonly using?: readonly string[] | "natural";
}

export interface LateralView {
  readonly kind: "lateralView";
  readonly input: Query;
  readonly generator: FunctionSyntax;
  readonly outer: boolean;
  readonly alias?: string;
  readonly columns?: readonly string[];
}
