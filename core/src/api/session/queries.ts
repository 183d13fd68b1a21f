import { guardAwait } from "../../arguments.js";
import { readTable } from "../../catalog/look-up.js";
import type { Relation } from "../../analysis/relation.js";
import type { Session } from "../../session/session.js";
import { parseName } from "../../sql/parse/table-names.js";
import { runSql } from "../../sql/run.js";
import { Catalog } from "../catalog/catalog.js";
import { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import { requireText } from "../operands.js";
import { type SqlOptions, sqlBindings } from "./sql-bindings.js";

/** The methods of a SparkSession that run SQL text and read tables. */
export class SessionQueries {
  /** @internal */
  declare readonly [INNER]: Session;

  /** The session's databases, tables, views and functions. */
  get catalog(): Catalog {
    return new Catalog(this[INNER]);
  }

  /**
   * Runs one statement of Spark SQL. A command takes effect at once, and a query gives a lazy frame.
   * @example
   * ```ts
   * const ids = spark.range(10);
   * await (await spark.sql("SELECT id FROM {ids} WHERE id > :least", { args: { least: 7 }, ids })).show();
   * ```
   */
  sql(sqlQuery: string, options?: SqlOptions | readonly unknown[]): Promise<DataFrame> {
    const session = this[INNER];
    return awaitedFrame(session, () => runSql(session, requireText(sqlQuery, "sqlQuery"), sqlBindings(options)));
  }

  /** The rows of a table or a view. */
  table(tableName: string): Promise<DataFrame> {
    return awaitedFrame(this[INNER], () => readTable(this[INNER], parseName(requireText(tableName, "tableName"))));
  }
}

export function awaitedFrame(session: Session, analyze: () => Promise<Relation>): Promise<DataFrame> {
  const frame = async (): Promise<DataFrame> => new DataFrame({ ...(await analyze()), session });
  return guardAwait(frame(), DataFrame);
}
