import type { Bridges } from "./bridge.js";

export const mathBridges: Bridges = {
  sqrt: ([x]) => `CASE WHEN ${x} < 0 THEN 'NaN'::DOUBLE ELSE sqrt(${x}) END`,
  ln: ([x]) => `CASE WHEN ${x} > 0 THEN ln(${x}) END`,
  rint: ([x]) => `CASE WHEN abs(${x} - trunc(${x})) = 0.5 THEN 2 * round(${x} / 2) ELSE round(${x}) END`,
  signum: ([x]) => `CASE WHEN isnan(${x}) THEN ${x} ELSE sign(${x}) END`,
  exp: "exp",
  power: "pow",
};
