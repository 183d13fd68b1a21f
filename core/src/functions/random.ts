import { randomInt } from "node:crypto";
import { type DataType, DOUBLE, INT, LONG, STRING } from "@koalas-ts/interop";
import { commonType } from "../plan/coercion.js";
import type { Expr } from "../plan/expr.js";
import { cast, literal } from "../plan/expressions.js";
import {
  checkCount,
  derived,
  type FunctionDefinition,
  NUMBER,
  optional,
  type Parameter,
  scalar,
  withAliases,
} from "./define.js";
import { call } from "./registry.js";
import { constantInt } from "./signatures.js";

const VOLATILE = { nullable: false, volatile: true };

/** Without a seed a call gets one now, so that a frame gives the same values each time it is read. */
function seeded(name: string, parameters: readonly Parameter[], type: DataType): FunctionDefinition {
  const { build } = scalar(name, [...parameters, LONG], type, VOLATILE);
  return {
    name,
    kind: "scalar",
    build(args) {
      checkCount(name, args, parameters.length, parameters.length + 1);
      return build(args.length > parameters.length ? args : [...args, literal(randomInt(2 ** 47), LONG)]);
    },
  };
}

/** The first of these kinds among the bounds gives the type of `uniform`. */
const FRACTIONAL = ["double", "float", "decimal"];

function uniform(low: Expr, high: Expr, ...seed: Expr[]): Expr {
  const types = [low.type, high.type];
  const fractional = FRACTIONAL.map((kind) => types.filter((type) => type.kind === kind)).find((alike) => alike.length);
  const [start, end] = [cast(low, DOUBLE), cast(high, DOUBLE)];
  const value = call("+", start, call("*", call("-", end, start), call("rand", ...seed)));
  return cast(value, commonType(fractional ?? types)!);
}

export const randomFunctions: readonly FunctionDefinition[] = [
  ...withAliases(seeded("rand", [], DOUBLE), "random"),
  seeded("randn", [], DOUBLE),
  seeded("uuid", [], STRING),
  seeded("randstr", [constantInt("randstr", "length")], STRING),
  derived("uniform", [NUMBER, NUMBER, optional(LONG)], uniform),
  scalar("monotonically_increasing_id", [], LONG, VOLATILE),
  scalar("spark_partition_id", [], INT, VOLATILE),
];
