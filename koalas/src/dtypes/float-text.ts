// The plan writes floats as Java does, which turns to an exponent sooner than Python and spells it otherwise.
import * as core from "@koalas-ts/core";
import { call, cast, double, type Expr, text, when } from "@koalas-ts/core";
import { concat, greatest, isBelow, lengthOf, plus, replaced, substring } from "../text/build.js";

/** `limit` is where Python, or NumPy for a float32, starts on exponents. `digits` are the counts that may be needed. */
const FORMATS = {
  32: { type: core.FLOAT, limit: 1e6, digits: [6, 7, 8, 9] },
  64: { type: core.DOUBLE, limit: 1e16, digits: [15, 16, 17] },
};

/** Java 17 sometimes writes more digits than tell a float from its neighbours, so the fewest are searched for. */
function withExponent(value: Expr, { type, digits }: (typeof FORMATS)[64]): Expr {
  const attempts = digits.map((count) => call("format_string", text(`%.${count - 1}e`), value));
  const isExact = (written: Expr): Expr => call("=", cast(written, type, true), cast(value, type));
  const shortest = core.caseWhen(attempts.map((written) => [isExact(written), written]));
  return replaced(shortest, "\\.?0+e", "e");
}

/** Java's text with an exponent from -4 to 15, written out. */
function withoutExponent(java: Expr): Expr {
  const [mantissa, power] = [1, 2].map((part) => call("split_part", java, text("E"), core.int(part)));
  const exponent = cast(power, core.INT, true);
  const digits = replaced(mantissa, "-|\\.0\\z|\\.", "");
  const padded = call("rpad", digits, greatest(lengthOf(digits), plus(exponent, 2)), text("0"));
  const large = concat(substring(padded, 1, plus(exponent, 1)), ".", substring(padded, plus(exponent, 2)));
  const sign = when(call("startswith", java, text("-")), text("-"), text(""));
  return concat(sign, when(isBelow(exponent, 0), concat("0.000", digits), large));
}

/** Python's `str` of each float. */
export function floatText(value: Expr, bits: number): Expr {
  const format = FORMATS[bits === 32 ? 32 : 64];
  const java = cast(cast(value, format.type), core.STRING);
  const size = call("abs", value);
  const isTiny = core.and(isBelow(double(0), size), isBelow(cast(size, format.type), cast(double(1e-4), format.type)));
  return core.caseWhen(
    [
      [call("=", size, double(Infinity)), call("replace", java, text("Infinity"), text("inf"))],
      [core.or(isTiny, call(">=", size, double(format.limit))), withExponent(value, format)],
      [call("contains", java, text("E")), withoutExponent(java)],
    ],
    java,
  );
}
