import { readOptions } from "../../arguments.js";
import { OptionError } from "../../errors.js";
import type { DataFrame } from "../data-frame.js";
import type { JdbcReadOptions, SourceOptions } from "./options.js";

/** `spark.read.jdbc`, in terms of the options of the format `jdbc`. */
export async function readJdbc(
  url: string,
  table: string,
  given: JdbcReadOptions | undefined,
  read: (options: SourceOptions) => Promise<DataFrame>,
): Promise<DataFrame> {
  const names = ["column", "lowerBound", "upperBound", "numPartitions", "predicates", "properties"] as const;
  const { column, predicates = [], properties, ...split } = readOptions("jdbc", given, names);
  if (column && [split.lowerBound, split.upperBound, split.numPartitions].includes(undefined))
    throw new OptionError("With 'column', jdbc() needs 'lowerBound', 'upperBound' and 'numPartitions'.");
  if (column && predicates.length) throw new OptionError("jdbc() takes 'column' or 'predicates', not both.");

  const parts = [];
  for (const dbtable of predicates.length
    ? predicates.map((test) => `(SELECT * FROM ${table} WHERE ${test}) part`)
    : [table])
    parts.push(await read({ ...properties, ...split, partitionColumn: column, url, dbtable }));
  return parts.reduce((all, part) => all.union(part));
}
