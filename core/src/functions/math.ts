import { type DataType, DOUBLE, INT, LONG, STRING } from "@koalas-ts/interop";
import type { Expr } from "../plan/expr.js";
import { cast } from "../plan/expressions.js";
import { double } from "./build.js";
import { roundedType } from "./decimal-types.js";
import {
  type Coercer,
  derived,
  either,
  type FunctionDefinition,
  NUMBER,
  ofKind,
  optional,
  scalar,
  withAliases,
} from "./define.js";
import { call } from "./registry.js";
import { constantInt, constantNumber, DECIMAL, INTEGER, NULLABLE, overloaded } from "./signatures.js";

const OF_ONE_DOUBLE = [
  ...["sqrt", "cbrt", "exp", "expm1", "ln", "log10", "log2", "log1p", "rint", "degrees", "radians"],
  ...["sin", "cos", "tan", "cot", "sec", "csc", "asin", "acos", "atan"],
  ...["sinh", "cosh", "tanh", "asinh", "acosh", "atanh"],
];

const INTERVAL = ofKind("duration", "months");
const MEASURE = either(INTERVAL, DOUBLE);
const LONG_OR_FRACTION: Coercer = either(ofKind("decimal"), (arg) => INTEGER(arg) && cast(arg, LONG), DOUBLE);

function typeOfRounded([{ type }, places]: readonly Expr[]): DataType {
  return type.kind === "decimal" ? roundedType(type, (places && constantNumber(places)) ?? 0) : type;
}

function typeOfWhole([{ type }]: readonly Expr[]): DataType {
  if (type.kind !== "decimal") return LONG;
  return type.scale === 0 ? type : roundedType(type, 0);
}

/** `floor` or `ceil`. With a number of places it works on decimals alone. */
function roundingOneWay(name: string): FunctionDefinition {
  const toWhole = scalar(name, [LONG_OR_FRACTION], typeOfWhole, NULLABLE);
  const toPlaces = scalar(name, [DECIMAL, constantInt(name, "scale")], typeOfRounded, NULLABLE);
  return overloaded(name, (args) => (args.length < 2 ? toWhole : toPlaces));
}

const naturalLogarithm = derived("log", [DOUBLE], (value) => call("ln", value));
const logarithmToBase = scalar("log", [DOUBLE, DOUBLE], DOUBLE, NULLABLE);

export const mathFunctions: readonly FunctionDefinition[] = [
  ...OF_ONE_DOUBLE.map((name) => scalar(name, [DOUBLE], DOUBLE, NULLABLE)),
  ...["atan2", "hypot"].map((name) => scalar(name, [DOUBLE, DOUBLE], DOUBLE)),
  ...withAliases(scalar("power", [DOUBLE, DOUBLE], DOUBLE), "pow"),
  ...withAliases(scalar("signum", [MEASURE], DOUBLE, NULLABLE), "sign"),
  overloaded("log", (args) => (args.length < 2 ? naturalLogarithm : logarithmToBase)),
  derived("pi", [], () => double(Math.PI)),
  derived("e", [], () => double(Math.E)),

  ...["round", "bround"].map((name) =>
    scalar(name, [NUMBER, optional(constantInt(name, "scale"))], typeOfRounded, NULLABLE),
  ),
  roundingOneWay("floor"),
  ...withAliases(roundingOneWay("ceil"), "ceiling"),

  scalar("factorial", [INT], LONG, NULLABLE),
  scalar("width_bucket", [MEASURE, MEASURE, MEASURE, LONG], LONG, NULLABLE),
  scalar("bin", [LONG], STRING),
  scalar("conv", [STRING, INT, INT], STRING, NULLABLE),
];
