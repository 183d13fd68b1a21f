import { typeName } from "@koalas-ts/interop";
import type { Syntax } from "./syntax.js";

/** The name that Spark generates for a column that has no alias. */
export function columnName(syntax: Syntax): string {
  switch (syntax.kind) {
    case "name":
      return syntax.parts.at(-1)!;
    case "resolved":
      return syntax.name;
    case "alias":
      return syntax.names[0];
    case "cast":
      return `CAST(${columnName(syntax.operand)} AS ${typeName(syntax.type).toUpperCase()})`;
    case "function": {
      const args = syntax.args.map(columnName);
      return /^\W/.test(syntax.name) ? `(${args.join(` ${syntax.name} `)})` : `${syntax.name}(${args.join(", ")})`;
    }
    default:
      return syntax.kind;
  }
}
