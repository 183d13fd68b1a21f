import { DOUBLE } from "@koalas-ts/interop";
import { type FunctionDefinition, scalar } from "./define.js";

export const mathFunctions: readonly FunctionDefinition[] = [
  ...["sqrt", "exp", "ln", "rint", "signum"].map((name) => scalar(name, [DOUBLE], DOUBLE, { nullable: true })),
  scalar("power", [DOUBLE, DOUBLE], DOUBLE),
];
