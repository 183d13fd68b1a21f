// Between instants and wall clocks, both held as DuckDB's TIMESTAMP.
import { type DataType, LONG, STRING } from "@koalas-ts/interop";
import { callJs } from "../js-functions.js";
import { quoteText } from "../sql-text.js";
import { instantIn, wallClockIn, type Zone, zoneNamed } from "../../../time/zones.js";
import type { BridgeContext } from "./bridge.js";
import { withValue } from "./lambdas.js";

const inZone = (convert: (micros: bigint, zone: Zone) => bigint) => {
  const run = (micros: number | bigint, zone: string): bigint => convert(BigInt(micros), zoneNamed(zone));
  return (moment: string, zone: string): string =>
    `make_timestamp(${callJs({ run, parameters: [LONG, STRING], result: LONG }, [`epoch_us(${moment})`, zone])})`;
};

/** For a zone that is itself SQL, and may differ from row to row. */
export const toWallClockIn = inZone(wallClockIn);
export const toInstantIn = inZone(instantIn);

const shifted = (moment: string, micros: bigint): string =>
  micros ? `(${moment} + to_microseconds(${micros}))` : moment;

/** The wall clock of an instant in a zone. */
export function toWallClock(instant: string, zone: string): string {
  const { region, offsetAt } = zoneNamed(zone);
  return region ? toWallClockIn(instant, quoteText(zone)) : shifted(instant, offsetAt(0n));
}

/** The instant at which a zone's clocks show this. DuckDB's own answer is the later of two, and Spark's the earlier. */
export function toInstant(wallClock: string, zone: string): string {
  const { region, offsetAt } = zoneNamed(zone);
  return region ? toInstantIn(wallClock, quoteText(zone)) : shifted(wallClock, -offsetAt(0n));
}

/** The wall clock of a date or of either kind of timestamp. */
export const wallClockOf = (moment: string, type: DataType, { timeZone }: BridgeContext): string =>
  type.kind === "timestamp" ? toWallClock(moment, timeZone) : moment;

/** The instant after a change to the wall clock. Where the new time comes twice, the offset stays as it was. */
export function moveWallClock(
  instant: string,
  move: (wallClock: string) => string,
  zone: string,
  context: BridgeContext,
): string {
  if (!zoneNamed(zone).region) return toInstant(move(toWallClock(instant, zone)), zone);
  const settle = (before: string, after: string): string => {
    const sameOffset = `make_timestamp(epoch_us(${instant}) + epoch_us(${after}) - epoch_us(${before}))`;
    return `CASE WHEN ${toWallClock(sameOffset, zone)} = ${after} THEN ${sameOffset} ELSE ${toInstant(after, zone)} END`;
  };
  return withValue(
    toWallClock(instant, zone),
    (before) => withValue(move(before), (after) => settle(before, after), context),
    context,
  );
}
