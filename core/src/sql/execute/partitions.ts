import { columnsOfTable, STRING } from "@koalas-ts/interop";
import { quoted } from "../../analysis/look-up.js";
import { readTable } from "../../catalog/look-up.js";
import { describeTable } from "../../catalog/listing.js";
import type { Name } from "../../catalog/names.js";
import { AnalysisException } from "../../errors.js";
import { bind } from "../../plan/attributes.js";
import { cast } from "../../plan/expressions.js";
import { aggregate } from "../../plan/relations.js";
import type { Session } from "../../session/session.js";

/** The folders that Spark gives a table's partitions, worked out from its rows. */
export async function partitionsOf(session: Session, name: Name): Promise<string[]> {
  const { partitionBy } = await describeTable(session, name);
  if (!partitionBy.length) {
    const message = `${quoted(...name)} is not partitioned.`;
    throw new AnalysisException("INVALID_PARTITION_OPERATION.PARTITION_SCHEMA_IS_EMPTY", message);
  }
  const { plan, columns } = await readTable(session, name);
  const keys = columns.slice(-partitionBy.length).map(({ value }) => bind(cast(value, STRING)));
  const values = columnsOfTable(await session.collect(aggregate(plan, keys, []))) as (string | null)[][];
  return values[0].map((_, row) => partitionBy.map((key, i) => folderName(key, values[i][row])).join("/")).sort();
}

const escaped = (text: string): string =>
  text.replace(/["#%'*/:=?\\{[\]^]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);

const folderName = (key: string, value: string | null): string =>
  `${escaped(key)}=${value ? escaped(value) : "__HIVE_DEFAULT_PARTITION__"}`;
