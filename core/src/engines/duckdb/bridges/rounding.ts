import { Decimal, INT, isFloating, isIntegral } from "@koalas-ts/interop";
import { roundDecimal, type Rounding } from "../java/decimal-math.js";
import { type Bridges, constantArgument } from "./bridge.js";
import { fitDecimal } from "./decimal.js";
import { choose, type SqlBridge } from "./fragments.js";
import { inJsByType, type JsBridge, signature } from "./in-js.js";

/** Spark rounds a double's shortest digits, so 1.005 goes up although the nearest double is just below it. */
const roundExactly = (rounding: Rounding): JsBridge =>
  inJsByType((_, type) => (value: number | bigint | Decimal, places: number) => {
    if (typeof value === "number" && !Number.isFinite(value)) return value;
    const rounded = roundDecimal(Decimal.from(value), places, rounding);
    if (type.kind === "decimal") return fitDecimal(rounded, type, false);
    return isIntegral(type) ? rounded.unscaled : Number(rounded);
  });

// Within these bounds a half has at most 15 digits, so the double nearest to it has those as its shortest digits.
const MAX_FAST_PLACES = 15;
const MAX_FAST_SIZE = "1e14";

function roundDouble(value: string, places: number, rounding: Rounding, exact: string): string {
  const [size, unit] = [`abs(CAST(${value} AS DOUBLE))`, `1e${places}`];
  const below = `floor(${size} * ${unit})`;
  const half = `(${below} + 0.5e0) / ${unit}`;
  const goesUp =
    rounding === "halfUp" ? `${size} >= ${half}` : `${size} > ${half} OR (${size} = ${half} AND ${below} % 2 = 1)`;
  // Adding zero turns -0.0 into 0.0.
  const rounded = `sign(${value}) * (${below} + CAST(${goesUp} AS INTEGER)) / ${unit} + 0e0`;
  return choose(`${size} * ${unit} >= ${MAX_FAST_SIZE}`, exact, rounded);
}

function toPlaces(rounding: Rounding): SqlBridge {
  const inJs = roundExactly(rounding);
  return ([value], context) => {
    const places = constantArgument<number>(context, 1);
    if (places === null) return "NULL";
    const { type } = context.args[0];
    const kept = places ?? 0;
    const exact = inJs([value, String(kept)], signature([type, INT], context.type));
    if (kept < 0 || (isFloating(type) && kept > MAX_FAST_PLACES)) return exact;
    if (isIntegral(type)) return value;
    // The cast of a decimal to the result's type rounds halves away from zero.
    if (!isFloating(type)) return rounding === "halfUp" ? value : exact;
    return roundDouble(value, kept, rounding, exact);
  };
}

function oneWay(name: string, rounding: Rounding): SqlBridge {
  const withPlaces = toPlaces(rounding);
  return (args, context) => {
    const [value] = args;
    const { type } = context.args[0];
    if (args.length > 1) return withPlaces(args, context);
    if (isIntegral(type)) return value;
    return isFloating(type) ? choose(`isnan(${value})`, "0", `${name}(${value})`) : `${name}(${value})`;
  };
}

export const roundingBridges: Bridges = {
  round: toPlaces("halfUp"),
  bround: toPlaces("halfEven"),
  floor: oneWay("floor", "floor"),
  ceil: oneWay("ceil", "ceiling"),
  rint: ([x]) => choose(`abs(${x} - trunc(${x})) = 0.5`, `2 * round(${x} / 2)`, `round(${x})`),
};
