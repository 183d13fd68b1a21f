import type { Distribution, Storage } from "../../plan/plan.js";
import { lowerExpr, type Lowering, lowerSortKey } from "./lower-expr.js";
import type { Message } from "./protocol.js";

export function lowerDistribution(distribution: Distribution, input: Message, lowering: Lowering): Message {
  const values = distribution.keys.map(({ value }) => lowerExpr(value, lowering));
  const order = distribution.keys.map((key) => lowerSortKey(key, lowering));
  const partitioned = (partition_exprs: readonly Message[], count: number | null): Message => ({
    repartition_by_expression: { input, partition_exprs, num_partitions: count ?? undefined },
  });
  switch (distribution.method) {
    case "shuffle":
      return partitioned(values, distribution.count);
    case "ranges":
      return partitioned(
        order.map((sort_order) => ({ sort_order })),
        distribution.count,
      );
    case "byId":
      return partitioned([{ direct_shuffle_partition_id: { child: values[0] } }], distribution.count);
    case "merge":
      return { repartition: { input, num_partitions: distribution.count, shuffle: false } };
    case "sortWithin":
      return { sort: { input, order, is_global: false } };
    case "hint": {
      const numbers = distribution.numbers.map((integer) => ({ literal: { integer } }));
      return { hint: { input, name: distribution.name, parameters: [...numbers, ...values] } };
    }
  }
}

/** The fields of a checkpoint command that say where the rows go. */
export function lowerStorage(storage: Storage | undefined): Message {
  if (typeof storage !== "object") return { local: storage !== "reliable" };
  const { useDisk, useMemory, useOffHeap, deserialized, replication } = storage;
  return {
    local: true,
    storage_level: { use_disk: useDisk, use_memory: useMemory, use_off_heap: useOffHeap, deserialized, replication },
  };
}
