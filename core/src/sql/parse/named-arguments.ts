import { NULL } from "@koalas-ts/interop";
import type { Syntax } from "../../analysis/syntax.js";
import type { Cursor } from "./cursor.js";
import { literalSyntax, textSyntax } from "./literals.js";

export interface Argument {
  readonly name?: string;
  readonly value: Syntax;
}

/** The parameters of the functions that take `name => value`. A default follows `=`, and an empty one is null. */
const SIGNATURES = new Map([
  ...["explode", "explode_outer", "posexplode", "posexplode_outer"].map((name) => [name, ["collection"]] as const),
  ["inline", ["input"]],
  ["inline_outer", ["input"]],
  ["mask", ["str", "upperChar=X", "lowerChar=x", "digitChar=n", "otherChar="]],
  ["count_min_sketch", ["column", "epsilon", "confidence", "seed"]],
] as [string, readonly string[]][]);

/** Puts arguments that were given by name in their places. */
export function inDeclaredOrder(cursor: Cursor, functionName: string, given: readonly Argument[]): Syntax[] {
  const firstNamed = given.findIndex(({ name }) => name !== undefined);
  if (firstNamed < 0) return given.map(({ value }) => value);
  const signature = SIGNATURES.get(functionName)?.map((parameter) => parameter.split("="));
  if (!signature) throw cursor.error(`${functionName}() takes no named arguments`, "NAMED_PARAMETERS_NOT_SUPPORTED");

  const placed: (Syntax | undefined)[] = given.slice(0, firstNamed).map(({ value }) => value);
  for (const { name, value } of given.slice(firstNamed)) {
    if (!name) throw cursor.error("A positional argument cannot follow a named one", "UNEXPECTED_POSITIONAL_ARGUMENT");
    const position = signature.findIndex(([parameter]) => parameter.toLowerCase() === name.toLowerCase());
    if (position < 0) throw cursor.error(`${functionName}() has no parameter ${name}`, "UNRECOGNIZED_PARAMETER_NAME");
    if (placed[position]) throw cursor.error(`${name} is given twice`, "DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT");
    placed[position] = value;
  }
  return signature.map((parameter, i) => {
    const [value, fallback] = [placed[i], parameter.at(1)];
    if (value) return value;
    if (fallback === undefined)
      throw cursor.error(`${functionName}() needs ${parameter[0]}`, "REQUIRED_PARAMETER_NOT_FOUND");
    return fallback ? textSyntax(fallback) : literalSyntax(null, NULL, "NULL");
  });
}
