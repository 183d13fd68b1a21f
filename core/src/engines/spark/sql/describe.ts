import type { Field } from "@koalas-ts/interop";
import type { TableInfo } from "../../../catalog/metastore.js";
import { storedTable } from "../../../plan/sources.js";

export type TextRow = readonly string[];

/** Reads the rows of `DESCRIBE EXTENDED`: the columns, and then sections that each start with a heading. */
export function tableInfo(name: string, fields: readonly Field[], rows: readonly TextRow[]): TableInfo {
  const section = (heading: string): TextRow[] => {
    const start = rows.findIndex(([label], i) => i >= fields.length && label === heading);
    const rest = start < 0 ? [] : rows.slice(start + 1).filter(([label]) => label !== "# col_name");
    const end = rest.findIndex(([label]) => !label);
    return end < 0 ? rest : rest.slice(0, end);
  };
  const details = section("# Detailed Table Information").map(([label, text]) => [label, text] as const);
  const facts = new Map(details);
  const columns = fields.map(({ name, type }, i) => {
    const [, declared, comment] = rows[i];
    const length = /^varchar\((\d+)\)$/.exec(declared)?.[1];
    return { name, type, comment: comment ?? undefined, maxLength: length ? Number(length) : undefined };
  });
  const type = facts.get("Type");
  return {
    type: type === "VIEW" || type === "EXTERNAL" ? type : "MANAGED",
    columns,
    partitionBy: section("# Partition Information").map(([column]) => column),
    bucketBy: [...(facts.get("Bucket Columns") ?? "").matchAll(/`((?:[^`]|``)*)`/g)].map(([, column]) => column),
    format: facts.get("Provider"),
    comment: facts.get("Comment"),
    details,
    rows: storedTable(name, fields),
  };
}
