import type { Cursor } from "./cursor.js";

// Spark reserves almost no word. These only end a name's place where they could start the next clause.
const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const NEVER_A_VALUE = words("SELECT FROM WHERE HAVING UNION INTERSECT EXCEPT THEN ELSE WHEN AND OR AS ON JOIN");
const AFTER_AN_ITEM = words("SELECT FROM WHERE HAVING QUALIFY UNION INTERSECT EXCEPT MINUS FOR");
const AFTER_A_TABLE = words(
  "JOIN INNER CROSS LEFT RIGHT FULL SEMI ANTI NATURAL ON USING LATERAL PIVOT UNPIVOT TABLESAMPLE",
);
const BEFORE_BY = words("GROUP ORDER SORT CLUSTER DISTRIBUTE");
const BEFORE_AN_OPERAND = words("LIMIT OFFSET WINDOW");
const STARTS_A_QUERY = words("SELECT WITH FROM");
const CONTINUES_A_QUERY = words("UNION INTERSECT EXCEPT MINUS ORDER LIMIT OFFSET )");

export const atClauseWord = (cursor: Cursor): boolean => NEVER_A_VALUE.has(cursor.peek().key);

/** Whether a name comes next that can be an alias without `AS`. */
export function atBareAlias(cursor: Cursor, of: "column" | "table"): boolean {
  const { key } = cursor.peek();
  if (!cursor.atName() || AFTER_AN_ITEM.has(key) || (of === "table" && AFTER_A_TABLE.has(key))) return false;
  const following = cursor.peek(1);
  if (BEFORE_BY.has(key)) return following.key !== "BY";
  if (key === "LATERAL") return following.key !== "VIEW";
  return !BEFORE_AN_OPERAND.has(key) || following.kind === "end" || [",", ")", ";", "FROM"].includes(following.key);
}

export function atQuery(cursor: Cursor, ahead = 0): boolean {
  const { key } = cursor.peek(ahead);
  if (key === "(")
    return CONTINUES_A_QUERY.has(cursor.peek(cursor.pastBrackets(ahead)).key) && atQuery(cursor, ahead + 1);
  const following = cursor.peek(ahead + 1);
  if (key === "VALUES") return following.key === "(" || following.kind === "number" || following.kind === "string";
  return STARTS_A_QUERY.has(key) || (key === "TABLE" && cursor.atName(ahead + 1));
}

export const atSubquery = (cursor: Cursor, ahead = 0): boolean =>
  cursor.peek(ahead).key === "(" && atQuery(cursor, ahead + 1);
