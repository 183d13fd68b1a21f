import { describeValue, ValueError } from "@koalas-ts/interop";
import type { WindowSyntax } from "../analysis/syntax.js";
import type { WindowFrame } from "../plan/expr.js";
import type { ColumnOrName } from "./column.js";
import { INNER } from "./internal.js";
import { columnList } from "./operands.js";

type Columns = (ColumnOrName | readonly ColumnOrName[])[];

/** The rows that a window function sees. Start one from {@link Window}. */
export class WindowSpec {
  /** @internal */
  readonly [INNER]: WindowSyntax;

  /** @internal */
  constructor(window: WindowSyntax = { partition: [], order: [] }) {
    this[INNER] = window;
  }

  /** Keeps apart the rows that differ in these columns. */
  partitionBy(...cols: Columns): WindowSpec {
    return new WindowSpec({ ...this[INNER], partition: columnList(cols, "partitionBy") });
  }

  /** Orders each partition. An aggregate then runs up to the current value, unless a frame says otherwise. */
  orderBy(...cols: Columns): WindowSpec {
    return new WindowSpec({ ...this[INNER], order: columnList(cols, "orderBy") });
  }

  /** A frame in rows from the current one, both ends included. A negative offset lies before it. */
  rowsBetween(start: number | bigint, end: number | bigint): WindowSpec {
    return new WindowSpec({ ...this[INNER], frame: frameOf("rows", start, end) });
  }

  /** A frame in distances from the current value of the sort key, both ends included. */
  rangeBetween(start: number | bigint, end: number | bigint): WindowSpec {
    return new WindowSpec({ ...this[INNER], frame: frameOf("range", start, end) });
  }
}

/**
 * Starts a window, for `Column.over`.
 * @example
 * ```ts
 * const lastThree = Window.orderBy("id").rowsBetween(-2, Window.currentRow);
 * await spark.range(5).withColumn("moving", F.sum("id").over(lastThree)).show();
 * ```
 */
export class Window {
  /** The start of the partition. */
  static readonly unboundedPreceding: number = -(2 ** 63);
  /** The end of the partition. */
  static readonly unboundedFollowing: number = 2 ** 63;
  /** The current row, or in a range frame the current value. */
  static readonly currentRow: number = 0;

  private constructor() {}

  /** See {@link WindowSpec.partitionBy}. */
  static partitionBy(...cols: Columns): WindowSpec {
    return new WindowSpec().partitionBy(...cols);
  }

  /** See {@link WindowSpec.orderBy}. */
  static orderBy(...cols: Columns): WindowSpec {
    return new WindowSpec().orderBy(...cols);
  }

  /** See {@link WindowSpec.rowsBetween}. */
  static rowsBetween(start: number | bigint, end: number | bigint): WindowSpec {
    return new WindowSpec().rowsBetween(start, end);
  }

  /** See {@link WindowSpec.rangeBetween}. */
  static rangeBetween(start: number | bigint, end: number | bigint): WindowSpec {
    return new WindowSpec().rangeBetween(start, end);
  }
}

function frameOf(unit: WindowFrame["unit"], start: number | bigint, end: number | bigint): WindowFrame {
  const frame = { unit, start: offsetOf(start), end: offsetOf(end) };
  if (start > end || (frame.start === null && start > 0) || (frame.end === null && end < 0)) {
    throw new ValueError(`A window frame cannot start at ${start} and end at ${end}.`);
  }
  return frame;
}

function offsetOf(bound: number | bigint): number | null {
  const offset = typeof bound === "bigint" ? Number(bound) : bound;
  if (Math.abs(offset) >= Number.MAX_SAFE_INTEGER) return null;
  if (Number.isInteger(offset)) return offset;
  throw new ValueError(`A window frame's bound must be a whole number, not ${describeValue(bound)}.`);
}
