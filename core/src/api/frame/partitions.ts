import { ValueError } from "@koalas-ts/interop";
import { distributeBy } from "../../analysis/distribute.js";
import { hinted } from "../../analysis/hints.js";
import { wholeNumber } from "../../arguments.js";
import type { ColumnOrName } from "../column.js";
import type { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import { columnList, namedSyntax, requireText } from "../operands.js";
import { type Columns, type SortArguments, sortKeys } from "./arguments.js";
import type { Dataset, Frame } from "./dataset.js";
import { derive } from "./derive.js";

/** The methods of a DataFrame that lay rows out on a cluster. The embedded engine runs any frame as one partition. */
export class FramePartitions {
  /** @internal */
  declare [INNER]: Dataset;

  /** Shuffles the rows into `numPartitions`, keeping together those that agree in the columns. Either may be left out. */
  repartition(numPartitions: number | Columns[number], ...cols: Columns): DataFrame {
    return shuffled(this, "shuffle", [numPartitions, ...cols]);
  }

  /** Like {@link repartition}, but each partition gets one range of the columns' values. */
  repartitionByRange(numPartitions: number | Columns[number], ...cols: Columns): DataFrame {
    return shuffled(this, "ranges", [numPartitions, ...cols]);
  }

  /** Sends each row to the partition that a column gives, modulo `numPartitions`. */
  repartitionById(numPartitions: number, partitionIdCol: ColumnOrName): DataFrame {
    const id = namedSyntax(partitionIdCol, "repartitionById");
    return derive(this, (input) => distributeBy(input, { method: "byId", count: partitionCount(numPartitions) }, [id]));
  }

  /** Joins partitions up, with no shuffle, until there are at most `numPartitions`. */
  coalesce(numPartitions: number): DataFrame {
    return derive(this, (input) => distributeBy(input, { method: "merge", count: partitionCount(numPartitions) }));
  }

  /** Sorts the rows of each partition on their own. */
  sortWithinPartitions(...cols: SortArguments): DataFrame {
    return derive(this, (input) =>
      distributeBy(input, { method: "sortWithin" }, sortKeys(input, cols, "sortWithinPartitions")),
    );
  }

  /** Suggests a way of joining, such as `"broadcast"`, or of partitioning, such as `"rebalance"`. */
  hint(name: string, ...parameters: (number | Columns[number])[]): DataFrame {
    const given: unknown[] = parameters.flat();
    const numbers = given.filter((parameter) => typeof parameter === "number").map(partitionCount);
    const columns = columnList(
      given.filter((parameter) => typeof parameter !== "number"),
      "hint",
    );
    return derive(this, (input) => hinted(input, requireText(name, "name"), numbers, columns));
  }
}

const partitionCount = (count: unknown): number => wholeNumber("numPartitions", count, 1);

function shuffled(frame: Frame, method: "shuffle" | "ranges", args: readonly unknown[]): DataFrame {
  const count = typeof args[0] === "number" ? partitionCount(args[0]) : null;
  const keys = columnList(count === null ? args : args.slice(1), "repartition");
  if (method === "ranges" && !keys.length) throw new ValueError("repartitionByRange() needs at least one column.");
  if (method === "shuffle" && keys.some(({ kind }) => kind === "sort")) {
    throw new ValueError("repartition() takes no sort order. repartitionByRange() does.");
  }
  return derive(frame, (input) => distributeBy(input, { method, count }, keys));
}
