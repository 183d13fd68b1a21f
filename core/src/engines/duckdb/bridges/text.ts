import { type Bridges, infix } from "./bridge.js";

export const textBridges: Bridges = {
  lower: "lower",
  upper: "upper",
  trim: ([text]) => `trim(${text}, ' ')`,
  contains: "contains",
  startswith: "starts_with",
  endswith: "ends_with",
  rlike: "regexp_matches",
  length: "length",
  repeat: "repeat",
  concat: infix("||"),
};
