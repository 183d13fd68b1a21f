import type { DataFrame } from "../classes/data-frame.js";
import type { Untyped } from "../classes/types.js";
import { asFrame, awaited } from "../classes/wrap.js";
import { queryFrames, type SqlQueryOptions } from "./query-frames.js";

export type { SqlQueryOptions };

/**
 * Runs Spark SQL in which `{name}` stands for the frame, the column or the value given under that name.
 * A frame's index is not among its columns: use `reset_index` to query it.
 * @example
 * ```ts
 * const sales = new ks.DataFrame({ town: ["Elx", "Elx", "Vic"], units: [2, 3, 4] });
 * const totals = await ks.sql("SELECT town, sum(units) AS units FROM {sales} GROUP BY town ORDER BY town", { sales });
 * await totals.print();
 * ```
 */
export function sql<Row = Untyped>(query: string, options: SqlQueryOptions = {}): Promise<DataFrame<Row>> {
  return awaited(queryFrames(query, options).then((frame) => asFrame<Row>(frame)));
}
