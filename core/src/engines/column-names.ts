import type { Attribute, Variable } from "../plan/expr.js";

/** Names attributes in the order in which a query meets them, so that one plan always lowers to one text. */
export function columnNamer(): (column: Attribute | Variable) => string {
  const numbers = new Map<number, number>();
  return ({ id }) => {
    if (!numbers.has(id)) numbers.set(id, numbers.size);
    return `_k${numbers.get(id)}`;
  };
}

/** Takes generated names out of an engine's message. */
export const hideColumnNames = (message: string): string => message.replace(/["`]?\b_k\d+(#\d+L?)?["`]?/g, "<column>");
