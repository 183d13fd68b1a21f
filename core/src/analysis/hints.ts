import { OptionError } from "../errors.js";
import { distributeBy } from "./distribute.js";
import type { Relation } from "./relation.js";
import type { Syntax } from "./syntax.js";

const JOIN_HINTS = [
  ...["broadcast", "broadcastjoin", "mapjoin"],
  ...["merge", "mergejoin", "shuffle_merge", "shuffle_hash", "shuffle_replicate_nl"],
];
const PARTITION_HINTS = ["coalesce", "repartition", "repartition_by_range", "rebalance"];

/** One of Spark's hints. Those on partitions take a count, columns or both. */
export function hinted(
  relation: Relation,
  hint: string,
  numbers: readonly number[],
  columns: readonly Syntax[],
): Relation {
  const name = hint.toLowerCase();
  const known = [...JOIN_HINTS, ...PARTITION_HINTS];
  if (!known.includes(name)) throw new OptionError(`There is no hint '${hint}'. Spark has: ${known.join(", ")}.`);
  if (JOIN_HINTS.includes(name) ? numbers.length + columns.length : numbers.length > 1) {
    throw new OptionError(`The hint '${hint}' was given too many parameters.`);
  }
  const count = numbers.at(0) ?? null;
  if (name === "repartition") return distributeBy(relation, { method: "shuffle", count }, columns);
  if (name === "repartition_by_range") {
    if (!columns.length) throw new OptionError(`The hint '${hint}' needs at least one column.`);
    return distributeBy(relation, { method: "ranges", count }, columns);
  }
  if (name !== "coalesce") return distributeBy(relation, { method: "hint", name, numbers }, columns);
  if (count === null || columns.length) throw new OptionError(`The hint '${hint}' takes only a count of partitions.`);
  return distributeBy(relation, { method: "merge", count });
}
