import type { Syntax } from "../analysis/syntax.js";
import { readNamedExpression } from "./parse/expressions.js";
import { readWhole } from "./parse-types.js";
import { Script } from "./script.js";

export { ParseException } from "./parse-exception.js";
export { parseDataType, parseSchema } from "./parse-types.js";

/** One expression and its alias, as `expr`, `selectExpr` and text filters take it. */
export function parseExpression(text: string): Syntax {
  return readWhole(new Script(undefined, text).parser, readNamedExpression);
}
