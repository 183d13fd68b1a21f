import * as core from "@koalas-ts/core";
import { INNER } from "@koalas-ts/core";
import { isFrame, isSeries } from "../classes/base.js";
import { frameToRelation, readIndexCol, relationToFrame } from "../convert/spark.js";
import type { Frame } from "../model/frame.js";

/** The options of `sql`. */
export interface SqlQueryOptions extends core.SqlOptions {
  /** The columns of the result that become its index. By default the rows are counted from 0. */
  index_col?: string | readonly string[];
}

export async function queryFrames(query: string, options: SqlQueryOptions): Promise<Frame> {
  if (typeof query !== "string" || !core.isPlainObject(options)) {
    throw new core.DataTypeError("sql() takes the text of a query, and then an object of what its names stand for.");
  }
  const { index_col, ...given } = options;
  const frames = Object.values(given)
    .filter(isFrame)
    .map((frame) => frame[INNER]);
  const relations = new Map(frames.map((frame) => [frame, frameToRelation(frame, [])]));
  const bindings = core.sqlBindings(given, (value) => {
    if (isFrame(value)) return relations.get(value[INNER]);
    return isSeries(value) ? columnAmong(relations, value[INNER]) : undefined;
  });
  return relationToFrame(
    await core.runSql(core.activeSession(), query, bindings),
    readIndexCol("sql", [{ index_col }]),
  );
}

function columnAmong(relations: ReadonlyMap<Frame, core.Relation>, series: Frame): core.Placeholder {
  for (const [frame, relation] of relations) {
    const position = frame.columns.findIndex(({ expr }) => core.sameExpr(expr, series.columns[0].expr));
    if (position >= 0 && frame.plan === series.plan) return core.frameColumnAt(relation, position);
  }
  throw new core.ValueError("A Series given to sql() must be a column of a frame that is given too.");
}
