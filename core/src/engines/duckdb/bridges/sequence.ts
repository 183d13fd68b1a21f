import { isIntegral, MICROS_PER_DAY } from "@koalas-ts/interop";
import { failWith, sqlType } from "../sql-text.js";
import type { Bridge } from "./bridge.js";
import { addInterval } from "./interval.js";
import { keepItems, mapItems, unlessNull } from "./lambdas.js";

const WRONG_WAY = failWith(
  "ILLEGAL_SEQUENCE_BOUNDARIES",
  "'The step of sequence() does not lead from its start to its stop.'",
);
const PART_OF_A_DAY = failWith(
  "ILLEGAL_SEQUENCE_BOUNDARIES",
  "'The step of a sequence() of dates must be at least a day.'",
);

export const sequence: Bridge = (args, context) => {
  const [start, stop] = args;
  const { type } = context.args[0];
  const unit = isIntegral(type) ? 1n : MICROS_PER_DAY;
  const step = `CAST(${args[2] ?? `CASE WHEN ${start} <= ${stop} THEN ${unit} ELSE -${unit} END`} AS BIGINT)`;
  const checked = (items: string): string =>
    unlessNull(
      args,
      `CASE WHEN ${start} = ${stop} THEN [${start}]
        WHEN ${step} = 0 OR (${step} > 0) != (${start} < ${stop}) THEN ${WRONG_WAY} ELSE ${items} END`,
    );
  if (isIntegral(type)) return checked(`generate_series(${start}::BIGINT, ${stop}::BIGINT, ${step})`);

  // Each item is counted from the start, so that January 31 steps to February 28 and then to March 31.
  const kind = context.args[2]?.type.kind === "months" ? "months" : "duration";
  const distance =
    kind === "months" ? `date_diff('month', ${start}, ${stop})` : `(epoch_us(${stop}) - epoch_us(${start}))`;
  // Whole days move the wall clock, and the rest of a step is time that passes.
  const rest = kind === "months" ? "0" : `(${step} % ${MICROS_PER_DAY})`;
  const itemAt = (count: string): string =>
    `${addInterval(start, type, `(${count} * (${step} - ${rest}))`, kind, context)} + to_microseconds(${count} * ${rest})`;
  const isWithin = (item: string): string => `${item} BETWEEN least(${start}, ${stop}) AND greatest(${start}, ${stop})`;
  const moments = keepItems(mapItems(`range(${distance} // ${step} + 2)`, itemAt, context), isWithin, context);
  const items = `CAST(${moments} AS ${sqlType(context.type)})`;
  const needsWholeDays = type.kind === "date" && kind === "duration";
  return checked(
    needsWholeDays ? `CASE WHEN abs(${step}) < ${MICROS_PER_DAY} THEN ${PART_OF_A_DAY} ELSE ${items} END` : items,
  );
};
