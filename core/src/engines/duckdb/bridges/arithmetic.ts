import { failWith } from "../sql-text.js";
import { type Bridges, infix } from "./bridge.js";

const unlessZero = (errorClass: string, dividend: string, divisor: string, result: string): string =>
  `CASE WHEN ${divisor} = 0 AND ${dividend} IS NOT NULL THEN ${failWith(errorClass, "'Division by zero.'")} ELSE ${result} END`;

export const arithmeticBridges: Bridges = {
  ...Object.fromEntries(["+", "-", "*", "&", "|"].map((operator) => [operator, infix(operator)])),
  "/": ([a, b]) => unlessZero("DIVIDE_BY_ZERO", a, b, `${a} / ${b}`),
  div: ([a, b]) => unlessZero("DIVIDE_BY_ZERO", a, b, `${a} // ${b}`),
  "%": ([a, b]) => unlessZero("REMAINDER_BY_ZERO", a, b, `${a} % ${b}`),
  pmod: ([a, b]) =>
    unlessZero(
      "REMAINDER_BY_ZERO",
      a,
      b,
      `CASE WHEN ${a} % ${b} < 0 THEN (${a} % ${b} + ${b}) % ${b} ELSE ${a} % ${b} END`,
    ),
  "^": "xor",
  "~": ([value]) => `(~ ${value})`,
  negative: ([value]) => `(- ${value})`,
  abs: "abs",
};
