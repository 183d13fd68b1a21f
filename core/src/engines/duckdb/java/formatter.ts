// `java.util.Formatter`, for the conversions of text and numbers.
import { type DataType, Decimal, isFloating, isIntegral, typeName, type Value } from "@koalas-ts/interop";
import { QueryError } from "../../../errors.js";
import { unsupported } from "../bridges/bridge.js";
import { roundDecimal } from "./decimal-math.js";
import { doubleText, floatText } from "../../../floating-text.js";

interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case. */
  readonly conversion: string;
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?(.?)/gs;
const BITS: Partial<Record<DataType["kind"], number>> = { byte: 8, short: 16, int: 32, long: 64 };

const badFormat = (message: string): QueryError =>
  new QueryError("INVALID_PARAMETER_VALUE.FORMAT", `format_string(): ${message}`);

export const groupThousands = (digits: string): string =>
  digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));

export function formatValues(format: string, values: readonly Value[], types: readonly DataType[]): string {
  let [next, last] = [0, -1];
  return format.replace(
    SPECIFIER,
    (whole, index: string | undefined, flags: string, width: string, precision: string | undefined, letter: string) => {
      if (letter === "n") return "\n";
      const specifier = {
        flags,
        width: Number(width),
        precision: precision ? Number(precision) : undefined,
        conversion: letter.toLowerCase(),
      };
      let text = "%";
      if (letter !== "%") {
        last = flags.includes("<") ? last : index ? Number(index) - 1 : next++;
        if (last < 0 || last >= values.length) throw badFormat(`'${whole}' has no argument.`);
        text = formatValue(specifier, values[last], types[last]);
      }
      const padded = flags.includes("-") ? text.padEnd(specifier.width) : text.padStart(specifier.width);
      return letter === specifier.conversion ? padded : padded.toUpperCase();
    },
  );
}

function formatValue(specifier: Specifier, value: Value, type: DataType): string {
  const { conversion, precision } = specifier;
  if (conversion === "b") return String(value !== null && value !== false).slice(0, precision);
  if (/[aht]/.test(conversion)) throw unsupported(`%${conversion} in format_string()`);
  if (!/[scdoxefg]/.test(conversion)) throw badFormat(`'%${conversion}' is not a conversion.`);
  if (conversion === "s" || value === null) return plainText(value, type).slice(0, precision);
  if (conversion === "c" && isIntegral(type)) return String.fromCodePoint(Number(value));
  if ("dox".includes(conversion) && isIntegral(type))
    return formatWhole(specifier, BigInt(value as number), BITS[type.kind]!);
  if ("efg".includes(conversion) && isFloating(type)) return formatFraction(specifier, value as number);
  throw badFormat(`'%${conversion}' does not take a ${typeName(type)}.`);
}

function plainText(value: Value, type: DataType): string {
  if (value !== null && isFloating(type)) return (type.kind === "float" ? floatText : doubleText)(value as number);
  if (value === null || typeof value !== "object" || value instanceof Decimal) return String(value);
  throw unsupported(`format_string() of a ${typeName(type)}`);
}

function formatWhole(specifier: Specifier, value: bigint, bits: number): string {
  const { conversion, flags, width } = specifier;
  if (conversion === "d") return withSign(specifier, String(value).replace("-", ""), value < 0n);
  const [base, mark] = conversion === "x" ? [16, "0x"] : [8, "0"];
  const prefix = flags.includes("#") ? mark : "";
  return (
    prefix +
    BigInt.asUintN(bits, value)
      .toString(base)
      .padStart(flags.includes("0") ? width - prefix.length : 0, "0")
  );
}

// Java rounds the shortest digits that name a double, not its exact value.
function formatFraction(specifier: Specifier, value: number): string {
  const { conversion, flags, precision = 6 } = specifier;
  if (Number.isNaN(value)) return "NaN";
  const isNegative = value < 0 || Object.is(value, -0);
  const size = Math.abs(value);
  if (size === Infinity) return withSign({ ...specifier, flags: flags.replace("0", "") }, "Infinity", isNegative);
  const fixed = (places: number): string => Decimal.from(size).rescale(places).toString();
  if (conversion === "f")
    return withSign(specifier, fixed(precision) + (flags.includes("#") && !precision ? "." : ""), isNegative);

  const places = conversion === "e" ? precision : Math.max(precision, 1) - 1;
  const [mantissa, exponent] = scientific(size, places);
  if (conversion === "g" && exponent >= -4 && exponent <= places)
    return withSign(specifier, fixed(places - exponent), isNegative);
  return withSign(
    specifier,
    `${mantissa}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`,
    isNegative,
  );
}

function scientific(size: number, places: number): [mantissa: string, exponent: number] {
  const [digits, exponent] = size.toExponential().split("e");
  const mantissa = roundDecimal(Decimal.from(digits), places, "halfUp");
  const carries = Number(mantissa) >= 10;
  return [(carries ? Decimal.from(1) : mantissa).rescale(places).toString(), Number(exponent) + Number(carries)];
}

function withSign({ flags, width }: Specifier, digits: string, isNegative: boolean): string {
  const positive = flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const [before, after] = !isNegative ? [positive, ""] : flags.includes("(") ? ["(", ")"] : ["-", ""];
  const grouped = flags.includes(",") ? groupThousands(digits) : digits;
  return before + grouped.padStart(flags.includes("0") ? width - before.length - after.length : 0, "0") + after;
}
