// Spark's rules for the precision and scale of a decimal result.
import { decimalOf, type DecimalType, MAX_PRECISION } from "@koalas-ts/interop";

const MIN_KEPT_SCALE = 6;

export const wholeDigits = ({ precision, scale }: DecimalType): number => precision - scale;

export const boundedDecimal = (precision: number, scale: number): DecimalType =>
  decimalOf(Math.min(precision, MAX_PRECISION), Math.min(scale, MAX_PRECISION));

/** Past 38 digits the fraction gives way to the whole part, but keeps 6 digits. */
function fitted(whole: number, scale: number): DecimalType {
  if (whole + scale <= MAX_PRECISION) return decimalOf(whole + scale, scale);
  return decimalOf(MAX_PRECISION, Math.max(MAX_PRECISION - whole, Math.min(scale, MIN_KEPT_SCALE)));
}

export type DecimalRule = (a: DecimalType, b: DecimalType) => DecimalType;

export const sumType: DecimalRule = (a, b) =>
  fitted(Math.max(wholeDigits(a), wholeDigits(b)) + 1, Math.max(a.scale, b.scale));

export const productType: DecimalRule = (a, b) => fitted(wholeDigits(a) + wholeDigits(b) + 1, a.scale + b.scale);

export const quotientType: DecimalRule = (a, b) =>
  fitted(wholeDigits(a) + b.scale, Math.max(MIN_KEPT_SCALE, a.scale + b.precision + 1));

export const remainderType: DecimalRule = (a, b) =>
  fitted(Math.min(wholeDigits(a), wholeDigits(b)), Math.max(a.scale, b.scale));

/** Rounding up can add a digit. */
export function roundedType(type: DecimalType, places: number): DecimalType {
  const whole = wholeDigits(type) + 1;
  if (places < 0) return boundedDecimal(Math.max(whole, 1 - places), 0);
  const scale = Math.min(type.scale, places);
  return boundedDecimal(whole + scale, scale);
}
