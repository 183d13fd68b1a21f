import { failWith } from "../sql-text.js";
import { type Bridges, infix } from "./bridge.js";

export const logicBridges: Bridges = {
  ...Object.fromEntries(["=", "!=", "<", "<=", ">", ">=", "and", "or"].map((operator) => [operator, infix(operator)])),
  "<=>": infix("IS NOT DISTINCT FROM"),
  in: ([value, ...choices]) => `(${value} IN (${choices.join(", ")}))`,
  not: ([value]) => `(NOT ${value})`,
  isnull: ([value]) => `(${value} IS NULL)`,
  isnotnull: ([value]) => `(${value} IS NOT NULL)`,
  isnan: ([value]) => `coalesce(isnan(${value}), FALSE)`,
  nanvl: ([value, other]) => `CASE WHEN isnan(${value}) THEN ${other} ELSE ${value} END`,
  coalesce: "coalesce",
  greatest: "greatest",
  least: "least",
  raise_error: ([message]) => failWith("USER_RAISED_EXCEPTION", message),
};
