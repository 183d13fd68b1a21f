import type { Metastore } from "../catalog/metastore.js";
import type { Expr } from "../plan/expr.js";
import type { Plan } from "../plan/plan.js";

/** A plan, and names for its first columns. */
export interface NamedPlan {
  readonly plan: Plan;
  readonly names: readonly string[];
}

export interface SqlRequest {
  readonly text: string;
  /** The database of the names that have none. */
  readonly database: string;
  /** Constants, by name or by position. */
  readonly parameters?: ReadonlyMap<string | number, Expr>;
  /** Temporary views that the text may read. */
  readonly views?: ReadonlyMap<string, NamedPlan>;
}

export interface SqlResponse {
  readonly result: NamedPlan;
  readonly isCommand: boolean;
  /** The temporary views that the statement made or replaced. The server no longer has them under these names. */
  readonly createdViews: ReadonlyMap<string, NamedPlan>;
}

/** What an engine that reads Spark SQL, and keeps tables of its own, can do besides running plans. */
export interface SqlServer {
  readonly metastore: Metastore;
  run(request: SqlRequest): Promise<SqlResponse>;
}
