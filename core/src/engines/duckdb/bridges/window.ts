import { type Bridges, constantArgument } from "./bridge.js";
import { bridgesFor, fail, sameName, type SqlBridge } from "./fragments.js";

const rowPosition: SqlBridge = (_, { reduce }) => `(${reduce("row_number", [])} - 1)`;

const atOffset =
  (name: string): SqlBridge =>
  (args, context) =>
    context.reduce(name, args.slice(0, 3), { ignoreNulls: Boolean(constantArgument(context, 3)) });

/** Null where the counter was reset: it fell, or its start time moved. Rows with no value are passed over. */
const counterDifference: SqlBridge = ([value, start], { reduce }) => {
  const previous = (of: string): string => reduce("lag", [of], { ignoreNulls: true });
  const negative = fail("COUNTER_DIFF_NEGATIVE_COUNTER_VALUE", "A value of counter_diff() is negative.");
  const restarted = start && `${start} > ${previous(`CASE WHEN ${value} IS NOT NULL THEN [${start}] END`)}[1]`;
  const isReset = `${value} < ${previous(value)} OR ${restarted ?? "FALSE"}`;
  return `CASE WHEN ${value} < 0 THEN ${negative} WHEN ${isReset} THEN NULL ELSE ${value} - ${previous(value)} END`;
};

export const windowBridges: Bridges = {
  ...sameName("row_number", "rank", "dense_rank", "percent_rank", "cume_dist"),
  ...bridgesFor(["lag", "lead"], atOffset),
  ntile: ([count = "1"], { reduce }) => reduce("ntile", [count]),
  counter_diff: counterDifference,
  row_position: rowPosition,
  rising_id: rowPosition,
};
