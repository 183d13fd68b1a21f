import { type Optional, readArguments } from "@koalas-ts/core";
import type { DataFrame } from "../classes/data-frame.js";
import type { Labels } from "../classes/types.js";
import { asFrame, awaited } from "../classes/wrap.js";
import { getDummies, type GetDummiesOptions } from "./get-dummies.js";

/**
 * Turns each distinct value into a column that is true where the value stood. A frame keeps its other columns.
 * @example
 * ```ts
 * const df = new ks.DataFrame({ city: ["Oslo", "Lima", "Oslo"], rain: [12.5, 0.4, 3] });
 * await (await ks.get_dummies(df, { dtype: "int64" })).print();
 * ```
 */
export function get_dummies(
  data: DataFrame | Labels,
  ...args: Optional<[prefix: string | readonly string[] | null], GetDummiesOptions>
): Promise<DataFrame> {
  const named = ["prefix_sep", "dummy_na", "columns", "sparse", "drop_first", "dtype"] as const;
  const options = readArguments<GetDummiesOptions>({ name: "get_dummies", positional: ["prefix"], named }, args);
  return awaited(getDummies(data, options).then(asFrame));
}
