import { isIntegral } from "@koalas-ts/interop";
import { resolve } from "../../analysis/resolve.js";
import type { Syntax } from "../../analysis/syntax.js";
import { AnalysisException } from "../../errors.js";
import type { Expr } from "../../plan/expr.js";

const ARITHMETIC = new Map<string, (...operands: bigint[]) => bigint>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["negative", (a) => -a],
]);

/** A number that shapes the plan, such as that of `LIMIT`, and so must be known before any engine runs. */
export function constantInteger(syntax: Syntax, place: string): bigint {
  const evaluate = (expr: Expr): bigint => {
    if (isIntegral(expr.type)) {
      if (expr.kind === "literal" && expr.value !== null) return BigInt(expr.value as number | bigint);
      if (expr.kind === "cast") return evaluate(expr.operand);
      if (expr.kind === "call" && ARITHMETIC.has(expr.name))
        return ARITHMETIC.get(expr.name)!(...expr.args.map(evaluate));
    }
    const message = `${place} takes a whole number, or sums and products of whole numbers.`;
    throw new AnalysisException("UNSUPPORTED_FEATURE.CONSTANT_EXPRESSION", message);
  };
  return evaluate(resolve(syntax, { columns: [] }));
}
