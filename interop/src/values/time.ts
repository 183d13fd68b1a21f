export const MICROS_PER_SECOND = 1_000_000n;
export const MICROS_PER_DAY = 86_400n * MICROS_PER_SECOND;
export const MILLIS_PER_DAY = 86_400_000;

/** Division that rounds down, where bigint's own rounds toward zero. */
export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return dividend % divisor !== 0n && dividend < 0n !== divisor < 0n ? quotient - 1n : quotient;
}

// A Date stops at milliseconds. The rest is kept aside, so a value that comes out and goes back in is unchanged.
const spareMicros = new WeakMap<Date, bigint>();

export function dateFromMicros(micros: bigint): Date {
  const millis = floorDivide(micros, 1000n);
  const date = new Date(Number(millis));
  if (millis * 1000n !== micros) spareMicros.set(date, micros - millis * 1000n);
  return date;
}

export function microsOfDate(date: Date): bigint {
  return BigInt(date.getTime()) * 1000n + (spareMicros.get(date) ?? 0n);
}

// A Date has no zone of its own. It is kept aside, so a value that comes out and goes back in keeps its zone.
const zones = new WeakMap<Date, string>();

export const zoneOfDate = (date: Date): string | null => zones.get(date) ?? null;

export function markZone(date: Date, zone: string | null): Date {
  if (zone) zones.set(date, zone);
  return date;
}

/** `HH:MM:SS`, with six more digits when there is a fraction of a second. */
export function clockText(microsOfDay: bigint): string {
  const fraction = microsOfDay % MICROS_PER_SECOND;
  const clock = new Date(Number(microsOfDay / 1000n)).toISOString().slice(11, 19);
  return fraction ? `${clock}.${String(fraction).padStart(6, "0")}` : clock;
}

/** `YYYY-MM-DD HH:MM:SS[.ffffff]` in UTC. */
export function timestampText(date: Date): string {
  const micros = microsOfDate(date);
  const microsOfDay = micros - floorDivide(micros, MICROS_PER_DAY) * MICROS_PER_DAY;
  return `${date.toISOString().split("T")[0]} ${clockText(microsOfDay)}`;
}
