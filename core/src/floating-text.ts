// Doubles and floats as Spark writes them, which is Java's way.

/** `Double.toString`: plain from 0.001 up to ten million, and else as `1.0E7`. */
export function doubleText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const withPoint = (digits: string): string => (digits.includes(".") ? digits : `${digits}.0`);
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) return withPoint(String(value));
  const [digits, exponent] = value.toExponential().split("e");
  // Java writes two digits at least, and picks the nearest two.
  return `${digits.includes(".") ? digits : withPoint(twoDigits(value, digits, exponent))}E${Number(exponent)}`;
}

function twoDigits(value: number, digit: string, exponent: string): string {
  const [digits, sameExponent] = value.toExponential(1).split("e");
  return sameExponent === exponent ? digits : digit;
}

const FLOAT_DIGITS = 9;

/** `Float.toString`: the fewest digits that name this float. */
export function floatText(value: number): string {
  for (let digits = 1; digits <= FLOAT_DIGITS && value !== 0; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return doubleText(short);
  }
  return doubleText(value);
}
