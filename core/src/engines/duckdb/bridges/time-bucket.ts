import { MICROS_PER_DAY } from "@koalas-ts/interop";
import type { Bridge } from "./bridge.js";
import { choose, fail, floorDivided } from "./fragments.js";
import { addInterval } from "./interval.js";
import { keepItems, mapItems } from "./lambdas.js";
import { toInstant, toWallClock } from "./time-zones.js";

const EMPTY_BUCKET = fail("DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE", "A bucket must be longer than zero.");

/** Buckets shorter than a day are all equally long. Longer ones follow the wall clock. */
export const timeBucket: Bridge = ([size, moment, given], context) => {
  const zone = context.type.kind === "timestamp" ? context.timeZone : "UTC";
  const { kind } = context.args[0].type;
  const origin = given ?? toInstant("TIMESTAMP '1970-01-01'", zone);
  const elapsed = floorDivided(`(epoch_us(${moment}) - epoch_us(${origin}))`, size);
  const even = `${origin} + to_microseconds(${elapsed} * ${size})`;
  if (kind === "duration" && zone === "UTC") return choose(`${size} <= 0`, EMPTY_BUCKET, even);

  const months = `date_diff('month', ${toWallClock(origin, zone)}, ${toWallClock(moment, zone)})`;
  const estimate = kind === "months" ? floorDivided(months, size) : elapsed;
  const startAfter = (shift: string): string =>
    addInterval(origin, context.type, `((${estimate} + ${shift}) * ${size})`, kind, context);
  const starts = keepItems(mapItems("[-1, 0, 1]", startAfter, context), (start) => `${start} <= ${moment}`, context);
  const latest = `list_max(${starts})`;
  return choose(
    `${size} <= 0`,
    EMPTY_BUCKET,
    kind === "months" ? latest : choose(`${size} < ${MICROS_PER_DAY}`, even, latest),
  );
};
